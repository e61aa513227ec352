// Changes to a Sky's fields, as the user types them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "formats/script/mis_edit.h"

namespace app {

using Edits = std::vector<formats::FieldEdit>;

/// For each fog model by name, the settings that it has in place of the Sky's.
using ModelSettings = std::map<std::string, Edits, std::less<>>;

/// Returns the edit of that field, or null.
[[nodiscard]] formats::FieldEdit* findEdit(Edits& edits, const std::string& field);
/// Replaces the edit of the same field, or else adds this one.
void putEdit(Edits& edits, const formats::FieldEdit& edit);

/// Parses `FIELD=VALUE`. Throws UsageError for a bad name, or for a value that the field cannot take.
[[nodiscard]] formats::FieldEdit parseEdit(const std::string& text);

}  // namespace app

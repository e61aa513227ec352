// Changes to a Sky's fields, as the user types them.
#pragma once

#include <string>
#include <vector>

#include "formats/script/mis_edit.h"

namespace app {

using Edits = std::vector<formats::FieldEdit>;

/// Parses `FIELD=VALUE`. Throws UsageError for a bad name, or for a value that the field cannot take.
[[nodiscard]] formats::FieldEdit parseEdit(const std::string& text);

}  // namespace app

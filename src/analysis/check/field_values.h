// Checks the value and the name of one Sky field against the table of scene/sky_fields.h.
#pragma once

#include "analysis/check/finding.h"
#include "formats/script/mis.h"
#include "scene/sky.h"

namespace analysis {

/// Why that field cannot take that value, with what it can take; nothing if it can, or is not a field that we know.
[[nodiscard]] std::optional<base::Diagnostic> checkField(const formats::Field& field);

/// What the author of a value that checkField refuses may have meant.
[[nodiscard]] std::vector<std::string> likelyValues(const formats::Field& field);

/// The fog field that an unknown name is a near miss of.
[[nodiscard]] std::optional<std::string> fogFieldLike(std::string_view name);

/// Throws base::InputError if the Sky sees farther than we draw.
void requireDrawable(const formats::Object& object, scene::Distances distances, const std::string& file);

}  // namespace analysis

// The Sky's fields, and what each can hold.
#pragma once

#include "formats/script/mis.h"
#include "scene/sky.h"
#include "survey/finding.h"

namespace survey {

/// Why that field cannot take that value, with what it can take; nothing if it can, or is not a field that we know.
[[nodiscard]] std::optional<base::Diagnostic> checkField(const formats::Field& field);

/// What the author of a value that checkField refuses may have meant.
[[nodiscard]] std::vector<std::string> likelyValues(const formats::Field& field);

/// The Sky fields that fogdemo reads.
[[nodiscard]] std::vector<std::string> skyFieldNames();

[[nodiscard]] bool isFogField(std::string_view name);

/// The fog field that an unknown name is a near miss of.
[[nodiscard]] std::optional<std::string> fogFieldLike(std::string_view name);

/// Throws base::InputError if the Sky sees farther than we draw.
void requireDrawable(const scene::Sky& sky, const formats::Object& object, const std::string& file);

}  // namespace survey

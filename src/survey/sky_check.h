// Finds what is wrong with a Sky: fog that the game will not show as its author meant.
#pragma once

#include <optional>

#include "scene/sky.h"

namespace survey {

/// Each finding says what the game will do and how to mend it. In the order of the file.
[[nodiscard]] std::vector<base::Diagnostic> checkSky(const formats::Object& sky, const std::string& file);

/// Why that field cannot take that value, with what it can take; nothing if it can, or is not a field that we know.
[[nodiscard]] std::optional<base::Diagnostic> checkField(const formats::Field& field);

/// The Sky fields that fogdemo reads.
[[nodiscard]] std::vector<std::string> skyFieldNames();

/// Throws base::InputError if the Sky sees farther than we draw.
void requireDrawable(const scene::Sky& sky, const formats::Object& object, const std::string& file);

}  // namespace survey

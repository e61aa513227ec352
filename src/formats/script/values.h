// Field text to numbers, as the engine reads it: decimals from the left, up to the first that fails. Any locale.
// Every number returned is finite.
#pragma once

#include <glm/glm.hpp>
#include <span>
#include <string_view>
#include <vector>

namespace formats {

struct NumberScan {
    size_t count = 0;       ///< How many were read.
    std::string_view rest;  ///< The text after them, trimmed.
};

/// Fills `numbers` from the front, and leaves those that the text does not reach as they were.
NumberScan scanNumbers(std::string_view text, std::span<float> numbers);

[[nodiscard]] float toFloat(std::string_view text);
[[nodiscard]] int toInt(std::string_view text);
[[nodiscard]] bool toBool(std::string_view text);
/// Components that are not read keep their value in `unread`.
[[nodiscard]] glm::vec3 toVec3(std::string_view text, glm::vec3 unread);
[[nodiscard]] glm::vec4 toVec4(std::string_view text, glm::vec4 unread);
/// Not clamped. A missing channel is 0, and a missing alpha 1.
[[nodiscard]] glm::vec4 toColor(std::string_view text);
/// From `x y z degrees`, clockwise about the axis.
[[nodiscard]] glm::mat3 toRotation(std::string_view text);
[[nodiscard]] std::vector<int> toIntList(std::string_view text);

}  // namespace formats

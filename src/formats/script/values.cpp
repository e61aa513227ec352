#include "formats/script/values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>

#include "base/text.h"

namespace formats {
namespace {

bool startsWithDigit(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }

/// Each `take` function removes from the front of `text` what it reads, and nothing when it fails.
bool takeOneOf(std::string_view& text, std::string_view characters) {
    if (text.empty() || characters.find(text[0]) == std::string_view::npos) return false;
    text.remove_prefix(1);
    return true;
}

int takeSign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    takeOneOf(text, "+-");
    return negative ? -1 : 1;
}

std::optional<int> takeInt(std::string_view& text) {
    std::string_view rest = text;
    const int sign = takeSign(rest);
    if (!startsWithDigit(rest)) return std::nullopt;
    constexpr int64_t pastAnyInt = int64_t{1} << 32U;
    int64_t size = 0;
    for (; startsWithDigit(rest); rest.remove_prefix(1)) size = std::min(size * 10 + (rest[0] - '0'), pastAnyInt);
    text = rest;
    using Range = std::numeric_limits<int>;
    return static_cast<int>(std::clamp<int64_t>(sign * size, Range::min(), Range::max()));
}

// By hand, because strtof follows the locale and from_chars for floats is missing from some standard libraries.
std::optional<float> takeFloat(std::string_view& text) {
    std::string_view rest = text;
    const int sign = takeSign(rest);
    if (rest.starts_with("0x") || rest.starts_with("0X")) return std::nullopt;
    if (!startsWithDigit(rest.substr(rest.starts_with('.') ? 1 : 0))) return std::nullopt;

    constexpr double enoughDigits = 1e17;
    double digits = 0.0;
    double exponent = 0.0;
    const auto takeDigits = [&](bool afterPoint) {
        for (; startsWithDigit(rest); rest.remove_prefix(1)) {
            const bool kept = digits < enoughDigits;
            if (kept) digits = digits * 10.0 + (rest[0] - '0');
            exponent += (kept ? 0.0 : 1.0) - (afterPoint ? 1.0 : 0.0);
        }
    };
    takeDigits(false);
    if (takeOneOf(rest, ".")) takeDigits(true);
    text = rest;
    if (takeOneOf(rest, "eE")) {
        if (const std::optional<int> written = takeInt(rest)) {
            exponent += *written;
            text = rest;
        }
    }

    // Past the range of a float either way, and well within that of a double.
    constexpr double exponentBound = 100.0;
    const double power = std::pow(10.0, std::min(std::abs(exponent), exponentBound));
    const double size = exponent < 0.0 ? digits / power : digits * power;
    return static_cast<float>(sign * std::min<double>(size, std::numeric_limits<float>::max()));
}

}  // namespace

NumberScan scanNumbers(std::string_view text, std::span<float> numbers) {
    NumberScan scan{.rest = base::trimmed(text)};
    for (float& number : numbers) {
        const std::optional<float> read = takeFloat(scan.rest);
        if (!read) break;
        number = *read;
        ++scan.count;
        scan.rest = base::trimmed(scan.rest);
    }
    return scan;
}

float toFloat(std::string_view text) {
    text = base::trimmed(text);
    return takeFloat(text).value_or(0.0f);
}

int toInt(std::string_view text) {
    text = base::trimmed(text);
    return takeInt(text).value_or(0);
}

bool toBool(std::string_view text) { return base::equalsNoCase(base::trimmed(text), "true") || toFloat(text) != 0.0f; }

glm::vec3 toVec3(std::string_view text, glm::vec3 unread) { return toVec4(text, {unread, 0.0f}); }

glm::vec4 toVec4(std::string_view text, glm::vec4 unread) {
    std::array<float, 4> numbers{unread.x, unread.y, unread.z, unread.w};
    scanNumbers(text, numbers);
    return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

glm::vec4 toColor(std::string_view text) { return toVec4(text, {0.0f, 0.0f, 0.0f, 1.0f}); }

glm::mat3 toRotation(std::string_view text) {
    // In doubles, so that the length of any float axis is finite.
    const glm::dvec4 numbers = toVec4(text, glm::vec4(0.0f));
    const double length = glm::length(glm::dvec3(numbers));
    if (length == 0.0) return glm::mat3(1.0f);
    const glm::dvec3 axis = glm::dvec3(numbers) / length;
    const double angle = -glm::radians(std::fmod(numbers.w, 360.0));
    glm::dmat3 rotation(1.0);
    for (int i = 0; i < 3; ++i) {
        const glm::dvec3 along = axis * axis[i];
        rotation[i] = along + (rotation[i] - along) * std::cos(angle) + glm::cross(axis, rotation[i]) * std::sin(angle);
    }
    return glm::mat3(rotation);
}

std::vector<int> toIntList(std::string_view text) {
    std::vector<int> numbers;
    for (text = base::trimmed(text); const std::optional<int> number = takeInt(text); text = base::trimmed(text)) {
        numbers.push_back(*number);
    }
    return numbers;
}

}  // namespace formats

// Holds what a file asks for to base/limits.h, and its numbers to what later arithmetic can bear.
#pragma once

#include <cmath>
#include <cstdint>
#include <glm/glm.hpp>
#include <string_view>

namespace formats {

/// Throws base::InputError if `file` has more than `limit` of `things`.
void checkLimit(std::string_view file, size_t count, size_t limit, std::string_view things, int line = 0);

/// Throws base::InputError unless both sides are from 1 to base::limits::imageSide.
void checkImageSize(std::string_view file, int64_t width, int64_t height);

/// A running total under a limit. Parts of a file can refer to each other many times over, so a small file can ask
/// for any amount of work: spend before doing it. Both strings must outlive the budget.
class Budget {
public:
    Budget(std::string_view file, size_t limit, std::string_view things)
        : file_(file), things_(things), limit_(limit) {}

    void spend(size_t amount) {
        if (amount > limit_ - spent_) checkLimit(file_, limit_ + 1, limit_, things_);
        spent_ += amount;
    }

private:
    std::string_view file_;
    std::string_view things_;
    size_t limit_;
    size_t spent_ = 0;
};

[[nodiscard]] inline float finiteOrZero(float value) { return std::isfinite(value) ? value : 0.0f; }

/// No component is past base::limits::coordinate, or not a number.
[[nodiscard]] bool inRange(glm::vec3 point);
/// `point`, if it is in range. Throws base::InputError.
glm::vec3 checkedPoint(std::string_view file, glm::vec3 point);
/// Texture coordinates with each component that is out of range set to 0: real files have them.
[[nodiscard]] glm::vec2 usableUv(glm::vec2 uv);
/// Of unit length; +Z where `normal` has no direction.
[[nodiscard]] glm::vec3 usableNormal(glm::vec3 normal);

}  // namespace formats

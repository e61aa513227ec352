#include "formats/bounds.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/limits.h"

namespace formats {
namespace {

bool isCoordinate(float value) { return std::abs(value) <= base::limits::coordinate; }

}  // namespace

void checkLimit(std::string_view file, size_t count, size_t limit, std::string_view things, int line) {
    if (count > limit) {
        throw base::InputError(std::string(file), fmt::format("has too many {}: the limit is {}", things, limit), line);
    }
}

void checkImageSize(std::string_view file, int64_t width, int64_t height) {
    constexpr int limit = base::limits::imageSide;
    if (width < 1 || height < 1 || width > limit || height > limit) {
        throw base::InputError(
            std::string(file),
            fmt::format("has a picture of {} x {} pixels: the limit is 1 to {} a side", width, height, limit));
    }
}

bool inRange(glm::vec3 point) { return isCoordinate(point.x) && isCoordinate(point.y) && isCoordinate(point.z); }

glm::vec3 checkedPoint(std::string_view file, glm::vec3 point) {
    if (inRange(point)) return point;
    throw base::InputError(std::string(file),
                           fmt::format("has a point at {} {} {}: the limit is {:.0f} m from the origin", point.x,
                                       point.y, point.z, base::limits::coordinate));
}

glm::vec2 usableUv(glm::vec2 uv) { return {isCoordinate(uv.x) ? uv.x : 0.0f, isCoordinate(uv.y) ? uv.y : 0.0f}; }

glm::vec3 usableNormal(glm::vec3 normal) {
    const float lengthSquared = glm::dot(normal, normal);
    return std::isnormal(lengthSquared) ? normal / std::sqrt(lengthSquared) : glm::vec3(0.0f, 0.0f, 1.0f);
}

}  // namespace formats

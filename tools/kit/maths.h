// Small sums that all of the generator uses. World space has +Z up, and lengths are metres.
#pragma once

#include <cmath>
#include <cstdint>
#include <glm/glm.hpp>
#include <numbers>

namespace art {

using glm::ivec2;
using glm::mix;
using glm::vec2;
using glm::vec3;
using glm::vec4;

inline constexpr float pi = std::numbers::pi_v<float>;
inline constexpr vec3 up{0.0f, 0.0f, 1.0f};

[[nodiscard]] inline float ratio(int part, int whole) { return static_cast<float>(part) / static_cast<float>(whole); }
[[nodiscard]] inline float saturate(float value) { return glm::clamp(value, 0.0f, 1.0f); }

/// Eases from 0 at `zero` to 1 at `one`, which may be the smaller of the two.
[[nodiscard]] inline float ramp(float zero, float one, float value) {
    const float t = saturate((value - zero) / (one - zero));
    return t * t * (3.0f - 2.0f * t);
}

/// From 0xRRGGBB.
[[nodiscard]] constexpr vec3 rgb(uint32_t hex) { return vec3(hex >> 16U, (hex >> 8U) & 255U, hex & 255U) / 255.0f; }

/// The unit vector `turns` of a circle counter-clockwise from +X.
[[nodiscard]] inline vec2 around(float turns) { return {std::cos(2.0f * pi * turns), std::sin(2.0f * pi * turns)}; }

/// The unit vector of a compass bearing (0 is +Y, 90 is +X) and an elevation, in degrees.
[[nodiscard]] inline vec3 bearing(float yaw, float pitch) {
    const vec2 tilt = around(pitch / 360.0f);
    return {around(0.25f - yaw / 360.0f) * tilt.x, tilt.y};
}

/// 0 at `from` to 1 at `to`: where the segment between them comes nearest to `point`.
template <typename Vector>
[[nodiscard]] float nearestAlong(Vector from, Vector to, Vector point) {
    const Vector span = to - from;
    return saturate(glm::dot(point - from, span) / (glm::dot(span, span) + 1e-12f));
}

/// Moves a part to `position`, turned `yaw` degrees clockwise from above, as missions turn things.
[[nodiscard]] inline glm::mat4 placed(vec3 position, float yaw = 0.0f, vec3 scale = vec3(1.0f)) {
    const vec3 forward = bearing(yaw, 0.0f);
    return {vec4(glm::cross(forward, up) * scale.x, 0.0f), vec4(forward * scale.y, 0.0f), vec4(up * scale.z, 0.0f),
            vec4(position, 1.0f)};
}

}  // namespace art

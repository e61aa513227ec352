// Our own random numbers, because the standard distributions differ between libraries.
// Draw at most once in an expression (or inside braces): C++ leaves the order of operands open.
#pragma once

#include "kit/maths.h"

namespace art {

[[nodiscard]] constexpr uint32_t scramble(uint32_t value) {
    for (int round = 0; round < 3; ++round) value = (value ^ (value >> 15U)) * 0x9E3779B1U + 0x7F4A7C15U;
    return value ^ (value >> 16U);
}

class Random {
public:
    explicit Random(uint32_t seed) : state_(scramble(seed)) {}
    /// A sequence that belongs to one cell of a grid.
    Random(uint32_t seed, ivec2 cell) : Random(scramble(scramble(seed) + cell.x) + cell.y) {}

    uint32_t bits() { return scramble(state_++); }
    /// In [0, 1).
    float unit() { return static_cast<float>(bits() >> 8U) / 16777216.0f; }
    float between(float low, float high) { return mix(low, high, unit()); }
    size_t below(size_t count) { return bits() % count; }
    vec2 inSquare() { return {unit(), unit()}; }

    vec3 inBall() {
        while (true) {
            const vec3 point{between(-1.0f, 1.0f), between(-1.0f, 1.0f), between(-1.0f, 1.0f)};
            if (glm::dot(point, point) <= 1.0f) return point;
        }
    }

private:
    uint32_t state_;
};

}  // namespace art

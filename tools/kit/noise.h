// Seeded noise. Whatever takes a `uv` repeats over the unit square, and its `cells` are powers of two.
#pragma once

#include "kit/maths.h"

namespace art {

/// A point's place among scattered sites; distances are in cells.
struct Cell {
    float nearest = 0.0f;
    float edge = 0.0f;  ///< How much further the second site is: 0 on a border.
    float tone = 0.0f;  ///< In [0, 1), the same all over one cell.
    vec2 offset{0.0f};  ///< From the site to the point.
};

class Noise {
public:
    explicit Noise(uint32_t seed) : seed_(seed) {}

    /// Unrelated noise, for another use in the same picture.
    [[nodiscard]] Noise layer(uint32_t number) const;

    /// Mostly within -0.6 to 0.6, with features one unit wide.
    [[nodiscard]] float solid(vec3 point, int octaves, float gain = 0.5f) const;
    /// Mostly within -0.6 to 0.6.
    [[nodiscard]] float tiled(vec2 uv, ivec2 cells, int octaves, float gain = 0.5f) const;
    /// 0 to 1, with sharp crests that carry most of the fine detail.
    [[nodiscard]] float ridged(vec2 uv, int cells, int octaves) const;
    /// `uv`, pushed about by up to roughly `reach`.
    [[nodiscard]] vec2 warped(vec2 uv, int cells, float reach) const;
    [[nodiscard]] Cell cell(vec2 uv, ivec2 cells) const;

private:
    [[nodiscard]] float octave(vec3 point, ivec2 period, int number) const;

    uint32_t seed_;
};

}  // namespace art

#include "kit/noise.h"

#include <stb_perlin.h>

#include "kit/random.h"

namespace art {

Noise Noise::layer(uint32_t number) const { return Noise(scramble(seed_) + number * 64U); }

float Noise::octave(vec3 point, ivec2 period, int number) const {
    // Gradient noise is 0 on its lattice, so each octave's lattice is shifted off the others'.
    const uint32_t bits = scramble(seed_ + number);
    point += vec3(bits & 255U, (bits >> 8U) & 255U, (bits >> 16U) & 255U) / 37.0f;
    period = glm::min(period, 256);
    return stb_perlin_noise3_seed(point.x, point.y, point.z, period.x, period.y, 0, static_cast<int>(bits >> 24U));
}

float Noise::solid(vec3 point, int octaves, float gain) const {
    float sum = 0.0f;
    float weight = 1.0f;
    for (int i = 0; i < octaves; ++i, point *= 2.03f, weight *= gain) sum += weight * octave(point, ivec2(0), i);
    return sum;
}

float Noise::tiled(vec2 uv, ivec2 cells, int octaves, float gain) const {
    float sum = 0.0f;
    float weight = 1.0f;
    for (int i = 0; i < octaves; ++i, cells *= 2, weight *= gain) {
        sum += weight * octave({uv * vec2(cells), 0.0f}, cells, i);
    }
    return sum;
}

float Noise::ridged(vec2 uv, int cells, int octaves) const {
    float sum = 0.0f;
    float weight = 0.55f;
    for (int i = 0; i < octaves; ++i, cells *= 2) {
        const float crest = saturate(1.0f - 1.6f * std::abs(octave({uv * vec2(ivec2(cells)), 0.0f}, ivec2(cells), i)));
        sum += weight * crest * crest;
        weight *= mix(0.25f, 0.6f, crest);
    }
    return saturate(sum);
}

vec2 Noise::warped(vec2 uv, int cells, float reach) const {
    return uv + reach * vec2(layer(101).tiled(uv, ivec2(cells), 3), layer(102).tiled(uv, ivec2(cells), 3));
}

Cell Noise::cell(vec2 uv, ivec2 cells) const {
    const vec2 point = glm::fract(uv) * vec2(cells);
    Cell result{.nearest = 9.0f};
    float second = 9.0f;
    for (int i = 0; i < 9; ++i) {
        const ivec2 square = ivec2(point) + ivec2(i % 3 - 1, i / 3 - 1);
        Random random(seed_, (square + cells) % cells);
        const vec2 offset = point - vec2(square) - random.inSquare();
        const float distance = glm::length(offset);
        second = glm::min(second, glm::max(distance, result.nearest));
        if (distance < result.nearest) result = {.nearest = distance, .tone = random.unit(), .offset = offset};
    }
    result.edge = second - result.nearest;
    return result;
}

}  // namespace art

#include "kit/erosion.h"

#include "kit/random.h"

namespace art {
namespace {

void addSoil(Field& heights, vec2 point, float metres) {
    const ivec2 low(glm::floor(point));
    for (int i = 0; i < 4; ++i) {
        const ivec2 corner = low + ivec2(i % 2, i / 2);
        const vec2 share = 1.0f - glm::abs(point - vec2(corner));
        heights[corner] += metres * share.x * share.y;
    }
}

void runDrop(Field& heights, vec2 point, float capacity) {
    constexpr int steps = 40;
    constexpr float inertia = 0.25f;
    constexpr float cutting = 0.12f;
    constexpr float settling = 0.15f;
    vec2 heading(0.0f);
    float load = 0.0f;
    for (int step = 0; step < steps; ++step) {
        const vec2 downhill(heights.sample(point - vec2(0.5f, 0.0f)) - heights.sample(point + vec2(0.5f, 0.0f)),
                            heights.sample(point - vec2(0.0f, 0.5f)) - heights.sample(point + vec2(0.0f, 0.5f)));
        heading = mix(downhill, heading, inertia);
        if (glm::length(heading) < 1e-5f) return;
        heading = glm::normalize(heading);

        const float fall = heights.sample(point) - heights.sample(point + heading);
        const float spare = glm::clamp(fall, 0.0f, 6.0f) * capacity * (1.0f - ratio(step, steps)) - load;
        // Cutting deeper than the fall would dig a pit.
        const float taken = spare > 0.0f ? glm::min(spare * cutting, fall) : spare * settling;
        addSoil(heights, point, -taken);
        load += taken;
        point += heading;
    }
}

}  // namespace

void erodeByRain(Field& heights, const Rain& rain, uint32_t seed) {
    Random random(seed);
    for (int i = 0; i < rain.drops; ++i) runDrop(heights, random.inSquare() * vec2(heights.size()), rain.capacity);
}

void erodeBySliding(Field& heights, const Field& steepest, int rounds) {
    for (int round = 0; round < rounds; ++round) {
        heights = Field::ofPoints(heights.size(), [&](ivec2 point) {
            float gained = 0.0f;
            for (const ivec2 step : {ivec2(1, 0), ivec2(-1, 0), ivec2(0, 1), ivec2(0, -1)}) {
                const float rise = heights[point + step] - heights[point];
                gained += glm::max(0.0f, rise - steepest[point + step]) - glm::max(0.0f, -rise - steepest[point]);
            }
            return heights[point] + 0.15f * gained;
        });
    }
}

}  // namespace art

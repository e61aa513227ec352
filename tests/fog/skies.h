#pragma once

#include <random>

#include "fog/sky.h"

namespace test {

inline fog::Sky beggarsRun() {
    const glm::vec3 grey(128.0f);
    return {500,
            225,
            {0.2578f, 0.125f, 0.0977f},
            {{{500, 1, 300, 1, grey}, {1000, 301, 500, 1, grey}, {17000, 501, 1000, 1, grey}}}};
}

inline fog::Sky threeColors() {
    return {600,
            200,
            {0.6f, 0.65f, 0.7f},
            {{{250, 60, 130, 1, {0.8f, 0.2f, 0.1f}},
              {400, 150, 220, 1, {0.1f, 0.6f, 0.2f}},
              {900, 220, 330, 1, {0.2f, 0.3f, 0.9f}}}}};
}

/// Seeded numbers that are the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    float between(float low, float high) { return low + (high - low) * static_cast<float>(engine_() % 10001) / 1e4f; }

    /// Mostly ordinary, but now and then what uninitialised memory or a careless hand leaves.
    float wild(float low, float high) {
        constexpr std::array odd{0.0f, -1.0f, 1e-42f, -1e-30f, 3e38f, -3e38f, -5.0f, 100.0f};
        return engine_() % 4 == 0 ? odd[engine_() % odd.size()] : between(low, high);
    }

    fog::Sky wildSky() {
        fog::Sky sky{wild(50, 900), wild(0, 900), {wild(0, 1), wild(0, 1), wild(0, 1)}};
        for (fog::Volume& volume : sky.volumes) {
            volume = {wild(10, 900), wild(0, 300), wild(0, 400), between(0, 1), {wild(0, 1), wild(0, 1), wild(0, 2)}};
        }
        return sky;
    }

private:
    std::mt19937 engine_;
};

}  // namespace test

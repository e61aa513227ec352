#pragma once

#include <random>

namespace test {

/// Random numbers that are the same with every standard library.
class Seeded {
public:
    explicit Seeded(unsigned seed) : random_(seed) {}

    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(random_() % 100'000) / 100'000.0f;
    }
    unsigned below(unsigned count) { return static_cast<unsigned>(random_() % count); }

private:
    std::mt19937 random_;
};

}  // namespace test

#include "scene/rays/terrain_rays.h"

#include <cmath>

#include "scene/loading.h"
#include "support/seeded.h"

TEST_CASE(
    "A long ray finds the first hit that small steps find, beyond the home block and along the grid's lines too") {
    test::Seeded random(5);
    scene::Terrain terrain = test::levelTerrain(0);
    for (float& height : terrain.heights) height = random.between(50, 52) + (random.below(150) == 0 ? 60.0f : 0.0f);
    const scene::TerrainRays rays(terrain);
    constexpr float reach = 3000;
    int hits = 0;
    for (int i = 0; i < 90; ++i) {
        const bool isOnLine = i % 3 == 0;
        const glm::vec3 from{random.between(-3000, 3000),
                             isOnLine ? 32.0f * static_cast<float>(i - 40) : random.between(-3000, 3000),
                             random.between(53, 130)};
        const glm::vec3 along = glm::normalize(glm::vec3{
            random.between(-1, 1), isOnLine ? -1e-20f : random.between(-1, 1), random.between(-0.02f, 0.01f)});
        const auto heightOver = [&](float distance) {
            return (from + along * distance).z - terrain.heightAt(from + along * distance);
        };
        const std::optional<float> hit = rays.cast({from, along}, reach, /*fromBelowToo=*/true);
        CAPTURE(i);
        if (hit) CHECK_THAT(heightOver(*hit), Near(0, 0.02));
        hits += hit ? 1 : 0;
        bool crossesEarlier = false;
        for (int metres = 0; static_cast<float>(metres) < hit.value_or(reach) - 0.1f; ++metres)
            crossesEarlier = crossesEarlier || heightOver(static_cast<float>(metres)) * heightOver(0) < 0;
        CHECK_FALSE(crossesEarlier);
    }
    CHECK((hits > 20 && hits < 80));
}

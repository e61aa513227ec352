// Holds the whole picture to small reference pictures of the bundled missions. After a deliberate change of the
// picture, `scripts/pictures` makes them again.
#include <algorithm>

#include "render/studio.h"
#include "support/files.h"

using namespace test;

TEST_CASE("The first view of each bundled mission matches its reference picture") {
    const std::string name = GENERATE("BeggarsRun", "ThreeMists", "NightLake", "FirstSnow", "FogCells");
    const render::RenderTuning tuning = tuningUnderTest();
    const std::string file = name + (tuning.rasterizer == render::Rasterizer::Gpu ? "-gpu.png" : "-software.png");
    const formats::Image reference =
        formats::readImage(contentsOf(sourceFolder() / "tests/render/reference" / file), file);
    const glm::ivec2 size(reference.width, reference.height);

    const render::OffscreenContext context(size);
    const LoadedMission mission(name);
    render::Renderer(mission.scene, tuning)
        .draw(mission.settings, {.camera = mission.scene.start, .size = size}, context.target());
    const formats::Image picture = test::readPixels(size);

    // Drivers filter and round a little differently, so the means of blocks are compared, in levels of 255.
    constexpr int block = 8;
    const glm::ivec2 blocks = size / block;
    std::vector<glm::vec3> errors(static_cast<size_t>(blocks.x) * blocks.y, glm::vec3(0));
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            errors[y / block * blocks.x + x / block] +=
                (glm::vec3(picture.at(x, y)) - glm::vec3(reference.at(x, y))) / float{block * block};
    }
    float mean = 0;
    float worst = 0;
    for (const glm::vec3 error : errors) {
        mean += gap(error, {}) / static_cast<float>(errors.size());
        worst = std::max(worst, gap(error, {}));
    }
    CAPTURE(file);
    CHECK(mean <= 0.75f);
    CHECK(worst <= 6);
}

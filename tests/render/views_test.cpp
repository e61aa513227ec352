// The views that explain the fog, and antialiasing.
#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "fog/bans.h"
#include "render/post/wireframe.h"
#include "render/studio.h"

using namespace test;

namespace {

/// Whether a pixel within two of that point's has the colour.
bool shows(const Picture& picture, glm::vec3 point, glm::vec3 color, float levels = 6) {
    return std::ranges::any_of(std::array{0, 1, 2, 3, 4}, [&](int y) {
        return std::ranges::any_of(std::array{0, 1, 2, 3, 4}, [&](int x) {
            return gap(picture.at(picture.pixelOf(point) + glm::ivec2(x, y) - 2), color * 255.0f) <= levels;
        });
    });
}

}  // namespace

TEST_CASE("The wire view marks each vertex with the fog that it got") {
    Studio studio;
    studio.sky() = {500, 500, {0.8f, 0.6f, 0.4f}, {{{150, -50, 20}}}};
    studio.addTerrain([](glm::vec2) { return 0.0f; });
    studio.addShape({{-30, 100, 0}, {20, 60}}, white);
    studio.frame.camera = {{0, 0, 10}};
    studio.frame.size = {640, 360};
    studio.switches().view = render::ViewMode::Wire;
    const auto colorAt = [&](glm::vec3 point) { return render::wireColor(studio.fog().at(point).amount); };
    const Picture classic = studio.take();
    CHECK(shows(classic, {8, 32, 0}, colorAt({8, 32, 0})));
    // The top of a shape has the fog of its foot; per pixel, its own.
    const glm::vec3 top(-20, 100, 60);
    CHECK(shows(classic, top, colorAt({-30, 100, 0})));
    CHECK_FALSE(shows(classic, top, colorAt(top)));
    // Between the lines the picture is only darkened.
    CHECK(classic.seen({-35, 100, 50}).r < 100);
    studio.switches().perPixel = true;
    CHECK(shows(studio.take(), top, colorAt(top)));
}

TEST_CASE("The wire view shows the bans' rings and the cells' outlines") {
    Studio studio;
    studio.sky().volumes[0] = {2000, 0, 100};
    studio.scene.cells = fog::CellSet(
        std::array{fog::Cell{glm::scale(glm::translate(glm::mat4(1), {10, 40, -20}), glm::vec3(10)), 0.01f}});
    studio.switches().view = render::ViewMode::Wire;
    const Picture picture = studio.take();
    const fog::Bans bans = fog::computeBans({studio.sky(), {}, {0}});
    const float radius = fog::skyBoxHalfWidth(500);
    const auto onRing = [&](float height) {
        return glm::vec3(0, std::sqrt(radius * radius - height * height), height);
    };
    CHECK(shows(picture, onRing(bans.lower), render::wireColor(1)));
    CHECK(shows(picture, onRing(bans.upper), render::wireColor(bans.ring)));
    CHECK(shows(picture, {15, 40, -20}, glm::vec3(1)));
    CHECK_FALSE(shows(picture, {15, 40, -15}, glm::vec3(1), 100));
}

TEST_CASE("The difference view is four times the gap between the two sides, whichever is brighter") {
    Studio studio;
    studio.addTerrain([](glm::vec2 p) { return p.x / 10; }, {250, 10, 100, 255});
    studio.frame.camera = {{0, 0, 100}, 0, -20};
    const render::Settings left = studio.settings;
    const Picture first = studio.take();
    studio.sky().fogDistance = 120;
    const Picture second = studio.take();
    studio.renderer().drawDifference(left, studio.settings, studio.frame, studio.target);
    Picture expected = first;
    for (size_t i = 0; i < first.image.pixels.size(); ++i) {
        const glm::ivec3 apart = glm::abs(glm::ivec3(first.image.pixels[i]) - glm::ivec3(second.image.pixels[i]));
        expected.image.pixels[i] = glm::ivec4(glm::min(4 * apart, 255), 255);
    }
    CHECK(differingPixels(expected, {readPixels(studio.frame.size), studio.frame}, 1) == 0);
    CHECK(expected.seen({0, 220, 0}).g > 60);
    CHECK(differingPixels(second, studio.take()) == 0);
}

TEST_CASE("Samples smooth the edges and nothing else, under the passes over the picture too") {
    Studio studio;
    studio.addInterior({-20, 50, -10}, {40, 0, 7}, {-3, 0, 20}, white);
    studio.switches().bans = false;
    studio.switches().ssao = GENERATE(false, true);
    const Picture hard = studio.take();
    render::DriverSupport driver;
    const auto framebuffer = render::gl::Framebuffer::withSamples(studio.frame.size, 4, driver);
    studio.target = framebuffer.target();
    const int smoothed = differingPixels(hard, studio.take(), 20);
    CHECK(smoothed > 200);
    CHECK(smoothed < 1000);
}

// Drivers that fall short.
#include "fog/skies.h"
#include "picky_driver.h"
#include "studio.h"
#include "support/catch.h"

using namespace test;

namespace {

/// Draws a slanted wall with four samples for each pixel, and returns how many pixels differ from a picture with one.
int pixelsSmoothedBySamples(Studio& studio, render::DriverSupport& driver) {
    studio.addInterior({-20, 50, -10}, {40, 0, 7}, {-3, 0, 20}, white);
    const Picture hard = studio.take();
    const auto framebuffer = render::gl::Framebuffer::withSamples(studio.frame.size, 4, driver);
    studio.target = framebuffer.target();
    return differingPixels(hard, studio.take());
}

}  // namespace

TEST_CASE("Whichever shader fails to build, the frame is drawn without, and that is told once") {
    const auto [refused, model] = GENERATE(table<std::string, std::string>({{"#define TERRAIN 1", "tribes"},
                                                                            {"#define COVERS 1", "tribes"},
                                                                            {"#define MIRRORED 1", "exp"},
                                                                            {"#version", "depth"}}));
    Studio studio;
    studio.addTerrain([](glm::vec2 p) { return p.x / 10; }, white);
    studio.addWater(0, black);
    studio.addWall({{0, 80, 0}}, white);
    studio.frame.camera = {{0, 0, 20}, 0, -10};
    studio.settings.atmosphere.model = model;
    studio.switches().depthFogPass = false;
    const Picture classic = studio.take();

    const auto picky = refuseShaders(refused);
    studio.switches() = {.perPixel = true};
    studio.draw();
    CHECK(differingPixels(classic, {readPixels(studio.frame.size), studio.frame}) == 0);
    CHECK_THAT(studio.renderer().takeWarnings().at(0), Says("going on without per-pixel fog"));
    CHECK(differingPixels(classic, studio.take()) == 0);
}

TEST_CASE("Flying through the volumes per pixel builds no new program") {
    Studio studio;
    studio.sky() = threeColors();
    studio.addTerrain([](glm::vec2) { return 0.0f; }, white);
    studio.switches().perPixel = true;
    studio.frame.camera = {{0, 0, 30}, 0, -90};
    studio.take();
    const auto picky = refuseShaders("#version");
    for (const float height : {100.0f, 140.0f, 180.0f, 280.0f, 380.0f}) {
        studio.frame.camera.position.z = height;
        studio.draw();
        CHECK(studio.renderer().takeWarnings().empty());
    }
}

TEST_CASE("A picture may be larger than any window") {
    const render::OffscreenContext context({4000, 8});
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(readPixels({4000, 8}).at(3999, 0) == formats::Pixel(0, 255, 0, 255));
}

TEST_CASE("Antialiasing works on a driver that resolves only between equal formats") {
    Studio studio;
    const auto picky = refuseResolvesBetweenFormats();
    render::DriverSupport driver;
    CHECK(pixelsSmoothedBySamples(studio, driver) > 200);
    CHECK(driver.takeWarnings().empty());
}

TEST_CASE("Where antialiasing fails, the picture is drawn without it, and that is told once") {
    Studio studio;
    render::DriverSupport driver;
    SECTION("There is no storage") {
        const auto picky = refuseMultisampledStorage();
        CHECK(pixelsSmoothedBySamples(studio, driver) == 0);
    }
    SECTION("The samples cannot be resolved") {
        const auto picky = refuseAllResolves();
        CHECK(pixelsSmoothedBySamples(studio, driver) == 0);
    }
    CHECK_THAT(driver.takeWarnings().at(0), Says("going on without antialiasing"));
    CHECK(render::gl::Framebuffer::withSamples({8, 8}, 4, driver).target().resolvedFramebuffer == 0);
    CHECK(driver.takeWarnings().empty());
}

TEST_CASE("A stray GL error costs neither the antialiasing nor the picture, and a lack of memory is an error") {
    const render::OffscreenContext context({8, 8});
    render::DriverSupport driver;
    raiseGlError();
    CHECK(render::gl::Framebuffer::withSamples({8, 8}, 4, driver).target().resolvedFramebuffer != 0);

    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    raiseGlError();
    const render::gl::Capture capture = render::gl::capture(context.target(), {8, 8});
    CHECK(capture.image.at(3, 3) == formats::Pixel(0, 255, 0, 255));
    CHECK_THAT(capture.warning, Says("the picture may be wrong"));

    const Intercept<glad_glGetError> exhausted([](auto) { return GLenum{GL_OUT_OF_MEMORY}; });
    CHECK_THROWS_WITH(render::gl::capture(context.target(), {8, 8}), Says("out of memory"));
}

TEST_CASE("Windows' own drivers are known to draw on the CPU") {
    CHECK(render::rasterizerNamed("D3D12 (Microsoft Basic Render Driver)") == render::Rasterizer::Software);
    CHECK(render::rasterizerNamed("GDI Generic") == render::Rasterizer::Software);
    CHECK(render::rasterizerNamed("D3D12 (Qualcomm(R) Adreno(TM) X1-85 GPU)") == render::Rasterizer::Gpu);
    CHECK(render::rasterizerNamed("NVIDIA GeForce RTX 3060/PCIe/SSE2") == render::Rasterizer::Gpu);
}

TEST_CASE("The GPU's timer gives each frame's time once, in order, and never waits") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return -5.0f; }, white);
    render::gl::GpuTimer timer;
    studio.target.timer = &timer;
    studio.draw();
    timer.endFrame();
    timer.endFrame();  // This frame is empty.
    {
        const Intercept<glad_glGetQueryObjectuiv> busy([](auto, GLuint, GLenum question, GLuint* answer) {
            CHECK(question == GL_QUERY_RESULT_AVAILABLE);
            *answer = GL_FALSE;
        });
        CHECK_FALSE(timer.takeFinishedFrame());
    }
    glFinish();
    {
        const Intercept<glad_glGetQueryObjectuiv> slow([](auto real, GLuint query, GLenum question, GLuint* answer) {
            real(query, question, answer);
            if (question == GL_QUERY_RESULT) *answer = 20'000'000;
        });
        CHECK_THAT(timer.takeFinishedFrame().value_or(0), Near(0.02));
    }
    CHECK(timer.takeFinishedFrame() == 0.0f);
    CHECK_FALSE(timer.takeFinishedFrame());
    CHECK(render::gl::takeError() == GL_NO_ERROR);
}

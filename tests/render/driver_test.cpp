// Drivers that fall short.
#include "fog/skies.h"
#include "render/gl/objects.h"
#include "studio.h"
#include "support/catch.h"

using namespace test;

namespace {

/// While this lives, the driver refuses every shader whose source has a certain line.
class PickyDriver {
public:
    explicit PickyDriver(const char* refused) {
        state() = {glad_glShaderSource, refused};
        glad_glShaderSource = [](GLuint shader, GLsizei count, const GLchar* const* text, const GLint* lengths) {
            if (state().real == nullptr) return;
            const char* nonsense = "not GLSL";
            state().real(shader, count,
                         std::string_view(*text).find(state().refused) != std::string_view::npos ? &nonsense : text,
                         lengths);
        };
    }
    ~PickyDriver() { glad_glShaderSource = state().real; }
    PickyDriver(const PickyDriver&) = delete;
    PickyDriver& operator=(const PickyDriver&) = delete;

private:
    struct State {
        PFNGLSHADERSOURCEPROC real = nullptr;
        const char* refused = "";
    };

    static State& state() {
        static State held;
        return held;
    }
};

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

    const PickyDriver driver(refused.c_str());
    studio.switches() = {.perPixel = true};
    studio.renderer().draw(studio.settings, studio.frame);
    CHECK(differingPixels(classic, {render::gl::readPixels(studio.frame.size), studio.frame}) == 0);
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
    const PickyDriver driver("#version");
    for (const float height : {100.0f, 140.0f, 180.0f, 280.0f, 380.0f}) {
        studio.frame.camera.position.z = height;
        studio.renderer().draw(studio.settings, studio.frame);
        CHECK(studio.renderer().takeWarnings().empty());
    }
}

TEST_CASE("A picture may be larger than any window") {
    const render::OffscreenContext context({4000, 8});
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(render::gl::readPixels({4000, 8}).at(3999, 0) == formats::Pixel(0, 255, 0, 255));
}

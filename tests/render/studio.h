// Scenes put together by hand and drawn through the real renderer, for tests that look at pixels.
#pragma once

#include <functional>

#include "render/gl/offscreen_context.h"
#include "render/renderer.h"
#include "scene/load/load.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/pixels.h"

namespace test {

/// The code path that this run of the tests takes: the GPU's if FOGDEMO_TEST_RASTERIZER is `gpu`, else the software
/// one.
[[nodiscard]] render::RenderTuning tuningUnderTest();

struct Picture {
    formats::Image image;
    render::Frame frame;

    [[nodiscard]] glm::ivec2 pixelOf(glm::vec3 point) const;
    /// Of unit length, through the pixel's centre.
    [[nodiscard]] glm::vec3 rayThrough(glm::ivec2 pixel) const;
    /// Channels from 0 to 255.
    [[nodiscard]] glm::vec3 at(glm::ivec2 pixel) const { return image.at(pixel.x, pixel.y); }
    [[nodiscard]] glm::vec3 seen(glm::vec3 point) const { return at(pixelOf(point)); }
    /// Calls `visit(colour, point)` for every seventh pixel each way whose ray meets that level within `reach`.
    int forLevel(float z, float reach, const std::function<void(glm::vec3, glm::vec3)>& visit) const;
};

/// The greatest difference in any channel.
[[nodiscard]] float gap(glm::vec3 a, glm::vec3 b);
/// By more than `levels`, in any channel.
[[nodiscard]] int differingPixels(const Picture& a, const Picture& b, int levels = 0);

/// A bundled or real mission, ready to draw.
struct LoadedMission {
    scene::Library library{sourceFolder(), {}};
    scene::MissionText text;
    render::Settings settings{scene::readAtmosphere(scene::skyObject(text.mission)),
                              scene::readSkyBox(scene::skyObject(text.mission))};
    scene::Progress progress{};
    scene::Scene scene = scene::loadScene(text, settings.skyBox, progress);

    explicit LoadedMission(const std::string& name) : text(library.find(name)) {}
};

/// An upright rectangle that faces -Y, from the middle of its foot.
struct Quad {
    glm::vec3 foot{0.0f};
    glm::vec2 size{20.0f};
};

class Studio {
    render::OffscreenContext context_{{1280, 720}};

public:
    /// Starts with full ambient light and no sun, so that surfaces show their textures' own colours, and a blue sky.
    Studio();

    scene::Scene scene;
    render::Settings settings;
    render::Frame frame{.size = {480, 270}};

    [[nodiscard]] fog::Sky& sky() { return settings.atmosphere.sky; }
    [[nodiscard]] render::Switches& switches() { return settings.switches; }
    [[nodiscard]] fog::CameraFog fog() const { return render::fogOf(scene, settings, frame); }
    /// What the exact fog makes of a surface's colour there, 0 to 255.
    [[nodiscard]] glm::vec3 expected(glm::vec3 color, glm::vec3 point) const;

    scene::TextureId flat(formats::Pixel color);
    void addTerrain(const std::function<float(glm::vec2)>& height, formats::Pixel color = {0, 0, 0, 255});
    void addShape(const Quad& quad, formats::Pixel color, formats::ShapeBlend blend = formats::ShapeBlend::Opaque);
    /// From a corner and two edges, counter-clockwise from the front, in `rows` strips.
    void addInterior(glm::vec3 corner, glm::vec3 across, glm::vec3 up, formats::Pixel color, int rows = 1);
    void addWall(const Quad& quad, formats::Pixel color, int rows = 1);
    /// Still and opaque, over the whole block.
    void addWater(float surface, formats::Pixel color);

    render::RenderTuning tuning = tuningUnderTest();
    render::gl::Target target = context_.target();

    /// The scene and `tuning` cannot change after the first.
    Picture take();
    render::Counters draw() { return renderer().draw(settings, frame, target); }
    [[nodiscard]] render::Renderer& renderer();

private:
    std::optional<render::Renderer> renderer_;
};

inline constexpr formats::Pixel black{0, 0, 0, 255};
inline constexpr formats::Pixel white{255, 255, 255, 255};

}  // namespace test

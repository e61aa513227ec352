#include "render/renderer.h"

#include <glm/gtc/matrix_transform.hpp>
#include <set>

#include "render/passes/effects.h"
#include "render/passes/interiors.h"
#include "render/passes/screen.h"
#include "render/passes/shapes.h"
#include "render/passes/sky.h"
#include "render/passes/terrain.h"
#include "render/passes/water.h"

namespace render {
namespace {

/// The fog texture of one camera, in memory and on the card.
class LiveFogTexture {
public:
    void rebuild(const View& view) {
        fog::updateFogTexture(*view.fog.model().tribes(), view.scene.groundRange, texels_);
        if (view.settings.switches.fogView) {
            for (uint32_t& texel : texels_.texels) texel |= 0xFFFFFFU;
        }
        upload(texture_, texels_, GL_LINEAR);
    }

    [[nodiscard]] const fog::FogTexture& texels() const { return texels_; }
    [[nodiscard]] GLuint name() const { return texture_.name(); }

private:
    fog::FogTexture texels_;
    gl::Texture texture_;
};

/// What the camera and the mirror each need their own of.
struct ViewState {
    WaterPass water;
    ScreenPasses screen{};
    LiveFogTexture groundFog{};
    Cover cover{};
};

gl::Scissor scissorTo(const ScreenRect& rect, glm::ivec2 size) {
    const glm::ivec4 pixels = rect.cellsOf(size);
    return {{pixels.x, pixels.y}, {pixels.z, pixels.w}};
}

enum class Feature { Reflections, PerPixel, DepthPass, Occlusion };

}  // namespace

struct Renderer::Passes {
    const scene::Scene& scene;
    Rasterizer rasterizer;
    SceneExtent extent{scene};
    SceneTextures textures{scene.textures};
    gl::Texture glow = makeGlowTexture();
    std::optional<TerrainPass> terrain{};
    std::optional<Horizon> horizon{};
    InteriorPass interiors{scene, textures};
    ShapePass shapes{scene, textures};
    ViewState direct{{scene, textures}};
    ViewState mirrored{{scene, textures}};
    std::optional<gl::Target> mirror{};
    Backend backend{rasterizer};
    DrawList solids{DrawList::Ties::ByMaterial};
    DrawList layers{DrawList::Ties::AsAdded};
    DrawList blends{DrawList::Ties::AsAdded};
    std::set<Feature> lacking{};
    std::vector<std::string> notices{};

    /// Does `work` unless the driver has failed at that feature, now or before.
    template <typename Work>
    bool attempt(Feature feature, const char* what, const Work& work) {
        if (lacking.contains(feature)) return false;
        try {
            work();
            return true;
        } catch (const GlError& error) {
            giveUp(feature, what, error);
            return false;
        }
    }

    void giveUp(Feature feature, const char* what, const GlError& error) {
        lacking.insert(feature);
        notices.push_back(std::string("going on without ") + what + ": " + error.what());
    }

    void drawFrame(const Settings& settings, const Frame& frame, int firstColumn);
    /// Leaves GL and the lists as if the frame that failed had never begun.
    void abandonFrame();

    /// A mirror shows only through `openings`.
    Culler survey(const View& view, std::span<const ScreenRect> openings = {});
    std::optional<Reflection> drawMirror(const View& view);
    void drawView(const View& view, const Culler& culler, const std::optional<Reflection>& reflection);
};

Culler Renderer::Passes::survey(const View& view, std::span<const ScreenRect> openings) {
    ViewState& state = view.mirror ? mirrored : direct;
    const bool hiding = view.settings.switches.hillCulling;
    const bool traced = horizon && hiding && !view.mirror && horizon->trace(view, terrain->toleranceOf(view));
    const bool fine = rasterizer == Rasterizer::Software;
    if (fine) state.cover.reset(view);
    const Culler culler(view, extent, traced ? &*horizon : nullptr, fine ? &state.cover : nullptr);
    if (fine && hiding && view.mirror) state.cover.keepOnly(openings);
    if (fine && hiding && !view.mirror) interiors.survey(view, culler, state.cover);
    state.water.survey(view, culler);
    return culler;
}

// The passes, in order.
void Renderer::Passes::drawView(const View& view, const Culler& culler, const std::optional<Reflection>& reflection) {
    const Switches& switches = view.settings.switches;
    const bool fogPass = view.hasFogPass();
    ViewState& state = view.mirror ? mirrored : direct;
    LiveFogTexture& groundFog = state.groundFog;
    if (view.textureAxes) groundFog.rebuild(view);
    const std::optional<FogShader> fogShader =
        switches.perPixel || fogPass ? std::optional(FogShader(view)) : std::nullopt;
    const glm::mat4 toMirrorUv =
        glm::scale(glm::translate(glm::mat4(1.0f), glm::vec3(0.5f)), glm::vec3(0.5f)) *
        glm::translate(view.projection * view.toView, {0, 0, reflection ? reflection->height : 0});
    const DrawInputs inputs{groundFog.name(), fogShader ? &*fogShader : nullptr, toMirrorUv};
    const Fogger fogger(view, backend.black());
    const Stage stage{view,   culler, fogger, view.textureAxes ? &groundFog.texels() : nullptr, backend.store(),
                      solids, blends};
    const auto drawAboveMirror = [&](DrawList& list) {
        gl::setEnabled(GL_CLIP_PLANE0, view.mirror.has_value());
        backend.draw(list, inputs);
        glDisable(GL_CLIP_PLANE0);
    };

    if (terrain) terrain->add(stage);
    interiors.add(stage);
    shapes.add(stage);
    backend.begin(view);
    if (view.mirror) glClipPlane(GL_CLIP_PLANE0, std::array<double, 4>{0.0, 0.0, 1.0, -view.mirror->height}.data());
    drawAboveMirror(solids);

    if (fogPass) state.screen.fogFromDepth(view, backend.programs(), *fogShader);
    if (switches.ssao && !switches.fogView && !view.mirror) {
        attempt(Feature::Occlusion, "SSAO", [&] { state.screen.occlude(view, backend.programs()); });
    }

    addSky(view, textures, layers);
    addSkyFog(stage, layers);
    {
        const gl::Scissor scissor = scissorTo(culler.skyRect(), view.frame.size);
        glDepthRange(1.0, 1.0);
        backend.draw(layers, inputs);
        glDepthRange(0.0, 1.0);
    }

    state.water.add(stage, reflection, layers);
    drawAboveMirror(layers);

    addForceFields(stage, textures);
    addGlows(stage, glow.name());
    addSubmergedTint(stage);
    drawAboveMirror(blends);
}

std::optional<Reflection> Renderer::Passes::drawMirror(const View& view) {
    const Switches& switches = view.settings.switches;
    const std::optional<MirrorPlane> plane = !switches.fogView ? direct.water.chooseMirror(view) : std::nullopt;
    Frame small = view.frame;
    small.size = (small.size + 1) / 2;
    const bool ready = plane && attempt(Feature::Reflections, "reflections", [&] {
                           if (!gl::Target::isSupported()) throw GlError("the driver has no framebuffer objects");
                           if (!mirror || mirror->size() != small.size) mirror.emplace(small.size);
                       });
    if (!ready) return {};

    const gl::Target::Binding binding(*mirror);
    const gl::Scissor scissor = scissorTo(plane->rect, small.size);
    const View image(scene, extent, view.settings, small, plane);
    drawView(image, survey(image, direct.water.mirroredParts(view, plane->height)), {});
    return Reflection{plane->height, mirror->texture()};
}

void Renderer::Passes::drawFrame(const Settings& settings, const Frame& frame, int firstColumn) {
    backend.store().beginFrame();
    const View view(scene, extent, settings, frame);
    const Culler culler = survey(view);
    const std::optional<Reflection> reflection = drawMirror(view);
    std::optional<gl::Scissor> scissor;
    if (firstColumn > 0) scissor.emplace(glm::ivec2(firstColumn, 0), frame.size);
    drawView(view, culler, reflection);
    glFlush();
    if (terrain) terrain->prepareAhead(view);
}

void Renderer::Passes::abandonFrame() {
    backend.restore();
    for (DrawList* list : {&solids, &layers, &blends}) list->clear();
    glDisable(GL_CLIP_PLANE0);
    glDepthRange(0.0, 1.0);
}

Renderer::Renderer(const scene::Scene& scene, Rasterizer kind) : passes_(new Passes{scene, kind}) {
    if (!scene.terrain) return;
    passes_->terrain.emplace(scene, passes_->textures);
    passes_->horizon.emplace(*scene.terrain);
}

Renderer::~Renderer() = default;

Counters Renderer::draw(const Settings& settings, const Frame& frame, int firstColumn) {
    Passes& passes = *passes_;
    Settings possible = settings;
    Switches& switches = possible.switches;
    switches.perPixel = switches.perPixel && !passes.lacking.contains(Feature::PerPixel);
    switches.depthPass = switches.depthPass && !passes.lacking.contains(Feature::DepthPass);
    try {
        passes.drawFrame(possible, frame, firstColumn);
        return passes.backend.takeCounters();
    } catch (const ShaderError& error) {
        // Each kind of surface and of fog has a program of its own, so any frame may be the first to meet a bad one.
        passes.abandonFrame();
        if (!switches.perPixel && !switches.depthPass) throw;
        passes.giveUp(switches.perPixel ? Feature::PerPixel : Feature::DepthPass,
                      switches.perPixel ? "per-pixel fog" : "the depth model's pass", error);
    }
    return draw(settings, frame, firstColumn);
}

Counters Renderer::drawCompared(const Settings& left, const Settings& right, const Frame& frame, int split) {
    const Counters first = draw(left, frame);
    const Counters second = draw(right, frame, split);
    const int halfWidth = 1 + frame.size.x / 2560;
    const gl::Scissor line({split - halfWidth, 0}, {split + halfWidth, frame.size.y});
    glClearColor(1.0f, 1.0f, 1.0f, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    return {first.triangles + second.triangles, first.drawCalls + second.drawCalls, first.newlyKept + second.newlyKept};
}

std::vector<std::string> Renderer::takeNotices() { return std::exchange(passes_->notices, {}); }

}  // namespace render

#include "render/renderer.h"

#include <glm/gtc/matrix_transform.hpp>
#include <set>

#include "render/cull/blanks.h"
#include "render/passes/effects.h"
#include "render/passes/interiors.h"
#include "render/passes/screen.h"
#include "render/passes/shapes.h"
#include "render/passes/sky.h"
#include "render/passes/terrain.h"
#include "render/passes/water.h"
#include "render/passes/wire.h"

namespace render {
namespace {

/// The fog texture of one camera, in memory and on the card.
class LiveFogTexture {
public:
    void rebuild(const View& view) {
        fog::updateFogTexture(*view.fog.model().tribes(), view.scene.heightRange, texels_);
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
    VertexStore store;
    std::optional<TerrainPass> terrain{};
    ScreenPasses screen{};
    WirePass wire{};
    LiveFogTexture groundFog{};
    DrawList solids{DrawList::Ties::ByMaterial};
    DrawList sky{DrawList::Ties::AsAdded};
    DrawList waters{DrawList::Ties::AsAdded};
    DrawList blends{DrawList::Ties::AsAdded};

    [[nodiscard]] std::array<DrawList*, 4> lists() { return {&solids, &sky, &waters, &blends}; }
};

gl::Scissor scissorTo(const ScreenRect& rect, glm::ivec2 size) {
    const glm::ivec4 pixels = rect.cellsOf(size);
    return {{pixels.x, pixels.y}, {pixels.z, pixels.w}};
}

enum class Feature { Reflections, PerPixel, DepthPass, Occlusion };

}  // namespace

struct Renderer::Passes {
    const scene::Scene& scene;
    RenderTuning tuning;
    TextureUploader uploader{tuning};
    SceneExtent extent{scene};
    SceneTextures textures{scene.textures, uploader};
    gl::Texture glow = makeGlowTexture(uploader);
    std::optional<Ground> ground{};
    std::optional<Horizon> horizon{};
    InteriorPass interiors{scene, textures};
    ShapePass shapes{scene, textures, tuning};
    ViewState direct{{scene, textures}, VertexStore(tuning.rasterizer)};
    ViewState mirrored{{scene, textures}, VertexStore(tuning.rasterizer)};
    std::optional<gl::Target> mirror{};
    DifferencePass difference{};
    Backend backend{};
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

    ViewState& stateOf(const View& view) { return view.mirror ? mirrored : direct; }
    /// A view's three steps. The second calls no GL, so it can run beside another view's.
    Culler survey(const View& view);
    void describe(const View& view, const Culler& culler, const std::optional<Reflection>& reflection);
    void draw(const View& view, const Culler& culler, const std::optional<Reflection>& reflection);

    /// Unset if there is none to draw, or it cannot be.
    std::optional<MirrorPlane> prepareMirror(const View& view);
    void drawMirror(const View& view, const MirrorPlane& plane);
};

Culler Renderer::Passes::survey(const View& view) {
    ViewState& state = stateOf(view);
    const bool traced = horizon && view.settings.switches.hillCulling && !view.mirror &&
                        horizon->trace(view, GroundTolerance(view, *scene.terrain, ground->bounds));
    const Culler culler(view, extent, traced ? &*horizon : nullptr, roomOf(view));
    if (view.textureAxes) state.groundFog.rebuild(view);
    if (state.terrain) state.terrain->survey(view, culler);
    state.water.survey(view, culler);
    return culler;
}

// The passes, in order.
void Renderer::Passes::describe(const View& view, const Culler& culler, const std::optional<Reflection>& reflection) {
    ViewState& state = stateOf(view);
    const Fogger fogger(view, backend.black());
    const Stage stage{
        view,        culler,       tuning.software, fogger, view.textureAxes ? &state.groundFog.texels() : nullptr,
        state.store, state.solids, state.blends};
    state.store.beginFrame();

    if (state.terrain) state.terrain->add(stage);
    interiors.add(stage);
    shapes.add(stage);
    addSky(view, textures, state.sky);
    addSkyFog(stage, state.sky);
    state.water.add(stage, reflection, state.waters);
    addForceFields(stage, textures);
    addGlows(stage, glow.name());
    addSubmergedTint(stage);

    const Switches& switches = view.settings.switches;
    if (switches.wire && !view.mirror) {
        state.wire.describe(stage, {&state.solids, &state.waters, &state.blends});
    } else if (tuning.software.foggedTriangleCulling && !switches.ssao && !switches.fogView) {
        dropIdleBlanks(view, state.store.positions(), state.solids, state.sky, {&state.waters, &state.blends});
    }
    for (DrawList* list : state.lists()) list->finish();
}

void Renderer::Passes::draw(const View& view, const Culler& culler, const std::optional<Reflection>& reflection) {
    const Switches& switches = view.settings.switches;
    const bool fogPass = view.hasFogPass();
    ViewState& state = stateOf(view);
    const std::optional<FogShader> fogShader =
        switches.perPixel || fogPass ? std::optional(FogShader(view)) : std::nullopt;
    const glm::mat4 toMirrorUv =
        glm::scale(glm::translate(glm::mat4(1.0f), glm::vec3(0.5f)), glm::vec3(0.5f)) *
        glm::translate(view.projection * view.toView, {0, 0, reflection ? reflection->height : 0});
    const DrawInputs inputs{state.groundFog.name(), fogShader ? &*fogShader : nullptr, toMirrorUv};
    const auto drawAboveMirror = [&](DrawList& list) {
        gl::setEnabled(GL_CLIP_PLANE0, view.mirror.has_value());
        backend.draw(list, inputs);
        glDisable(GL_CLIP_PLANE0);
    };

    backend.begin(view, state.store);
    if (view.mirror) glClipPlane(GL_CLIP_PLANE0, std::array<double, 4>{0.0, 0.0, 1.0, -view.mirror->height}.data());
    const bool wired = switches.wire && !view.mirror;
    // Surfaces step back behind their own lines and dots.
    glPolygonOffset(2.5f, 4.0f);
    gl::setEnabled(GL_POLYGON_OFFSET_FILL, wired);
    drawAboveMirror(state.solids);
    glDisable(GL_POLYGON_OFFSET_FILL);
    if (fogPass) state.screen.fogFromDepth(view, backend.programs(), *fogShader);
    if (switches.ssao && !switches.fogView && !view.mirror) {
        attempt(Feature::Occlusion, "SSAO", [&] { state.screen.occlude(view, backend.programs()); });
    }
    {
        const gl::Scissor scissor = scissorTo(culler.skyRect(), view.frame.size);
        glDepthRange(1.0, 1.0);
        backend.draw(state.sky, inputs);
        glDepthRange(0.0, 1.0);
    }
    drawAboveMirror(state.waters);
    drawAboveMirror(state.blends);
    if (wired) state.wire.draw();
}

std::optional<MirrorPlane> Renderer::Passes::prepareMirror(const View& view) {
    const std::optional<MirrorPlane> plane =
        !view.settings.switches.fogView ? direct.water.chooseMirror(view) : std::nullopt;
    const glm::ivec2 size = (view.frame.size + 1) / 2;
    const bool ready = plane && attempt(Feature::Reflections, "reflections", [&] {
                           if (!gl::Target::isSupported()) throw GlError("the driver has no framebuffer objects");
                           if (!mirror || mirror->size() != size) mirror.emplace(size);
                       });
    return ready ? plane : std::nullopt;
}

void Renderer::Passes::drawMirror(const View& view, const MirrorPlane& plane) {
    Frame small = view.frame;
    small.size = mirror->size();
    const gl::Target::Binding binding(*mirror);
    const gl::Scissor scissor = scissorTo(plane.rect, small.size);
    const View image(scene, extent, view.settings, small, plane);
    const Culler culler = survey(image);
    describe(image, culler, {});
    draw(image, culler, {});
}

void Renderer::Passes::drawFrame(const Settings& settings, const Frame& frame, int firstColumn) {
    const View view(scene, extent, settings, frame);
    const Culler culler = survey(view);
    std::optional<Reflection> reflection;
    if (const std::optional<MirrorPlane> plane = prepareMirror(view)) {
        reflection = {plane->height, mirror->texture()};
        std::future<void> described = std::async(std::launch::async, [&] { describe(view, culler, reflection); });
        drawMirror(view, *plane);
        described.get();
    } else {
        describe(view, culler, reflection);
    }
    std::optional<gl::Scissor> scissor;
    if (firstColumn > 0) scissor.emplace(glm::ivec2(firstColumn, 0), frame.size);
    draw(view, culler, reflection);
    glFlush();
    if (ground) ground->tiles.endFrame(patchesAhead(view, ground->bounds));
}

void Renderer::Passes::abandonFrame() {
    backend.restore();
    for (ViewState* state : {&direct, &mirrored}) {
        for (DrawList* list : state->lists()) list->clear();
    }
    glDisable(GL_CLIP_PLANE0);
    glDepthRange(0.0, 1.0);
}

Renderer::Renderer(const scene::Scene& scene, const RenderTuning& tuning) : passes_(new Passes{scene, tuning}) {
    if (!scene.terrain) return;
    Ground& ground = passes_->ground.emplace(scene, passes_->textures, passes_->uploader);
    passes_->horizon.emplace(*scene.terrain);
    for (ViewState* state : {&passes_->direct, &passes_->mirrored}) state->terrain.emplace(*scene.terrain, ground);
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
    return first + second;
}

Counters Renderer::drawDifference(const Settings& left, const Settings& right, const Frame& frame) {
    const Counters first = draw(left, frame);
    passes_->difference.remember(frame.size);
    const Counters second = draw(right, frame);
    passes_->difference.subtract(frame.size);
    return first + second;
}

std::vector<std::string> Renderer::takeNotices() { return std::exchange(passes_->notices, {}); }

}  // namespace render

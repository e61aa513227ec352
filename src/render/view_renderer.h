// Takes one view through the three steps of a frame: cull, record and submit.
#pragma once

#include "render/gl/driver_support.h"
#include "render/passes/effects/glows.h"
#include "render/passes/effects/weather.h"
#include "render/passes/interiors/interior_pass.h"
#include "render/passes/shapes/shape_pass.h"
#include "render/passes/terrain/terrain_pass.h"
#include "render/passes/water/water_pass.h"
#include "render/post/depth_effects.h"
#include "render/post/wireframe.h"
#include "render/shading/backend.h"

namespace render {

/// What the main view and the mirrored view share. It is made once for a scene.
struct SceneResources {
    const scene::Scene& scene;
    RenderTuning tuning;
    SceneExtent extent{scene};
    gl::TextureUploader uploader{tuning.mipFilter()};
    SceneTextures textures{scene.textures, uploader};
    SkyCache skies{};
    std::unique_ptr<TerrainResources> terrain =
        scene.terrain ? std::make_unique<TerrainResources>(scene, textures, uploader) : nullptr;
    InteriorPass interiors{scene};
    ShapePass shapes{scene, uploader, tuning.software};
    GlowPass glows{uploader};
    WeatherPass weather{scene};
    Backend backend{};
    DriverSupport driver{};
};

/// A picture that compares nothing has only a left side.
enum class Side { Left, Right };

class ViewRenderer {
public:
    /// `shared` must outlive this.
    explicit ViewRenderer(SceneResources& shared);

    /// Finds what the view can see, and uploads the textures that it needs. The result refers to `view`.
    [[nodiscard]] Culler cull(const View& view, Side side);
    /// After `cull`: the water that this view would have reflect the scene.
    [[nodiscard]] std::optional<MirrorPlane> mirrorPlane(const View& view) const;
    /// Runs the passes, which fill the draw lists. It calls no GL, so it can run beside the other view's steps.
    void record(const View& view, const Culler& culler, const std::optional<Reflection>& reflection);
    /// Draws the lists into `target`, and leaves it bound.
    void submit(const View& view, const Culler& culler, const std::optional<Reflection>& reflection,
                const gl::Target& target);

    /// Empties the lists of a frame that failed.
    void discardLists();

private:
    void runPasses(const PassContext& context);
    ViewFogTexture& fogTexture() { return side_ == Side::Left ? leftFogTexture_ : rightFogTexture_; }

    SceneResources& shared_;
    std::optional<TerrainPass> terrain_;
    WaterPass water_;
    VertexCaches caches_;
    /// Each side has its own, since under the engine's quirks some rows keep what the last frame left in them.
    ViewFogTexture leftFogTexture_;
    ViewFogTexture rightFogTexture_;
    Side side_ = Side::Left;      ///< Of the view that was last culled.
    std::optional<ViewSky> sky_;  ///< Of the same view.
    DrawLists lists_;
    DepthEffects depthEffects_;
    Wireframe wireframe_;
};

}  // namespace render

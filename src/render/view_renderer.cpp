#include "render/view_renderer.h"

#include <glm/gtc/matrix_transform.hpp>

#include "render/gl/state.h"
#include "render/passes/effects/force_fields.h"
#include "render/passes/effects/submerged.h"
#include "render/passes/sky/sky_box.h"
#include "render/passes/sky/sky_fog.h"
#include "render/passes/water/mirror_plane.h"
#include "render/software/fogged_triangles.h"

namespace render {
namespace {

bool drawsWireframe(const View& view) { return view.settings.switches.view == ViewMode::Wire && !view.mirror; }

/// From a point of the water to where the mirrored view has drawn it. The water is at the same place in both views.
glm::mat4 toReflectionUv(const View& view, float waterHeight) {
    const glm::mat4 ndcToUv = glm::scale(glm::translate(glm::mat4(1.0f), glm::vec3(0.5f)), glm::vec3(0.5f));
    return ndcToUv * glm::translate(view.projection * view.viewMatrix, {0.0f, 0.0f, waterHeight});
}

}  // namespace

ViewRenderer::ViewRenderer(SceneResources& shared) : shared_(shared), water_(shared.scene) {
    if (shared.terrain) terrain_.emplace(*shared.scene.terrain, *shared.terrain);
}

Culler ViewRenderer::cull(const View& view, Side side) {
    side_ = side;
    const Settings& settings = view.settings;
    sky_.emplace(settings.skyImages
                     ? shared_.skies.use(settings.skyImages, shared_.uploader)
                     : ViewSky{view.scene.skyFor(settings.skyBox.materialList), view.scene.textures, shared_.textures});
    const Culler culler(view, shared_.extent, terrain_ ? terrain_->beginView(view) : nullptr);
    if (view.fogPlan.technique == FogTechnique::Engine) fogTexture().rebuild(view.fogPlan, view.scene.heightRange);
    if (terrain_) terrain_->cull(view, culler.forTerrain());
    water_.cull(view, culler);
    return culler;
}

std::optional<MirrorPlane> ViewRenderer::mirrorPlane(const View& view) const {
    return chooseMirrorPlane(view, water_.meshes());
}

// The passes, in order. This is also the one place that says which of them a mirrored view or the fog view leaves out.
void ViewRenderer::runPasses(const PassContext& context) {
    const bool inColor = !context.view.fogPlan.showsAmountOnly;
    const bool isMainView = !context.view.mirror;

    if (terrain_) terrain_->record(context.withCuller(context.culler.forTerrain()));
    shared_.interiors.record(context);
    shared_.shapes.record(context);

    recordSkyBox(context);
    if (inColor) recordClouds(context);
    recordSkyRings(context);
    recordCellsOverSky(context);

    if (inColor) water_.record(context);
    if (!inColor) water_.recordFogOnly(context);

    recordForceFields(context);
    shared_.glows.record(context);
    if (inColor && isMainView) shared_.weather.record(context);
    if (inColor && isMainView) recordSubmergedView(context);
}

void ViewRenderer::record(const View& view, const Culler& culler, const std::optional<Reflection>& reflection) {
    const VertexFog vertexFog(view, shared_.backend.blackTexture());
    const PassContext context{
        .view = view,
        .culler = culler,
        .fog = vertexFog,
        .textures = shared_.textures,
        .sky = *sky_,
        .fogTexture = view.fogPlan.technique == FogTechnique::Engine ? &fogTexture().texels() : nullptr,
        .reflection = reflection,
        .software = shared_.tuning.software.forView(view),
        .caches = caches_,
        .lists = lists_};
    caches_.terrain.beginFrame();
    caches_.objects.beginFrame();
    runPasses(context);
    if (drawsWireframe(view)) wireframe_.record(context);
    if (context.software.foggedTriangleCulling)
        cullFoggedTriangles(view, caches_, lists_.opaque, lists_.sky, {&lists_.water, &lists_.blended});
    // Each change between terrain and objects takes dozens of GL calls. On a GPU those cost more than hidden pixels.
    const bool isOnGpu = shared_.tuning.rasterizer == Rasterizer::Gpu;
    lists_.opaque.sortIntoBatches(isOnGpu ? std::optional(VertexSource::TerrainCache) : std::nullopt);
    for (DrawList* list : {&lists_.sky, &lists_.water, &lists_.blended}) list->sortIntoBatches();
}

void ViewRenderer::submit(const View& view, const Culler& culler, const std::optional<Reflection>& reflection,
                          const gl::Target& target) {
    Backend& backend = shared_.backend;
    std::optional<FogShader> fogShader;
    if (view.fogPlan.technique == FogTechnique::PerPixel || view.fogPlan.usesDepthPass) fogShader.emplace(view);
    const DrawInputs inputs{fogTexture().name(), fogShader ? &*fogShader : nullptr,
                            toReflectionUv(view, reflection ? reflection->height : 0.0f), culler.terrainRect()};
    const auto drawAboveMirror = [&](DrawList& list) {
        if (view.mirror) glEnable(GL_CLIP_PLANE0);
        backend.draw(list, inputs, target);
        if (view.mirror) glDisable(GL_CLIP_PLANE0);
    };

    const gl::GpuTimer::Section timed(target.timer);
    target.bind();
    backend.beginView(view, caches_);
    if (view.mirror) glClipPlane(GL_CLIP_PLANE0, std::array<double, 4>{0.0, 0.0, 1.0, -view.mirror->height}.data());
    // A depth bias puts the surfaces behind their own lines and dots.
    glPolygonOffset(2.5f, 4.0f);
    gl::setEnabled(GL_POLYGON_OFFSET_FILL, drawsWireframe(view));
    drawAboveMirror(lists_.opaque);
    glDisable(GL_POLYGON_OFFSET_FILL);

    if (view.fogPlan.usesDepthPass) depthEffects_.applyFog(view, target, backend.programs(), *fogShader);
    if (view.settings.switches.ssao && !view.mirror)
        shared_.driver.attempt(OptionalFeature::Ssao,
                               [&] { depthEffects_.applySsao(view, target, backend.programs()); });

    const gl::Target skyTarget = target.within(culler.skyRect().toPixels(view.frame.size));
    skyTarget.applyScissor();
    glDepthRange(1.0, 1.0);
    backend.draw(lists_.sky, inputs, skyTarget);
    glDepthRange(0.0, 1.0);
    target.applyScissor();

    drawAboveMirror(lists_.water);
    drawAboveMirror(lists_.blended);
    if (drawsWireframe(view)) wireframe_.draw();
}

void ViewRenderer::discardLists() {
    for (DrawList* list : lists_.all()) list->clear();
}

}  // namespace render

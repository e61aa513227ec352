#include "render/core/fog_plan.h"

#include "render/core/vertex.h"

namespace render {

Settings applyViewMode(Settings settings) {
    if (!settings.switches.skyTextures) settings.skyBox.useTextures = false;
    if (settings.switches.view != ViewMode::Fog) return settings;
    settings.atmosphere.sky.fogColor = glm::vec3(1.0f);
    for (fog::Volume& volume : settings.atmosphere.sky.volumes) volume.color = glm::vec3(1.0f);
    settings.skyBox.useTextures = false;
    settings.skyBox.solidColor = glm::vec3(0.0f);
    settings.skyBox.drawBottom = true;
    settings.switches.reflections = Reflections::None;
    settings.switches.ssao = false;
    return settings;
}

FogPlan planFog(const scene::Scene& scene, const Settings& settings, const fog::CameraFog& cameraFog) {
    const Switches& switches = settings.switches;
    const fog::Model& model = cameraFog.model();
    const fog::TribesFog* const tribes = model.tribes();

    FogPlan plan;
    plan.showsAmountOnly = switches.view == ViewMode::Fog;
    plan.colorVariesWithHeight = tribes != nullptr && tribes->blendsColors();
    const bool isPlainTribes = tribes != nullptr && !plan.colorVariesWithHeight;
    plan.fogColor = toBytes({isPlainTribes ? tribes->groundColor() : model.sample({}).color, 1.0f});
    if (switches.fog && switches.bans && settings.skyBox.drawBans) plan.skyRings = model.skyRings();
    plan.clearColor = plan.showsAmountOnly && plan.skyRings.empty() ? glm::u8vec4(0, 0, 0, 255) : plan.fogColor;
    plan.skyIsClearColorBelowRings =
        !plan.skyRings.empty() && plan.skyRings.front().alpha >= 1.0f && !plan.colorVariesWithHeight;
    if (!switches.fog) return plan;

    plan.technique = switches.perPixel ? FogTechnique::PerPixel : FogTechnique::PerVertex;
    plan.usesDepthPass = switches.depthFogPass && model.isPostPass();
    plan.hasCells = !scene.cells.cells().empty();
    if (tribes == nullptr) return plan;

    plan.tribes = tribes;
    plan.detailAfterFog = true;
    if (!switches.perPixel) {
        plan.technique = FogTechnique::Engine;
        plan.textureAxes.emplace(*tribes, scene.heightRange);
    }
    // The engine's own specialFog texture does not keep to the fog's arithmetic, so that arithmetic proves nothing.
    const bool hasFaultyTexture = plan.textureAxes && tribes->options().specialFog && tribes->options().engineQuirks;
    plan.cullsFoggedBoxes = switches.fogCulling && !hasFaultyTexture;
    // A fogColor above 1 wraps round on the terrain and the sky, but is clamped on objects.
    plan.foggedObjectsMatchSky =
        plan.skyIsClearColorBelowRings && !plan.hasCells && tribes->groundColor() == tribes->sky().fogColor;
    if (switches.dropsObjects)
        plan.objectDroppingFog.emplace(tribes->sky(), tribes->options(), fog::Viewpoint{cameraFog.eye().position.z});
    return plan;
}

}  // namespace render

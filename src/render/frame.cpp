#include "render/frame.h"

namespace render {

fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time) {
    fog::Atmosphere atmosphere = settings.atmosphere;
    atmosphere.sky = fog::withStorm(atmosphere.sky, settings.storm, time);
    atmosphere.terrain = scene.heightRange;
    return atmosphere;
}

fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                     std::optional<float> mirrorHeight) {
    fog::Atmosphere atmosphere = atmosphereOf(scene, settings, frame.time);
    // The fog view is white fog on a black world.
    if (settings.switches.fogView) {
        atmosphere.sky.fogColor = glm::vec3(1.0f);
        for (fog::Volume& volume : atmosphere.sky.volumes) volume.color = glm::vec3(1.0f);
    }
    return {atmosphere,
            scene.cells,
            settings.switches.cellBlend(),
            {frame.camera.position, frame.camera.forward(), mirrorHeight}};
}

}  // namespace render

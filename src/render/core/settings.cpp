#include "render/core/settings.h"

#include <cmath>

namespace render {

glm::vec2 Frame::tanHalfFov() const {
    return std::tan(glm::radians(fov) / 2.0f) * glm::vec2(size) / static_cast<float>(size.x);
}

fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time) {
    fog::Atmosphere atmosphere = settings.atmosphere;
    atmosphere.sky = fog::withStorm(atmosphere.sky, settings.storm, time);
    atmosphere.terrain = scene.heightRange;
    atmosphere.options.torqueBans = scene.engine == formats::Engine::Torque;
    return atmosphere;
}

fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                     std::optional<float> mirrorHeight) {
    return {atmosphereOf(scene, settings, frame.time),
            scene.cells,
            settings.switches.cellBlend(),
            {frame.camera.position, frame.camera.forward(), mirrorHeight}};
}

}  // namespace render

#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/mission/sight_queries.h"
#include "fog/bans.h"

namespace app {

int commands::probe(const ProbeOptions& options) {
    scene::Library library = openLibrary(options.mission);
    const OpenMission mission(library, options.mission, options.fog.look);
    const scene::Scene scene = mission.loadGeometry();
    const std::string& file = mission.text.mission.file;

    const glm::vec3 from = targetOf(options.from, mission.text.mission).point;
    glm::vec3 to = targetOf(options.to, mission.text.mission).point;
    if (options.to.onTerrain) {
        if (!scene.terrain) throw base::InputError(file, "has no terrain, so --to needs X,Y,Z");
        to.z = scene.terrain->heightAt(to);
    }
    reportViewshedCaveats(file, scene.loadReport);
    // The camera looks at the point, so its view depth is its distance.
    const render::Frame frame{.camera = scene::Pose::looking(from, to - from), .time = options.fog.time};
    const fog::CameraFog fog = render::fogOf(scene, mission.settings, frame);
    const fog::Atmosphere atmosphere = render::atmosphereOf(scene, mission.settings, frame.time);
    const fog::TribesFog tribes(atmosphere.sky, atmosphere.options, {from.z});
    const fog::Bans bans = fog::computeBans(tribes);
    const float distance = glm::distance(from, to);
    const fog::Sample sample = fog.at(to);
    const float applied = options.fog.look.switches.fog ? 1.0f : 0.0f;

    const bool blocked = analysis::isBlocked(scene::RayCaster(scene), from, to);
    const bool seen = !blocked && distance < tribes.visibleDistance() && sample.amount * applied <= options.limit;

    const Json json{{"from", toJson(from)},
                    {"to", toJson(to)},
                    {"distance", toJson(distance)},
                    {"model", atmosphere.model},
                    {"haze", toJson(tribes.getHaze(distance))},
                    {"volumeFog", toJson(tribes.getFog(distance, to.z - from.z))},
                    {"amount", toJson(sample.amount * applied)},
                    {"color", toJson(sample.color)},
                    {"blocked", blocked},
                    {"seen", seen},
                    {"bans",
                     {{"lower", toJson(bans.lower)},
                      {"upper", toJson(bans.upper)},
                      {"ring", toJson(bans.ring)},
                      {"zenith", toJson(bans.zenith)}}}};
    (options.json ? printJson : printOutline)(json);
    return 0;
}

}  // namespace app

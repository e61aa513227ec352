#include <nlohmann/json.hpp>

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "fog/bans.h"

namespace app {

int commands::probe(const Request& request) {
    scene::Library library = openLibrary(request);
    const OpenMission mission(library, request);
    const scene::Scene scene = mission.survey();
    const std::string& file = mission.text.mission.file;

    glm::vec3 to = request.to;
    if (request.toGround) {
        if (!scene.terrain) throw base::InputError(file, "has no terrain, so --to needs X,Y,Z");
        if (scene.shortfall.groundIsStandIn) {
            tell({file, 0, base::Severity::Warning, "missing-asset",
                  "its terrain is missing, so the point is on stand-in ground"});
        }
        to.z = scene.terrain->heightAt(to);
    }
    // The camera looks at the point, so its view depth is its distance.
    const render::Frame frame{.camera = scene::Pose::looking(request.from, to - request.from),
                              .time = request.frame.time};
    const fog::CameraFog fog = render::fogOf(scene, mission.settings, frame);
    const fog::Atmosphere atmosphere = render::atmosphereOf(scene, mission.settings, frame.time);
    const fog::TribesFog tribes(atmosphere.sky, atmosphere.options, {request.from.z});
    const fog::Bans bans = fog::computeBans(tribes);
    const float distance = glm::distance(request.from, to);
    const fog::Sample sample = fog.at(to);
    const float applied = request.look.switches.fog ? 1.0f : 0.0f;

    const Json json{{"from", toJson(request.from)},
                    {"to", toJson(to)},
                    {"distance", toJson(distance)},
                    {"model", atmosphere.model},
                    {"haze", toJson(tribes.getHaze(distance))},
                    {"volumeFog", toJson(tribes.getFog(distance, to.z - request.from.z))},
                    {"amount", toJson(sample.amount * applied)},
                    {"color", toJson(sample.color)},
                    {"bans",
                     {{"lower", toJson(bans.lower)},
                      {"upper", toJson(bans.upper)},
                      {"ring", toJson(bans.ring)},
                      {"zenith", toJson(bans.zenith)}}}};
    (request.json ? printJson : printOutline)(json);
    return 0;
}

}  // namespace app

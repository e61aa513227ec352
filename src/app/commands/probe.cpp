#include <nlohmann/json.hpp>

#include "analysis/viewshed/sight_text.h"
#include "app/commands/commands.h"
#include "app/commands/sight_scene.h"
#include "app/console/output.h"
#include "app/mission/sight_queries.h"
#include "fog/bans.h"

namespace app {

int commands::probe(const ProbeOptions& options) {
    const SightScene world(options.mission, options.fog.look);
    const render::Settings& settings = world.mission().settings;
    const glm::vec3 from = world.eyeAt(options.from);
    const analysis::Target target = world.targetAt(options.to);
    world.reportCaveats(analysis::sightCaveats(world.scene(), {&target, 1}));

    const analysis::SightRule rule = sightRuleOf(world.scene(), settings, options.fog.time, options.limit);
    const analysis::Sighting sighting = analysis::judgeSight(world.rays(), rule, from, target);
    // The camera looks at the point, so its view depth is its distance.
    const render::Frame frame{.camera = scene::Pose::looking(from, target.position - from), .time = options.fog.time};
    const fog::Sample sample = render::fogOf(world.scene(), settings, frame).at(target.position);
    const fog::TribesFog tribes(rule.atmosphere.sky, rule.atmosphere.options, {from.z});
    const fog::Bans bans = fog::computeBans(tribes);

    const Json json{{"from", toJson(from)},
                    {"to", toJson(target.aim())},
                    {"fogAt", toJson(target.position)},
                    {"distance", toJson(sighting.distance)},
                    {"model", rule.atmosphere.model},
                    {"haze", toJson(tribes.getHaze(sighting.distance))},
                    {"volumeFog", toJson(tribes.getFog(sighting.distance, target.position.z - from.z))},
                    {"amount", toJson(settings.switches.fog ? sample.amount : 0.0f)},
                    {"color", toJson(sample.color)},
                    {"blocked", analysis::isBlocked(world.rays(), from, target.aim())},
                    {"seen", sighting.verdict == analysis::Verdict::Seen},
                    {"bans",
                     {{"lower", toJson(bans.lower)},
                      {"upper", toJson(bans.upper)},
                      {"ring", toJson(bans.ring)},
                      {"zenith", toJson(bans.zenith)}}}};
    (options.json ? printJson : printOutline)(json);
    return 0;
}

}  // namespace app

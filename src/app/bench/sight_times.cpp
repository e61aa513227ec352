#include "app/bench/sight_times.h"

#include <nlohmann/json.hpp>

#include "analysis/solve/solve.h"
#include "app/bench/timing.h"
#include "app/window/sight/viewshed_maps.h"

namespace app {
namespace {

/// Times what the window does at each move of a slider, with maps that fill a window of the default size.
double timeFogChange(const scene::RayCaster& rays, const std::string& file, ViewshedMaps::Request request) {
    ViewshedMaps maps(rays);
    do {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        maps.update(request, file);
    } while (maps.isBusy());
    const size_t count = maps.viewsheds().size();
    std::vector<double> times;
    for (int round = 0; round < 21; ++round) {
        request.rule.atmosphere.sky.fogDistance -= 1.0f;
        const BenchClock::time_point start = BenchClock::now();
        maps.update(request, file);
        for (size_t i = 0; i < count; ++i) {
            const glm::ivec2 size(1280 / count, 720);
            static_cast<void>(maps.verdictLayer(i, maps.wholeFrame(i, size), count));
        }
        times.push_back(millisecondsSince(start));
    }
    return percentile(times, 0.5);
}

}  // namespace

Json timeSight(const scene::Scene& scene, const formats::Mission& mission, const analysis::FogSetup& setup) {
    const std::vector<analysis::Target> targets = analysis::defaultTargets(analysis::findPlaces(mission, scene));
    const analysis::SightRule& rule = setup.rule;
    constexpr float longestView = 2000.0f;
    if (targets.empty() || targets.size() > 4 || rule.range() > longestView) return {};
    std::vector<double> traceMs;
    std::vector<double> solveMs;
    for (int round = 0; round < 3; ++round) {
        BenchClock::time_point start = BenchClock::now();
        float reach = 0.0f;
        const scene::RayCaster rays(scene);
        for (const analysis::Viewshed& each : analysis::Viewshed::trace(rays, mission.file, targets, rule.range(), {}))
            reach = std::max(reach, each.evaluate(rule).inAir.reach);
        traceMs.push_back(millisecondsSince(start));

        start = BenchClock::now();
        const analysis::Wish halfTheReach{.targets = targets, .reach = reach / 2.0f};
        static_cast<void>(analysis::solve(scene::RayCaster(scene), mission, setup, {}, {&halfTheReach, 1}));
        solveMs.push_back(millisecondsSince(start));
    }
    return {{"flags", targets.size()},
            {"ms", percentile(traceMs, 0.5)},
            {"fogChangeMs", timeFogChange(scene::RayCaster(scene), mission.file, {targets, rule})},
            {"solveMs", percentile(solveMs, 0.5)}};
}

}  // namespace app

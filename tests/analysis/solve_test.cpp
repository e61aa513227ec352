#include "analysis/solve/solve.h"

#include <fmt/format.h>

#include "analysis/check/sky_faults.h"
#include "analysis/solve/fog_change.h"
#include "analysis/viewshed/viewshed.h"
#include "scene/loading.h"
#include "support/seeded.h"

using analysis::Fix;
using analysis::Wish;

namespace {

/// The hills and buildings of ThreeMists, under any Sky. Wishes are judged here as `sight` and `probe` judge them.
struct Valley {
    [[nodiscard]] analysis::FogSetup setupOf(const Fix& edits,
                                             scene::Distances distances = scene::Distances::Plain) const {
        const formats::Object sky = scene::skyObject(text.mission, edits);
        return {.sky = sky, .distances = distances, .rule = {scene::readAtmosphere(sky, distances)}};
    }

    [[nodiscard]] analysis::SolveResult solve(const analysis::FogSetup& setup, const std::vector<Wish>& wishes) const {
        return analysis::solve(rays, text.mission, setup, grid, wishes);
    }

    [[nodiscard]] bool sees(const analysis::SightRule& rule, glm::vec3 eye, const analysis::Target& target) const {
        return analysis::judgeSight(rays, rule, eye, target).verdict == analysis::Verdict::Seen;
    }

    [[nodiscard]] bool meets(const analysis::FogSetup& before, const Fix& fix, const std::vector<Wish>& wishes) const {
        const formats::Object sky = scene::withEdits(before.sky, fix);
        const analysis::SightRule after{scene::readAtmosphere(sky, before.distances)};
        const auto isMet = [&](const Wish& wish) {
            if (wish.kind == Wish::Kind::Reach) {
                return std::ranges::all_of(
                    viewsheds, [&](const auto& each) { return each.evaluate(after).inAir.reach <= wish.reach; });
            }
            return std::ranges::all_of(wish.targets, [&](const analysis::Target& target) {
                const bool isSeen = sees(after, wish.eyes.front(), target);
                return wish.kind == Wish::Kind::Hide ? !isSeen
                                                     : isSeen || !sees(before.rule, wish.eyes.front(), target);
            });
        };
        const auto faultsOf = [](const formats::Object& object) {
            return analysis::faultsOf(object, formats::Engine::Tribes2);
        };
        return std::ranges::all_of(wishes, isMet) && !analysis::hasNewWarning(faultsOf(before.sky), faultsOf(sky));
    }

    scene::Library library{test::sourceFolder(), {}};
    scene::MissionText text{library.find("ThreeMists")};
    scene::Scene scene = scene::loadGeometry(text, {});
    scene::RayCaster rays{scene};
    std::vector<analysis::Target> flags = analysis::defaultTargets(analysis::findPlaces(text.mission, scene));
    analysis::ObserverGrid grid{.step = 40};
    std::vector<analysis::Viewshed> viewsheds = analysis::Viewshed::trace(rays, "", flags, 500, grid);
};

Fix volumesOf(std::array<std::string, 3> volumes, const char* visible = "500", const char* clear = "400") {
    Fix fix{{"visibleDistance", visible}, {"fogDistance", clear}};
    for (size_t i = 0; i < volumes.size(); ++i)
        fix.push_back({scene::numbered("fogVolume", i), volumes[i].empty() ? "0 0 0" : volumes[i]});
    return fix;
}

Fix randomSky(test::Seeded& random) {
    std::array<std::string, 3> volumes;
    float height = random.between(20, 60);
    for (unsigned i = 0, count = random.below(4); i < count; ++i) {
        const float floor = height + random.between(0, 20);
        height = floor + random.between(10, 50);
        volumes[i] = fmt::format("{:.0f} {:.1f} {:.1f}", random.between(250, 1200), floor, height);
    }
    return volumesOf(volumes, std::to_string(350 + random.below(150)).c_str(),
                     std::to_string(100 + random.below(250)).c_str());
}

std::vector<Wish> randomWishes(test::Seeded& random, const Valley& valley, const analysis::SightRule& rule) {
    std::vector<glm::vec3> eyes = valley.viewsheds[0].unblockedEyes();
    std::erase_if(eyes, [&](glm::vec3 eye) { return !valley.sees(rule, eye, valley.flags[0]); });
    const auto wishAtAnEye = [&](Wish::Kind kind) {
        return Wish{kind, valley.flags, {eyes[random.below(static_cast<unsigned>(eyes.size()))]}};
    };
    std::vector<Wish> wishes;
    for (unsigned i = random.below(3); i > 0; --i) wishes.push_back(wishAtAnEye(Wish::Kind::Keep));
    for (unsigned i = random.below(3); i > 0; --i) wishes.push_back(wishAtAnEye(Wish::Kind::Hide));
    if (wishes.empty() || wishes.back().kind == Wish::Kind::Keep || random.below(3) == 0)
        wishes.push_back({.targets = valley.flags, .reach = random.between(80, 300)});
    return wishes;
}

/// Returns edits of one field each. Each number takes every third whole value, and each volume a coarse grid of all
/// three.
std::vector<formats::FieldEdit> singleFieldEdits(const fog::Sky& sky, unsigned offset) {
    std::vector<formats::FieldEdit> edits;
    const auto addVolume = [&](size_t i, auto visibility, auto floor, auto ceiling) {
        edits.push_back({scene::numbered("fogVolume", i), fmt::format("{} {} {}", visibility, floor, ceiling)});
    };
    for (unsigned value = 1 + offset % 3; value < 1200; value += 3) {
        if (static_cast<float>(value) < sky.visibleDistance) {
            edits.push_back({"visibleDistance", std::to_string(value)});
            edits.push_back({"fogDistance", std::to_string(value)});
        }
        for (size_t i = 0; i < sky.volumesInUse().size(); ++i) {
            const fog::Volume& volume = sky.volumes[i];
            addVolume(i, value, volume.minHeight, volume.maxHeight);
            if (value < 300) addVolume(i, volume.visibleDistance, value, volume.maxHeight);
            if (value < 300) addVolume(i, volume.visibleDistance, volume.minHeight, value);
        }
    }
    for (size_t i = 0; i <= std::min<size_t>(sky.volumesInUse().size(), 2); ++i) {
        for (int floor = 0; floor < 200; floor += 30) {
            for (int ceiling = floor + 30; ceiling < 280; ceiling += 30) {
                for (const int visibility : {20, 40, 70, 110, 160, 230, 320, 500})
                    addVolume(i, visibility, floor, ceiling);
            }
        }
    }
    return edits;
}

/// The target is high in the air, where nothing blocks it.
Wish hoveringWish(Wish::Kind kind, glm::vec3 fromTarget) {
    const analysis::Target target{{0, 0, 1000}};
    return {kind, {target}, {target.position + fromTarget}};
}

}  // namespace

TEST_CASE("Each solution meets its wishes, and no brute-force edit of one field changes less") {
    const Valley valley;
    int solvedByOneField = 0;
    for (unsigned seed = 1; seed <= 12; ++seed) {
        test::Seeded random(seed);
        const analysis::FogSetup setup = valley.setupOf(randomSky(random));
        const std::vector<Wish> wishes = randomWishes(random, valley, setup.rule);
        const analysis::SolveResult result = valley.solve(setup, wishes);
        CAPTURE(seed);
        CHECK(result.solutions.size() <= 3);
        CHECK(std::ranges::is_sorted(result.solutions, {}, &analysis::Solution::change));
        CHECK(result.solutions.empty() != result.conflict.empty());

        const analysis::FogChange measure(valley.rays, valley.text.mission, {}, setup.rule);
        const auto changeOf = [&](const Fix& fix, float bound) {
            return measure.to({scene::readAtmosphere(scene::withEdits(setup.sky, fix))}, bound);
        };
        for (const analysis::Solution& solution : result.solutions) {
            CAPTURE(solution.summary);
            CHECK(valley.meets(setup, solution.settings, wishes));
            CHECK(changeOf(solution.settings, 1) == solution.change);
        }
        const float least = result.solutions.empty() ? 1.0f : result.solutions.front().change;
        std::string better;
        bool hasOneFieldSolution = false;
        for (const formats::FieldEdit& edit : singleFieldEdits(setup.rule.atmosphere.sky, seed)) {
            // Once one edit is known to work, only those that change less are worth trying.
            if (hasOneFieldSolution && changeOf({edit}, least) >= least) continue;
            if (!valley.meets(setup, {edit}, wishes)) continue;
            hasOneFieldSolution = true;
            if (changeOf({edit}, least) < least) better += analysis::describe({edit}) + '\n';
        }
        CHECK(better.empty());
        solvedByOneField += hasOneFieldSolution ? 1 : 0;
    }
    CHECK(solvedByOneField >= 4);
}

TEST_CASE("Wishes that hold need no settings, and a conflict is narrowed to the wishes that cause it") {
    const Valley valley;
    const analysis::FogSetup setup = valley.setupOf(volumesOf({}));
    const analysis::SolveResult met =
        valley.solve(setup, {hoveringWish(Wish::Kind::Hide, {600, 0, 0}), hoveringWish(Wish::Kind::Keep, {0, 600, 0})});
    REQUIRE(met.solutions.size() == 1);
    CHECK(met.solutions[0].settings.empty());
    CHECK(met.idle == std::vector<size_t>{1});

    const analysis::SolveResult conflict =
        valley.solve(setup, {hoveringWish(Wish::Kind::Hide, {200, 0, 0}), hoveringWish(Wish::Kind::Hide, {400, 0, 0}),
                             hoveringWish(Wish::Kind::Keep, {0, 300, 0}), hoveringWish(Wish::Kind::Keep, {0, 50, 0})});
    CHECK(conflict.solutions.empty());
    CHECK(conflict.conflict == std::vector<size_t>{0, 2});
}

TEST_CASE("Wishes that no one change meets get two") {
    const Valley valley;
    const analysis::FogSetup setup = valley.setupOf(volumesOf({}));
    const std::vector wishes{hoveringWish(Wish::Kind::Hide, {100, 0, 60}),
                             hoveringWish(Wish::Kind::Hide, {100, 0, -60}),
                             hoveringWish(Wish::Kind::Keep, {400, 0, 0})};
    const analysis::SolveResult result = valley.solve(setup, wishes);
    REQUIRE(result.solutions.size() == 1);
    CHECK(scene::readAtmosphere(scene::withEdits(setup.sky, result.solutions[0].settings)).sky.volumesInUse().size() ==
          2);
    CHECK(valley.meets(setup, result.solutions[0].settings, wishes));
}

TEST_CASE("A new volume under an old one leaves that its numbers and its colour") {
    const Valley valley;
    Fix sky = volumesOf({"900 1100.5 1200"});
    sky.push_back({"fogVolumeColor1", "0.25 0 0 1"});
    const analysis::FogSetup setup = valley.setupOf(sky);
    const analysis::SolveResult result = valley.solve(setup, {hoveringWish(Wish::Kind::Hide, {80, 0, 0})});
    const auto added =
        std::ranges::find_if(result.solutions, [](const auto& each) { return each.summary.starts_with("Add"); });
    REQUIRE(added != result.solutions.end());
    const fog::Sky after = scene::readAtmosphere(scene::withEdits(setup.sky, added->settings)).sky;
    CHECK(after.volumes[1] == setup.rule.atmosphere.sky.volumes[0]);
    CHECK(after.volumes[0].visibleDistance == 80);
}

TEST_CASE("A new volume leaves off a volume that the game ignored, if that would overlap it") {
    const Valley valley;
    const analysis::FogSetup setup = valley.setupOf(volumesOf({"", "50 50 100"}));
    const std::vector wishes{hoveringWish(Wish::Kind::Hide, {80, 0, 0})};
    const analysis::SolveResult result = valley.solve(setup, wishes);
    REQUIRE(result.solutions.size() == 1);
    CHECK_THAT(result.solutions[0].summary, Says("fogVolume2, which the game ignored, is turned off"));
    CHECK(valley.meets(setup, result.solutions[0].settings, wishes));
}

TEST_CASE("Fog round a base counts as a change, although the base floats far over the terrain") {
    const Valley valley;
    const formats::Mission mission = formats::readMission(R"(new SpawnSphere() { position = "0 0 2000"; };)", "a.mis");
    const analysis::FogChange change(valley.rays, mission, {}, valley.setupOf(volumesOf({})).rule);
    CHECK(change.to(valley.setupOf(volumesOf({"50 1900 2100"})).rule) > 0.1f);
    CHECK(change.to(valley.setupOf(volumesOf({"50 1000 1100"})).rule) == 0);
}

TEST_CASE("Under the high distances, those are the fields that change") {
    const Valley valley;
    Fix sky = volumesOf({}, "200", "100");
    sky.push_back({"high_visibleDistance", "500"});
    const analysis::FogSetup setup = valley.setupOf(sky, scene::Distances::High);
    const analysis::SolveResult result = valley.solve(setup, {hoveringWish(Wish::Kind::Hide, {280, 0, 0})});
    // The haze passes 0.99 at nine tenths of the way from fogDistance to visibleDistance.
    const auto isHaze = [](const auto& each) { return each.summary.starts_with("Bring"); };
    const auto haze = std::ranges::find_if(result.solutions, isHaze);
    REQUIRE(haze != result.solutions.end());
    CHECK(haze->settings.front().name == "high_visibleDistance");
    CHECK_THAT(std::stod(haze->settings.front().value), Near(299.5, 0.6));
}

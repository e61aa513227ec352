#include "analysis/viewshed/viewshed.h"

#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include "analysis/map/land_layer.h"
#include "analysis/map/verdict_layer.h"
#include "analysis/viewshed/sight_text.h"
#include "formats/image/painter.h"
#include "scene/loading.h"
#include "support/seeded.h"

using analysis::Verdict;
using analysis::Viewshed;

namespace {

/// Counter-clockwise from the front.
using Triangle = std::array<glm::dvec3, 3>;

/// Builds a scene, and beside it a plain list of its triangles for a slow test that shares no code with the program.
struct World {
    scene::Scene scene;
    std::vector<Triangle> faces;

    /// Adds an interior that is a unit cube, placed by `toWorld`.
    void addBlock(const glm::mat4& toWorld) {
        formats::Interior cube;
        for (int side = 0; side < 6; ++side) {
            glm::vec3 corner(0.0f);
            glm::vec3 across(0.0f);
            glm::vec3 up(0.0f);
            corner[side / 2] = static_cast<float>(side % 2);
            across[(side / 2 + 2 - side % 2) % 3] = 1.0f;
            up[(side / 2 + 1 + side % 2) % 3] = 1.0f;
            cube.surfaces.push_back({static_cast<uint32_t>(cube.vertices.size()), 4});
            for (const glm::vec3 point : {corner, corner + up, corner + across, corner + across + up})
                cube.vertices.push_back({point});
            const auto at = [&](glm::vec3 point) { return glm::dvec3(toWorld * glm::vec4(point, 1.0f)); };
            faces.push_back({at(corner), at(corner + across), at(corner + up)});
            faces.push_back({at(corner + across + up), at(corner + up), at(corner + across)});
        }
        cube.levels = {{0, 6}};
        scene.interiors.push_back({scene.interiorModels.size(), toWorld});
        scene.interiorModels.push_back({std::make_shared<formats::Interior>(cube), {}, {glm::vec3(0), glm::vec3(1)}});
    }

    void addBlock(glm::vec3 corner, glm::vec3 size) {
        addBlock(glm::scale(glm::translate(glm::mat4(1), corner), size));
    }
};

/// Some storeys are too low to stand in, and some roofs too steep.
void addBuilding(World& world, test::Seeded& random) {
    const glm::vec3 foot{random.between(-55, 35), random.between(-55, 35), random.between(44, 62)};
    const glm::mat4 site = glm::rotate(glm::translate(glm::mat4(1), foot), random.between(0, 6), {0, 0, 1});
    const auto at = [&](float height) { return glm::translate(site, {0, 0, height}); };
    float height = 0;
    for (int storey = 0; storey < 4; ++storey) {
        world.addBlock(glm::scale(at(height), {random.between(15, 35), random.between(15, 35), 0.5f}));
        height += random.below(3) == 0 ? random.between(1.5f, 3.5f) : random.between(3, 16);
    }
    world.addBlock(glm::scale(site, {0.5f, 18, height}));
    world.addBlock(
        glm::scale(glm::rotate(at(height), glm::radians(random.between(55, 82)), {1, 0, 0}), {30, 30, 0.5f}));
}

/// Returns the terrain's triangles near the origin.
std::vector<Triangle> addHills(World& world, test::Seeded& random) {
    scene::Terrain& terrain = world.scene.terrain.emplace(test::levelTerrain(0));
    const glm::vec2 wave{random.between(0.2f, 0.5f), random.between(0.2f, 0.5f)};
    for (size_t i = 0; i < terrain.heights.size(); ++i) {
        const glm::vec2 phase = glm::vec2(i % 256, i / 256) * wave;
        terrain.heights[i] = 50 + 12 * std::sin(phase.x) * std::cos(phase.y) + random.between(0, 2);
        terrain.holes.push_back(random.below(12) == 0);
    }
    std::vector<Triangle> triangles;
    const auto corner = [&](int i, int j) {
        return glm::dvec3((i - 128) * 8.0, (j - 128) * 8.0, terrain.height(i, j));
    };
    for (int j = 113; j < 143; ++j) {
        for (int i = 113; i < 143; ++i) {
            if (terrain.holes[j * 256 + i]) continue;
            const std::array round{corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)};
            const int first = (i + j) % 2;
            triangles.push_back({round[first], round[first + 1], round[first + 2]});
            triangles.push_back({round[first + 2], round[(first + 3) % 4], round[first]});
        }
    }
    return triangles;
}

/// This goes by the signs of five tetrahedra, after a look at the bounding boxes.
bool crosses(const glm::dvec3& from, const glm::dvec3& to, const Triangle& t) {
    const auto isApart = [](double a, double b, double p, double q, double r) {
        return (p < a && q < a && r < a && p < b && q < b && r < b) ||
               (p > a && q > a && r > a && p > b && q > b && r > b);
    };
    if (isApart(from.x, to.x, t[0].x, t[1].x, t[2].x) || isApart(from.y, to.y, t[0].y, t[1].y, t[2].y) ||
        isApart(from.z, to.z, t[0].z, t[1].z, t[2].z))
        return false;
    const auto side = [](glm::dvec3 a, glm::dvec3 b, glm::dvec3 c, glm::dvec3 d) {
        return glm::dot(glm::cross(b - a, c - a), d - a) > 0.0;
    };
    if (side(t[0], t[1], t[2], from) == side(t[0], t[1], t[2], to)) return false;
    const bool turn = side(from, to, t[0], t[1]);
    return side(from, to, t[1], t[2]) == turn && side(from, to, t[2], t[0]) == turn;
}

/// Returns the height of each eye over that place, and whether it is on foot. The first triangles are the terrain's.
std::vector<std::pair<float, bool>> slowEyesAt(glm::dvec2 place, const std::vector<Triangle>& triangles,
                                               size_t terrainCount, const analysis::ObserverGrid& grid) {
    std::map<double, bool> isFloorAt;
    for (size_t i = 0; i < triangles.size(); ++i) {
        const Triangle& t = triangles[i];
        if (!crosses({place, -1000}, {place, 1000}, t)) continue;
        const glm::dvec3 normal = glm::normalize(glm::cross(t[1] - t[0], t[2] - t[0]));
        isFloorAt[t[0].z - glm::dot(place - glm::dvec2(t[0]), glm::dvec2(normal)) / normal.z] =
            i < terrainCount || glm::degrees(std::acos(normal.z)) <= 70;
    }
    std::vector<std::pair<float, bool>> eyes;
    for (const auto& [height, isFloor] : isFloorAt) {
        const auto ceiling = isFloorAt.upper_bound(height);
        const double climb =
            std::min<double>(ceiling == isFloorAt.end() ? 1e9 : ceiling->first - height - 2.3, grid.air);
        if (!isFloor || climb < 0) continue;
        eyes.emplace_back(height + grid.above, true);
        for (int rise = 10; rise < climb; rise += 10) eyes.emplace_back(height + grid.above + rise, false);
        eyes.emplace_back(height + grid.above + climb, false);
    }
    return eyes;
}

Viewshed traceOne(const scene::RayCaster& rays, const analysis::Target& target, float radius,
                  const analysis::ObserverGrid& grid = {}) {
    return Viewshed::trace(rays, "a.mis", {&target, 1}, radius, grid).front();
}

std::vector<float> floorHeightsAt(const World& world, glm::vec2 place) {
    std::vector<float> heights;
    for (const analysis::Floor& floor : analysis::floorsAt(scene::RayCaster(world.scene), place))
        heights.push_back(std::round(floor.height * 100) / 100);
    return heights;
}

}  // namespace

TEST_CASE("Sight agrees with a slow ray test on seeded terrains, with buildings of several floors") {
    const unsigned seed = GENERATE(range(1U, 7U));
    test::Seeded random(seed);
    World world;
    std::vector<Triangle> triangles = addHills(world, random);
    const size_t terrainCount = triangles.size();
    for (int i = 0; i < 4; ++i) addBuilding(world, random);
    triangles.insert(triangles.end(), world.faces.begin(), world.faces.end());
    const fog::Sky sky{random.between(90, 105),
                       random.between(20, 70),
                       {},
                       {{{random.between(40, 90), 0, random.between(50, 56)}, {random.between(80, 200), 58, 70}}}};
    const analysis::SightRule rule{{.sky = sky}, fog::CellBlend::EachCell, random.between(0.7f, 0.99f)};
    const analysis::Target target{{random.between(-8, 8), random.between(-8, 8), random.between(64, 70)}, 1};
    const analysis::ObserverGrid grid{random.between(7, 10), random.between(1, 2.2f), random.between(15, 35)};
    const analysis::Coverage sight = traceOne(scene::RayCaster(world.scene), target, rule.range(), grid).evaluate(rule);

    std::map<Verdict, int> counts;
    int wrong = 0;
    int pointsWithThreeFloors = 0;
    std::array<analysis::Exposure, 2> expected{};
    for (int i = 0; i < sight.side * sight.side; ++i) {
        const glm::vec2 place = glm::vec2(target.position) +
                                glm::vec2(glm::ivec2(i % sight.side, i / sight.side) - sight.side / 2) * grid.step;
        std::array<Verdict, 2> best{};  // On foot, and in the air too.
        int floors = 0;
        for (const auto& [z, isOnFoot] : slowEyesAt(place, triangles, terrainCount, grid)) {
            const glm::vec3 eye(place, z);
            const float distance = glm::distance(eye, target.position);
            floors += isOnFoot ? 1 : 0;
            if (distance >= sky.visibleDistance) continue;
            const float amount = fog::TribesFog(sky, {}, {z}).getHazeAndFog(distance, target.position.z - z);
            const glm::dvec3 from = eye;
            const glm::dvec3 to = target.position + glm::vec3(0, 0, 1);
            const bool isBlocked =
                std::ranges::any_of(triangles, [&](const Triangle& t) { return crosses(from, to, t); });
            const Verdict verdict = isBlocked             ? Verdict::Blocked
                                    : amount > rule.limit ? Verdict::Fogged
                                    : isOnFoot            ? Verdict::Seen
                                                          : Verdict::SeenFromAir;
            for (size_t k = isOnFoot ? 0 : 1; k < 2; ++k) {
                best[k] = std::max(best[k], verdict);
                if (verdict > Verdict::Fogged) expected[k].reach = std::max(expected[k].reach, distance);
            }
        }
        for (size_t k = 0; k < 2; ++k) {
            expected[k].area += best[k] > Verdict::Fogged ? grid.step * grid.step : 0;
            expected[k].areaWithoutFog += best[k] > Verdict::Blocked ? grid.step * grid.step : 0;
        }
        ++counts[best[1]];
        wrong += sight.cells[i] != best[1] ? 1 : 0;
        pointsWithThreeFloors += floors >= 3 ? 1 : 0;
    }
    CAPTURE(seed);
    CHECK(wrong == 0);
    CHECK(pointsWithThreeFloors > 5);
    CHECK(std::min({counts[Verdict::Seen], counts[Verdict::SeenFromAir], counts[Verdict::Fogged],
                    counts[Verdict::Blocked]}) > 3);
    for (const auto& [found, wanted] : {std::pair{sight.onFoot, expected[0]}, {sight.inAir, expected[1]}}) {
        CHECK_THAT(found.reach, Near(wanted.reach, 0.01));
        CHECK_THAT(found.area, Near(wanted.area, 0.1));
        CHECK_THAT(found.areaWithoutFog, Near(wanted.areaWithoutFog, 0.1));
    }
}

TEST_CASE("A floor needs headroom, and faces that coincide are one floor") {
    World world;
    world.scene.terrain = test::levelTerrain(10);
    world.addBlock({0, 0, 12.2f}, {10, 10, 1});
    world.addBlock({0, 0, 15.6f}, {10, 10, 1});
    world.addBlock({0, 0, 15.6f}, {10, 10, 1});
    // The place is on the diagonal that the two triangles of each face share.
    CHECK(floorHeightsAt(world, {5, 5}) == std::vector{13.2f, 16.6f});
    CHECK(floorHeightsAt(world, {50, 5}) == std::vector{10.0f});
    world.scene.terrain.reset();
    CHECK(floorHeightsAt(world, {50, 5}).empty());
}

TEST_CASE("Shapes, stand-ins and water do not block, nor the terrain that a point rests on") {
    scene::Scene scene = test::Mod().load(R"(new TSStatic() { shapeName = "fd_obelisk.dts"; position = "0 20 10"; };
        new InteriorInstance() { interiorFile = "gone_tower.dif"; position = "0 40 10"; };
        new WaterBlock() { position = "-64 -64 0"; scale = "256 256 11"; };)");
    scene.terrain = test::levelTerrain(10);
    const scene::RayCaster rays(scene);
    CHECK_FALSE(analysis::isBlocked(rays, {0, 0, 12}, {0, 900, 10}));
    CHECK(analysis::isBlocked(rays, {0, 0, 12}, {0, 90, 9}));
    const analysis::Target buried{{0, 0, 5}};
    CHECK_THAT(analysis::sightCaveats(scene, {&buried, 1}), Says("1 missing interior") && Says("is underground"));

    scene.loadReport.terrainIsStandIn = true;
    CHECK_FALSE(analysis::isBlocked(rays, {0, 0, 12}, {0, 90, 9}));
    CHECK(analysis::floorsAt(rays, {0, 0}).size() == 1);
    CHECK_THAT(analysis::sightCaveats(scene, {}), Says("the fog's own limit"));
}

TEST_CASE("The balance names the more exposed team, and a sealed target says why nobody sees it") {
    World world;
    world.scene.terrain = test::levelTerrain(10);
    world.addBlock({497, -3, 9}, {6, 6, 3});
    world.addBlock({-200, 502, 0}, {400, 1, 200});
    const scene::RayCaster rays(world.scene);
    const analysis::SightRule rule{{.sky = {100, 90}}};
    const auto textsFor = [&](glm::vec3 second) {
        const std::vector<analysis::Target> flags{{{0, 0, 10}, 1, {}, "team1/flag", 1},
                                                  {second, 1, {}, "team2/flag", 2}};
        const std::vector<Viewshed> viewsheds = Viewshed::trace(rays, "a.mis", flags, 100, {.step = 10});
        const std::vector coverages{viewsheds[0].evaluate(rule), viewsheds[1].evaluate(rule)};
        return analysis::balanceText(viewsheds, coverages, {}) +
               analysis::viewshedCaveats(world.scene, viewsheds, coverages);
    };
    CHECK(
        textsFor({0, -500, 10}) ==
        "The teams are about even: Team 1's flag is seen from 3.0 ha on foot or in the air, and Team 2's from 3.0 ha.");
    CHECK_THAT(textsFor({0, 500, 10}), Says("Team 1 is more exposed") && Says("Team 2's from 1.6 ha."));
    CHECK_THAT(textsFor({500, 0, 10.9f}), Says("No observer in range has a line of sight to Team 2 flag"));
}

TEST_CASE("The map has +Y at the top, and a colour for each verdict that shows through a roof") {
    World world;
    scene::Terrain& terrain = world.scene.terrain.emplace(test::levelTerrain(10));
    for (int i = 0; i < 256; ++i) {
        terrain.heights[scene::Terrain::indexOf(i, 131)] = 90;
        if (i < 126) terrain.heights[scene::Terrain::indexOf(126, 128 - i)] = 13;
    }
    world.addBlock({-10, -80, 30}, {30, 40, 1});
    const scene::RayCaster rays(world.scene);
    const analysis::SightRule rule{{.sky = {200, 190, {}, {{{100, 0, 100}}}}}};
    const analysis::Target target{{0, 0, 11}};
    const analysis::MapFrame frame{{0, 0}, 2, {200, 200}};
    formats::Image map = analysis::drawVerdictLayer(traceOne(rays, target, 200).evaluate(rule), frame);
    formats::Painter(map).paste(analysis::drawLandLayer(rays, {}, target, frame, 10), {0, 0});
    for (const auto& [pixel, verdict] : {std::pair{glm::ivec2(102, 130), Verdict::Seen},
                                         {{70, 110}, Verdict::SeenFromAir},
                                         {{120, 175}, Verdict::Fogged},
                                         {{100, 40}, Verdict::Blocked},
                                         {{195, 5}, Verdict::OutOfRange}}) {
        CAPTURE(pixel.x, pixel.y);
        CHECK(glm::distance(glm::vec4(map.at(pixel.x, pixel.y)), analysis::inks::of(verdict) * 255.0f) < 3);
    }
}

TEST_CASE("The map of a floating base is no wider than the base") {
    World world;
    world.addBlock({-20, -20, 800}, {40, 200, 1});
    world.scene.terrain = test::levelTerrain(0);
    const base::Box bounds = traceOne(scene::RayCaster(world.scene), {{0, 0, 801}, 1}, 800).boundsWithin(700);
    const analysis::MapFrame frame = analysis::wholeFrameOf({&bounds, 1}, 0, {100, 100});
    CHECK_THAT(frame.centre.y, Near(80, 8));
    CHECK_THAT(frame.metresPerPixel, Near(2.2, 0.2));
}

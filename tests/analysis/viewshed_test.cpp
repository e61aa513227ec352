#include <fmt/format.h>

#include "analysis/viewshed/viewshed.h"

#include <cmath>
#include <random>

#include "analysis/map/base_map.h"
#include "scene/loading.h"

using analysis::Verdict;

namespace {

using Triangle = std::array<glm::dvec3, 3>;

/// Every triangle near the origin, in the world. It shares no code with the ray caster.
std::vector<Triangle> trianglesOf(const scene::Scene& scene, int squares) {
    std::vector<Triangle> triangles;
    const scene::Terrain& terrain = *scene.terrain;
    const auto corner = [&](int i, int j) {
        return glm::dvec3((i - 128) * 8.0, (j - 128) * 8.0, terrain.height(i, j));
    };
    for (int j = 128 - squares; j < 128 + squares; ++j) {
        for (int i = 128 - squares; i < 128 + squares; ++i) {
            if (terrain.holes[j * 256 + i]) continue;
            const std::array round{corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)};
            const int first = (i + j) % 2;
            triangles.push_back({round[first], round[first + 1], round[first + 2]});
            triangles.push_back({round[first + 2], round[(first + 3) % 4], round[first]});
        }
    }
    for (const scene::InteriorInstance& instance : scene.interiors) {
        const formats::Interior& interior = *scene.interiorModels[instance.model].interior;
        for (const formats::InteriorSurface& surface : interior.surfacesOf(0)) {
            const auto strip = interior.stripOf(surface);
            const auto at = [&](size_t k) { return glm::dvec3(instance.toWorld * glm::vec4(strip[k].position, 1.0f)); };
            for (size_t k = 2; k < strip.size(); ++k) triangles.push_back({at(k - 2), at(k - 1), at(k)});
        }
    }
    return triangles;
}

/// By the signs of five tetrahedra.
bool crosses(glm::dvec3 from, glm::dvec3 to, const Triangle& t) {
    const auto side = [](glm::dvec3 a, glm::dvec3 b, glm::dvec3 c, glm::dvec3 d) {
        return glm::dot(glm::cross(b - a, c - a), d - a) > 0.0;
    };
    if (side(t[0], t[1], t[2], from) == side(t[0], t[1], t[2], to)) return false;
    const bool turn = side(from, to, t[0], t[1]);
    return side(from, to, t[1], t[2]) == turn && side(from, to, t[2], t[0]) == turn;
}

scene::Scene levelWorld() {
    scene::Scene scene;
    scene.terrain = test::levelTerrain(10);
    return scene;
}

}  // namespace

TEST_CASE("Sight agrees with a slow ray test on seeded terrains, interiors and skies") {
    const unsigned seed = GENERATE(range(1U, 7U));
    std::mt19937 random(seed);
    const auto between = [&](float low, float high) {
        return low + (high - low) * static_cast<float>(random() % 10'000) / 10'000.0f;
    };
    std::string text;
    for (const char* file : {"fd_gate.dif", "fd_gate.dif", "fd_sand_tower.dif"}) {
        text += fmt::format(
            R"(new InteriorInstance() {{ interiorFile = "{}"; position = "{} {} 48"; rotation = "0.1 0 1 {}"; scale = "2 1 1.5"; }};)",
            file, between(-50, 50), between(-50, 50), between(0, 360));
    }
    scene::Scene scene = test::Mod().load(text);
    scene::Terrain& terrain = scene.terrain.emplace(test::levelTerrain(0));
    const glm::vec2 wave{between(0.2f, 0.5f), between(0.2f, 0.5f)};
    for (size_t i = 0; i < terrain.heights.size(); ++i) {
        const glm::vec2 phase = glm::vec2(i % 256, i / 256) * wave;
        terrain.heights[i] = 50 + 7 * std::sin(phase.x) * std::cos(phase.y) + between(0, 2);
        terrain.holes.push_back(random() % 12 == 0);
    }
    const analysis::SightRule rule{{.sky = {between(90, 120),
                                            between(20, 80),
                                            {},
                                            {{{between(40, 90), 0, between(50, 56)}, {between(80, 200), 58, 70}}}}},
                                   fog::CellBlend::EachCell,
                                   between(0.7f, 0.99f)};
    const glm::vec3 target{between(-8, 8), between(-8, 8), between(60, 66)};
    const analysis::ObserverGrid grid{between(7, 10), between(1, 4)};
    const analysis::Coverage sight =
        analysis::Viewshed(scene, scene::RayCaster(scene), {target}, rule.range(), grid).evaluate(rule);

    const std::vector<Triangle> triangles = trianglesOf(scene, 17);
    std::map<Verdict, int> counts;
    int wrong = 0;
    float reach = 0;
    for (int i = 0; i < sight.side * sight.side; ++i) {
        const glm::vec2 place =
            glm::vec2(target) + glm::vec2(glm::ivec2(i % sight.side, i / sight.side) - sight.side / 2) * grid.step;
        const glm::vec3 eye(place, terrain.heightAt(place) + grid.above);
        const float distance = glm::distance(eye, target);
        Verdict expected = Verdict::NoObserver;
        if (terrain.isSolidAt(place) && distance < rule.atmosphere.sky.visibleDistance) {
            const float amount =
                fog::TribesFog(rule.atmosphere.sky, {}, {eye.z}).getHazeAndFog(distance, target.z - eye.z);
            const bool blocked =
                std::ranges::any_of(triangles, [&](const Triangle& t) { return crosses(eye, target, t); });
            expected = blocked ? Verdict::Blocked : amount > rule.limit ? Verdict::Fogged : Verdict::Seen;
        }
        ++counts[expected];
        wrong += sight.cells[i] != expected ? 1 : 0;
        if (expected == Verdict::Seen) reach = std::max(reach, distance);
    }
    CAPTURE(seed);
    CHECK(wrong == 0);
    CHECK(std::min({counts[Verdict::Seen], counts[Verdict::Fogged], counts[Verdict::Blocked]}) > 10);
    CHECK_THAT(sight.reach, Near(reach));
    CHECK_THAT(sight.area, Near(static_cast<float>(counts[Verdict::Seen]) * grid.step * grid.step, 0.1));
    CHECK_THAT(sight.areaWithoutFog - sight.area,
               Near(static_cast<float>(counts[Verdict::Fogged]) * grid.step * grid.step, 0.1));
}

TEST_CASE("Shapes, stand-ins and water do not block, nor the terrain that a point rests on") {
    scene::Scene scene = test::Mod().load(R"(new TSStatic() { shapeName = "fd_obelisk.dts"; position = "0 20 10"; };
        new InteriorInstance() { interiorFile = "gone_tower.dif"; position = "0 40 10"; };
        new WaterBlock() { position = "-64 -64 0"; scale = "256 256 11"; };)");
    scene.terrain = test::levelTerrain(10);
    const scene::RayCaster rays(scene);
    CHECK_FALSE(analysis::isBlocked(rays, {0, 0, 12}, {0, 900, 10}));
    CHECK(analysis::isBlocked(rays, {0, 0, 12}, {0, 90, 9}));
    CHECK_THAT(analysis::viewshedCaveats(scene.loadReport), Says("1 missing interior"));
}

TEST_CASE("Without a terrain, observers stand on the interiors") {
    const scene::Scene scene =
        test::Mod().load(R"(new InteriorInstance() { interiorFile = "fd_temple.dif"; position = "0 0 100"; };)");
    const scene::RayCaster rays(scene);
    CHECK(analysis::standingHeightAt(scene, rays, {1, 1}).value_or(0) > 110);
    CHECK_FALSE(analysis::standingHeightAt(scene, rays, {300, 0}));
}

TEST_CASE("The map has +Y at the top, and a colour for each verdict") {
    scene::Scene scene = levelWorld();
    for (int i = 0; i < 256; ++i) scene.terrain.value().heights[scene::Terrain::indexOf(i, 131)] = 60;
    const scene::RayCaster rays(scene);
    const analysis::SightRule rule{{.sky = {200, 190, {}, {{{100, 0, 50}}}}}};
    const analysis::Target target{{0, 0, 11}};
    const analysis::BaseMap sheet(scene, rays, {}, target, 200, 200);
    const formats::Image map = sheet.with(analysis::Viewshed(scene, rays, target, 200, {}).evaluate(rule));
    for (const auto& [pixel, kind] : {std::pair{glm::ivec2(100, 130), Verdict::Seen},
                                      {{100, 175}, Verdict::Fogged},
                                      {{100, 40}, Verdict::Blocked},
                                      {{195, 5}, Verdict::NoObserver}}) {
        CHECK(glm::distance(glm::vec4(map.at(pixel.x, pixel.y)), analysis::inks::of(kind) * 255.0f) < 3);
    }
}

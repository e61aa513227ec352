#include "models/buildings.h"

#include "kit/random.h"
#include "kit/solids.h"
#include "models/props.h"

namespace art {
namespace {

using materials::granite;
using materials::sandstone;

constexpr vec3 firelight{1.6f, 1.15f, 0.7f};
constexpr vec3 desertFill = rgb(0x261A12);

/// `part` repeated evenly about the Z axis.
Mesh ringOf(const Mesh& part, int count, float firstYaw = 0.0f) {
    Mesh mesh;
    for (int i = 0; i < count; ++i) mesh.add(part, placed(vec3(0.0f), firstYaw + 360.0f * ratio(i, count)));
    return mesh;
}

Mesh moved(const Mesh& part, vec3 position, float yaw = 0.0f) {
    Mesh mesh;
    mesh.add(part, placed(position, yaw));
    return mesh;
}

/// A pointed window or door that faces -Y, with its sill at `foot`, in a frame that stands out from the wall.
Mesh lancet(const Material& pane, const Material& frame, vec3 foot, vec2 size) {
    const auto outline = [](vec2 extent, float sill) {
        const float half = 0.5f * extent.x;
        return std::vector<vec2>{
            {-half, sill}, {half, sill}, {half, extent.y - half}, {0.0f, extent.y}, {-half, extent.y - half}};
    };
    Mesh mesh = moved(slab(frame, outline(size + vec2(0.6f, 0.4f), -0.3f), 0.5f), foot);
    std::vector<vec3> glass;
    for (const vec2 point : outline(size, 0.0f)) glass.push_back(foot + vec3(point.x, -0.31f, point.y));
    mesh.addFlat(pane, glass);
    return mesh;
}

void addBrazier(Building& building, vec3 foot, float reach) {
    building.mesh.add(brazier(), placed(foot));
    building.lamps.push_back({foot + brazierFlame * up, firelight, reach});
}

/// Steps that go down towards -Y from an edge at `top`.
Mesh stairs(const Material& material, vec3 top, float width, int count) {
    constexpr float tread = 0.7f;
    constexpr float riser = 0.35f;
    Mesh mesh;
    for (int i = 0; i < count; ++i) {
        top -= vec3(0.0f, tread, riser);
        mesh.add(box(material, top - vec3(0.5f * width, 0.0f, 2.5f), top + vec3(0.5f * width, tread, 0.0f), 12.0f));
    }
    return mesh;
}

/// What is left of a wall along +X: stacks of blocks that step down from `height` to nothing.
Mesh brokenWall(float length, float height, float thickness, Random& random) {
    constexpr float course = 0.75f;
    const int stacks = static_cast<int>(length / 1.5f);
    Mesh mesh;
    for (int i = 0; i < stacks; ++i) {
        const float top = course * std::ceil(height * (1.0f - ratio(i, stacks)) * random.between(0.7f, 1.0f) / course);
        mesh.add(box(sandstone.blocks, {length * ratio(i, stacks), 0.0f, 0.0f},
                     {length * ratio(i + 1, stacks), thickness, top}, 30.0f));
    }
    return mesh;
}

/// One side of the temple's hall, facing -Y.
Mesh templeSide(bool withDoor) {
    Mesh mesh;
    for (const float x : {-7.0f, 0.0f, 7.0f}) {
        mesh.add(archway({sandstone.blocks, sandstone.carving, 7.0f, 11.0f, 1.2f, 4.4f, 5.5f}),
                 placed({x, -12.0f, 0.0f}));
        if (withDoor && x == 0.0f) continue;
        mesh.add(box(sandstone.blocks, {x - 2.2f, -11.3f, 0.0f}, {x + 2.2f, -10.9f, 7.8f}));
        mesh.add(lancet(materials::litGlass, sandstone.carving, {x, -11.2f, 2.6f}, {1.0f, 3.4f}));
        mesh.add(lancet(materials::litGlass, sandstone.carving, {-x, 11.0f, 2.6f}, {1.0f, 3.4f}),
                 placed(vec3(0.0f), 180.0f));
    }
    Mesh turret = lathe(sandstone.blocks, 4, {{2.6f, 0.0f}, {2.3f, 7.0f}, {1.8f, 15.0f}});
    turret.add(
        lathe(sandstone.carving, 4, {{1.8f, 15.0f}, {2.3f, 15.8f}, {2.3f, 17.0f}, {1.2f, 17.0f}, {0.0f, 22.0f}}));
    mesh.add(box(sandstone.blocks, {-11.8f, -11.8f, 0.0f}, {-10.0f, -10.0f, 11.0f}, 11.0f));
    mesh.add(turret, placed({-13.45f, -13.45f, 0.0f}));
    return mesh;
}

Mesh gabledRoof(float halfWidth, float length, float eaves, float ridge) {
    const vec3 along(0.0f, length, 0.0f);
    const vec3 slope(-halfWidth, 0.0f, ridge - eaves);
    const vec3 corner(halfWidth, -0.5f * length, eaves);
    Mesh side = panel(materials::shingles, corner + 0.3f * up, along, slope, 5.5f);
    side.add(panel(materials::planks, corner, slope, along, 5.5f));
    const auto addFascia = [&](vec3 from, vec3 to) {
        side.addFlat(materials::planks, {from, to, to + 0.3f * up, from + 0.3f * up});
    };
    addFascia(corner + slope, corner);
    addFascia(corner, corner + along);
    addFascia(corner + along, corner + along + slope);
    return ringOf(side, 2);
}

Mesh bellTower() {
    Mesh mesh = lathe(granite.blocks, 4, {{2.9f, -4.0f}, {2.6f, 1.0f}, {2.5f, 6.0f}, {2.5f, 11.0f}, {2.5f, 17.0f}});
    mesh.add(lathe(granite.carving, 4, {{2.5f, 17.0f}, {2.9f, 17.4f}, {2.9f, 18.0f}}));
    mesh.add(lathe(materials::shingles, 4, {{2.9f, 18.0f}, {3.4f, 18.0f}, {1.7f, 20.5f}, {0.0f, 28.0f}}));
    mesh.add(ringOf(lancet(materials::litGlass, granite.carving, {0.0f, -2.5f, 13.0f}, {1.3f, 3.0f}), 4));
    return mesh;
}

}  // namespace

Building watchtower(const materials::Stonework& stone) {
    Building tower{.outdoorFill = vec3(0.11f, 0.1f, 0.09f), .texelMetres = 1.0f};
    Mesh& mesh = tower.mesh;
    mesh = lathe(stone.blocks, 8,
                 {{6.5f, -10.0f}, {5.6f, 0.0f}, {5.6f, 7.0f}, {4.6f, 8.5f}, {4.0f, 20.0f}, {3.6f, 31.0f}});
    mesh.add(lathe(stone.carving, 8, {{3.6f, 31.0f}, {6.2f, 34.5f}, {6.2f, 36.0f}, {3.4f, 36.0f}}));
    mesh.add(lathe(stone.blocks, 8, {{3.4f, 36.0f}, {3.4f, 42.0f}}));
    mesh.add(lathe(materials::shingles, 8, {{3.4f, 42.0f}, {5.0f, 42.0f}, {1.8f, 45.0f}, {0.0f, 53.0f}}));
    mesh.add(
        ringOf(slab(stone.blocks, {{3.0f, -10.0f}, {12.0f, -10.0f}, {7.4f, 11.0f}, {3.0f, 25.0f}}, 1.5f), 4, 45.0f));
    mesh.add(ringOf(slab(stone.carving, {{5.2f, 33.0f}, {7.0f, 35.5f}, {7.0f, 41.0f}, {5.6f, 37.5f}}, 0.8f), 4, 45.0f));
    mesh.add(ringOf(lancet(materials::litGlass, stone.carving, {0.0f, -3.4f, 37.5f}, {1.5f, 3.4f}), 4));
    mesh.add(ringOf(lancet(materials::litGlass, stone.carving, {0.0f, -3.95f, 21.0f}, {0.7f, 2.6f}), 2));
    mesh.add(lancet(materials::planks, stone.carving, {0.0f, -5.7f, 0.0f}, {2.4f, 4.6f}));
    for (int i = 0; i < 4; ++i)
        tower.lamps.push_back({vec3(5.0f * around(ratio(i, 4)), 39.0f), 0.6f * firelight, 8.0f});
    return tower;
}

Building temple() {
    constexpr float floor = 2.1f;
    Building hall{.indoorFill = rgb(0x40383C), .outdoorFill = desertFill};
    Mesh body = ringOf(templeSide(true), 2);
    body.add(ringOf(templeSide(false), 2, 90.0f));
    body.add(lathe(sandstone.carving, 4, {{12.0f, 11.0f}, {12.8f, 11.8f}, {12.8f, 13.0f}, {0.0f, 13.0f}}));
    body.add(lathe(sandstone.blocks, 12, {{8.6f, 13.0f}, {8.6f, 17.0f}, {9.1f, 17.4f}, {8.4f, 18.0f}}));
    body.add(lathe(materials::shingles, 12,
                   {{8.4f, 18.0f}, {7.8f, 21.0f}, {5.9f, 24.0f}, {3.0f, 26.2f}, {0.6f, 27.4f}, {0.0f, 33.0f}}));
    body.add(ringOf(lancet(materials::litGlass, sandstone.carving, {0.0f, -8.6f, 14.2f}, {1.0f, 2.0f}), 6));
    body.add(panel(sandstone.paving, {-11.0f, -11.0f, 10.9f}, {0.0f, 22.0f, 0.0f}, {22.0f, 0.0f, 0.0f}, 5.5f));
    Mesh pillar = lathe(sandstone.blocks, 8, {{1.2f, 0.0f}, {0.8f, 1.0f}, {0.7f, 9.0f}});
    pillar.add(lathe(sandstone.carving, 8, {{0.7f, 9.0f}, {1.5f, 10.9f}}));
    body.add(ringOf(moved(pillar, {5.0f, 5.0f, 0.0f}), 4));
    body.add(lathe(sandstone.carving, 8, {{2.6f, 0.0f}, {1.0f, 0.7f}, {0.0f, 0.7f}}));
    hall.mesh.add(body, placed(floor * up));

    // The floor is cut at the walls, since a face is either indoors or out.
    hall.mesh.add(panel(sandstone.paving, {-11.0f, -11.0f, floor}, {22.0f, 0.0f, 0.0f}, {0.0f, 22.0f, 0.0f}, 5.5f));
    hall.mesh.add(
        ringOf(panel(sandstone.paving, {-17.0f, -17.0f, floor}, {28.0f, 0.0f, 0.0f}, {0.0f, 6.0f, 0.0f}, 7.0f), 4));
    hall.mesh.add(lathe(sandstone.blocks, 4, {{18.0f, -5.0f}, {17.0f, floor}}));
    hall.mesh.add(ringOf(stairs(sandstone.paving, {0.0f, -17.0f, floor}, 9.0f, 6), 2));
    hall.rooms.push_back({{{-10.95f, -10.95f, floor}, {10.95f, 10.95f, floor + 11.0f}}});
    for (const float y : {-10.95f, 10.95f}) hall.doorways.push_back({.foot = {0.0f, y, floor}, .size = {4.4f, 11.0f}});

    addBrazier(hall, (floor + 0.7f) * up, 20.0f);
    for (const vec2 side : {vec2(1, 1), vec2(1, -1), vec2(-1, 1), vec2(-1, -1)}) {
        addBrazier(hall, {side * vec2(4.0f, 14.5f), floor}, 8.0f);
        hall.lamps.push_back({{8.5f * side, floor + 4.5f}, 0.45f * firelight, 10.0f});
    }
    return hall;
}

Building aqueduct() {
    constexpr float bay = 12.0f;
    constexpr float footing = 8.0f;
    constexpr float deck = 18.0f;
    Building ruin{.outdoorFill = desertFill, .texelMetres = 1.0f};
    Random random(3);
    const Mesh lower = archway({sandstone.blocks, sandstone.carving, bay, deck + footing, 3.6f, 8.4f, 11.0f + footing});
    const Mesh upper = archway({sandstone.blocks, sandstone.carving, 0.5f * bay, 7.5f, 2.2f, 3.8f, 4.0f});
    for (int i = 0; i < 5; ++i) ruin.mesh.add(lower, placed({bay * (0.5f + static_cast<float>(i)), -1.8f, -footing}));
    for (const float slot : {0.5f, 1.5f, 2.5f, 3.5f, 4.5f, 7.5f})
        ruin.mesh.add(upper, placed({0.5f * bay * slot, -1.1f, deck + 0.6f}));
    ruin.mesh.add(box(sandstone.carving, {-0.4f, -2.2f, deck}, {4.8f * bay, 2.2f, deck + 0.6f}, 15.0f));
    for (const float x : {2.5f * bay, 4.0f * bay})
        ruin.mesh.add(brokenWall(6.0f, 6.0f, 2.2f, random), placed({x, -1.1f, deck + 0.6f}));
    for (const vec2 stump : {vec2(5.0f, 22.0f), vec2(5.85f, 20.0f), vec2(6.85f, 14.0f)}) {
        ruin.mesh.add(brokenWall(4.5f, stump.y, 3.6f, random), placed({bay * stump.x, -1.8f, -footing}));
    }
    return ruin;
}

Building ruinedGate() {
    constexpr float footing = 3.0f;
    Building ruin{.outdoorFill = desertFill};
    Random random(5);
    ruin.mesh.add(archway({sandstone.blocks, sandstone.carving, 9.0f, 10.5f + footing, 2.4f, 5.2f, 5.5f + footing}),
                  placed({0.0f, -1.2f, -footing}));
    ruin.mesh.add(slab(sandstone.carving, {{-4.6f, 10.5f}, {2.2f, 10.5f}, {1.4f, 12.0f}, {-5.2f, 12.0f}}, 3.0f));
    ruin.mesh.add(brokenWall(12.0f, 8.0f + footing, 1.6f, random), placed({4.5f, -0.8f, -footing}));
    ruin.mesh.add(brokenWall(7.5f, 7.0f + footing, 1.6f, random), placed({-4.5f, 0.8f, -footing}, 180.0f));
    return ruin;
}

Building lakeHall() {
    constexpr float floor = 0.7f;
    constexpr float eaves = 6.5f;
    Building hall{.indoorFill = rgb(0x40342A), .outdoorFill = vec3(0.06f)};
    Mesh side = box(granite.blocks, {-10.0f, -5.0f, 0.0f}, {10.0f, -4.4f, eaves}, 5.0f);
    for (const float x : {-7.5f, -2.5f, 2.5f, 7.5f}) {
        side.add(lancet(materials::litGlass, granite.carving, {x, -5.0f, 2.4f}, {1.4f, 3.0f}));
        side.add(lancet(materials::litGlass, granite.carving, {-x, 4.4f, 2.4f}, {1.4f, 3.0f}),
                 placed(vec3(0.0f), 180.0f));
    }
    for (const float x : {-9.6f, -5.0f, 0.0f, 5.0f, 9.6f}) {
        side.add(slab(granite.blocks, {{0.0f, -3.0f}, {1.8f, -3.0f}, {1.0f, 3.8f}, {0.0f, 5.4f}}, 0.8f),
                 placed({x, -5.0f, 0.0f}, 90.0f));
    }
    Mesh& mesh = hall.mesh;
    mesh = ringOf(side, 2, 90.0f);
    mesh.add(archway({granite.blocks, granite.carving, 8.8f, eaves, 0.6f, 3.0f, 3.4f}), placed({0.0f, -10.0f, 0.0f}));
    mesh.add(box(granite.blocks, {-4.4f, 9.4f, 0.0f}, {4.4f, 10.0f, eaves}, 5.0f));
    Mesh gable =
        moved(slab(materials::planks, {{-5.0f, eaves}, {5.0f, eaves}, {0.0f, 12.0f}}, 0.6f), {0.0f, -9.7f, 0.0f});
    gable.add(lancet(materials::litGlass, materials::planks, {0.0f, -10.0f, 7.6f}, {1.2f, 2.2f}));
    mesh.add(ringOf(gable, 2));
    mesh.add(gabledRoof(6.0f, 21.6f, eaves - 1.1f, 12.0f));
    mesh.add(bellTower(), placed({7.4f, 6.5f, 0.0f}));
    for (const float y : {-5.0f, 0.0f, 5.0f})
        mesh.add(box(materials::planks, {-4.4f, y - 0.2f, 6.0f}, {4.4f, y + 0.2f, 6.45f}, 10.0f));
    mesh.add(box(granite.blocks, {-5.2f, -10.2f, -4.0f}, {5.2f, 10.2f, floor - 0.1f}, 11.0f));
    mesh.add(panel(granite.paving, {-4.4f, -10.0f, floor}, {8.8f, 0.0f, 0.0f}, {0.0f, 19.4f, 0.0f}, 5.0f));
    mesh.add(stairs(granite.paving, {0.0f, -10.0f, floor + 0.35f}, 5.0f, 3));
    // The room ends between the ceiling and the shingles just above it.
    const auto roof = [](float sign) { return vec4(sign * 1.1f, 0.0f, -1.0f, 12.1f) / std::hypot(1.1f, 1.0f); };
    hall.rooms.push_back({{{-4.9f, -9.45f, floor}, {4.9f, 9.45f, 13.0f}}, {roof(1.0f), roof(-1.0f)}});
    hall.doorways.push_back({.foot = {0.0f, -9.45f, floor}, .size = {3.0f, eaves - floor}});

    for (const float y : {-3.0f, 6.0f}) addBrazier(hall, {0.0f, y, floor}, 14.0f);
    for (const float x : {-3.3f, 3.3f}) addBrazier(hall, {x, -11.5f, 0.0f}, 8.0f);
    return hall;
}

Building pier(float length) {
    Building deck{.outdoorFill = vec3(0.05f)};
    deck.mesh = box(materials::planks, {-1.8f, 0.0f, -0.25f}, {1.8f, length, 0.0f}, 4.0f);
    Random random(7);
    const int bays = static_cast<int>(length / 4.0f);
    for (int i = 0; i <= bays; ++i) {
        const float y = mix(0.3f, length - 0.3f, ratio(i, bays));
        for (const float x : {-1.9f, 1.9f}) {
            const float top = random.between(0.7f, 1.1f);
            deck.mesh.add(lathe(materials::bark, 5, {{0.2f, -12.0f}, {0.17f, top}, {0.0f, top + 0.05f}}),
                          placed({x, y, 0.0f}));
        }
    }
    return deck;
}

}  // namespace art

#include "models/crypt.h"

#include <algorithm>

#include "kit/solids.h"
#include "models/materials.h"
#include "models/props.h"

namespace art {
namespace {

using materials::granite;

constexpr float wallDepth = 0.8f;
constexpr float arcadeHeight = 5.5f;
constexpr float piece = 2.75f;  ///< Metres between vertices, which is where the fog is found.

/// One bay of wall that faces -Y, with the room's edge at y = 0: a doorway, or a recess if it is closed.
Mesh wallBay(float height, bool open) {
    constexpr float half = 0.5f * bayMetres;
    Mesh mesh;
    mesh.add(archway({granite.blocks, granite.carving, bayMetres, arcadeHeight, wallDepth, 3.3f, 3.0f, false}),
             placed({0.0f, -wallDepth, 0.0f}));
    if (!open) mesh.add(panel(granite.blocks, {-1.65f, 0.0f, 0.0f}, {3.3f, 0.0f, 0.0f}, 4.7f * up, 3.3f));
    const vec3 along(bayMetres, 0.0f, 0.0f);
    mesh.add(panel(granite.carving, {-half, -wallDepth, arcadeHeight}, along, {0.0f, -0.3f, 0.5f}, bayMetres));
    mesh.add(panel(granite.blocks, {-half, -wallDepth - 0.3f, arcadeHeight + 0.5f}, along,
                   up * (height - arcadeHeight - 0.5f), piece));
    return mesh;
}

Mesh pillar(float height) {
    Mesh mesh = lathe(granite.blocks, 8,
                      {{0.85f, 0.0f}, {0.85f, 0.5f}, {0.55f, 0.9f}, {0.52f, 0.45f * height}, {0.48f, height - 2.0f}});
    mesh.add(lathe(granite.carving, 8, {{0.48f, height - 2.0f}, {1.0f, height - 1.0f}, {1.0f, height}}));
    return mesh;
}

void addWalls(Building& building, const CryptRoom& room, const std::vector<vec2>& doors) {
    const base::Box box = room.box();
    for (int side = 0; side < 4; ++side) {
        const float yaw = 90.0f * static_cast<float>(side);
        const vec3 outward = glm::round(bearing(yaw, 0.0f));
        const vec3 along = glm::cross(outward, up);
        const int count = room.bays[side % 2];
        const vec3 middle = vec3(vec2(box.centre()), 0.0f) + 0.5f * outward * box.size();
        for (int i = 0; i < count; ++i) {
            const vec3 foot = middle + along * bayMetres * ratio(2 * i + 1 - count, 2);
            const bool open = std::any_of(doors.begin(), doors.end(),
                                          [&](vec2 door) { return glm::distance(door, vec2(foot)) < 0.1f; });
            building.mesh.add(wallBay(room.height, open), placed(foot, yaw));
            // The room beyond has this doorway too.
            if (open && side < 2) building.doorways.push_back({foot, outward, {3.3f, arcadeHeight}});
            // Every other recess has a fire.
            if (open || i % 2 != 0) continue;
            const vec3 stand = foot - 0.6f * outward;
            building.mesh.add(brazier(), placed(stand));
            building.lamps.push_back({stand + brazierFlame * up - 0.3f * outward, room.lampColor, 11.0f});
        }
    }
}

void addRoom(Building& building, const CryptRoom& room, const std::vector<vec2>& doors) {
    const base::Box box = room.box();
    const vec3 east(box.size().x, 0.0f, 0.0f);
    const vec3 north(0.0f, box.size().y, 0.0f);
    building.rooms.push_back({box});
    building.mesh.add(panel(granite.paving, box.min, east, north, piece));
    building.mesh.add(panel(materials::planks, box.min + up * room.height, north, east, 4.0f));
    for (int i = 1; i < room.bays.y; ++i) {
        const vec3 start = box.min + north * ratio(i, room.bays.y) + vec3(0.0f, -0.4f, room.height - 0.8f);
        const vec3 width(0.0f, 0.8f, 0.0f);
        building.mesh.add(panel(granite.carving, start, width, east, bayMetres));
        building.mesh.add(panel(granite.blocks, start, east, 0.8f * up, bayMetres));
        building.mesh.add(panel(granite.blocks, start + width, 0.8f * up, east, bayMetres));
    }
    for (const ivec2 corner : room.pillars) {
        building.mesh.add(pillar(room.height), placed(box.min + vec3(vec2(corner) * bayMetres, 0.0f)));
    }
    addWalls(building, room, doors);
    if (room.pillars.empty()) return;

    // A hanging lantern throws the pillars' shadows outward.
    const vec3 lantern(vec2(box.centre()), 0.6f * room.height);
    building.mesh.add(lathe(materials::litGlass, 6, {{0.0f, -0.7f}, {0.35f, -0.45f}, {0.5f, 0.5f}}), placed(lantern));
    building.mesh.add(
        lathe(materials::iron, 6, {{0.5f, 0.5f}, {0.62f, 0.5f}, {0.04f, 1.0f}, {0.04f, 0.4f * room.height}}),
        placed(lantern));
    building.lamps.push_back({lantern - 0.3f * up, room.lampColor, 19.0f});
}

}  // namespace

base::Box CryptRoom::box() const {
    // Half a bay west, so that the first column of bays is centred on x = 0.
    const vec3 corner((vec2(firstBay) - vec2(0.5f, 0.0f)) * bayMetres, 0.0f);
    return {corner, corner + vec3(vec2(bays) * bayMetres, height)};
}

Building crypt(const std::vector<CryptRoom>& rooms, const std::vector<vec2>& doors) {
    Building building{.indoorFill = vec3(0.15f, 0.15f, 0.18f)};
    for (const CryptRoom& room : rooms) addRoom(building, room, doors);
    return building;
}

}  // namespace art

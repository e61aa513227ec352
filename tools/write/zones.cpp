#include "write/zones.h"

#include <numeric>
#include <set>
#include <span>
#include <stdexcept>

namespace art {
namespace {

using Outline = std::vector<vec3>;
using Node = Zoning::Node;

Outline partInFront(const Outline& outline, vec4 plane) {
    Outline part;
    for (size_t i = 0; i < outline.size(); ++i) {
        const vec3 from = outline[i];
        const vec3 to = outline[(i + 1) % outline.size()];
        const vec2 sides(glm::dot(plane, vec4(from, 1.0f)), glm::dot(plane, vec4(to, 1.0f)));
        if (sides.x > 0.0f) part.push_back(from);
        if ((sides.x > 0.0f) != (sides.y > 0.0f)) part.push_back(glm::mix(from, to, sides.x / (sides.x - sides.y)));
    }
    return part;
}

/// Adds the nodes that tell `rooms` apart, of which the planes already `passed` hold, and returns the first.
size_t addNodes(std::vector<Node>& tree, const Building& building, const std::vector<size_t>& rooms,
                std::vector<vec4> passed) {
    if (rooms.empty()) return Node::leaf;
    const std::vector<vec4> planes = building.rooms[rooms.front()].planes();
    const auto next = std::ranges::find_if(planes, [&](vec4 plane) { return std::ranges::count(passed, plane) == 0; });
    if (next == planes.end()) return Node::leaf | (rooms.front() + 1);

    const auto addSide = [&](vec4 plane, bool withFirst) {
        std::vector<size_t> reaching;
        for (const size_t room : std::span(rooms).subspan(withFirst ? 0 : 1)) {
            bool reaches = false;
            for (int i = 0; i < 8; ++i)
                reaches = reaches || glm::dot(plane, vec4(building.rooms[room].box.corner(i), 1.0f)) > 0.0f;
            if (reaches) reaching.push_back(room);
        }
        passed.push_back(plane);
        const size_t child = addNodes(tree, building, reaching, passed);
        passed.pop_back();
        return child;
    };
    const size_t index = tree.size();
    tree.emplace_back();
    const Node node{*next, addSide(*next, true), addSide(-*next, false)};
    tree[index] = node;
    return index;
}

void findZones(const std::vector<Node>& tree, size_t child, const Outline& outline, std::set<size_t>& zones) {
    if (outline.empty()) return;
    if ((child & Node::leaf) != 0) {
        zones.insert(child - Node::leaf);
        return;
    }
    findZones(tree, tree[child].front, partInFront(outline, tree[child].plane), zones);
    findZones(tree, tree[child].back, partInFront(outline, -tree[child].plane), zones);
}

Zoning::Portal portalOf(const Building& building, const Doorway& doorway) {
    const vec3 half = glm::cross(doorway.facing, up) * (0.5f * doorway.size.x);
    const vec3 top = doorway.foot + up * doorway.size.y;
    const auto zoneAt = [&](float ahead) -> size_t {
        const vec3 point = glm::mix(doorway.foot, top, 0.5f) + doorway.facing * ahead;
        const auto room = std::ranges::find_if(building.rooms, [&](const Room& each) { return each.holds(point); });
        return room == building.rooms.end() ? 0 : room - building.rooms.begin() + 1;
    };
    const Zoning::Portal portal{{doorway.facing, -glm::dot(doorway.facing, doorway.foot)},
                                {doorway.foot - half, doorway.foot + half, top + half, top - half},
                                zoneAt(0.01f),
                                zoneAt(-0.01f)};
    if (portal.frontZone == portal.backZone)
        throw std::invalid_argument("a doorway does not lie in the side of a room");
    return portal;
}

}  // namespace

Zoning zoningOf(const Building& building) {
    Zoning zoning;
    std::vector<size_t> rooms(building.rooms.size());
    std::iota(rooms.begin(), rooms.end(), size_t{0});
    addNodes(zoning.tree, building, rooms, {});
    // The engine starts at the first node without asking whether there is one.
    if (zoning.tree.empty()) zoning.tree.push_back({{up, 0.0f}});

    for (const Doorway& doorway : building.doorways) zoning.portals.push_back(portalOf(building, doorway));

    zoning.faces.resize(rooms.size() + 1);
    for (size_t i = 0; i < building.mesh.faces.size(); ++i) {
        // Lifted, so that a floor belongs to the room above it; and drawn in, so that its edges touch no other.
        const Face& face = building.mesh.faces[i];
        Outline outline;
        for (const Vertex& corner : face.corners) {
            outline.push_back(corner.position +
                              1e-3f * (face.normal() + glm::normalize(face.centre() - corner.position)));
        }
        std::set<size_t> zones;
        findZones(zoning.tree, 0, outline, zones);
        for (const size_t zone : zones) zoning.faces[zone].push_back(i);
    }
    return zoning;
}

}  // namespace art

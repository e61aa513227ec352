#include "render/culling/portals.h"

#include <algorithm>

namespace render {
namespace {

using formats::InteriorZones;

constexpr int outdoorZone = 0;

/// Walks the BSP tree, and returns the zone that holds all of a sphere, if one does.
std::optional<int> zoneAround(const InteriorZones& zones, glm::vec3 centre, float radius) {
    std::optional<int> zone;
    std::vector<int> pending{0};
    // A valid tree has no more nodes and leaves than this. One with a cycle would never end.
    for (size_t visits = 0; visits <= 2 * zones.tree.size() && !pending.empty(); ++visits) {
        const int next = pending.back();
        pending.pop_back();
        if (const bool isLeaf = next < 0; isLeaf) {
            if (next == InteriorZones::solid) return {};
            const int leafZone = -1 - next;
            if (zone && zone != leafZone) return {};
            zone = leafZone;
            continue;
        }
        const InteriorZones::Node& node = zones.tree[next];
        const float distance = glm::dot(node.plane, glm::vec4(centre, 1.0f));
        if (!(distance < -radius)) pending.push_back(node.front);
        if (!(distance > radius)) pending.push_back(node.back);
    }
    return pending.empty() ? zone : std::nullopt;
}

/// The camera's zone. There is none in or beside a wall or a portal.
std::optional<int> cameraZone(const View& view, const formats::InteriorLevel& level, const glm::mat4& toWorld,
                              float wallMargin) {
    const glm::mat4 toLocal = glm::inverse(toWorld);
    const glm::vec3 eye(toLocal * glm::vec4(view.origin, 1.0f));
    // Rays start on the near plane.
    const float radius = (wallMargin + view.nearPlaneRadius()) * base::greatestScale(glm::transpose(toLocal));
    return level.box.distanceTo(eye) > radius ? outdoorZone : zoneAround(level.zones, eye, radius);
}

/// Returns the bounds of the part of a box that is in front of the camera.
ScreenRect screenRectOf(const View& view, const base::Box& box, const glm::mat4& toWorld) {
    const float minDepth = view.nearPlane / 2.0f;  // Safely inside what the near plane clips away.
    std::array<glm::vec3, 8> corners{};
    for (int k = 0; k < 8; ++k) corners[k] = view.toClip(toWorld * glm::vec4(box.corner(k), 1.0f));
    ScreenRect rect = ScreenRect::none();
    const auto add = [&](glm::vec2 ndc) { rect = rect.united({ndc, ndc}); };
    for (unsigned k = 0; k < 8; ++k) {
        const glm::vec3 corner = corners[k];
        if (corner.z < minDepth) continue;
        add(glm::vec2(corner) / corner.z);
        for (const unsigned axisBit : {1U, 2U, 4U}) {
            const glm::vec3 neighbour = corners[k ^ axisBit];
            if (neighbour.z >= minDepth) continue;
            add(glm::mix(corner, neighbour, (corner.z - minDepth) / (corner.z - neighbour.z)) / minDepth);
        }
    }
    return rect;
}

/// Returns where the outdoors show from inside that interior, unless they may show anywhere.
std::optional<Enclosure> enclosureOf(const View& view, const scene::InteriorInstance& instance, float wallMargin) {
    if (instance.bounds.distanceTo(view.origin) > 0.0f) return {};
    const formats::InteriorLevel& level = view.scene.interiorModels[instance.model].interior->levels.front();
    const ScreenRect outdoors = PortalVisibility(view, level, instance.toWorld, wallMargin).rectOf(outdoorZone);
    if (outdoors == ScreenRect{}) return {};
    return Enclosure{outdoors, instance.bounds.farthestFrom(view.origin)};
}

bool leadsOutdoors(const InteriorZones::Portal& portal) {
    return portal.zones[0] == outdoorZone || portal.zones[1] == outdoorZone;
}

}  // namespace

PortalVisibility::PortalVisibility(const View& view, const formats::InteriorLevel& level, const glm::mat4& toWorld,
                                   float wallMargin) {
    const InteriorZones& zones = level.zones;
    if (zones.count == 0 || view.mirror || !view.settings.switches.dropsObjects) return;
    // With more portals than surfaces, the walk would cost more than it can save.
    if (zones.portals.size() > level.surfaceCount) return;
    const std::optional<int> start = cameraZone(view, level, toWorld, wallMargin);
    // An interior with no way in may have no outer walls either, and would vanish when the camera strays out of it.
    if (!start || (*start == outdoorZone && std::ranges::none_of(zones.portals, leadsOutdoors))) return;
    rects_.assign(zones.count, ScreenRect::none());
    rects_[*start] = {};

    const glm::vec2 onePixel = 2.0f / glm::vec2(view.frame.size);
    std::vector<ScreenRect> portalRects;
    portalRects.reserve(zones.portals.size());
    for (const InteriorZones::Portal& portal : zones.portals)
        portalRects.push_back(screenRectOf(view, portal.bounds, toWorld).grown(onePixel));

    // The rectangles spread through every portal, both ways, until none grows.
    constexpr int maxRounds = 64;
    for (int round = 0; round < maxRounds; ++round) {
        bool grew = false;
        for (size_t i = 0; i < portalRects.size(); ++i) {
            const std::array<int, 2>& ends = zones.portals[i].zones;
            for (const size_t from : {0, 1}) {
                const ScreenRect through = rects_[ends[from]].intersected(portalRects[i]);
                if (through.empty()) continue;
                ScreenRect& beyond = rects_[ends[1 - from]];
                grew = grew || beyond.united(through) != beyond;
                beyond = beyond.united(through);
            }
        }
        if (!grew) return;
    }
    rects_.clear();
}

std::optional<Enclosure> findEnclosure(const View& view) {
    for (const scene::InteriorInstance& instance : view.scene.interiors) {
        const std::optional<Enclosure> enclosure = enclosureOf(view, instance, PortalVisibility::halfWall);
        if (enclosure && enclosure->maxDepth < view.drawDistance) return enclosure;
    }
    return {};
}

std::optional<Enclosure> findTerrainOpenings(const View& view) {
    for (const scene::InteriorInstance& instance : view.scene.interiors) {
        // This rule changes the picture, so it must hold right up to the walls, as the engine's does.
        if (const std::optional<Enclosure> enclosure = enclosureOf(view, instance, 0.0f))
            return instance.showsTerrainInside ? std::nullopt : enclosure;
    }
    return {};
}

}  // namespace render

#include "formats/dif/zones.h"

#include <algorithm>
#include <utility>

#include "formats/bounds.h"

namespace formats::dif {
namespace {

constexpr uint16_t topBit = 0x8000;

std::optional<int> childOf(const StoredInterior& stored, uint16_t child) {
    if ((child & topBit) == 0) return child < stored.bspNodes.size() ? std::optional<int>(child) : std::nullopt;
    constexpr uint16_t solidBit = 0x4000;
    constexpr int noZone = 0x0FFF;
    const int zone = child % solidBit;
    if ((child & solidBit) != 0 || zone == noZone) return InteriorZones::solid;
    return static_cast<size_t>(zone) < stored.zones.size() ? std::optional(-1 - zone) : std::nullopt;
}

/// Spends `pointsLeft`, so that portals which share their outlines cannot take long.
std::optional<base::Box> boundsOf(const StoredInterior& stored, const Portal& portal, size_t& pointsLeft) {
    if (portal.outlineCount > 0 && !stored.portalOutlines.holds(portal.firstOutline, portal.outlineCount)) return {};
    base::Box bounds;
    for (size_t i = 0; i < portal.outlineCount; ++i) {
        const Range outline = stored.portalOutlines[portal.firstOutline + i];
        if (!stored.windings.holds(outline.first, outline.count) || outline.count >= pointsLeft) return {};
        pointsLeft -= outline.count + 1;
        for (size_t k = 0; k < outline.count; ++k) {
            const uint32_t point = stored.windings[outline.first + k];
            if (point >= stored.points.size() || !inRange(stored.points[point])) return {};
            bounds.add(stored.points[point]);
        }
    }
    return bounds;
}

}  // namespace

std::optional<glm::vec4> planeOf(const StoredInterior& stored, uint16_t reference) {
    const size_t number = reference % topBit;
    if (number >= stored.planes.size() || stored.planes[number].normal >= stored.normals.size()) return {};
    const glm::vec4 plane(stored.normals[stored.planes[number].normal], stored.planes[number].offset);
    return (reference & topBit) != 0 ? -plane : plane;
}

InteriorZones zonesOf(const StoredInterior& stored) {
    constexpr size_t maxZones = 1024;
    constexpr size_t maxPortals = 1024;
    if (stored.zones.size() < 2 || stored.zones.size() > maxZones || stored.portals.size() > maxPortals ||
        stored.bspNodes.size() == 0)
        return {};
    InteriorZones zones{.count = static_cast<int>(stored.zones.size())};
    for (size_t i = 0; i < std::min<size_t>(stored.bspNodes.size(), topBit); ++i) {
        const BspNode node = stored.bspNodes[i];
        const std::optional<glm::vec4> plane = planeOf(stored, node.plane);
        const std::optional<int> front = childOf(stored, node.front);
        const std::optional<int> back = childOf(stored, node.back);
        if (!plane || !front || !back || !inRange(glm::vec3(*plane)) || !inRange(glm::vec3(plane->w))) return {};
        zones.tree.push_back({*plane, *front, *back});
    }
    size_t pointsLeft = 2 * (stored.windings.size() + stored.portalOutlines.size()) + 1;
    for (size_t i = 0; i < stored.portals.size(); ++i) {
        const Portal portal = stored.portals[i];
        const std::optional<base::Box> bounds = boundsOf(stored, portal, pointsLeft);
        if (!bounds || std::cmp_greater_equal(std::max(portal.frontZone, portal.backZone), zones.count)) return {};
        if (!bounds->empty()) zones.portals.push_back({*bounds, {portal.frontZone, portal.backZone}});
    }
    return zones;
}

}  // namespace formats::dif

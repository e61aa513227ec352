#include "render/cull/zone_sight.h"

#include <algorithm>

namespace render {

namespace {

using formats::InteriorZones;

/// Unset unless all of the ball is in one zone.
std::optional<int> zoneAround(const InteriorZones& zones, glm::vec3 centre, float radius) {
    std::optional<int> zone;
    std::vector<int> waiting{0};
    // A sound tree is left before each of its nodes and leaves has had a turn.
    for (size_t turn = 0; turn <= 2 * zones.tree.size() && !waiting.empty(); ++turn) {
        const int next = waiting.back();
        waiting.pop_back();
        if (next < 0) {
            if (next == InteriorZones::solid || zone.value_or(-1 - next) != -1 - next) return {};
            zone = -1 - next;
            continue;
        }
        const InteriorZones::Node& node = zones.tree[next];
        const float side = glm::dot(node.plane, glm::vec4(centre, 1.0f));
        if (!(side < -radius)) waiting.push_back(node.front);
        if (!(side > radius)) waiting.push_back(node.back);
    }
    return waiting.empty() ? zone : std::nullopt;
}

}  // namespace

ZoneSight::ZoneSight(const View& view, const formats::InteriorLevel& level, const glm::mat4& toWorld) {
    const InteriorZones& zones = level.zones;
    if (zones.count == 0 || view.mirror || !view.settings.switches.dropsObjects) return;
    // With more portals than faces, they cost more than they can save.
    if (zones.portals.size() > level.surfaceCount) return;
    const glm::mat4 toLocal = glm::inverse(toWorld);
    const glm::vec3 eye(toLocal * glm::vec4(view.origin, 1.0f));
    // Rays start on the near plane; and some trees put the inside of a wall in the room beside it.
    constexpr float halfWall = 0.8f;
    const float reach = (halfWall + view.clipPlanes.x * glm::length(glm::vec3(view.slope, 1.0f))) *
                        base::greatestScale(glm::transpose(toLocal));
    const std::optional<int> start = level.box.distanceTo(eye) > reach ? 0 : zoneAround(zones, eye, reach);
    // A building with no way in may have no outside either, and a camera that strays out would lose it.
    const auto leadsOut = [](const InteriorZones::Portal& portal) {
        return portal.zones[0] == 0 || portal.zones[1] == 0;
    };
    if (!start || (*start == 0 && std::ranges::none_of(zones.portals, leadsOut))) return;
    rects_.assign(zones.count, ScreenRect::none());
    rects_[*start] = {};

    const glm::vec2 pixel = 2.0f / glm::vec2(view.frame.size);
    std::vector<ScreenRect> openings;
    openings.reserve(zones.portals.size());
    for (const InteriorZones::Portal& portal : zones.portals) {
        std::array<glm::vec3, 8> corners{};
        for (int k = 0; k < 8; ++k) corners[k] = toWorld * glm::vec4(portal.bounds.corner(k), 1.0f);
        openings.push_back(view.footprintOf(corners).rect.grown(pixel));
    }
    constexpr int maxRounds = 64;
    for (int round = 0; round < maxRounds; ++round) {
        bool grew = false;
        for (size_t i = 0; i < 2 * openings.size(); ++i) {
            const std::array<int, 2>& ends = zones.portals[i / 2].zones;
            const ScreenRect through = rects_[ends[i % 2]].within(openings[i / 2]);
            if (through.empty()) continue;
            ScreenRect& beyond = rects_[ends[1 - i % 2]];
            grew = grew || beyond.joined(through) != beyond;
            beyond = beyond.joined(through);
        }
        if (!grew) return;
    }
    rects_.clear();
}

}  // namespace render

// Portal culling.
//
// An interior's file divides it into zones, such as rooms, which portals join; zone 0 is the outdoors. The camera's own
// zone can show anywhere on the screen. A neighbour can show only within the screen rectangle of the portal that leads
// there, and so on from zone to zone. A zone that is reached by several ways gets one rectangle round them all, so the
// result is conservative. Wherever the zones cannot be trusted, all of them count as visible.
#pragma once

#include "render/core/view.h"

namespace render {

class PortalVisibility {
public:
    /// Some files put the inside of a wall in the room beside it, so by default the zones are trusted only this far
    /// from any wall or portal, in metres.
    static constexpr float halfWall = 0.8f;

    PortalVisibility(const View& view, const formats::InteriorLevel& level, const glm::mat4& toWorld,
                     float wallMargin = halfWall);

    /// The part of the screen in which a zone can show. A negative zone, that of a surface in several, shows anywhere.
    [[nodiscard]] ScreenRect rectOf(int zone) const { return zone < 0 || rects_.empty() ? ScreenRect{} : rects_[zone]; }

private:
    std::vector<ScreenRect> rects_;  ///< For each zone; empty if all of them can show anywhere.
};

/// An interior that the camera is inside, whose walls hide some of the outdoors.
struct Enclosure {
    ScreenRect openings;  ///< Where the outdoors can show.
    float maxDepth;       ///< Metres. Whatever is farther away is outdoors.
};

[[nodiscard]] std::optional<Enclosure> findEnclosure(const View& view);

/// From a room, the engine draws the terrain only where portals show the outdoors, even terrain that runs through the
/// room itself. This returns nothing if it is drawn everywhere: outdoors, and in an interior with `showTerrainInside`.
[[nodiscard]] std::optional<Enclosure> findTerrainOpenings(const View& view);

}  // namespace render

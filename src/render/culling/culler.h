// Decides what a view can leave out without changing a pixel: what is outside the frustum, past the draw distance,
// behind the terrain, behind the walls round the camera, or lost in fog. It also knows what the engine leaves out.
#pragma once

#include "render/core/view.h"
#include "render/culling/horizon.h"
#include "render/culling/portals.h"

namespace render {

enum class Visibility {
    Hidden,       ///< No pixel would change if it were left out.
    FullyFogged,  ///< It needs no texture or light, but must be drawn, since it may hide something that is not fogged.
    Visible,
};

class Culler {
public:
    /// `horizon` has been built for this view, or is null. It and `view` must outlive this.
    Culler(const View& view, const SceneExtent& extent, const Horizon* horizon);

    /// Whether a box is outside the frustum or behind the terrain or walls. Distance and fog do not count.
    [[nodiscard]] bool isOccluded(const base::Box& box) const {
        return isBehindTerrain(box) || !view_.inFrustum(box) || (enclosure_ && isBehindWalls(box));
    }
    /// Whether a box is Visibility::Hidden. This is quick enough to ask about each triangle.
    [[nodiscard]] bool hides(const base::Box& box) const;
    /// Whether everything at that distance, in metres, is fully fogged, whatever its height.
    [[nodiscard]] bool isFullyFoggedAt(float distance) const { return distance >= fullFogDistance_; }
    /// This is slower than those two, since it works out the fog for the box's own heights.
    [[nodiscard]] Visibility visibilityOf(const base::Box& box) const;

    /// Whether the engine leaves out an interior or shape with that box. Unlike the rest, this can change the picture.
    [[nodiscard]] bool engineDrops(const base::Box& box) const;
    /// For a shape or an interior. The engine's technique does not give them the exact fog, so the exact fog on their
    /// box proves nothing, and they then count as visible.
    [[nodiscard]] Visibility visibilityOfObject(const base::Box& box) const;
    /// Like `hides`, for all or part of an interior. Depth from a plane can leave one clear that the exact fog would
    /// hide.
    [[nodiscard]] bool hidesInterior(const base::Box& box) const;

    /// The part of the screen in which the sky can show.
    [[nodiscard]] ScreenRect skyRect() const { return enclosure_ ? enclosure_->openings : ScreenRect{}; }

    /// Returns the culler by which the terrain itself is culled, since the engine has its own rule for that in a room.
    [[nodiscard]] Culler forTerrain() const;
    /// The only pixels on which the terrain may be drawn, if that rule limits them.
    [[nodiscard]] std::optional<base::PixelRect> terrainRect() const;

private:
    [[nodiscard]] bool isBehindTerrain(const base::Box& box) const;
    [[nodiscard]] bool isBehindWalls(const base::Box& box) const;
    [[nodiscard]] bool isBelowSkyRings(const base::Box& box) const;
    [[nodiscard]] bool isFullyFogged(float nearestDistance, fog::HeightRange heights) const;

    const View& view_;
    const Horizon* horizon_;
    std::optional<Enclosure> enclosure_;
    std::optional<Enclosure> terrainOpenings_;
    float fullFogDistance_ = std::numeric_limits<float>::max();
    /// Past this distance every object has the clear colour, as the sky has below its rings.
    float clearColorDistance_ = std::numeric_limits<float>::max();
};

}  // namespace render

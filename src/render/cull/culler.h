// What a view can leave out without changing a pixel: what is off the picture, lost in fog or behind a hill.
// It also knows what the engine leaves out.
#pragma once

#include "render/cull/horizon.h"
#include "render/view.h"

namespace render {

enum class Sight {
    None,    ///< Nothing would change if it were left out.
    Fogged,  ///< All of it is wholly fogged, but it may hide something that is not. It needs no texture or light.
    Clear,
};

/// A building that the camera is in.
struct Room {
    ScreenRect opening;  ///< Where the outdoors can show.
    float depth;         ///< Metres; what is farther is outdoors.
};

class Culler {
public:
    /// `horizon` has been traced for this view, or is null. Both must outlive this.
    Culler(const View& view, const SceneExtent& extent, const Horizon* horizon, std::optional<Room> room);

    /// Off the picture, or behind a hill or the walls of the room, however far away.
    [[nodiscard]] bool isOutOfSight(const base::Box& box) const {
        return (horizon_ != nullptr && horizon_->hides(box)) || !view_.inFrustum(box) || (room_ && isShutOut(box));
    }
    /// That, or past the end of the view, or lost in fog. Quick enough to ask of each triangle.
    [[nodiscard]] bool hides(const base::Box& box) const;
    /// Whether everything that far away is wholly fogged, at any height.
    [[nodiscard]] bool isFoggedAt(float distance) const { return distance >= foggedDistance_; }
    /// Slower than those two, as it works out the fog for the box's own heights.
    [[nodiscard]] Sight sightOf(const base::Box& box) const;

    /// Holds all of the sky that can show.
    [[nodiscard]] ScreenRect skyRect() const { return room_ ? room_->opening : ScreenRect{}; }

    /// Whether the engine leaves out a building or shape with that box. Unlike the rest, this changes the picture.
    [[nodiscard]] bool engineDrops(const base::Box& box) const;

private:
    [[nodiscard]] bool isShutOut(const base::Box& box) const;
    [[nodiscard]] bool isWhollyFogged(float nearest, fog::HeightRange heights) const;

    const View& view_;
    const Horizon* horizon_;
    std::optional<Room> room_;
    /// Of the real camera, so that a mirror shows what stands above it. Unset while nothing is dropped.
    std::optional<fog::TribesFog> droppingFog_;
    float foggedDistance_ = std::numeric_limits<float>::max();
    /// Past this, all that there is looks like the sky's solid ban.
    float blankDistance_ = std::numeric_limits<float>::max();
};

}  // namespace render

// The world cut open along the line of sight: terrain, volumes, camera and ray. The volumes' edges can be dragged.
#pragma once

#include "app/window/session/frame_fog.h"

namespace app {

class SideView {
public:
    /// `hit` is the distance to what the crosshair is on.
    void show(const FrameFog& frameFog, std::optional<float> hit, Document& document, glm::vec2 size);

private:
    struct Edge {
        size_t volume = 0;
        bool ceiling = false;
    };

    /// The heights that are shown. They are held still during a drag, or the edge would run from the pointer.
    base::Interval heights_{0.0f, 1.0f};
    std::optional<Edge> dragged_;
};

}  // namespace app

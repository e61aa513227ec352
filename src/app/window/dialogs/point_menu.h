// The menu that a right click opens on a point of the scene.
#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"

namespace app {

class PointMenu {
public:
    void open(glm::vec3 point) {
        point_ = point;
        isOpening_ = true;
    }

    /// Call this every frame, open or not. It returns what the user's choice asks the window to show.
    std::optional<Action> show(MissionSession& session, glm::vec2 viewSize);

private:
    glm::vec3 point_{0.0f};
    bool isOpening_ = false;
};

}  // namespace app

// The menu that a right click opens on a point of the scene.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

class PointMenu {
public:
    void open(glm::vec3 point) {
        point_ = point;
        isOpening_ = true;
    }

    /// Call this every frame, open or not. It returns whether the user has asked for the sight map.
    bool show(MissionSession& session);

private:
    glm::vec3 point_{0.0f};
    bool isOpening_ = false;
};

}  // namespace app

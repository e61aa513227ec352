// The maps under the view: from where each flag, and one point of the user's choice, is seen.
#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"
#include "render/gl/objects.h"

namespace app {

class SightStrip {
public:
    /// Goes on from the current line, and fills the rest of the window.
    std::optional<Action> show(MissionSession& session);

private:
    std::vector<render::gl::Texture> textures_;
};

}  // namespace app

// The maps under the view: from where each flag, and one point of the user's choice, is seen.
#pragma once

#include "app/window/workbench.h"

namespace app {

class SightStrip {
public:
    /// Goes on from the current line, and fills the rest of the window.
    std::optional<Action> show(Workbench& bench);

private:
    std::vector<render::gl::Texture> textures_;
};

}  // namespace app

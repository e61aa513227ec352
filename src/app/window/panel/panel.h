// The mapper's panel down the right of the window, and the diagrams along its foot.
#pragma once

#include "app/window/panel/diagrams.h"

namespace app {

class Panel {
public:
    /// Returns what one of its buttons asks for, if a key could have asked for the same.
    std::optional<Action> show(Workbench& bench, const FogFacts& facts, FogPicture& picture);

    /// The part of the window that an open panel leaves to the view.
    [[nodiscard]] static glm::vec2 roomLeft();

private:
    void showMissions(Workbench& bench);

    Diagrams diagrams_;
    std::string search_;
};

}  // namespace app

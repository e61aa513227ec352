// The mapper's panel down the right of the window, and the strip of pictures along its foot.
#pragma once

#include "app/window/panel/check_tab.h"
#include "app/window/panel/diagrams.h"
#include "app/window/panel/fog_editor.h"
#include "app/window/panel/missions_tab.h"
#include "app/window/panel/model_tab.h"
#include "app/window/panel/sight_strip.h"

namespace app {

class Panel {
public:
    enum class Strip { None, Diagrams, Sight };

    /// Returns what one of its buttons asks the window for.
    std::optional<Action> show(Workbench& bench, const FogFacts& facts, FogPicture& picture);

    /// The part of the window, from its top left, that an open panel leaves to the view.
    [[nodiscard]] glm::vec2 roomLeft() const;
    [[nodiscard]] bool showsPlaces() const { return showsPlaces_; }

    Strip strip = Strip::Diagrams;

private:
    std::optional<Action> showTabs(Workbench& bench, const FogFacts& facts);
    std::optional<Action> showStrip(Workbench& bench, const FogFacts& facts, FogPicture& picture);

    GameFogEditor fog_;
    ModelTab model_;
    MissionsTab missions_;
    CheckTab check_;
    Diagrams diagrams_;
    SightStrip sight_;
    bool showsPlaces_ = false;
};

}  // namespace app

// The mapper's panel down the right of the window, and the strip of pictures along its foot.
#pragma once

#include "app/window/panel/check_tab.h"
#include "app/window/panel/missions_tab.h"
#include "app/window/panel/model_tab.h"
#include "app/window/strip/diagrams.h"
#include "app/window/strip/sight_strip.h"

namespace app {

class Panel {
public:
    enum class Strip { None, Diagrams, Sight };

    /// The workbench must have a session. Returns what one of its buttons asks the window for.
    std::optional<Action> show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView);

    /// The part of the window, from its top left, that an open panel leaves to the view.
    [[nodiscard]] glm::vec2 viewSize() const;
    [[nodiscard]] bool showsPlaces() const { return showsPlaces_; }

    Strip strip = Strip::Diagrams;

private:
    std::optional<Action> showTabs(Workbench& workbench, const FrameFog& frameFog);
    std::optional<Action> showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView);

    ModelTab model_;
    MissionsTab missions_;
    CheckTab check_;
    Diagrams diagrams_;
    SightStrip sight_;
    bool showsPlaces_ = false;
};

}  // namespace app

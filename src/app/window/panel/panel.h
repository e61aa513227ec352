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

    /// The workbench must have a session. Returns what one of its buttons asks the window for. A panel that is not open
    /// shows only a large map, if there is one.
    std::optional<Action> show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView,
                               bool isOpen);

    /// The part of the window, from its top left, that an open panel leaves to the view.
    [[nodiscard]] glm::vec2 viewSize() const;
    [[nodiscard]] bool showsPlaces() const { return showsPlaces_; }

    /// Says whether the sight maps have taken the view's place.
    [[nodiscard]] bool coversView() const { return strip == Strip::Sight && sight_.isLarge; }
    /// Says whether the last frame was waiting for work on another thread.
    [[nodiscard]] bool isWaiting() const { return isWaiting_; }

    void shrinkMap() { sight_.isLarge = false; }
    void selectSolveTab() { selectsSolveTab_ = true; }

    Strip strip = Strip::Diagrams;

private:
    std::optional<Action> showTabs(Workbench& workbench, const FrameFog& frameFog);
    std::optional<Action> showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView,
                                    bool isOpen);

    ModelTab model_;
    MissionsTab missions_;
    CheckTab check_;
    Diagrams diagrams_;
    SightStrip sight_;
    bool showsPlaces_ = false;
    bool selectsSolveTab_ = false;
    bool isWaiting_ = false;
};

}  // namespace app

// The mapper's panel down the right of the window, and the strip of pictures along its foot.
#pragma once

#include "app/window/panel/borrow_tab.h"
#include "app/window/panel/check_tab.h"
#include "app/window/panel/model_tab.h"
#include "app/window/strip/diagrams.h"
#include "app/window/strip/sight_strip.h"

namespace app {

class Panel {
public:
    enum class Tab { Fog, Borrow, Solve, Check, Places, View, Model };
    enum class Strip { Sight, Diagrams, None };

    /// The workbench must have a session. Returns what one of its buttons asks the window for. A panel that is not open
    /// shows only a large map, if there is one.
    std::optional<Action> show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView);
    /// The part of the window, from its top left, that the panel and the strip leave to the view.
    [[nodiscard]] glm::vec2 viewSize() const;
    [[nodiscard]] bool showsPlaces() const { return isOpen && tab == Tab::Places; }
    [[nodiscard]] bool showsSightMap() const { return coversView() || (isOpen && strip == Strip::Sight); }
    /// Says whether the sight maps have taken the view's place.
    [[nodiscard]] bool coversView() const { return strip == Strip::Sight && sight_.isLarge; }
    /// Says whether the last frame was waiting for work on another thread.
    [[nodiscard]] bool isWaiting() const { return isWaiting_; }
    void shrinkMap() { sight_.isLarge = false; }

    // These two copy the three members below, for a restart.
    void storeIn(LastView& view) const;
    void restoreFrom(const LastView& view);

    bool isOpen = false;
    Tab tab = Tab::Fog;
    Strip strip = Strip::None;

private:
    std::optional<Action> showTabs(Workbench& workbench, const FrameFog& frameFog);
    std::optional<Action> showPage(Workbench& workbench, const FrameFog& frameFog);
    std::optional<Action> showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView);

    BorrowTab borrow_;
    ModelTab model_;
    CheckTab check_;
    Diagrams diagrams_;
    SightStrip sight_;
    bool isWaiting_ = false;
};

}  // namespace app

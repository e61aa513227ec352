// The sight maps with their controls, legend and figures: from where each target is seen.
#pragma once

#include "app/window/strip/map_view.h"

namespace app {

class SightStrip {
public:
    /// Goes on from the current line, and fills the rest of the window.
    std::optional<Action> show(MissionSession& session);

    /// Says whether the last frame was waiting for work on another thread.
    [[nodiscard]] bool isWaiting() const { return isWaiting_; }

    bool isLarge = false;  ///< The maps take the view's place.

private:
    std::optional<Action> showControls(MissionSession& session, bool canSave);
    std::optional<Action> showMaps(MissionSession& session);

    std::map<size_t, MapView> views_;
    bool isWaiting_ = false;
};

}  // namespace app

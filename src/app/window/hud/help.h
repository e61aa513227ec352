// What the window says to a newcomer: the card of the first start, and the help that F1 opens.
#pragma once

#include "app/window/gui/widgets.h"
#include "app/window/workbench/action.h"

namespace app::hud {

struct WelcomeCard {
    std::optional<Action> pressed;
    bool isDismissed = false;  ///< Each of its buttons dismisses it.
    gui::Rect covered;
};

/// Shows the card with the middle of its lower edge at `foot`. It takes no keys, so the user can fly at once.
[[nodiscard]] WelcomeCard showWelcomeCard(glm::vec2 foot);

/// Returns what one of its buttons asks for; Action::Help closes it.
[[nodiscard]] std::optional<Action> showHelp();

}  // namespace app::hud

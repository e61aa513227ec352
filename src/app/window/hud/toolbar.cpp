#include "app/window/hud/toolbar.h"

#include <utility>

#include "app/window/hud/box.h"

namespace app::hud {
namespace {

std::optional<Action> showPictureMenu(bool hasBeforeAndAfter) {
    if (!ImGui::BeginPopup("picture menu")) return {};
    std::optional<Action> action;
    if (gui::menuItem("Save this view (F12)")) action = Action::Screenshot;
    gui::tooltip("Saves the view at the size of the whole window, in the working folder.");
    {
        const gui::Enabled enabled(hasBeforeAndAfter);
        if (gui::menuItem("Save before and after")) action = Action::SaveBeforeAndAfter;
        gui::tooltip("Saves this view twice, side by side: as the mission was when you opened it, and as it is now.");
    }
    if (gui::menuItem("Copy the command for this view (Ctrl+C)")) action = Action::CopyCommand;
    gui::tooltip("Copies a command line that shows this view again.");
    ImGui::EndPopup();
    return action;
}

}  // namespace

Toolbar showToolbar(const ToolbarState& state) {
    Toolbar toolbar;
    bool isFirst = true;
    const auto button = [&](const char* label, const char* help, bool isOn = false) {
        const float right = ImGui::GetItemRectMax().x + ImGui::CalcTextSize(label).x + gui::em(1.9f);
        if (!std::exchange(isFirst, false) && right <= state.width) ImGui::SameLine();
        return gui::litButton(label, isOn, help);
    };
    const auto showButtons = [&] {
        std::optional<Action>& pressed = toolbar.pressed;
        if (button("Open", "Opens a mission or a map pack (Ctrl+O).")) pressed = Action::Open;
        if (button("Missions", "Lists your recent missions, the game's and the bundled ones."))
            pressed = Action::MissionMenu;
        if (button("Tune the fog", "Shows or hides the panel (Tab).", state.isPanelOpen)) pressed = Action::Panel;
        if (button("Sight map", "Shows from where the flags can be seen (N).", state.showsSightMap))
            pressed = Action::SightMap;
        if (button("Picture", "Saves a picture to post.")) ImGui::OpenPopup("picture menu");
        ImGui::SetNextWindowPos({ImGui::GetItemRectMin().x, toolbarHeight()});
        if (const std::optional<Action> chosen = showPictureMenu(state.hasBeforeAndAfter)) pressed = chosen;
        if (button("Help", "Lists the keys, and opens the manual (F1).")) pressed = Action::Help;
        if (state.asksForGame && button("Choose the game's folder", "The game has the files that this mission lacks."))
            pressed = Action::ChooseGame;
    };
    toolbar.covered = showBox("toolbar", glm::vec2(0.0f), glm::vec2(0.0f), 0.0f, showButtons, takesInput);
    return toolbar;
}

}  // namespace app::hud

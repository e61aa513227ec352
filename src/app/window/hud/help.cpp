#include "app/window/hud/help.h"

#include "app/console/glossary.h"
#include "app/window/hud/box.h"
#include "app/window/input/controls.h"

namespace app::hud {
namespace {

void showKey(const char* key, const char* meaning) {
    const float left = ImGui::GetCursorPosX();
    gui::text(key, gui::accent);
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + gui::em(6.5f));
    gui::wrapped(meaning, glm::vec4(1.0f));
}

void showKeyGroup(const char* title, KeyGroup group) {
    ImGui::Spacing();
    gui::text(title, gui::dim);
    if (group == KeyGroup::Moving) {
        showKey("W A S D", "Fly");
        showKey("Space, Shift", "Rise and sink");
        showKey("Drag, arrows", "Look around");
        showKey("Wheel", "Change the speed");
        showKey("Click", "Capture or free the mouse");
        showKey("Right click", "Open the menu of that place");
    }
    for (const Binding& binding : bindings()) {
        if (binding.group == group) showKey(binding.label, binding.help);
    }
}

void showKeys() {
    gui::heading("Keys");
    gui::wrapped("Keys go by their position, as on a US keyboard. With Ctrl, they go by their letter.");
    if (!ImGui::BeginTable("keys", 2)) return;
    ImGui::TableNextColumn();
    showKeyGroup("Moving", KeyGroup::Moving);
    showKeyGroup("The mission", KeyGroup::Mission);
    ImGui::TableNextColumn();
    showKeyGroup("The window", KeyGroup::Window);
    showKeyGroup("The fog", KeyGroup::Fog);
    ImGui::EndTable();
}

}  // namespace

WelcomeCard showWelcomeCard(glm::vec2 foot) {
    WelcomeCard card;
    const auto showContent = [&] {
        ImGui::PushTextWrapPos(gui::em(27.0f));
        gui::text("Welcome to fogdemo", gui::accent);
        gui::text(
            "It shows a Tribes 2 map in the game's own fog, and lets you change that fog without starting the game.");
        gui::text("Drag to look around, and fly with W A S D. Then tune this map's fog, or open one of your own.",
                  gui::dim);
        ImGui::PopTextWrapPos();
        ImGui::Spacing();
        if (gui::litButton("Start tuning", true, "Opens the panel (Tab).")) card.pressed = Action::Panel;
        ImGui::SameLine();
        if (gui::button("Open my mission", "You can also drop a .mis or a .vl2 on this window."))
            card.pressed = Action::Open;
        ImGui::SameLine();
        card.isDismissed = gui::button("Got it", "Closes this card for good. Help is at the top left.") || card.pressed;
    };
    card.covered = showBox("welcome", foot, {0.5f, 1.0f}, 0.94f, showContent, takesInput);
    return card;
}

std::optional<Action> showHelp() {
    const glm::vec2 size = glm::min(glm::vec2(gui::em(52.0f), gui::em(50.0f)), gui::screenSize() - gui::em(1.5f));
    ImGui::SetNextWindowPos(gui::toImGui(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    ImGui::SetNextWindowSize(gui::toImGui(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1.0f);
    ImGui::Begin("help", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    std::optional<Action> action;
    if (gui::litButton("Open the manual", true, "It opens in your browser, and needs no network."))
        action = Action::Manual;
    ImGui::SameLine();
    gui::text("Its guide for mappers takes you through the window, step by step.", gui::dim);
    ImGui::SameLine(size.x - gui::em(4.0f));
    if (gui::button("Close", "Closes this help (Esc).")) action = Action::Help;
    ImGui::BeginChild("text");
    showKeys();
    gui::heading("Words");
    for (const auto& [word, meaning] : glossary) showKey(word, meaning);
    ImGui::EndChild();
    ImGui::End();
    return action;
}

}  // namespace app::hud

#include "app/window/panel/panel.h"

#include <fmt/format.h>

#include "app/window/panel/places_tab.h"
#include "app/window/panel/view_tab.h"
#include "app/window/widgets.h"

namespace app {
namespace {

void beginDocked(const char* name, glm::vec2 corner, glm::vec2 size) {
    ImGui::SetNextWindowPos(gui::at(corner));
    ImGui::SetNextWindowSize(gui::at(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0f);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
}

std::optional<Action> showToolbar(Workbench& bench) {
    Document& document = bench.document;
    std::optional<Action> action;
    const auto button = [&](const char* label, const char* help, Action asked, bool enabled = true) {
        if (gui::button(label, help, enabled)) action = asked;
        ImGui::SameLine();
    };
    button("Hide", "Tab. The view gets the whole window", Action::Panel);
    gui::text(document.text()->title() + (document.hasUnsavedEdits() ? " (not saved)" : ""), gui::accent);
    gui::explain(document.text()->mission.file);

    const bool edited = !document.edits().empty();
    button("Open", "Ctrl+O. A mission or an archive", Action::Open);
    button("Save", "Ctrl+S. Only the changed values are written",
           document.text()->source.bundled ? Action::SaveCopy : Action::Save, edited);
    button("Save as", "Under another name", Action::SaveCopy);
    button("Undo", "Ctrl+Z", Action::Undo, document.canUndo());
    button("Redo", "Ctrl+Y", Action::Redo, document.canRedo());
    if (gui::button("Revert", "Back to what the file says", edited)) document.revert();
    return action;
}

}  // namespace

glm::vec2 Panel::roomLeft() const {
    const glm::vec2 screen = gui::screenSize();
    const float foot = strip == Strip::Sight ? std::max(0.48f * screen.y, gui::em(18.0f))
                                             : gui::em(strip == Strip::Diagrams ? 15.0f : 2.5f);
    return glm::max(glm::round(screen - glm::vec2(gui::em(27.0f), foot)), 1.0f);
}

std::optional<Action> Panel::showTabs(Workbench& bench, const FogFacts& facts) {
    std::optional<Action> action;
    const auto tab = [](const std::string& label, const auto& content) {
        const bool isOpen = ImGui::BeginTabItem(label.c_str());
        gui::nameItem(label.substr(0, label.find_first_of(" #")) + " tab");
        if (!isOpen) return false;
        ImGui::BeginChild("page");
        ImGui::PushItemWidth(-gui::em(8.4f));
        content();
        ImGui::PopItemWidth();
        ImGui::EndChild();
        ImGui::EndTabItem();
        return true;
    };
    if (!ImGui::BeginTabBar("tabs")) return {};
    tab("Fog", [&] { fog_.show(bench, facts); });
    tab("Model", [&] { model_.show(bench, facts); });
    tab("View", [&] { action = showViewTab(bench); });
    showsPlaces_ = tab("Places", [&] {
        if (showPlacesTab(bench)) strip = Strip::Sight;
    });
    tab("Missions", [&] { action = missions_.show(bench); });
    const size_t warnings = check_.countWarnings(bench);
    tab(warnings > 0 ? fmt::format("Check ({})###check", warnings) : "Check###check", [&] { check_.show(bench); });
    ImGui::EndTabBar();
    return action;
}

std::optional<Action> Panel::showStrip(Workbench& bench, const FogFacts& facts, FogPicture& picture) {
    // The view was drawn for the present height, so another strip waits for the next frame.
    const Strip shown = strip;
    for (const auto& [label, kind] :
         {std::pair{"Sight map", Strip::Sight}, {"Diagrams", Strip::Diagrams}, {"None", Strip::None}}) {
        if (ImGui::RadioButton(label, strip == kind)) strip = kind;
        ImGui::SameLine();
    }
    if (shown == Strip::Sight) return sight_.show(bench);
    ImGui::NewLine();
    if (shown == Strip::Diagrams) diagrams_.show(bench, facts, picture);
    return {};
}

std::optional<Action> Panel::show(Workbench& bench, const FogFacts& facts, FogPicture& picture) {
    const glm::vec2 screen = gui::screenSize();
    const glm::vec2 room = roomLeft();
    beginDocked("strip", {0.0f, room.y}, {room.x, screen.y - room.y});
    const std::optional<Action> ofStrip = showStrip(bench, facts, picture);
    ImGui::End();

    beginDocked("panel", {room.x, 0.0f}, {screen.x - room.x, screen.y});
    const std::optional<Action> ofToolbar = showToolbar(bench);
    const std::optional<Action> ofTab = showTabs(bench, facts);
    ImGui::End();
    return ofStrip ? ofStrip : ofToolbar ? ofToolbar : ofTab;
}

}  // namespace app

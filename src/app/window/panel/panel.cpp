#include "app/window/panel/panel.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/panel/fog_tab.h"
#include "app/window/panel/places_tab.h"
#include "app/window/panel/view_tab.h"

namespace app {
namespace {

void beginDocked(const char* name, glm::vec2 corner, glm::vec2 size) {
    ImGui::SetNextWindowPos(gui::toImGui(corner));
    ImGui::SetNextWindowSize(gui::toImGui(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0f);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
}

std::optional<Action> showToolbar(MissionSession& session) {
    Document& document = session.document;
    std::optional<Action> action;
    const auto button = [&](const char* label, const char* help, Action asked, bool enabled = true) {
        if (gui::button(label, help, enabled)) action = asked;
        ImGui::SameLine();
    };
    button("Hide", "Tab. The view gets the whole window", Action::Panel);
    gui::text(document.text()->title() + (document.hasUnsavedEdits() ? " (not saved)" : ""), gui::accent);
    gui::tooltip(document.text()->mission.file);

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

glm::vec2 Panel::viewSize() const {
    const glm::vec2 screen = gui::screenSize();
    const float foot = strip == Strip::Sight ? std::max(0.48f * screen.y, gui::em(18.0f))
                                             : gui::em(strip == Strip::Diagrams ? 15.0f : 2.5f);
    return glm::max(glm::round(screen - glm::vec2(gui::em(27.0f), foot)), 1.0f);
}

std::optional<Action> Panel::showTabs(Workbench& workbench, const FrameFog& frameFog) {
    MissionSession& session = *workbench.session();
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
    tab("Fog", [&] { showFogTab(session, frameFog); });
    tab("Model", [&] { model_.show(session, frameFog); });
    tab("View", [&] { action = showViewTab(session, workbench.preferences); });
    showsPlaces_ = tab("Places", [&] {
        if (showPlacesTab(session)) strip = Strip::Sight;
    });
    tab("Missions", [&] { action = missions_.show(workbench); });
    const size_t warnings = check_.countWarnings(session);
    tab(warnings > 0 ? fmt::format("Check ({})###check", warnings) : "Check###check", [&] { check_.show(session); });
    ImGui::EndTabBar();
    return action;
}

std::optional<Action> Panel::showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView) {
    // The view was drawn for the present height, so another strip waits for the next frame.
    const Strip shown = strip;
    for (const auto& [label, kind] :
         {std::pair{"Sight map", Strip::Sight}, {"Diagrams", Strip::Diagrams}, {"None", Strip::None}}) {
        if (ImGui::RadioButton(label, strip == kind)) strip = kind;
        ImGui::SameLine();
    }
    if (shown == Strip::Sight) return sight_.show(session);
    ImGui::NewLine();
    if (shown == Strip::Diagrams) diagrams_.show(session, frameFog, textureView);
    return {};
}

std::optional<Action> Panel::show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView) {
    const glm::vec2 screen = gui::screenSize();
    const glm::vec2 view = viewSize();
    beginDocked("strip", {0.0f, view.y}, {view.x, screen.y - view.y});
    const std::optional<Action> ofStrip = showStrip(*workbench.session(), frameFog, textureView);
    ImGui::End();

    beginDocked("panel", {view.x, 0.0f}, {screen.x - view.x, screen.y});
    const std::optional<Action> ofToolbar = showToolbar(*workbench.session());
    const std::optional<Action> ofTab = showTabs(workbench, frameFog);
    ImGui::End();
    return ofStrip ? ofStrip : ofToolbar ? ofToolbar : ofTab;
}

}  // namespace app

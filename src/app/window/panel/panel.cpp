#include "app/window/panel/panel.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/window/gui/widgets.h"
#include "app/window/panel/fog_tab.h"
#include "app/window/panel/places_tab.h"
#include "app/window/panel/solve_tab.h"
#include "app/window/panel/view_tab.h"
#include "base/system/paths.h"
#include "base/text.h"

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

/// Cuts a path at the front, where it says least, until it fits the line.
std::string shortenedToFit(const std::string& path, float width) {
    std::string shown = base::printable(path);
    for (size_t slash = 0; ImGui::CalcTextSize(shown.c_str()).x > width;) {
        slash = path.find('/', slash + 1);
        if (slash == std::string::npos) break;
        shown = "\xE2\x80\xA6" + base::printable(path.substr(slash));
    }
    return shown;
}

void showSaveTarget(MissionSession& session) {
    const scene::MissionSource& source = session.document.text()->source;
    const std::string path = base::labelOf(session.document.savePath());
    gui::text(source.bundled ? "Saves a copy as" : "Saves to", gui::dim);
    ImGui::SameLine();
    gui::wrapped(shortenedToFit(path, ImGui::GetContentRegionAvail().x), glm::vec4(1.0f));
    gui::nameItem("saves to " + path);
    gui::tooltip(source.bundled ? path : source.fullName());
}

/// The notes go at the foot of the panel, so that they do not push a slider out from under the pointer.
float heightOfSaveNotes(const MissionSession& session) {
    if (session.saveNotes.empty()) return 0.0f;
    const float gap = ImGui::GetStyle().ItemSpacing.y;
    float height = ImGui::GetFrameHeight() + 4.0f * gap;
    for (const base::Diagnostic& note : session.saveNotes)
        height += ImGui::CalcTextSize(note.message.c_str(), nullptr, false, ImGui::GetContentRegionAvail().x).y + gap;
    return std::min(height, ImGui::GetContentRegionAvail().y / 2.0f);
}

void showSaveNotes(MissionSession& session) {
    if (session.saveNotes.empty()) return;
    ImGui::Separator();
    ImGui::BeginChild("save notes");
    ImGui::AlignTextToFramePadding();
    gui::text("About the last save", gui::accent);
    ImGui::SameLine();
    if (gui::button("Dismiss", "Hide these notes")) session.saveNotes.clear();
    for (const base::Diagnostic& note : session.saveNotes)
        gui::wrapped(base::capitalised(note.message), gui::colorOf(note.severity));
    ImGui::EndChild();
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
    button("Save", "Ctrl+S. Only the changed values are written", Action::Save, edited);
    button("Save as", "Under another name", Action::SaveCopy);
    button("Undo", "Ctrl+Z", Action::Undo, document.canUndo());
    button("Redo", "Ctrl+Y", Action::Redo, document.canRedo());
    if (gui::button("Revert", "Back to what the file says", document.state() != EditState())) document.revert();
    showSaveTarget(session);
    return action;
}

}  // namespace

glm::vec2 Panel::viewSize() const {
    const glm::vec2 screen = gui::screenSize();
    // In a narrow window, the sight maps' controls and words take more lines.
    const float sightShare = screen.x < gui::em(75.0f) ? 0.58f : 0.48f;
    const float foot = strip == Strip::Sight ? std::max(sightShare * screen.y, gui::em(18.0f))
                                             : gui::em(strip == Strip::Diagrams ? 15.0f : 2.5f);
    return glm::max(glm::round(screen - glm::vec2(gui::em(27.0f), foot)), 1.0f);
}

std::optional<Action> Panel::showTabs(Workbench& workbench, const FrameFog& frameFog) {
    MissionSession& session = *workbench.session();
    std::optional<Action> action;
    const float notesHeight = heightOfSaveNotes(session);
    // The tabs have less padding than buttons, so that all their names fit.
    const auto withNarrowPadding = [](const auto& begin) {
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {gui::em(0.3f), ImGui::GetStyle().FramePadding.y});
        const bool result = begin();
        ImGui::PopStyleVar();
        return result;
    };
    const auto tab = [&](const std::string& label, const auto& content, bool selects = false) {
        const bool isOpen = withNarrowPadding(
            [&] { return ImGui::BeginTabItem(label.c_str(), nullptr, selects ? ImGuiTabItemFlags_SetSelected : 0); });
        gui::nameItem(label.substr(0, label.find_first_of(" #")) + " tab");
        if (!isOpen) return false;
        ImGui::BeginChild("page", {0.0f, -notesHeight});
        ImGui::PushItemWidth(-gui::em(8.4f));
        content();
        ImGui::PopItemWidth();
        ImGui::EndChild();
        ImGui::EndTabItem();
        return true;
    };
    if (!withNarrowPadding([] { return ImGui::BeginTabBar("tabs"); })) return {};
    tab("Fog", [&] { showFogTab(session, frameFog); });
    const auto showSolve = [&] { isWaiting_ |= showSolveTab(session); };
    tab("Solve", showSolve, std::exchange(selectsSolveTab_, false));
    tab("Model", [&] { model_.show(session, frameFog); });
    tab("View", [&] { action = showViewTab(session, workbench.preferences); });
    showsPlaces_ = tab("Places", [&] { action = showPlacesTab(session); });
    tab("Missions", [&] { action = missions_.show(workbench); });
    const size_t warnings = check_.countWarnings(session);
    tab(warnings > 0 ? fmt::format("Check ({})###check", warnings) : "Check###check", [&] { check_.show(workbench); });
    ImGui::EndTabBar();
    if (notesHeight > 0.0f) showSaveNotes(session);
    return action;
}

std::optional<Action> Panel::showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView,
                                       bool isOpen) {
    // The view was drawn for the present height, so another strip waits for the next frame.
    const Strip shown = strip;
    const bool opensPanel = !isOpen && gui::button("Tune the fog", "Tab");
    for (const auto& [label, kind] :
         {std::pair{"Sight map", Strip::Sight}, {"Diagrams", Strip::Diagrams}, {"None", Strip::None}}) {
        if (!isOpen) break;
        if (kind != Strip::Sight) ImGui::SameLine();
        if (ImGui::RadioButton(label, strip == kind)) strip = kind;
    }
    if (shown == Strip::Diagrams) diagrams_.show(session, frameFog, textureView);
    if (shown != Strip::Sight) return {};
    const std::optional<Action> action = sight_.show(session);
    isWaiting_ |= sight_.isWaiting();
    return opensPanel ? Action::Panel : action;
}

std::optional<Action> Panel::show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView,
                                  bool isOpen) {
    isWaiting_ = false;
    // Otherwise a wish made in the view would bring the maps back over it.
    if (strip != Strip::Sight) shrinkMap();
    if (!isOpen && !coversView()) return {};
    const glm::vec2 screen = gui::screenSize();
    const glm::vec2 view = viewSize();
    const float top = coversView() ? 0.0f : view.y;
    beginDocked("strip", {0.0f, top}, {isOpen ? view.x : screen.x, screen.y - top});
    const std::optional<Action> ofStrip = showStrip(*workbench.session(), frameFog, textureView, isOpen);
    ImGui::End();
    if (!isOpen) return ofStrip;

    beginDocked("panel", {view.x, 0.0f}, {screen.x - view.x, screen.y});
    const std::optional<Action> ofToolbar = showToolbar(*workbench.session());
    const std::optional<Action> ofTab = showTabs(workbench, frameFog);
    ImGui::End();
    return ofStrip ? ofStrip : ofToolbar ? ofToolbar : ofTab;
}

}  // namespace app

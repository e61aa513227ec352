#include "app/window/panel/panel.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/window/gui/widgets.h"
#include "app/window/hud/toolbar.h"
#include "app/window/panel/fog_tab.h"
#include "app/window/panel/places_tab.h"
#include "app/window/panel/solve_tab.h"
#include "app/window/panel/view_tab.h"
#include "base/system/paths.h"
#include "base/text.h"

namespace app {
namespace {

// These are in the order of Panel::Tab and Panel::Strip. The names are also those in the settings file.
constexpr std::array<std::pair<const char*, const char*>, 7> tabNamesAndHelp{{
    {"Fog", "Change the fog's distances, colours and volumes."},
    {"Borrow", "Start from the fog or the sky of another mission."},
    {"Solve", "Say where a flag should be hidden, and get the fog that hides it."},
    {"Check", "Find mistakes in this mission's fog, and fix them."},
    {"Places", "Fly to the flags, the equipment and the spawns."},
    {"View", "Change how the map is shown. Nothing here is saved in the mission."},
    {"Model", "Compare the game's fog with other fog models."},
}};
constexpr std::array<std::pair<const char*, const char*>, 3> stripNamesAndHelp{{
    {"Sight map", "Shows from where the flags can be seen (N)."},
    {"Diagrams", "Explains the fog under the crosshair. The volumes' edges can be dragged there."},
    {"None", "Leaves the room to the view."},
}};

void beginDocked(const char* name, glm::vec2 corner, glm::vec2 size) {
    ImGui::SetNextWindowPos(gui::toImGui(corner));
    ImGui::SetNextWindowSize(gui::toImGui(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0f);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
}

void showSaveTarget(MissionSession& session) {
    const scene::MissionSource& source = session.document.text()->source;
    const std::string path = base::labelOf(session.document.savePath());
    gui::text(source.bundled ? "Saves a copy as" : "Saves to", gui::dim);
    ImGui::SameLine();
    gui::wrapped(gui::shortenedToFit(path, ImGui::GetContentRegionAvail().x), glm::vec4(1.0f));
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
    if (gui::button("Dismiss", "Hides these notes.")) session.saveNotes.clear();
    for (const base::Diagnostic& note : session.saveNotes)
        gui::wrapped(base::capitalised(note.message), gui::colorOf(note.severity));
    ImGui::EndChild();
}

std::optional<Action> showPanelHeader(MissionSession& session) {
    Document& document = session.document;
    std::optional<Action> action;
    const auto button = [&](const char* label, const char* help, Action asked, bool enabled = true) {
        if (gui::button(label, help, enabled)) action = asked;
    };
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ImGui::AlignTextToFramePadding();
    gui::text(document.text()->title() + (document.hasUnsavedEdits() ? " (not saved)" : ""), gui::accent);
    gui::tooltip(document.text()->mission.file);
    ImGui::SameLine(right - ImGui::CalcTextSize("Hide").x - 2.0f * ImGui::GetStyle().FramePadding.x);
    button("Hide", "Gives the view the whole window (Tab).", Action::Panel);

    button("Save", "Writes the values that you have changed, and nothing else (Ctrl+S).", Action::Save,
           !document.edits().empty());
    ImGui::SameLine();
    button("Save as", "Saves the mission under another name.", Action::SaveCopy);
    ImGui::SameLine(0.0f, gui::em(1.5f));
    button("Undo", "Takes the last change back (Ctrl+Z).", Action::Undo, document.canUndo());
    ImGui::SameLine();
    button("Redo", "Makes that change again (Ctrl+Y).", Action::Redo, document.canRedo());
    ImGui::SameLine();
    if (gui::button("Revert", "Goes back to what the file says. Undo brings your changes back.",
                    document.state() != EditState()))
        document.revert();
    showSaveTarget(session);
    ImGui::Spacing();
    return action;
}

}  // namespace

glm::vec2 Panel::viewSize() const {
    const glm::vec2 screen = gui::screenSize();
    if (!isOpen) return glm::max(screen, 1.0f);
    // In a narrow window, the sight maps' controls and words take more lines.
    const float sightShare = screen.x < gui::em(75.0f) ? 0.58f : 0.48f;
    const float foot = strip == Strip::Sight ? std::max(sightShare * screen.y, gui::em(18.0f))
                                             : gui::em(strip == Strip::Diagrams ? 15.0f : 2.5f);
    return glm::max(glm::round(screen - glm::vec2(gui::em(28.0f), foot)), 1.0f);
}

void Panel::storeIn(LastView& view) const {
    view.isPanelOpen = isOpen;
    view.tab = tabNamesAndHelp[static_cast<size_t>(tab)].first;
    view.strip = stripNamesAndHelp[static_cast<size_t>(strip)].first;
}

void Panel::restoreFrom(const LastView& view) {
    isOpen = view.isPanelOpen;
    for (size_t i = 0; i < tabNamesAndHelp.size(); ++i) {
        if (view.tab == tabNamesAndHelp[i].first) tab = static_cast<Tab>(i);
    }
    for (size_t i = 0; i < stripNamesAndHelp.size(); ++i) {
        if (view.strip == stripNamesAndHelp[i].first) strip = static_cast<Strip>(i);
    }
}

std::optional<Action> Panel::showPage(Workbench& workbench, const FrameFog& frameFog) {
    MissionSession& session = *workbench.session();
    std::optional<Action> action;
    switch (tab) {
        case Tab::Fog: return showFogTab(session, frameFog);
        case Tab::Borrow:
            action = borrow_.show(workbench);
            isWaiting_ |= borrow_.isWaiting();
            break;
        case Tab::Solve: isWaiting_ |= showSolveTab(session); break;
        case Tab::Check: check_.show(workbench); break;
        case Tab::Places: return showPlacesTab(session);
        case Tab::View: return showViewTab(session, workbench.preferences);
        case Tab::Model: model_.show(session, frameFog); break;
    }
    return action;
}

std::optional<Action> Panel::showTabs(Workbench& workbench, const FrameFog& frameFog) {
    MissionSession& session = *workbench.session();
    std::vector<gui::Tab> tabs;
    tabs.reserve(tabNamesAndHelp.size());
    for (const auto& [name, help] : tabNamesAndHelp) tabs.push_back({name, help});
    if (const size_t warnings = check_.countWarnings(session); warnings > 0)
        tabs[static_cast<size_t>(Tab::Check)].badge = std::to_string(warnings);
    tab = static_cast<Tab>(gui::tabs(tabs, static_cast<size_t>(tab)));
    ImGui::Spacing();

    const float notesHeight = heightOfSaveNotes(session);
    // A scroll bar that came with a new volume would change the width of the slider that is being dragged.
    const ImGuiWindowFlags flags = tab == Tab::Fog ? ImGuiWindowFlags_AlwaysVerticalScrollbar : 0;
    // Each tab has a page of its own, which keeps its own scroll position.
    ImGui::BeginChild(tabs[static_cast<size_t>(tab)].name, {0.0f, -notesHeight}, false, flags);
    ImGui::PushItemWidth(-1.0f);
    const std::optional<Action> action = showPage(workbench, frameFog);
    ImGui::PopItemWidth();
    ImGui::EndChild();
    if (notesHeight > 0.0f) showSaveNotes(session);
    return action;
}

std::optional<Action> Panel::showStrip(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView) {
    // The view was drawn for the present height, so another strip waits for the next frame.
    const Strip shown = strip;
    if (coversView()) ImGui::SetCursorPosY(hud::toolbarHeight() + gui::em(0.3f));
    for (size_t i = 0; i < stripNamesAndHelp.size(); ++i) {
        const auto [name, help] = stripNamesAndHelp[i];
        if (i > 0) ImGui::SameLine();
        if (ImGui::RadioButton(name, strip == static_cast<Strip>(i))) strip = static_cast<Strip>(i);
        gui::nameItem(std::string(name) + " strip");
        gui::tooltip(help);
    }
    if (shown == Strip::Diagrams) diagrams_.show(session, frameFog, textureView);
    if (shown != Strip::Sight) return {};
    const std::optional<Action> action = sight_.show(session);
    isWaiting_ |= sight_.isWaiting();
    return action;
}

std::optional<Action> Panel::show(Workbench& workbench, const FrameFog& frameFog, FogTextureView& textureView) {
    isWaiting_ = false;
    if (!isOpen || tab != Tab::Borrow) borrow_.hide();
    workbench.session()->previewSky.reset();  // The Borrow tab sets it in each frame in which it wants it.
    // Otherwise a wish made in the view would bring the maps back over it.
    if (strip != Strip::Sight) shrinkMap();
    if (!isOpen && !coversView()) return {};
    const glm::vec2 screen = gui::screenSize();
    const glm::vec2 view = viewSize();
    const float top = coversView() ? 0.0f : view.y;
    beginDocked("strip", {0.0f, top}, {view.x, screen.y - top});
    const std::optional<Action> ofStrip = showStrip(*workbench.session(), frameFog, textureView);
    ImGui::End();
    if (!isOpen) return ofStrip;

    beginDocked("panel", {view.x, 0.0f}, {screen.x - view.x, screen.y});
    const std::optional<Action> ofHeader = showPanelHeader(*workbench.session());
    const std::optional<Action> ofTab = showTabs(workbench, frameFog);
    ImGui::End();
    return ofStrip ? ofStrip : ofHeader ? ofHeader : ofTab;
}

}  // namespace app

#include "app/window/dialogs/mission_menu.h"

#include <imgui.h>
#include <imgui_stdlib.h>

#include "app/window/gui/widgets.h"
#include "app/window/hud/toolbar.h"
#include "app/window/workbench/game_folders.h"
#include "app/window/workbench/open_flow.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace app {
namespace {

std::string shortName(const std::string& fullName) {
    std::string name = fullName.substr(fullName.find_last_of("/!") + 1);
    if (scene::isMissionName(name)) name.resize(name.size() - 4);
    return name;
}

/// Returns the archive that holds the mission, or else its folder.
std::string placeOf(const std::string& fullName) {
    const size_t mark = fullName.rfind('!');
    if (mark != std::string::npos && vfs::isArchiveName(base::pathOf(fullName.substr(0, mark))))
        return fullName.substr(0, mark);
    return fullName.substr(0, fullName.rfind('/'));
}

std::optional<Action> showGames(Workbench& workbench) {
    std::vector<fs::path> games = workbench.library.games();
    // A game that cannot be reached today can still be forgotten.
    for (const std::string& remembered : workbench.preferences.games) {
        if (std::ranges::count(games, base::pathOf(remembered)) == 0) games.push_back(base::pathOf(remembered));
    }
    for (size_t i = 0; i < games.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (ImGui::SmallButton("x")) removeGameFolder(workbench, games[i]);
        gui::tooltip("Stops using this folder. Nothing is deleted.");
        ImGui::PopID();
        ImGui::SameLine();
        gui::wrapped(base::labelOf(games[i]));
    }
    const bool pressed = gui::button(games.empty() ? "Choose the game's folder" : "Add a game or mod folder",
                                     "Its missions are listed here, and its files replace the stand-ins.");
    return pressed ? std::optional(Action::ChooseGame) : std::nullopt;
}

}  // namespace

std::optional<Action> MissionMenu::show(Workbench& workbench) {
    if (std::exchange(isOpening_, false)) {
        neighbours_ = neighboursOf(workbench.session()->document.text()->source);
        search_.clear();
        ImGui::OpenPopup("missions");
    }
    const glm::vec2 corner(ImGui::GetStyle().WindowPadding.x, hud::toolbarHeight());
    ImGui::SetNextWindowPos(gui::toImGui(corner));
    ImGui::SetNextWindowSize(
        gui::toImGui(glm::min(glm::vec2(gui::em(32.0f), gui::em(36.0f)), gui::screenSize() - corner - gui::em())));
    if (!ImGui::BeginPopup("missions")) return {};
    const std::optional<Action> action = showGames(workbench);
    ImGui::SetNextItemWidth(-1.0f);
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    const bool entered = ImGui::InputTextWithHint("##search", "Search by name. Enter opens the first.", &search_,
                                                  ImGuiInputTextFlags_EnterReturnsTrue);
    gui::nameItem("search");
    if (showMissions(workbench, entered) || action || gui::isEscapeDown()) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return action;
}

bool MissionMenu::showMissions(Workbench& workbench, bool takesFirst) {
    const scene::MissionSource open = workbench.session()->document.text()->source;
    const std::string openName = open.fullName();
    ImGui::BeginChild("list");
    const std::string wanted = base::lowerCase(base::trimmed(search_));
    std::optional<std::string> chosenName;
    std::optional<scene::MissionSource> chosenSource;
    const char* heading = nullptr;
    int id = 0;
    const auto pick = [&](const std::string& name, const std::string& fullName, bool showsPlace) {
        if (base::lowerCase(name).find(wanted) == std::string::npos) return false;
        if (heading != nullptr) gui::heading(heading);
        heading = nullptr;
        const bool clicked =
            gui::row(id++, name, fullName == openName, glm::vec4(1.0f), showsPlace ? placeOf(fullName) : "");
        gui::tooltip(fullName);
        return clicked || (takesFirst && id == 1 && !wanted.empty());
    };
    const auto list = [&](const char* title, const std::vector<std::string>& names, bool showsPlace) {
        heading = title;
        for (const std::string& name : names) {
            if (pick(shortName(name), name, showsPlace)) chosenName = name;
        }
    };
    list("Recent", workbench.preferences.recent, /*showsPlace=*/true);
    if (!open.bundled) list("This mission and its neighbours", neighbours_, /*showsPlace=*/false);
    for (const bool bundled : {false, true}) {
        heading = bundled ? "Bundled" : "In the game and opened archives";
        for (const scene::MissionSource& source : workbench.library.missions()) {
            if (source.bundled == bundled && pick(source.name(), source.fullName(), !bundled)) chosenSource = source;
        }
    }
    if (id == 0) gui::wrapped("No mission has that in its name.");
    ImGui::EndChild();
    if (chosenName) openPaths(workbench, {*chosenName});
    if (chosenSource) workbench.open(*chosenSource);
    return chosenName || chosenSource;
}

}  // namespace app

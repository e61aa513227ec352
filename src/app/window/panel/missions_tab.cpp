#include "app/window/panel/missions_tab.h"

#include <imgui.h>
#include <imgui_stdlib.h>

#include "app/window/gui/widgets.h"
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

std::optional<Action> showGames(Workbench& workbench) {
    std::vector<fs::path> games = workbench.library.games();
    // A game that cannot be reached today can still be forgotten.
    for (const std::string& remembered : workbench.preferences.games) {
        if (std::ranges::count(games, base::pathOf(remembered)) == 0) games.push_back(base::pathOf(remembered));
    }
    for (size_t i = 0; i < games.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (ImGui::SmallButton("x")) removeGameFolder(workbench, games[i]);
        gui::tooltip("Stop using this folder. Nothing is deleted");
        ImGui::PopID();
        ImGui::SameLine();
        gui::wrapped(base::labelOf(games[i]));
    }
    const bool pressed = gui::button(games.empty() ? "Choose the game's folder" : "Add a game or mod folder",
                                     "Its missions are listed here, and its files replace the stand-ins");
    return pressed ? std::optional(Action::ChooseGame) : std::nullopt;
}

}  // namespace

std::vector<std::string> neighboursOf(const scene::MissionSource& source) {
    const fs::path path = base::fullPath(source.file.diskPath);
    std::vector<std::string> names;
    try {
        for (const vfs::File& file : source.file.archive ? vfs::listArchive(path) : std::vector<vfs::File>()) {
            if (scene::isMissionName(file.name)) names.push_back(file.label());
        }
    } catch (const base::InputError&) {
        names = {source.fullName()};  // MissionWatcher reports the error.
    }
    const auto own = std::ssize(names);
    std::ignore = base::forEachEntry(path.parent_path(), [&](const base::FolderEntry& entry) {
        const std::string name = base::labelOf(entry.path);
        if (scene::isMissionName(name) || (vfs::isArchiveName(entry.path) && entry.path != path)) names.push_back(name);
    });
    std::sort(names.begin() + own, names.end(), [](const std::string& a, const std::string& b) {
        return std::pair(!scene::isMissionName(a), base::lowerCase(a)) <
               std::pair(!scene::isMissionName(b), base::lowerCase(b));
    });
    return names;
}

std::optional<Action> MissionsTab::show(Workbench& workbench) {
    const scene::MissionSource open = workbench.session()->document.text()->source;
    const std::string openName = open.fullName();
    const bool isAnotherMission = openName_.update(openName);
    if (isAnotherMission || ImGui::IsWindowAppearing()) neighbours_ = neighboursOf(open);
    const std::optional<Action> action = showGames(workbench);
    ImGui::SetNextItemWidth(-1.0f);
    const bool entered = ImGui::InputTextWithHint("##search", "Search; Enter opens the first", &search_,
                                                  ImGuiInputTextFlags_EnterReturnsTrue);
    gui::nameItem("search");

    ImGui::BeginChild("list");
    const std::string wanted = base::lowerCase(base::trimmed(search_));
    std::optional<std::string> chosenName;
    std::optional<scene::MissionSource> chosenSource;
    const char* heading = nullptr;
    int id = 0;
    const auto pick = [&](const std::string& name, const std::string& fullName) {
        if (base::lowerCase(name).find(wanted) == std::string::npos) return false;
        if (heading != nullptr) gui::heading(heading);
        heading = nullptr;
        const bool clicked = gui::row(id++, name, fullName == openName);
        gui::tooltip(fullName);
        return clicked || (entered && id == 1 && !wanted.empty());
    };
    const auto list = [&](const char* title, const std::vector<std::string>& names) {
        heading = title;
        for (const std::string& name : names) {
            if (pick(shortName(name), name)) chosenName = name;
        }
    };
    list("Recent", workbench.preferences.recent);
    if (!open.bundled) list("This mission and its neighbours", neighbours_);
    for (const bool bundled : {false, true}) {
        heading = bundled ? "Bundled" : "In the game and opened archives";
        for (const scene::MissionSource& source : workbench.library.missions()) {
            if (source.bundled == bundled && pick(source.name(), source.fullName())) chosenSource = source;
        }
    }
    if (id == 0) gui::wrapped("No mission has that in its name.");
    ImGui::EndChild();
    if (chosenName) openPaths(workbench, {*chosenName});
    if (chosenSource) workbench.open(*chosenSource);
    return action;
}

}  // namespace app

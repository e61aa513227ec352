#include "app/window/workbench/game_folders.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/mission/opening.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "vfs/virtual_store.h"

namespace fs = std::filesystem;

namespace app {
namespace {

bool mountGames(Workbench& workbench, const GameFolders& games) {
    try {
        workbench.library.setGames(games);
    } catch (const base::InputError& error) {
        workbench.notifications.notify(error.what(), base::Severity::Error);
        return false;
    }
    workbench.perform(Action::Reload);
    return true;
}

}  // namespace

scene::Library openRememberedLibrary(const MissionOptions& options, Preferences& preferences,
                                     std::span<const fs::path> installFolders, std::vector<std::string>& warnings) {
    const GameFolders& named = options.games;
    if (preferences.games.empty() && preferences.lookForGame && named.empty()) {
        if (const fs::path game = findInstalledGame(installFolders); !game.empty()) {
            preferences.games.push_back(base::labelOf(base::fullPath(game)));
            warnings.push_back("Found the game in " + preferences.games.back());
        }
    }
    GameFolders games;
    for (const std::string& game : preferences.games) {
        if (base::exists(base::pathOf(game))) {
            games.push_back(base::pathOf(game));
        } else {
            warnings.push_back("Going on without the game in " + game + ", which is not there now");
        }
    }
    if (games.empty()) return openLibrary(options);
    games.insert(games.end(), named.begin(), named.end());
    try {
        return openLibrary(games, options.engine);
    } catch (const base::InputError& error) {
        warnings.push_back(fmt::format("Going on without the remembered games. {}", error.what()));
        return openLibrary(options);
    }
}

fs::path findInstalledGame(std::span<const fs::path> folders) {
    for (const fs::path& folder : folders) {
        if (folder.empty()) continue;
        for (const char* maker : {"Dynamix", "Sierra", ""}) {
            for (const char* name : {"Tribes2", "Tribes 2", "tribes2"}) {
                fs::path game = folder / maker / name;
                if (base::isFolder(game / "GameData/base")) return game / "GameData";
                if (base::isFolder(game / "base")) return game;
            }
        }
    }
    return {};
}

std::vector<scene::MissionSource> missionsIn(const scene::Library& library, const fs::path& folder) {
    const std::string start = base::labelOf(base::fullPath(folder) / "");
    std::vector<scene::MissionSource> missions;
    for (const scene::MissionSource& source : library.missions()) {
        const fs::path file = vfs::pathOutsideVirtualStore(source.file.diskPath).value_or(source.file.diskPath);
        if (base::equalsNoCase(base::labelOf(base::fullPath(file)).substr(0, start.size()), start))
            missions.push_back(source);
    }
    return missions;
}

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

void addGameFolder(Workbench& workbench, const fs::path& folder) {
    const fs::path full = base::fullPath(folder);
    GameFolders games = workbench.library.games();
    std::erase_if(games, [&](const fs::path& game) { return base::fullPath(game) == full; });
    games.push_back(full);
    if (!mountGames(workbench, games)) return;

    const std::string label = base::labelOf(full);
    std::erase(workbench.preferences.games, label);
    workbench.preferences.games.push_back(label);
    const size_t missions = missionsIn(workbench.library, full).size();
    workbench.notifications.notify(
        fmt::format("Using the game in {}, which has {}", label, base::counted(missions, "mission")));
    for (const base::Diagnostic& problem : workbench.library.takeProblems())
        workbench.notifications.notify(problem.file + ": " + problem.message, base::Severity::Warning);
}

void removeGameFolder(Workbench& workbench, const fs::path& folder) {
    std::erase(workbench.preferences.games, base::labelOf(base::fullPath(folder)));
    workbench.preferences.lookForGame = false;
    GameFolders games = workbench.library.games();
    std::erase(games, folder);
    mountGames(workbench, games);
}

}  // namespace app

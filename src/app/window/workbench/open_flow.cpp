#include "app/window/workbench/open_flow.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "app/window/workbench/game_folders.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace app {
namespace {

using Missions = std::vector<scene::MissionSource>;

/// Throws base::InputError.
Missions missionsAt(Workbench& workbench, const std::string& name, FolderMissions folderMissions, bool isAlone) {
    const fs::path path = base::pathOf(name);
    if (base::isFolder(path)) {
        addGameFolder(workbench, path);
        return folderMissions == FolderMissions::Offer ? missionsIn(workbench.library, path) : Missions();
    }
    if (Missions added = workbench.library.addArchive(path); !added.empty()) return added;
    // A file of any name may be a mission, but among several it is more likely a terrain or a text that came with one.
    if (!isAlone && !scene::isMissionName(name) && !vfs::isArchiveName(path))
        throw base::InputError(name, "is not a mission or an archive");
    return {workbench.library.find(name)};
}

void askForMission(Workbench& workbench, const Missions& missions, const std::string& problem,
                   std::string search = "") {
    Question::List list{.search = std::move(search)};
    for (const scene::MissionSource& source : missions) {
        const fs::path file = base::fullPath(source.file.diskPath);
        list.items.push_back({source.name(), base::labelOf(source.file.archive ? file : file.parent_path())});
    }
    workbench.ask({.title = "Choose a mission",
                   .choices = {{Answer::Continue, "Open"}, {Answer::Cancel, "Cancel"}},
                   .list = std::move(list),
                   .problem = problem,
                   .onAnswer = [&workbench, missions, problem](Answer answer, const Question& question) {
                       if (answer != Answer::Continue || !question.list) return;
                       const Question::List& asked = *question.list;
                       if (!asked.isShown(asked.chosen))
                           return askForMission(workbench, missions, problem, asked.search);
                       workbench.open(missions[asked.chosen]);
                   }});
}

bool holdsSeveralMissions(const fs::path& path) {
    const auto isMission = [](const vfs::File& file) { return scene::isMissionName(file.name); };
    return vfs::isArchiveName(path) && base::isFile(path) &&
           std::ranges::count_if(vfs::listArchive(path), isMission) > 1;
}

}  // namespace

void openPaths(Workbench& workbench, const std::vector<std::string>& paths, FolderMissions folderMissions) {
    workbench.library.forgetFolders();
    // A mission's assets are looked up in the games as they are when it is found, so folders come first.
    std::vector<std::string> ordered = paths;
    const auto files = std::ranges::stable_partition(
        ordered, [](const std::string& path) { return base::isFolder(base::pathOf(path)); });
    // Beside a mission, a folder is only its game.
    if (!files.empty()) folderMissions = FolderMissions::Ignore;

    Missions missions;
    std::set<std::string> listed;
    std::vector<std::string> problems;
    for (const std::string& path : ordered) {
        try {
            for (scene::MissionSource& source : missionsAt(workbench, path, folderMissions, paths.size() == 1)) {
                if (listed.insert(source.fullName()).second) missions.push_back(std::move(source));
            }
        } catch (const base::InputError& error) {
            problems.emplace_back(error.what());
        }
    }
    std::ranges::stable_sort(missions, {},
                             [](const scene::MissionSource& each) { return base::lowerCase(each.name()); });

    const std::string problem = fmt::format("{}", fmt::join(problems, ". "));
    if (missions.size() == 1 && problems.empty()) return workbench.open(missions.front());
    if (!missions.empty()) return askForMission(workbench, missions, problem);
    if (!problems.empty()) workbench.notifications.notify(problem, base::Severity::Error);
}

WindowOptions withChoiceOfMission(WindowOptions options) {
    const fs::path path = base::pathOf(options.mission.name);
    // A bare name stands for a mission, even if a folder has that name too.
    const bool isFolder = base::isFolder(path) && path.has_parent_path();
    if (options.paths.empty() && (options.concernsOneMission() || (!isFolder && !holdsSeveralMissions(path))))
        return options;
    options.paths.insert(options.paths.begin(), std::exchange(options.mission.name, MissionOptions().name));
    return options;
}

}  // namespace app

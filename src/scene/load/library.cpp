#include "scene/load/library.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "vfs/archive_format.h"

namespace fs = std::filesystem;

namespace scene {
namespace {

std::string stemOf(std::string_view path) {
    std::string_view name = path.substr(path.find_last_of("/\\") + 1);
    if (isMissionName(name)) name.remove_suffix(4);
    return std::string(name);
}

}  // namespace

bool isMissionName(std::string_view name) { return base::endsWithNoCase(name, ".mis"); }

std::string MissionSource::name() const { return base::toUtf8(stemOf(file.name)); }

std::string MissionSource::fullName() const {
    vfs::File full = file;
    full.diskPath = base::fullPath(file.diskPath);
    return full.label();
}

Library::Library(fs::path bundledRoot, std::span<const fs::path> games, std::optional<formats::Engine> engine)
    : bundledRoot_(std::move(bundledRoot)), games_(games.begin(), games.end()), engine_(engine) {
    mountAgain();
}

void Library::mountAgain() {
    auto tree = std::make_shared<vfs::FileTree>();
    if (base::isFolder(bundledRoot_ / "assets")) mountGame(*tree, bundledRoot_ / "assets", problems_);
    for (const fs::path& game : games_) mountGame(*tree, game, problems_);
    tree_ = tree;
    forgetFolders();

    missions_.clear();
    // A zip's files lie at two places in the tree, and its missions belong at the second unless it is a .vl2 renamed.
    std::map<std::string, size_t> listed;
    for (const auto& [path, file] : tree_->files()) {
        if (!isMissionName(path.str())) continue;
        const auto [entry, isNew] = listed.try_emplace(file.label(), missions_.size());
        if (isNew) missions_.emplace_back();
        const bool atHome = file.folder.empty() == vfs::Path(file.name).str().starts_with("missions/");
        if (isNew || atHome) missions_[entry->second] = {file, tree_, path.parent(), false, engine_};
    }
    for (const fs::path& archive : std::exchange(addedArchives_, {})) {
        if (base::exists(archive)) addArchive(archive);
    }
    if (!base::isFolder(bundledRoot_ / "missions")) return;
    vfs::FileTree bundled;
    bundled.mount(vfs::listFolder(bundledRoot_ / "missions", vfs::Depth::Top, problems_));
    for (const auto& [path, file] : bundled.files()) {
        if (isMissionName(path.str())) missions_.push_back({file, tree_, vfs::Path("missions"), true, engine_});
    }
}

void Library::setGames(std::vector<fs::path> games) {
    std::swap(games_, games);
    try {
        mountAgain();
    } catch (const base::InputError&) {
        games_ = std::move(games);
        throw;
    }
}

MissionSource Library::find(const std::string& mission) {
    const fs::path path = base::pathOf(mission);
    if (base::exists(path) && !base::isFolder(path)) {
        if (vfs::isArchiveName(path)) return findInArchive(path, "");
        vfs::refuseOtherFormats(path);
        return sourceOf({base::labelOf(path.filename()), path});
    }
    for (size_t mark = mission.find('!'); mark != std::string::npos; mark = mission.find('!', mark + 1)) {
        const fs::path archive = base::pathOf(mission.substr(0, mark));
        if (base::isFile(archive)) return findInArchive(archive, mission.substr(mark + 1));
    }
    if (path.has_parent_path() || vfs::isArchiveName(path)) {
        throw base::InputError(mission, base::isFolder(path)
                                            ? "is a folder; name a mission, and give the folder as --game"
                                            : "no such file");
    }
    return findByName(mission);
}

MissionSource Library::sourceOf(const vfs::File& file) {
    Surroundings around = surroundingsOf(file);
    if (!lastTree_ || around.mounts != lastMounts_) {
        auto tree = std::make_shared<vfs::FileTree>(*tree_);
        for (const Mount& each : around.mounts) mount(*tree, each, problems_);
        lastTree_ = tree;
        lastMounts_ = std::move(around.mounts);
    }
    const bool bundled =
        !file.archive && base::isSameFile(base::fullPath(file.diskPath).parent_path(), bundledRoot_ / "missions");
    return {file, lastTree_, around.folder, bundled, engine_};
}

std::vector<MissionSource> Library::addArchive(const fs::path& path) {
    std::vector<MissionSource> added;
    if (!vfs::isArchiveName(path)) return added;
    for (const vfs::File& file : vfs::listArchive(path)) {
        if (isMissionName(file.name)) added.push_back(sourceOf(file));
    }
    std::erase_if(missions_, [&](const MissionSource& listed) { return listed.file.diskPath == path; });
    std::erase(addedArchives_, path);
    addedArchives_.push_back(path);
    missions_.insert(missions_.begin(), added.begin(), added.end());
    return added;
}

MissionSource Library::findInArchive(const fs::path& archive, const std::string& entry) {
    std::vector<vfs::File> missions = vfs::listArchive(archive);
    std::erase_if(missions, [](const vfs::File& file) { return !isMissionName(file.name); });
    if (missions.empty()) throw base::InputError(base::labelOf(archive), "holds no mission");
    if (entry.empty() && missions.size() == 1) return sourceOf(missions.front());

    std::string names;
    for (const vfs::File& file : missions) {
        if (base::equalsNoCase(stemOf(file.name), stemOf(entry))) return sourceOf(file);
        names += (names.empty() ? "" : ", ") + stemOf(file.name);
    }
    throw base::InputError(base::labelOf(archive),
                           (entry.empty() ? "holds several missions: " : "holds no " + entry + ", only ") + names +
                               ". Choose one, as in: " + stemOf(missions.front().name) + " --game " +
                               base::labelOf(archive));
}

MissionSource Library::findByName(const std::string& mission) const {
    const std::string wanted = base::lowerCase(stemOf(mission));
    std::vector<std::string> names;
    for (const MissionSource& source : missions_) {
        if (base::equalsNoCase(source.name(), wanted)) return source;
        names.push_back(source.name());
    }
    const std::string nearest = base::nearestNames(wanted, names);
    throw base::InputError(mission,
                           "no such file or mission" + (nearest.empty() ? "" : "; the nearest are " + nearest));
}

Problems Library::takeProblems() {
    for (base::Diagnostic& problem : problems_) problem.severity = std::min(problem.severity, base::Severity::Warning);
    return std::exchange(problems_, {});
}

}  // namespace scene

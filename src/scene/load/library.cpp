#include "scene/load/library.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/text.h"

namespace fs = std::filesystem;

namespace scene {
namespace {

std::string stemOf(std::string_view path) {
    std::string_view name = path.substr(path.find_last_of("/\\") + 1);
    if (isMissionName(name)) name.remove_suffix(4);
    return std::string(name);
}

size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b.size(); ++j) {
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter != b[j - 1])}));
        }
    }
    return row.back();
}

std::string nearestNames(const std::string& wanted, const std::vector<MissionSource>& missions) {
    std::vector<std::pair<size_t, std::string>> ranked;
    for (const MissionSource& mission : missions) {
        const std::string name = base::lowerCase(mission.name());
        ranked.emplace_back(name.find(wanted) != std::string::npos ? 0 : editDistance(wanted, name), mission.name());
    }
    std::ranges::sort(ranked);
    std::string names;
    for (size_t i = 0; i < std::min<size_t>(ranked.size(), 3); ++i) names += (i > 0 ? ", " : "") + ranked[i].second;
    return names;
}

}  // namespace

bool isMissionName(std::string_view name) { return base::endsWithNoCase(name, ".mis"); }

std::string MissionSource::name() const { return base::toUtf8(stemOf(file.name)); }

Library::Library(const fs::path& bundledRoot, std::span<const fs::path> games)
    : bundledMissions_(bundledRoot / "missions"), tree_(std::make_shared<vfs::FileTree>()) {
    std::error_code error;
    if (fs::is_directory(bundledRoot / "assets", error)) mountGame(*tree_, bundledRoot / "assets", problems_);
    for (const fs::path& game : games) mountGame(*tree_, game, problems_);

    for (const auto& [path, file] : tree_->files()) {
        if (isMissionName(path.str())) missions_.push_back({file, tree_, path.parent()});
    }
    if (!fs::is_directory(bundledMissions_, error)) return;
    vfs::FileTree bundled;
    bundled.mount(vfs::listFolder(bundledMissions_, vfs::Depth::Top, problems_));
    for (const auto& [path, file] : bundled.files()) {
        if (isMissionName(path.str())) missions_.push_back({file, tree_, vfs::Path("missions"), true});
    }
}

MissionSource Library::find(const std::string& mission) {
    std::error_code error;
    const fs::path path(mission);
    if (fs::exists(path, error) && !fs::is_directory(path, error)) {
        return vfs::isArchiveName(path) ? findInArchive(path, "") : sourceOf({path.filename().string(), path});
    }
    for (size_t mark = mission.find('!'); mark != std::string::npos; mark = mission.find('!', mark + 1)) {
        const fs::path archive(mission.substr(0, mark));
        if (fs::is_regular_file(archive, error)) return findInArchive(archive, mission.substr(mark + 1));
    }
    if (path.has_parent_path() || vfs::isArchiveName(path)) {
        throw base::InputError(mission, fs::is_directory(path, error)
                                            ? "is a folder; name a mission, and give the folder as --game"
                                            : "no such file");
    }
    return findByName(mission);
}

MissionSource Library::sourceOf(const vfs::File& file) {
    const fs::path place = file.archive ? file.diskPath : fs::absolute(file.diskPath).parent_path();
    if (place != lastPlace_) {
        auto tree = std::make_shared<vfs::FileTree>(*tree_);
        MissionSource source{.tree = tree};
        if (file.archive) {
            mountArchive(*tree, place, problems_);
        } else {
            std::error_code error;
            source.folder = mountAround(*tree, place, problems_);
            source.bundled = fs::equivalent(place, bundledMissions_, error);
        }
        lastSource_ = source;
        lastPlace_ = place;
    }
    return {file, lastSource_.tree, file.archive ? vfs::Path(file.name).parent() : lastSource_.folder,
            lastSource_.bundled};
}

std::vector<MissionSource> Library::addArchive(const fs::path& path) {
    std::vector<MissionSource> added;
    if (!vfs::isArchiveName(path)) return added;
    for (const vfs::File& file : vfs::listArchive(path)) {
        if (isMissionName(file.name)) added.push_back(sourceOf(file));
    }
    std::erase_if(missions_, [&](const MissionSource& listed) { return listed.file.diskPath == path; });
    missions_.insert(missions_.begin(), added.begin(), added.end());
    return added;
}

MissionSource Library::findInArchive(const fs::path& archive, const std::string& entry) {
    std::vector<vfs::File> missions = vfs::listArchive(archive);
    std::erase_if(missions, [](const vfs::File& file) { return !isMissionName(file.name); });
    if (missions.empty()) throw base::InputError(archive.string(), "holds no mission");
    if (entry.empty() && missions.size() == 1) return sourceOf(missions.front());

    std::string names;
    for (const vfs::File& file : missions) {
        if (base::equalsNoCase(stemOf(file.name), stemOf(entry))) return sourceOf(file);
        names += (names.empty() ? "" : ", ") + stemOf(file.name);
    }
    throw base::InputError(archive.string(),
                           (entry.empty() ? "holds several missions: " : "holds no " + entry + ", only ") + names +
                               ". Choose one, as in: " + stemOf(missions.front().name) + " --game " + archive.string());
}

MissionSource Library::findByName(const std::string& mission) const {
    const std::string wanted = base::lowerCase(stemOf(mission));
    for (const MissionSource& source : missions_) {
        if (base::equalsNoCase(source.name(), wanted)) return source;
    }
    const std::string nearest = nearestNames(wanted, missions_);
    throw base::InputError(mission,
                           "no such file or mission" + (nearest.empty() ? "" : "; the nearest are " + nearest));
}

Problems Library::takeProblems() {
    for (base::Diagnostic& problem : problems_) problem.severity = std::min(problem.severity, base::Severity::Warning);
    return std::exchange(problems_, {});
}

}  // namespace scene

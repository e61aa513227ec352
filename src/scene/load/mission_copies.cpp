#include "scene/load/mission_copies.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/text.h"
#include "scene/load/folders.h"
#include "vfs/virtual_store.h"

namespace fs = std::filesystem;

namespace scene {
namespace {

/// The files in a folder and in those below it, down to that many levels.
std::vector<fs::path> filesBelow(const fs::path& folder, int levels) {
    std::vector<fs::path> files;
    for (const fs::path& entry : entriesOf(folder)) {
        if (!base::isFolder(entry) || base::isLink(entry)) {
            files.push_back(entry);
        } else if (levels > 0 && !nameOf(entry).starts_with('.')) {
            std::ranges::move(filesBelow(entry, levels - 1), std::back_inserter(files));
        }
    }
    return files;
}

std::vector<vfs::File> missionsInArchive(const fs::path& archive) {
    try {
        std::vector<vfs::File> files = vfs::listArchive(archive);
        std::erase_if(files, [](const vfs::File& file) { return !isMissionName(file.name); });
        return files;
    } catch (const base::InputError&) {
        return {};  // The game cannot mount it either.
    }
}

/// Returns the mission with its name from the mod folder on, as an archive's entry has it.
vfs::File namedWithinMod(const fs::path& mission, const fs::path& mod) {
    return {base::toUtf8(base::labelOf(mission.lexically_relative(mod))), mission};
}

std::vector<vfs::File> missionsInMod(const fs::path& mod) {
    std::vector<vfs::File> missions;
    // A folder that is not plainly a game's may be somebody's home, so little of it is searched.
    for (const fs::path& file : filesBelow(mod, isInstalledMod(mod) ? 8 : 1)) {
        const bool isArchive = base::endsWithNoCase(nameOf(file), ".vl2");
        if ((!isArchive && !isMissionName(nameOf(file))) || modFolderOf(file) != mod) continue;
        if (isArchive) std::ranges::move(missionsInArchive(file), std::back_inserter(missions));
        if (!isArchive) missions.push_back(namedWithinMod(file, mod));
    }
    return missions;
}

/// To Torque, `dir/name.zip` is the folder `dir/name`. So each folder on the way to a mission may have a zip beside it,
/// and each zip a folder.
std::vector<vfs::File> copiesInTorqueMod(const vfs::File& mission) {
    fs::path place = base::fullPath(mission.diskPath);
    if (mission.archive) place = place.replace_extension() / base::pathOf(mission.name);
    std::vector<vfs::File> copies;
    if (base::isFile(place)) copies.push_back({nameOf(place), place});
    fs::path folder = place.parent_path();
    for (int level = 0; level < 3 && folder.has_relative_path(); ++level, folder = folder.parent_path()) {
        const fs::path zip = fs::path(folder) += ".zip";
        const vfs::Path inside(base::toUtf8(base::labelOf(place.lexically_relative(folder))));
        for (const vfs::File& file : missionsInArchive(zip)) {
            if (vfs::Path(file.name) == inside) copies.push_back(file);
        }
    }
    return copies;
}

bool differsFrom(const vfs::File& copy, const MissionText& text) {
    const vfs::File& own = text.source.file;
    if (copy.entry == own.entry && base::isSameFile(copy.diskPath, own.diskPath)) return false;
    try {
        return copy.read() != text.bytes;
    } catch (const base::InputError&) {
        return true;
    }
}

std::string whichWins(const vfs::File& own, const std::vector<vfs::File>& others, formats::Engine engine) {
    if (const std::optional<fs::path> copy = vfs::copyInVirtualStore(own.diskPath);
        copy && base::isSameFile(*copy, others.back().diskPath))
        return "Windows gives the game that one in place of this one, unless the game runs as administrator";
    const auto sortName = [](const vfs::File& file) { return base::lowerCase(nameOf(file.diskPath)); };
    const auto isOtherArchive = [&](const vfs::File& file) { return file.archive && sortName(file) != sortName(own); };
    if (engine == formats::Engine::Torque || !own.archive || !std::ranges::all_of(others, isOtherArchive))
        return "The game loads only one, and it is not certain which";
    const std::string last = sortName(std::ranges::max(others, {}, sortName));
    return fmt::format("Of two archives, the game takes the one whose name sorts last, which is {}",
                       last > sortName(own) ? "not this one" : "this one");
}

}  // namespace

fs::path modFolderOf(const fs::path& file) {
    fs::path folder = base::fullPath(file).parent_path();
    if (!vfs::isArchiveName(file)) {
        const fs::path missions = isNamed(folder.parent_path(), "missions") ? folder.parent_path() : folder;
        return isNamed(missions, "missions") ? missions.parent_path() : fs::path();
    }
    // The game mounts an archive wherever below its mod folder it lies.
    for (fs::path above = folder; above.has_relative_path(); above = above.parent_path()) {
        if (isInstalledMod(above)) return above;
    }
    return !subfolder(folder, "missions") && subfolder(folder.parent_path(), "missions") ? folder.parent_path()
                                                                                         : folder;
}

std::optional<base::Diagnostic> findCopyInOtherFolders(const MissionText& text, std::span<const fs::path> games) {
    const vfs::File& own = text.source.file;
    const fs::path ownMod = modFolderOf(own.diskPath);
    // The game searches the mod that it runs before `base`, so nothing takes the place of a mod's mission.
    if (text.source.bundled || (isInstalledMod(ownMod) && !isNamed(ownMod, "base"))) return {};
    std::vector<fs::path> folders(games.begin(), games.end());
    if (isNamed(ownMod.parent_path(), "GameData"))
        std::ranges::move(entriesOf(ownMod.parent_path()), std::back_inserter(folders));

    const vfs::Path place = vfs::Path("missions") / (text.source.name() + ".mis");
    for (const fs::path& folder : folders) {
        if (!base::isFolder(folder)) continue;
        const fs::path mod = base::fullPath(baseFolderIn(folder).value_or(folder));
        if (base::isSameFile(mod, ownMod)) continue;
        for (const vfs::File& copy : missionsInMod(mod)) {
            if (vfs::Path(copy.name) != place || !differsFrom(copy, text)) continue;
            return base::Diagnostic{
                text.mission.file, 0, base::Severity::Warning, "duplicate-mission",
                fmt::format("another copy of this mission, with other contents, is in {}. {}.", copy.label(),
                            isInstalledMod(ownMod)
                                ? "The game loads that one when it runs with that mod"
                                : "The game may load that one, since this one lies outside that folder")};
        }
    }
    return {};
}

std::vector<vfs::File> MissionCopies::copiesInTribes2Mod(const vfs::File& mission) {
    const fs::path mod = modFolderOf(mission.diskPath);
    if (mod.empty()) return {};
    const auto [listed, isNew] = missionsByMod_.try_emplace(mod);
    if (isNew) {
        listed->second = missionsInMod(mod);
        if (const std::optional<fs::path> redirected = vfs::copyInVirtualStore(mod))
            std::ranges::move(missionsInMod(*redirected), std::back_inserter(listed->second));
    }
    const vfs::Path place(mission.archive ? mission.name : namedWithinMod(base::fullPath(mission.diskPath), mod).name);
    std::vector<vfs::File> copies;
    std::ranges::copy_if(listed->second, std::back_inserter(copies),
                         [&](const vfs::File& file) { return vfs::Path(file.name) == place; });
    return copies;
}

std::optional<base::Diagnostic> MissionCopies::check(const MissionText& text) {
    const vfs::File& own = text.source.file;
    if (text.source.bundled) return {};
    // Where a mission lies says more here than its engine, which a mission that names no files does not tell.
    std::vector<vfs::File> others = copiesInTribes2Mod(own);
    std::ranges::move(copiesInTorqueMod(own), std::back_inserter(others));
    std::erase_if(others, [&](const vfs::File& copy) { return !differsFrom(copy, text); });
    if (others.empty()) return {};

    const std::string more = others.size() > 1 ? fmt::format(" and {} more", others.size() - 1) : "";
    return base::Diagnostic{
        text.mission.file, 0, base::Severity::Warning, "duplicate-mission",
        fmt::format("another copy of this mission, with other contents, is in {}{}. {}. Keep only one copy.",
                    others.back().label(), more, whichWins(own, others, text.mission.engine))};
}

}  // namespace scene

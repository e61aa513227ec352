#include "app/mission/new_mission.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/system/file_system.h"
#include "base/text.h"
#include "scene/load/folders.h"
#include "scene/load/mission_copies.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

/// Returns a folder of the archive's game or mod, which may not exist yet.
fs::path folderInMod(const scene::MissionSource& source, const char* name) {
    const fs::path mod = scene::modFolderOf(source.file.diskPath);
    return scene::subfolder(mod, name).value_or(mod / name);
}

bool isMissionNameTaken(const scene::MissionSource& source, const std::string& name) {
    const auto hasName = [&](const fs::path& entry) { return scene::isNamed(entry, name + ".mis"); };
    return source.tree->find(vfs::Path("missions") / (name + ".mis")) != nullptr ||
           std::ranges::any_of(scene::entriesOf(folderInMod(source, "missions")), hasName);
}

/// The game's scripts make the names of variables from a mission's name, so only these characters are safe.
bool isSafeInMissionName(char c) {
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

void makeFolder(const fs::path& folder) {
    if (const std::error_code error = base::makeFolders(folder))
        throw base::InputError(base::labelOf(folder), "cannot be made: " + error.message());
}

/// The game finds a mission's spawn points and its bots' paths by the mission's name. Returns what went wrong.
std::vector<std::string> copyNavigationFiles(const scene::MissionSource& from, const std::string& name) {
    std::vector<std::string> failures;
    for (const char* extension : {".spn", ".nav"}) {
        const vfs::File* file = from.tree->find(vfs::Path("terrains") / (from.name() + extension));
        if (file == nullptr || from.tree->find(vfs::Path("terrains") / (name + extension)) != nullptr) continue;
        try {
            const fs::path folder = folderInMod(from, "terrains");
            makeFolder(folder);
            if (!base::exists(folder / (name + extension))) vfs::writeFile(folder / (name + extension), file->read());
        } catch (const base::InputError& error) {
            failures.push_back(fmt::format("the new mission has no {} file, because {}", extension, error.what()));
        }
    }
    return failures;
}

}  // namespace

std::string suggestMissionName(const scene::MissionSource& source) {
    std::string stem = source.name() + "Fog";
    std::erase_if(stem, [](char c) { return !isSafeInMissionName(c); });
    std::string name = stem;
    for (int number = 2; isMissionNameTaken(source, name); ++number) name = stem + std::to_string(number);
    return name;
}

Saved saveAsNewMission(Document& document, const std::string& name, SaveOptions options) {
    const scene::MissionSource source = document.text()->source;
    if (name.empty() || !std::ranges::all_of(name, isSafeInMissionName))
        throw base::InputError('"' + name + '"', "is no name for a mission; use only A to Z, digits and _");
    if (isMissionNameTaken(source, name)) throw base::InputError(name, "is the name of a mission already");

    const fs::path folder = folderInMod(source, "missions");
    makeFolder(folder);
    // With the old title, the game's list would show two missions that cannot be told apart.
    options.title = name;
    Saved saved = document.save(folder / (name + ".mis"), options);
    saved.message = "Saved " + saved.file.label() + ", a new mission on the same terrain";
    std::ranges::move(copyNavigationFiles(source, name), std::back_inserter(saved.losses));
    return saved;
}

}  // namespace app

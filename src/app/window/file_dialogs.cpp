#include "app/window/file_dialogs.h"

#include "analysis/map/poster.h"
#include "app/picture.h"
#include "app/sighting.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

void saveMap(Workbench& bench, const fs::path& path) {
    std::vector<analysis::Viewshed> lines;
    for (const SightWatch::Map& map : bench.sight().maps()) lines.push_back(map.lines);
    if (lines.empty()) return bench.say("There is no map to save yet", base::Severity::Warning);
    try {
        const analysis::SightRule rule = sightRuleOf(*bench.scene(), bench.settings(), bench.frame().time);
        savePicture(path, analysis::drawPoster(*bench.scene(), bench.rays(), *bench.document.text(), lines, rule));
        bench.say("Saved " + base::labelOf(path));
    } catch (const base::InputError& error) {
        bench.say(error.what(), base::Severity::Error);
    }
}

}  // namespace

Browser::Question questionFor(Action action, Workbench& bench) {
    const scene::MissionSource& source = bench.document.text()->source;
    const fs::path working = base::fullPath(".").parent_path();
    const fs::path folder = source.bundled ? working : base::fullPath(source.file.diskPath).parent_path();
    std::vector<fs::path> shortcuts = bench.library().games();
    std::erase_if(shortcuts, vfs::isArchiveName);
    const auto unused = [&](const std::string& stem, const char* ending) {
        return base::labelOf(vfs::unusedPath(folder, stem, ending).filename());
    };
    using Aim = Browser::Aim;
    switch (action) {
        case Action::ChooseGame:
            return {Aim::Folder,
                    "Choose the game's folder (Tribes2, GameData or base), or a mod's",
                    {},
                    folder,
                    "",
                    shortcuts,
                    [&bench](const fs::path& path) { bench.addGame(path); }};
        case Action::SaveCopy: {
            // A copy of an archive keeps the mission's terrain with it.
            const bool packed = source.file.archive != nullptr;
            std::vector<std::string> endings{".mis"};
            if (packed) endings.insert(endings.begin(), {".vl2", ".zip"});
            const std::string name = packed ? unused(base::labelOf(source.file.diskPath.stem()),
                                                     base::labelOf(source.file.diskPath.extension()).c_str())
                                            : unused(source.name(), ".mis");
            return {Aim::NewFile,
                    packed ? "Save as another archive, or as a loose .mis" : "Save as",
                    endings,
                    folder,
                    name,
                    shortcuts,
                    [&bench](const fs::path& path) { bench.save(path); }};
        }
        case Action::SaveMap:
            return {Aim::NewFile,
                    "Save the map as a picture",
                    {".png", ".jpg", ".jpeg"},
                    folder,
                    unused(source.name() + "-sight", ".png"),
                    shortcuts,
                    [&bench](const fs::path& path) { saveMap(bench, path); }};
        default:
            return {Aim::File,
                    "Open a mission or an archive",
                    {".mis", ".vl2", ".zip"},
                    folder,
                    "",
                    shortcuts,
                    [&bench](const fs::path& path) { bench.open(base::labelOf(path)); }};
    }
}

}  // namespace app

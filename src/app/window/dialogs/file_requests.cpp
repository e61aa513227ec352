#include "app/window/dialogs/file_requests.h"

#include "analysis/map/poster.h"
#include "app/mission/sight_queries.h"
#include "app/picture/picture_file.h"
#include "app/window/workbench/game_folders.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

void saveMap(MissionSession& session, const fs::path& path) {
    std::vector<analysis::Viewshed> viewsheds;
    for (const ViewshedMaps::Map& map : session.viewshedMaps().maps()) viewsheds.push_back(map.viewshed);
    if (viewsheds.empty()) return session.notify("There is no map to save yet", base::Severity::Warning);
    try {
        const analysis::SightRule rule = sightRuleOf(session.scene(), session.settings(), session.frame().time);
        savePicture(path,
                    analysis::drawPoster(session.scene(), session.rays(), *session.document.text(), viewsheds, rule));
        session.notify("Saved " + base::labelOf(path));
    } catch (const base::InputError& error) {
        session.notify(error.what(), base::Severity::Error);
    }
}

}  // namespace

FileDialog::Request fileRequestFor(Action action, Workbench& workbench) {
    const scene::MissionSource& source = workbench.session()->document.text()->source;
    const fs::path working = base::fullPath(".").parent_path();
    const fs::path folder = source.bundled ? working : base::fullPath(source.file.diskPath).parent_path();
    std::vector<fs::path> shortcuts = workbench.library.games();
    std::erase_if(shortcuts, vfs::isArchiveName);
    const auto unused = [&](const std::string& stem, const char* extension) {
        return base::labelOf(vfs::unusedPath(folder, stem, extension).filename());
    };
    using Mode = FileDialog::Mode;
    switch (action) {
        case Action::ChooseGame:
            return {Mode::Folder, "Choose the game's folder (Tribes2, GameData or base), or a mod's",    {}, folder, "",
                    shortcuts,    [&workbench](const fs::path& path) { addGameFolder(workbench, path); }};
        case Action::SaveCopy: {
            // A copy of an archive keeps the mission's terrain with it.
            const bool packed = source.file.archive != nullptr;
            std::vector<std::string> extensions{".mis"};
            if (packed) extensions.insert(extensions.begin(), {".vl2", ".zip"});
            const std::string name = packed ? unused(base::labelOf(source.file.diskPath.stem()),
                                                     base::labelOf(source.file.diskPath.extension()).c_str())
                                            : unused(source.name(), ".mis");
            return {Mode::NewFile,
                    packed ? "Save as another archive, or as a loose .mis" : "Save as",
                    extensions,
                    folder,
                    name,
                    shortcuts,
                    [&workbench](const fs::path& path) { workbench.save(path); }};
        }
        case Action::SaveMap:
            return {Mode::NewFile,
                    "Save the map as a picture",
                    {".png", ".jpg", ".jpeg"},
                    folder,
                    unused(source.name() + "-sight", ".png"),
                    shortcuts,
                    [&workbench](const fs::path& path) { saveMap(*workbench.session(), path); }};
        default:
            return {Mode::File,
                    "Open a mission or an archive",
                    {".mis", ".vl2", ".zip"},
                    folder,
                    "",
                    shortcuts,
                    [&workbench](const fs::path& path) { workbench.open(base::labelOf(path)); }};
    }
}

}  // namespace app

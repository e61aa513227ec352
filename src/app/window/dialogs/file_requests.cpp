#include "app/window/dialogs/file_requests.h"

#include "analysis/map/poster.h"
#include "app/picture/picture_file.h"
#include "app/window/session/sight_questions.h"
#include "app/window/workbench/game_folders.h"
#include "app/window/workbench/open_flow.h"
#include "app/window/workbench/save_flow.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

void saveMap(MissionSession& session, const fs::path& path) {
    const ViewshedMaps& maps = session.viewshedMaps();
    if (maps.viewsheds().empty() || maps.isBusy())
        return session.notify("There is no map to save yet", base::Severity::Warning);
    try {
        savePicture(path, analysis::drawPoster(session.rays(), *session.document.text(), maps.viewsheds(),
                                               shownSightRule(session)));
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
    FileDialog::Request request{{.folder = folder, .shortcuts = shortcuts}};
    const auto askForPicture = [&](const char* title, const char* nameEnding) {
        request.mode = FileDialog::Mode::NewFile;
        request.title = title;
        request.extensions = {".png", ".jpg", ".jpeg"};
        request.name = unused(source.name() + nameEnding, ".png");
    };
    if (action == Action::ChooseGame) {
        request.mode = FileDialog::Mode::Folder;
        request.title = "Choose the game's folder (Tribes2, GameData or base), or a mod's";
        request.onAccept = [&workbench](const fs::path& path) { addGameFolder(workbench, path); };
    } else if (action == Action::SaveCopy) {
        request.mode = FileDialog::Mode::NewFile;
        request.title = "Save as a .mis. To change the mission in an archive, open that archive";
        request.extensions = {".mis"};
        request.name = unused(source.name(), ".mis");
        request.onAccept = [&workbench](const fs::path& path) { saveOpenMission(workbench, {.path = path}); };
        // A copy of the whole archive is offered first, since that keeps the mission's terrain with it.
        if (source.file.archive) {
            const fs::path& archive = source.file.diskPath;
            request.title = "Save as another archive, or as a loose .mis";
            request.extensions = {".vl2", ".zip", ".mis"};
            // Tribes 2 mounts only the one kind and Torque only the other, so a bare name gets the archive's own.
            if (base::endsWithNoCase(base::labelOf(archive), ".zip"))
                std::swap(request.extensions[0], request.extensions[1]);
            request.name = unused(base::labelOf(archive.stem()), base::labelOf(archive.extension()).c_str());
        }
    } else if (action == Action::SaveMap) {
        askForPicture("Save the map as a picture", "-sight");
        request.onAccept = [&workbench](const fs::path& path) { saveMap(*workbench.session(), path); };
    } else if (action == Action::SaveBeforeAndAfter) {
        askForPicture("Save before and after as a picture", "-before-after");
        request.onAccept = [&workbench](const fs::path& path) {
            workbench.pictureRequests.push_back({PictureRequest::Kind::BeforeAndAfter, path});
        };
    } else if (action == Action::AddLender) {
        request.title = "Choose a mission or an archive to borrow from";
        request.extensions = {".mis", ".vl2", ".zip"};
        request.onAccept = [&workbench](const fs::path& path) {
            const std::string name = base::labelOf(base::fullPath(path));
            std::erase(workbench.addedLenders, name);
            workbench.addedLenders.insert(workbench.addedLenders.begin(), name);
        };
    } else {
        request.title = "Open a mission or an archive";
        request.extensions = {".mis", ".vl2", ".zip"};
        request.onAccept = [&workbench](const fs::path& path) { openPaths(workbench, {base::labelOf(path)}); };
    }
    return request;
}

}  // namespace app

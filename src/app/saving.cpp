#include "app/saving.h"

#include "app/output.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {

Saved saveMission(const scene::MissionText& text, const Edits& edits, const fs::path& output) {
    const scene::MissionSource& source = text.source;
    Saved saved{output, formats::editSky(text.bytes, text.mission.file, edits), ""};
    if (output.empty()) {
        saved.path = source.editable() ? source.file.diskPath : unusedPath(base::printable(source.name()), ".mis");
    }
    if (vfs::isArchiveName(saved.path))
        throw base::InputError(saved.path.string(), "is an archive; a mission is saved as a loose .mis");

    std::error_code error;
    std::optional<fs::path> backup;
    if (!source.file.archive && fs::equivalent(saved.path, source.file.diskPath, error)) {
        backup = vfs::saveEdited(saved.path, text.bytes, saved.bytes);
    } else if (fs::exists(saved.path, error)) {
        backup = vfs::saveEdited(saved.path, vfs::readFile(saved.path), saved.bytes);
    } else {
        vfs::writeFile(saved.path, saved.bytes);
    }
    saved.message = "Saved " + saved.path.string();
    if (backup) saved.message += "; the original is " + backup->filename().string();
    if (source.file.archive) saved.message += "; its assets are still in " + source.file.diskPath.string();
    return saved;
}

}  // namespace app

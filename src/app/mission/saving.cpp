#include "app/mission/saving.h"

#include <fmt/format.h>

#include "base/system/file_system.h"
#include "base/text.h"
#include "formats/script/text.h"
#include "scene/load/retail.h"
#include "vfs/archive_edit.h"
#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

bool isMission(const std::string& bytes, const std::string& label) {
    try {
        return formats::readMission(bytes, label).sky() != nullptr || scene::isMissionName(label);
    } catch (const base::InputError&) {
        // A text file with a mission's name was meant as a mission, whatever is wrong with it.
        return scene::isMissionName(label) && bytes.find('\0') == std::string::npos;
    }
}

/// Reads the file that is about to be replaced, and throws if it is of another kind.
std::string readReplaced(const fs::path& path) {
    const std::string label = base::labelOf(path);
    const bool archive = vfs::isArchiveName(path);
    std::string bytes = vfs::readFile(path, archive ? base::limits::archiveBytes : base::limits::fileBytes);
    if (bytes.empty() || (archive ? bytes.starts_with("PK") : isMission(bytes, label))) return bytes;
    throw base::InputError(
        label, fmt::format("is not {}, so it is not replaced by one", archive ? "an archive" : "a mission"));
}

std::string editedBytes(const scene::MissionText& text, const Edits& edits, const SaveOptions& options) {
    const std::string& file = text.mission.file;
    // A mark can be removed from a mission that has no Sky.
    std::string bytes =
        edits.empty() && options.removesByteOrderMark ? text.bytes : formats::editSky(text.bytes, file, edits);
    if (!options.title.empty()) bytes = formats::withDisplayName(bytes, file, options.title);
    while (options.removesByteOrderMark && bytes.starts_with(formats::utf8Mark))
        bytes.erase(0, formats::utf8Mark.size());
    return bytes;
}

}  // namespace

Saved saveMission(const scene::MissionText& text, const Edits& edits, const fs::path& output,
                  const SaveOptions& options) {
    const vfs::File& source = text.source.file;
    const fs::path path = base::fullPath(output);
    const std::string label = base::labelOf(path);
    const bool intoArchive = vfs::isArchiveName(path);
    if (intoArchive && !source.archive)
        throw base::InputError(label, "is an archive, and only a mission from an archive is saved into one");

    Saved saved{{base::labelOf(path.filename()), path}, editedBytes(text, edits, options), ""};
    const vfs::File entry = intoArchive ? vfs::listedAgain(source) : source;
    const std::string original = intoArchive ? vfs::readFile(source.diskPath, base::limits::archiveBytes) : text.bytes;
    const std::string edited =
        intoArchive ? vfs::withEntryReplaced(original, entry, text.bytes, saved.bytes) : saved.bytes;

    vfs::Replacement replacement;
    if (intoArchive == (source.archive != nullptr) && base::isSameFile(path, source.diskPath)) {
        replacement = vfs::saveEdited(path, original, edited);
        saved.hasWritten = edited != original;
    } else if (base::exists(path)) {
        replacement = vfs::saveEdited(path, readReplaced(path), edited);
    } else {
        vfs::writeFile(path, edited);
    }

    if (intoArchive) saved.file = vfs::listedAgain({entry.name, path, entry.archive, entry.entry});
    saved.losses = replacement.losses;
    saved.message = "Saved " + saved.file.label();
    if (replacement.backup) saved.message += "; the original is " + base::labelOf(*replacement.backup);
    if (source.archive && !intoArchive) {
        saved.message += fmt::format("; its assets are still in {}, whose own mission the game may prefer",
                                     base::labelOf(base::fullPath(source.diskPath)));
    }
    return saved;
}

fs::path pathForCopy(const scene::MissionSource& source) { return vfs::unusedPath({}, source.name(), ".mis"); }

bool replacesRetailArchive(const fs::path& output) { return scene::isRetailArchive(output) && base::exists(output); }

}  // namespace app

#include "app/mission/save_notes.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "scene/load/mission_copies.h"
#include "vfs/archive_format.h"

namespace app {
namespace {

/// The game caches a mission's light as NAME_CRC.ml, or in Torque also NAME_CRC-raw.ml. The CRC covers the `.mis`.
bool isLightingFileOf(const vfs::File& file, const std::string& missionName) {
    const vfs::Path path(base::toUtf8(file.name));
    const std::string prefix = base::lowerCase(missionName) + '_';
    std::string_view name = path.fileName();
    if (!name.starts_with(prefix)) return false;
    name.remove_prefix(prefix.size());
    const size_t digits = name.find_first_not_of("0123456789abcdef");
    return digits > 0 && digits <= 8 && (name.substr(digits) == ".ml" || name.substr(digits) == "-raw.ml");
}

std::optional<std::string> findLightingFile(const scene::MissionSource& source) {
    try {
        for (const vfs::File& file : vfs::listArchive(source.file.diskPath)) {
            if (isLightingFileOf(file, source.name())) return base::toUtf8(file.name);
        }
        return {};
    } catch (const base::InputError&) {
        return {};  // Whoever reads the archive next tells of it.
    }
}

}  // namespace

std::vector<base::Diagnostic> notesOnSave(const Saved& saved, const scene::MissionText& text,
                                          std::span<const std::filesystem::path> games) {
    std::vector<base::Diagnostic> notes;
    const auto add = [&](base::Severity severity, std::string message) {
        notes.push_back({saved.file.label(), 0, severity, "", std::move(message)});
    };
    for (const std::string& loss : saved.losses) add(base::Severity::Warning, loss + '.');
    const std::vector<base::Diagnostic>& faults = text.mission.diagnostics;
    if (const auto fault = std::ranges::find(faults, base::Severity::Error, &base::Diagnostic::severity);
        fault != faults.end())
        notes.push_back({fault->file, fault->line, base::Severity::Warning, fault->code, fault->message});
    if (auto copy = scene::MissionCopies().check(text)) notes.push_back(std::move(*copy));
    if (auto copy = scene::findCopyInOtherFolders(text, games)) notes.push_back(std::move(*copy));
    if (!saved.file.archive || !saved.hasWritten) return notes;

    if (auto fault = vfs::checkArchiveFormat(saved.file.diskPath)) notes.push_back(std::move(*fault));
    add(base::Severity::Note,
        "if the game is running, restart it. It remembers where each file lies in an archive, and misreads one "
        "that has changed.");
    if (const std::optional<std::string> lighting = findLightingFile(text.source)) {
        add(base::Severity::Note,
            fmt::format(
                "the archive's lighting file, {}, is now out of date, so each player's game will light the "
                "mission again. To spare them the wait, load the mission once and pack the new file in its place.",
                *lighting));
    }
    return notes;
}

}  // namespace app

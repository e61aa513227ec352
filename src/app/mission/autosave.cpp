#include "app/mission/autosave.h"

#include <algorithm>
#include <system_error>

#include "base/system/file_system.h"

namespace fs = std::filesystem;

namespace app {

Autosave::Autosave(const fs::path& userFolder) {
    std::error_code ignored;
    if (!userFolder.empty()) folders_.push_back(userFolder / "rescued");
    for (const fs::path& folder : {fs::current_path(ignored), fs::temp_directory_path(ignored)}) {
        const auto isSame = [&](const fs::path& other) { return base::isSameFile(folder, other); };
        if (std::ranges::none_of(folders_, isSame)) folders_.push_back(folder);
    }
}

bool Autosave::isDue(const Document& document, float seconds) {
    constexpr float minSecondsAtRest = 0.5f;
    secondsAtRest_ = lastSeen_.update(document.state()) ? 0.0f : secondsAtRest_ + seconds;
    return !document.isInStep() || secondsAtRest_ >= minSecondsAtRest;
}

std::optional<fs::path> Autosave::update(const Document& document) {
    // Another window may have taken the file for the remains of a crash, and discarded it.
    if (path_ && !base::exists(path_.value())) discard();
    if (!document.hasUnsavedEdits()) {
        discard();
    } else if (written_.update({document.state(), document.text()})) {
        for (const fs::path& folder : folders_) {
            std::ignore = base::makeFolders(folder);
            const fs::path path =
                path_ && path_->parent_path() == folder ? *path_ : unusedRescuePath(folder, document.text()->source);
            try {
                writeRescueFile(path, document);
            } catch (const base::InputError&) {
                if (path != path_) removeRescueFile(path);
                continue;
            }
            if (path_ && path != path_) removeRescueFile(*path_);
            return path_ = path;
        }
    }
    return path_;
}

void Autosave::discard() {
    if (path_) removeRescueFile(*path_);
    path_.reset();
    written_.reset();
}

Autosave::Findings Autosave::findEarlierEdits(const scene::MissionText& text) const {
    Findings findings;
    const formats::Object stored = scene::skyObject(text.mission);
    for (const fs::path& folder : folders_) {
        for (const fs::path& path : listRescueFiles(folder, text.source)) {
            try {
                std::optional<RescuedEdits> rescued = readRescueFile(path, text);
                if (!rescued || path == path_) continue;
                std::erase_if(rescued->state.edits,
                              [&](const formats::FieldEdit& edit) { return isInEffect(edit, stored); });
                if (!rescued->state.edits.empty()) {
                    findings.rescued.push_back(std::move(*rescued));
                } else if (!rescued->isInferred) {
                    removeRescueFile(path);
                }
            } catch (const base::InputError& error) {
                findings.unusable.push_back(error.diagnostic());
            }
        }
    }
    // Of two with the same time, the one with the higher number was made later.
    std::ranges::sort(findings.rescued, std::greater(), [](const RescuedEdits& each) {
        return std::tuple(each.time, each.path.native().size(), each.path);
    });
    return findings;
}

}  // namespace app

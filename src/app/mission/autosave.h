// Keeps a rescue file of the unsaved edits on disk, so that not even a crash of the driver loses them. The file
// outlives this object unless it is discarded.
#pragma once

#include "app/mission/rescue_file.h"
#include "base/change_detector.h"

namespace app {

class Autosave {
public:
    /// Rescue files go to `rescued` in `userFolder`. If that fails or is empty, they go to the working folder, and
    /// failing that to the temporary folder.
    explicit Autosave(const std::filesystem::path& userFolder);

    /// Counts the seconds that have passed, and returns false while the edits are changing, as in a drag. Writing waits
    /// for the disk, which would make that stutter.
    bool isDue(const Document& document, float seconds);
    /// Brings the rescue file up to date, or removes it if nothing is unsaved. Returns its path, if there is one. Never
    /// throws.
    std::optional<std::filesystem::path> update(const Document& document);
    /// Removes the rescue file, because the user has given the edits up.
    void discard();

    struct Findings {
        std::vector<RescuedEdits> rescued;  ///< The newest first.
        std::vector<base::Diagnostic> unusable;
    };
    /// Finds the edits of that mission which earlier runs have left behind. It removes those that the file has by now.
    [[nodiscard]] Findings findEarlierEdits(const scene::MissionText& text) const;

private:
    std::vector<std::filesystem::path> folders_;
    std::optional<std::filesystem::path> path_;
    base::ChangeDetector<std::pair<EditState, std::shared_ptr<const scene::MissionText>>> written_;
    base::ChangeDetector<EditState> lastSeen_;
    float secondsAtRest_ = 0.0f;
};

}  // namespace app

// Keeps a copy of the mission with its unsaved edits on disk, so that not even a crash of the driver loses them. The
// copy is called NAME-rescued.mis. It outlives this object unless it is discarded.
#pragma once

#include "app/mission/document.h"
#include "base/change_detector.h"

namespace app {

class Autosave {
public:
    /// Copies go to `rescued` in `userFolder`. If that fails or is empty, they go to the working folder, and failing
    /// that to the temporary folder.
    explicit Autosave(const std::filesystem::path& userFolder);

    /// Brings the copy up to date, or removes it if nothing is unsaved. Returns its path, if there is one. Never
    /// throws.
    std::optional<std::filesystem::path> update(const Document& document);
    /// Removes the copy, because the user has given the edits up.
    void discard();

    /// Finds a copy of that mission which an earlier run has left behind.
    [[nodiscard]] std::optional<std::filesystem::path> findEarlierCopy(const std::string& missionName) const;

private:
    std::vector<std::filesystem::path> folders_;
    std::optional<std::filesystem::path> path_;
    base::ChangeDetector<Edits> edits_;
};

}  // namespace app

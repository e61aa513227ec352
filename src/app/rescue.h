// A copy on disk of the edits that are not saved yet, so that not even a crash of the driver loses them.
#pragma once

#include "app/document.h"

namespace app {

class Rescue {
public:
    /// Copies go to the first of `folders` that takes them.
    explicit Rescue(std::vector<std::filesystem::path> folders) : folders_(std::move(folders)) {}

    /// Brings the copy up to date, or removes it if nothing is unsaved. Returns its path, if there is one. Never
    /// throws.
    std::optional<std::filesystem::path> follow(const Document& document);
    /// The user has given the edits up.
    void discard();

    /// A copy of that mission which an earlier run has left behind.
    [[nodiscard]] std::optional<std::filesystem::path> leftOver(const std::string& missionName) const;

private:
    std::vector<std::filesystem::path> folders_;
    std::optional<std::filesystem::path> path_;
    Edits kept_;
};

}  // namespace app

// Reloads a document when its file changes on disk.
#pragma once

#include "app/mission/document.h"

namespace app {

enum class Reload {
    IfChanged,
    Forced,  ///< Read the file whether or not it has changed, and look again for the game's assets.
};

class MissionWatcher {
public:
    /// Make this before the file is read, so that no change goes unnoticed.
    explicit MissionWatcher(const scene::MissionSource& source);

    /// Counts the seconds that have passed, and returns true when it is time to look at the file again.
    bool isDue(float seconds);

    /// Returns what has changed in the document, or nothing if the file was not read. Throws base::InputError for a
    /// file that is unreadable or half written; the document then keeps its last good version.
    std::optional<Document::Change> reload(Document& document, scene::Library& library, Reload mode);

    /// The archive that the mission was saved out of, which still holds its assets.
    std::optional<std::filesystem::path> formerArchive;

private:
    size_t fingerprint_;  ///< Of the file when it was last looked at.
    float secondsToWait_ = 0.0f;
};

}  // namespace app

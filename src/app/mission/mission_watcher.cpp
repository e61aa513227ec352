#include "app/mission/mission_watcher.h"

#include <utility>

#include "vfs/disk.h"

namespace app {

MissionWatcher::MissionWatcher(const scene::MissionSource& source)
    : fingerprint_(vfs::fingerprintOf(source.file.diskPath)) {}

bool MissionWatcher::isDue(float seconds) {
    secondsToWait_ -= seconds;
    return secondsToWait_ <= 0.0f;
}

std::optional<Document::Change> MissionWatcher::reload(Document& document, scene::Library& library, Reload mode) {
    constexpr float secondsBetweenLooks = 0.2f;
    secondsToWait_ = secondsBetweenLooks;
    const scene::MissionSource source = document.text()->source;
    const size_t previous = std::exchange(fingerprint_, vfs::fingerprintOf(source.file.diskPath));
    if (previous == fingerprint_ && mode == Reload::IfChanged) return {};

    // When an archive changes, its entries may move, so it must be listed again.
    if ((mode != Reload::Forced && !source.file.archive) || source.bundled || formerArchive)
        return document.reload(source);
    library.mountAgain();
    return document.reload(library.sourceOf(vfs::listedAgain(source.file)));
}

}  // namespace app

// Makes a mission of an archive into a new one under another name, which uses the same terrain and assets.
#pragma once

#include "app/mission/document.h"

namespace app {

/// Returns a name like the mission's own that is still free.
[[nodiscard]] std::string suggestMissionName(const scene::MissionSource& source);

/// Saves the document as `missions/NAME.mis`, in the game or mod folder of its archive. Throws base::InputError if the
/// name is taken or is not one that the game can use, or if the mission cannot be written.
Saved saveAsNewMission(Document& document, const std::string& name, SaveOptions options);

}  // namespace app

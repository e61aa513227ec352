#pragma once

#include <optional>

#include "base/box.h"
#include "formats/script/mis.h"

namespace scene {

/// Returns the rectangle of the mission's MissionArea, as a box at height 0, or nothing if it has none with any area.
[[nodiscard]] std::optional<base::Box> missionAreaOf(const formats::Mission& mission);

}  // namespace scene

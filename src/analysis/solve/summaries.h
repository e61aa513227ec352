// Says in a mapper's words how one fog differs from another.
#pragma once

#include "analysis/solve/sky_editor.h"

namespace analysis {

[[nodiscard]] std::string summariseHaze(const SkyEditor& editor, const fog::Sky& before, const fog::Sky& after);
/// Both have the same number of volumes.
[[nodiscard]] std::string summariseVolumes(const fog::Sky& before, const fog::Sky& after);
/// `index` is the new volume's place in `after`.
[[nodiscard]] std::string summariseNewVolume(const fog::Sky& before, const fog::Sky& after, size_t index);

}  // namespace analysis

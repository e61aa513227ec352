// Finds fog that the game will not show as its author meant, and the gentlest way to mend it.
#pragma once

#include "analysis/check/finding.h"
#include "formats/script/mis.h"

namespace analysis {

/// `sky` is the mission's, perhaps with edits. Each finding says what the game will do, and has remedies or advice.
/// They come in the order of the file.
[[nodiscard]] std::vector<Finding> checkSky(const formats::Mission& mission, const formats::Object& sky);

/// All fixes together. They are found one after another, since each changes what the next must do.
[[nodiscard]] Fix fixSky(const formats::Mission& mission);

}  // namespace analysis

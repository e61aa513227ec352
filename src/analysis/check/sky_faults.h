// Finds what is wrong with a Sky, and the ways to mend each thing. sky_check.h chooses among them.
#pragma once

#include "analysis/check/finding.h"
#include "formats/script/mis.h"

namespace analysis {

/// The remedies of these findings are untried, and in no order. A message says what the game will do, and ends with
/// advice only if there is no remedy.
[[nodiscard]] std::vector<Finding> faultsOf(const formats::Object& sky, formats::Engine engine);

/// Says whether `after` has more warnings of some code than `before`. Volumes may change places, so warnings are told
/// apart by their codes alone.
[[nodiscard]] bool hasNewWarning(const std::vector<Finding>& before, const std::vector<Finding>& after);

}  // namespace analysis

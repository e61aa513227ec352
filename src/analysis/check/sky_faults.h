// Finds what is wrong with a Sky, and the ways to mend each thing. sky_check.h chooses among them.
#pragma once

#include "analysis/check/finding.h"
#include "formats/script/mis.h"

namespace analysis {

struct Fault {
    Finding finding;  ///< Its message says what the game will do, and ends with advice only if there is no remedy.
    std::vector<Fix> remedies{};
};

[[nodiscard]] std::vector<Fault> faultsOf(const formats::Object& sky, bool forTorque);

}  // namespace analysis

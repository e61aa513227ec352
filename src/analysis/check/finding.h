#pragma once

#include <vector>

#include "base/error.h"
#include "formats/script/mis_edit.h"

namespace analysis {

using Fix = std::vector<formats::FieldEdit>;

struct Finding : base::Diagnostic {
    std::string field{};  ///< Of the Sky, if it is about one.
    Fix fix{};            ///< Removes the finding and raises no new warning. Empty if we know of none.
};

}  // namespace analysis

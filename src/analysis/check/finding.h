#pragma once

#include <vector>

#include "base/error.h"
#include "formats/script/mis_edit.h"

namespace analysis {

using Fix = std::vector<formats::FieldEdit>;

struct Remedy {
    std::string words;  ///< What it does, as an order without a full stop: "Turn fogVolume2 off".
    Fix fix;
};

struct Finding : base::Diagnostic {
    std::string field{};  ///< Of the Sky, if it is about one.
    /// Each removes the finding and raises no new warning. The first changes the picture least.
    std::vector<Remedy> remedies{};
    bool isByteOrderMark = false;  ///< Its remedy is to remove that mark, which no edit of a field does.

    [[nodiscard]] bool canBeFixed() const { return !remedies.empty() || isByteOrderMark; }
    /// Returns the finding for a terminal, where its message must name the remedies too.
    [[nodiscard]] base::Diagnostic withRemediesInMessage() const;
};

/// `fogDistance = "200" and fogVolume1 = "0 0 0"`.
[[nodiscard]] std::string describe(const Fix& fix);

}  // namespace analysis

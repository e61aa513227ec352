// Gives one mission, the borrower, the fog or the whole sky of another, the lender.
#pragma once

#include "analysis/check/finding.h"
#include "analysis/design/ground_heights.h"
#include "scene/load/load.h"

namespace analysis {

enum class Borrowed {
    Fog,  ///< The distances, the fog's colour and the volumes.
    Sky,  ///< The fog, and also the sky box, its solid colour, the clouds and the wind.
};

struct BorrowOptions {
    Borrowed part = Borrowed::Fog;
    /// Copy the volumes' heights as they are, instead of moving them to the same place above the borrower's ground.
    bool keepsHeights = false;
    std::optional<int> maxImageSide{};  ///< In pixels. A thumbnail has no use for the sky's images at their full size.

    bool operator==(const BorrowOptions&) const = default;
};

/// Returns the field's text in a form that can be written and compared. All the ways of saying that a field is not set
/// come out the same, such as an unused volume with any heights.
[[nodiscard]] std::string borrowedValue(const formats::Object& sky, const scene::SkyField& field);

/// What a lender gives to one borrower.
struct Loan {
    Fix values;                                           ///< There is one for each field that is borrowed.
    std::shared_ptr<const scene::SkyImages> skyImages{};  ///< They are set only if the sky is borrowed.
    std::vector<base::Diagnostic> notes{};                ///< What the mapper should know about this loan.

    /// Returns those of the values that would change `sky`.
    [[nodiscard]] Fix editsTo(formats::Object sky) const;
};

class Borrower {
public:
    /// Reads the mission's terrain.
    explicit Borrower(scene::MissionText text);

    /// Throws base::InputError if the lender is damaged, has no Sky, or is past a limit.
    [[nodiscard]] Loan borrowFrom(const scene::MissionText& lender, const BorrowOptions& options) const;

private:
    /// Returns the lender's Sky with its volumes moved. If a terrain is missing they stay, and `notes` says so.
    [[nodiscard]] formats::Object withMovedVolumes(const scene::MissionText& lender,
                                                   std::vector<base::Diagnostic>& notes) const;

    scene::MissionText text_;
    std::optional<GroundHeights> ground_;
};

}  // namespace analysis

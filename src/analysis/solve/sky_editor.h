// Turns a fog that the search has made of numbers back into what the rest of the program reads.
#pragma once

#include "analysis/solve/wishes.h"

namespace analysis {

class SkyEditor {
public:
    /// `setup` must outlive this.
    SkyEditor(const FogSetup& setup, formats::Engine engine);

    /// The fog as the Sky has it now, before any storm.
    [[nodiscard]] const fog::Sky& present() const { return present_; }
    /// Returns the rule that would be in force with that fog.
    [[nodiscard]] SightRule ruleWith(const fog::Sky& sky) const;
    /// Returns the edits that give the Sky exactly that fog.
    [[nodiscard]] Fix settingsFor(const fog::Sky& sky) const;
    /// Says whether those edits can be saved, and raise no new warning of `check`.
    [[nodiscard]] bool allows(const fog::Sky& sky) const;
    /// Returns the field that sets that distance, which is the `high_` one if that is in force.
    [[nodiscard]] std::string distanceField(const std::string& plainField) const {
        return scene::distanceFieldInForce(setup_.sky, plainField, setup_.distances);
    }

private:
    const FogSetup& setup_;
    formats::Engine engine_;
    fog::Sky present_;
    std::vector<Finding> faults_;
};

}  // namespace analysis

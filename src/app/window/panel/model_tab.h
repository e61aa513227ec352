// The choice of fog model: its formula, its settings, and its fit to the mission's own fog.
#pragma once

#include "analysis/fit/fit.h"
#include "app/window/session/frame_fog.h"

namespace app {

class ModelTab {
public:
    void show(MissionSession& session, const FrameFog& frameFog);

private:
    /// A mission's name, and the fog that its Sky gives.
    using MissionFog = std::pair<std::string, fog::Atmosphere>;

    void showFit(MissionSession& session, const FrameFog& frameFog);

    std::optional<analysis::Fit> fit_;
    MissionFog fittedFog_;  ///< The fit is shown only for as long as the mission has this fog.
};

/// Returns the model's formula with the numbers in force, with one step on each line.
[[nodiscard]] std::vector<std::string> formulaOf(const fog::Atmosphere& atmosphere);

}  // namespace app

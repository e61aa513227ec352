// The choice of fog model: its formula, its settings, and its fit to the mission's own fog.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app {

class ModelTab {
public:
    void show(Workbench& bench, const FogFacts& facts);

private:
    void showFit(Workbench& bench, const FogFacts& facts);

    std::optional<analysis::Fit> fit_;
    std::string fittedSky_;  ///< The fit is shown for as long as the Sky is this.
};

/// The model's formula with the numbers in force, a step on each line.
[[nodiscard]] std::vector<std::string> formulaOf(const fog::Atmosphere& air);

/// Of a model's curve in the plot.
[[nodiscard]] glm::vec4 curveColor(std::string_view model);

}  // namespace app

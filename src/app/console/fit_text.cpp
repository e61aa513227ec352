#include "app/console/fit_text.h"

#include <fmt/format.h>

#include "base/change_detector.h"

namespace app {

std::vector<std::string> describeFit(const analysis::Fit& fit, glm::vec3 color) {
    const auto errorText = [](analysis::FitError error) {
        return fmt::format("rms {:.4f}, worst {:.4f}", error.rms, error.worst);
    };
    std::string options = "  --fog-model " + fit.model;
    for (const formats::FieldEdit& edit : fit.edits()) options += fmt::format(" --set {}={}", edit.name, edit.value);
    std::vector<std::string> lines{fmt::format("{}, over {} rays: {}", fit.model, fit.rays, errorText(fit.error)),
                                   options};
    base::ChangeDetector<std::string> renderer;
    for (const analysis::ForeignFit& each : fit.foreign) {
        if (renderer.update(each.renderer)) lines.insert(lines.end(), {"", each.renderer + ", nearest first:"});
        lines.push_back(fmt::format("  {}  // {}", each.code(color), errorText(each.error)));
    }
    const glm::vec3 shown = glm::clamp(color, 0.0f, 1.0f);
    lines.insert(lines.end(),
                 {"",
                  fmt::format("The colour is {:g} {:g} {:g}. glFog and three.js go by depth along the view, so",
                              shown.r, shown.g, shown.b),
                  "their errors hold in the middle of the picture; toward its edges they have less fog."});
    return lines;
}

}  // namespace app

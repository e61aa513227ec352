// The widgets that change a mission's Sky. Each writes its field as text, just as it will be saved.
#pragma once

#include "app/window/panel/fog_picture.h"

namespace app {

/// Distances, colour, volumes and the storm.
class GameFogEditor {
public:
    void show(Workbench& bench, const FogFacts& facts);

private:
    /// The visibility that each volume of `mission_` had when it was unticked; the Sky keeps its heights.
    std::array<float, fog::maxVolumes> unticked_{};
    std::string mission_;
};

/// Which parts of the Sky have any effect on the view, or on either of its sides.
struct Heeded {
    bool fogDistance = false;
    bool volumes = false;
};

[[nodiscard]] Heeded heededBy(const Workbench& bench);

[[nodiscard]] std::string colorText(glm::vec3 color, float alpha);

void setVolume(Document& document, size_t index, const fog::Volume& volume);

}  // namespace app

// Dear ImGui on the window.
#pragma once

#include <SDL_events.h>

#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "app/window/gui/widget_map.h"
#include "app/window/gui/widget_renderer.h"
#include "app/window/input/controls.h"
#include "base/change_detector.h"
#include "render/gl/context.h"

namespace app {

class Gui {
public:
    explicit Gui(const render::Context& context);
    ~Gui();
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;

    void handle(const SDL_Event& event);
    [[nodiscard]] InputClaims claims() const;

    /// With `mouseIsCaptured`, no widget sees the pointer. A `scale` of 0 follows the window's size and the display.
    void beginFrame(bool mouseIsCaptured, float scale);
    void endFrame();

private:
    void restyle(float scale, float density);

    const render::Context& context_;
    WidgetRenderer renderer_;
    base::ChangeDetector<std::pair<float, float>> scaleAndDensity_;
    std::optional<WidgetMap> widgetMap_ = WidgetMap::fromEnvironment();
    bool escaped_ = false;
    /// Key releases are held back for a frame, or ImGui would miss a key that goes down and up between two frames.
    std::vector<SDL_Event> releases_;
};

/// Returns how much larger than usual a program must draw itself on the window's display.
[[nodiscard]] float displayScale(SDL_Window* window);

}  // namespace app

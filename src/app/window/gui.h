// Dear ImGui on the window.
#pragma once

#include <SDL_events.h>

#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "app/window/controls.h"
#include "app/window/widget_map.h"
#include "render/gl/context.h"

namespace app {

class Gui {
public:
    explicit Gui(const render::Context& context);
    ~Gui();
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;

    void handle(const SDL_Event& event);
    [[nodiscard]] Claims claims() const;

    /// With `mouseIsCaptured`, no widget sees the pointer. A `scale` of 0 follows the window's size and the display.
    void beginFrame(bool mouseIsCaptured, float scale);
    void endFrame();

private:
    void restyle(float scale, float density);

    const render::Context& context_;
    glm::vec2 styledFor_{0.0f};
    std::optional<WidgetMap> widgetMap_ = WidgetMap::fromEnvironment();
    bool escaped_ = false;
    /// Held back for a frame: ImGui would miss a key that goes down and up between two.
    std::vector<SDL_Event> releases_;
};

/// How much larger than usual a program must draw itself on the window's display.
[[nodiscard]] float displayScale(SDL_Window* window);

}  // namespace app

// Takes a colour from the view.
#pragma once

#include <glm/glm.hpp>
#include <optional>

namespace app::hud {

struct EyedropperResult {
    bool isOver = false;               ///< The user has clicked, in the view or elsewhere.
    std::optional<glm::vec3> color{};  ///< It is set if that was a left click in the view.
};

/// Covers the view for one frame, and shows the colour under the pointer. The window's back buffer must be bound, and
/// must hold the scene without the widgets.
[[nodiscard]] EyedropperResult showEyedropper(glm::vec2 viewSize);

}  // namespace app::hud

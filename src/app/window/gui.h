// Dear ImGui on the window, and a few helpers for those who draw with it.
#pragma once

#include <SDL_events.h>
#include <imgui.h>

#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "app/window/controls.h"
#include "base/error.h"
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

    /// Follows the window's size and pixel density. With `mouseIsCaptured`, no widget sees the pointer.
    void beginFrame(bool mouseIsCaptured);
    void endFrame();

private:
    void restyle(float scale, float density);

    const render::Context& context_;
    glm::vec2 styledFor_{0.0f};
    /// Held back for a frame: ImGui would miss a key that goes down and up between two.
    std::vector<SDL_Event> releases_;
};

namespace gui {

inline constexpr glm::vec4 accent{1.0f, 0.72f, 0.35f, 1.0f};
inline constexpr glm::vec4 dim{0.76f, 0.78f, 0.82f, 1.0f};

/// Lengths are in heights of the font, so that everything scales with it.
[[nodiscard]] inline float em(float count = 1.0f) { return count * ImGui::GetFontSize(); }
[[nodiscard]] inline ImVec2 at(glm::vec2 point) { return {point.x, point.y}; }
[[nodiscard]] inline glm::vec2 from(ImVec2 point) { return {point.x, point.y}; }
[[nodiscard]] inline ImU32 packed(glm::vec4 c) { return ImGui::ColorConvertFloat4ToU32({c.r, c.g, c.b, c.a}); }
[[nodiscard]] inline glm::vec2 screenSize() { return from(ImGui::GetIO().DisplaySize); }
[[nodiscard]] glm::vec4 colorOf(base::Severity severity);

/// A pointer in old versions of ImGui, and a number in new ones.
[[nodiscard]] ImTextureID idOf(unsigned texture);

/// Never read as a format, so it may be a user's.
void text(const std::string& words, glm::vec4 color = glm::vec4(1.0f));
void wrapped(const std::string& words, glm::vec4 color = dim);
/// A tooltip for the last widget.
void explain(std::string_view words);

}  // namespace gui
}  // namespace app

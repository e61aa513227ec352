#pragma once

#include "app/window/gui/widgets.h"

namespace app::hud {

inline constexpr ImGuiWindowFlags takesNoInput = ImGuiWindowFlags_NoInputs;
inline constexpr ImGuiWindowFlags takesInput = ImGuiWindowFlags_NoMove;

/// Shows a box that fits its content, with its `anchor` (0 to 1 each way) at `place`. Returns what it covers.
template <typename Content>
gui::Rect showBox(const char* name, glm::vec2 place, glm::vec2 anchor, float opacity, const Content& content,
                  ImGuiWindowFlags flags = takesNoInput) {
    ImGui::SetNextWindowPos(gui::toImGui(place), ImGuiCond_Always, gui::toImGui(anchor));
    ImGui::SetNextWindowBgAlpha(opacity);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing | flags);
    content();
    const glm::vec2 corner = gui::toGlm(ImGui::GetWindowPos());
    const gui::Rect covered{corner, corner + gui::toGlm(ImGui::GetWindowSize())};
    gui::nameRect(std::string(name) + " box", covered.low, covered.high);
    ImGui::End();
    return covered;
}

}  // namespace app::hud

#include "app/window/hud/eyedropper.h"

#include <fmt/format.h>

#include "app/window/hud/box.h"
#include "render/gl/objects.h"

namespace app::hud {
namespace {

glm::vec3 colorAt(glm::vec2 point) {
    const glm::vec2 density = gui::toGlm(ImGui::GetIO().DisplayFramebufferScale);
    const glm::ivec2 pixel = glm::vec2(point.x + 0.5f, gui::screenSize().y - point.y - 0.5f) * density;
    glm::u8vec4 bytes(0);
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &bytes);
    return glm::vec3(bytes) / 255.0f;
}

}  // namespace

EyedropperResult showEyedropper(glm::vec2 viewSize) {
    // This window takes the click, which would otherwise capture the mouse.
    ImGui::SetNextWindowPos({0.0f, 0.0f});
    ImGui::SetNextWindowSize(gui::toImGui(viewSize));
    ImGui::Begin("eyedropper", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove);
    gui::nameRect("eyedropper", glm::vec2(0.0f), viewSize);
    const bool isInView = ImGui::IsWindowHovered();
    ImGui::End();
    showBox("eyedropper hint", {viewSize.x / 2.0f, viewSize.y - gui::em()}, {0.5f, 1.0f}, 0.85f,
            [] { gui::text("Click the colour that the fog should have. A right click cancels."); });

    const bool isLeftClick = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    EyedropperResult result{.isOver = isLeftClick || ImGui::IsMouseClicked(ImGuiMouseButton_Right)};
    if (!isInView) return result;
    const glm::vec3 color = colorAt(gui::toGlm(ImGui::GetMousePos()));
    if (isLeftClick) result.color = color;
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    ImGui::BeginTooltip();
    ImGui::ColorButton("swatch", {color.r, color.g, color.b, 1.0f}, ImGuiColorEditFlags_NoTooltip,
                       {gui::em(6.5f), gui::em(2.5f)});
    gui::text(fmt::format("{:.2f}  {:.2f}  {:.2f}", color.r, color.g, color.b));
    ImGui::EndTooltip();
    return result;
}

}  // namespace app::hud

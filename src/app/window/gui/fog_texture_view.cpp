#include "app/window/gui/fog_texture_view.h"

#include <fmt/core.h>

#include "app/window/gui/widgets.h"
#include "render/shading/textures.h"

namespace app {
namespace {

/// Heights go inside, at the near end, where the table is clearest; distances go on a line below.
void labelAxes(const fog::FogTextureAxes& axes, glm::vec2 corner, float side) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const auto write = [&](const std::string& words, glm::vec2 anchor, glm::vec2 place) {
        const glm::vec2 size = gui::toGlm(ImGui::CalcTextSize(words.c_str()));
        const glm::vec2 start = glm::round(corner + place - anchor * size);
        canvas.AddRectFilled(gui::toImGui(start - glm::vec2(2.0f, 0.0f)), gui::toImGui(start + size),
                             IM_COL32(22, 23, 27, 200));
        canvas.AddText(gui::toImGui(start), gui::packed(gui::dim), words.c_str());
    };
    const glm::vec2 half = axes.texelMetres() / 2.0f;
    write(fmt::format("z {:.0f}", axes.rowHeight(fog::textureSide - 1) + half.y), {1.0f, 0.0f}, {side, 0.0f});
    write(fmt::format("z {:.0f}", axes.rowHeight(0) - half.y), {1.0f, 1.0f}, {side, side});
    write("0", {1.0f, 0.0f}, {side, side + ImGui::GetStyle().ItemSpacing.y});
    gui::text(
        fmt::format(fmt::runtime(side > gui::em(7.5f) ? "{:.0f} m away" : "{:.0f} m"), axes.columnDistance(0) + half.x),
        gui::dim);
}

void tabulate(const FrameFog& frameFog, const fog::FogTextureAxes& axes, fog::FogTexture& texels) {
    for (int i = 0; i < fog::textureSide * fog::textureSide; ++i) {
        const float distance = axes.columnDistance(i % fog::textureSide);
        const float rise = axes.rowHeight(i / fog::textureSide) - frameFog.frame.camera.position.z;
        const fog::Sample sample = frameFog.fog.model().sample({distance, rise, distance});
        const glm::uvec4 bytes(render::toBytes({sample.color, sample.amount}));
        texels.texels[i] = bytes.r | bytes.g << 8U | bytes.b << 16U | bytes.a << 24U;
    }
}

}  // namespace

void FogTextureView::show(const FrameFog& frameFog, float side, std::optional<glm::vec3> marked) {
    const fog::FogTextureAxes axes(frameFog.tribes, frameFog.atmosphere.terrain);
    if (frameFog.fog.model().tribes() != nullptr) {
        fog::updateFogTexture(frameFog.tribes, frameFog.atmosphere.terrain, texels_);
    } else {
        tabulate(frameFog, axes, texels_);
    }
    render::uploadFogTexture(texture_, texels_, GL_NEAREST);

    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos());
    const auto place = [&](glm::vec2 uv) { return gui::toImGui(corner + glm::vec2(uv.x, 1.0f - uv.y) * side); };
    const bool darkFog = glm::length(frameFog.tribes.sky().fogColor) < 0.7f;
    for (int k = 0; k < 64; ++k) {
        const glm::vec2 square(k % 8, k / 8);
        const float grey = (darkFog ? 0.7f : 0.14f) + ((k + k / 8) % 2 == 0 ? 0.08f : 0.0f);
        canvas.AddRectFilled(place(square / 8.0f), place((square + 1.0f) / 8.0f), gui::packed({glm::vec3(grey), 1.0f}));
    }
    ImGui::Image(gui::idOf(texture_.name()), {side, side}, {0, 1}, {1, 0});
    labelAxes(axes, corner, side);
    if (!marked) return;

    const glm::vec2 uv = axes.getFogCoordPair(glm::distance(*marked, frameFog.frame.camera.position), marked->z);
    const glm::vec2 texel = glm::clamp(glm::floor(uv * float{fog::textureSide}), 0.0f, fog::textureSide - 1.0f);
    const glm::vec2 middle = (texel + 0.5f) / float{fog::textureSide};
    canvas.AddCircle(place(middle), gui::em(0.35f), IM_COL32_BLACK, 0, gui::em(0.25f));
    canvas.AddCircle(place(middle), gui::em(0.35f), gui::packed(gui::accent), 0, gui::em(0.12f));
    const glm::ivec2 index(texel);
    gui::text(fmt::format("{},{}: {}{}", index.x, index.y, side > gui::em(8.0f) ? "alpha " : "",
                          texels_.at(index.x, index.y).a),
              gui::accent);
    gui::tooltip("The column, row and alpha of the texel under the crosshair");
}

}  // namespace app

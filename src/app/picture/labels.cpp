#include "app/picture/labels.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/image/painter.h"
#include "render/post/wireframe.h"

namespace app {
namespace {

constexpr glm::vec4 labelBackground(0.085f, 0.09f, 0.105f, 0.72f);

/// Writes words that are `size` pixels high on a dark box. `anchor` is the share of the box that lies left of `top`.
void writeInBox(formats::Painter& painter, const std::string& words, glm::vec2 top, float anchor, float size) {
    const glm::vec2 extent(formats::Painter::widthOf(words, size) + size, 1.6f * size);
    const glm::vec2 corner(top.x - anchor * extent.x, top.y);
    painter.box(corner, corner + extent, labelBackground);
    painter.text(corner + extent / 2.0f, {0.5f, 0.5f}, size, words, glm::vec4(1.0f));
}

}  // namespace

std::string differenceTitle(const Comparison& sides) {
    return fmt::format("{} against {}: the difference, times {}", sides.left.title(), sides.right.title(),
                       render::differenceGain);
}

void addLabels(formats::Image& picture, const Look& look, float split) {
    formats::Painter painter(picture);
    const glm::vec2 whole(picture.width, picture.height);
    const float size = std::max(whole.y / 36.0f, 13.0f);
    const auto title = [&](const std::string& words, float x, float anchor) {
        writeInBox(painter, words, {x, 0.6f * size}, anchor, size);
    };
    if (look.isSplit()) {
        title(look.comparison->left.title(), split * whole.x - 0.5f * size, 1.0f);
        title(look.comparison->right.title(), split * whole.x + 0.5f * size, 0.0f);
    }
    if (look.switches.view == render::ViewMode::Difference) title(differenceTitle(*look.sides()), whole.x / 2.0f, 0.5f);
    if (look.switches.view != render::ViewMode::Wire) return;

    const glm::vec2 middle(whole.x / 2.0f, whole.y - 1.4f * size);
    const auto at = [&](float across, float down) { return middle + glm::vec2(across, down) * size; };
    painter.box(at(-7.6f, -0.8f), at(5.6f, 0.8f), labelBackground);
    painter.text(at(-4.4f, 0.0f), {1.0f, 0.5f}, size, "fog 0", glm::vec4(1.0f));
    painter.text(at(4.4f, 0.0f), {0.0f, 0.5f}, size, "1", glm::vec4(1.0f));
    constexpr int steps = 64;
    for (int i = 0; i < steps; ++i) {
        const base::Interval amounts{static_cast<float>(i) / steps, static_cast<float>(i + 1) / steps};
        painter.box(at(8.0f * amounts.low - 4.0f, -0.3f), at(8.0f * amounts.high - 4.0f, 0.3f),
                    {render::wireColor(amounts.low), 1.0f});
    }
}

void addTitle(formats::Image& picture, const std::string& title, const std::string& remark) {
    formats::Painter painter(picture);
    const float size = std::max(static_cast<float>(picture.height) / 22.0f, 15.0f);
    writeInBox(painter, title, glm::vec2(0.6f * size), 0.0f, size);
    if (!remark.empty()) writeInBox(painter, remark, glm::vec2(0.6f, 2.4f) * size, 0.0f, 0.6f * size);
}

}  // namespace app

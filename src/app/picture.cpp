#include "app/picture.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/output.h"
#include "base/text.h"
#include "formats/image/painter.h"
#include "render/gl/offscreen_context.h"
#include "render/post/wireframe.h"
#include "vfs/disk.h"

namespace app {

render::Counters drawLook(render::Renderer& renderer, const Look& look, const formats::Mission& mission,
                          const formats::Object& sky, const render::Frame& frame, float split) {
    const std::optional<Comparison> sides = look.sides();
    if (!sides) return renderer.draw(look.settings(sky), frame);
    const render::Settings left = look.settings(mission, sky, sides->left);
    const render::Settings right = look.settings(mission, sky, sides->right);
    if (!look.isSplit()) return renderer.drawDifference(left, right, frame);
    return renderer.drawSplit(left, right, frame, static_cast<int>(split * static_cast<float>(frame.size.x)));
}

std::string differenceTitle(const Comparison& sides) {
    return fmt::format("{} against {}: the difference, times {}", Comparison::titleOf(sides.left),
                       Comparison::titleOf(sides.right), render::differenceGain);
}

void label(formats::Image& picture, const Look& look, float split) {
    formats::Painter painter(picture);
    const glm::vec2 whole(picture.width, picture.height);
    const float size = std::max(whole.y / 36.0f, 13.0f);
    const glm::vec4 dark(0.085f, 0.09f, 0.105f, 0.72f);
    // `anchor` is the share of its width that lies left of `x`.
    const auto title = [&](const std::string& words, float x, float anchor) {
        const glm::vec2 extent(formats::Painter::widthOf(words, size) + size, 1.6f * size);
        const glm::vec2 corner(x - anchor * extent.x, 0.6f * size);
        painter.box(corner, corner + extent, dark);
        painter.text(corner + extent / 2.0f, {0.5f, 0.5f}, size, words, glm::vec4(1.0f));
    };
    if (look.isSplit()) {
        title(Comparison::titleOf(look.comparison->left), split * whole.x - 0.5f * size, 1.0f);
        title(Comparison::titleOf(look.comparison->right), split * whole.x + 0.5f * size, 0.0f);
    }
    if (look.switches.view == render::ViewMode::Difference) title(differenceTitle(*look.sides()), whole.x / 2.0f, 0.5f);
    if (look.switches.view != render::ViewMode::Wire) return;

    const glm::vec2 middle(whole.x / 2.0f, whole.y - 1.4f * size);
    const auto at = [&](float across, float down) { return middle + glm::vec2(across, down) * size; };
    painter.box(at(-7.6f, -0.8f), at(5.6f, 0.8f), dark);
    painter.text(at(-4.4f, 0.0f), {1.0f, 0.5f}, size, "fog 0", glm::vec4(1.0f));
    painter.text(at(4.4f, 0.0f), {0.0f, 0.5f}, size, "1", glm::vec4(1.0f));
    constexpr int steps = 64;
    for (int i = 0; i < steps; ++i) {
        const glm::vec2 shares = glm::vec2(i, i + 1) / float{steps};
        painter.box(at(8.0f * shares.x - 4.0f, -0.3f), at(8.0f * shares.y - 4.0f, 0.3f),
                    {render::wireColor(shares.x), 1.0f});
    }
}

bool isJpegName(const std::filesystem::path& path) {
    const std::string name = base::labelOf(path);
    return base::endsWithNoCase(name, ".jpg") || base::endsWithNoCase(name, ".jpeg");
}

void savePicture(const std::filesystem::path& path, const formats::Image& image, formats::Channels channels) {
    const std::string old = vfs::readStart(path, 8);
    if (!old.empty() && !formats::isPngOrJpeg(old)) {
        throw base::InputError(base::labelOf(base::fullPath(path)),
                               "is not a PNG or JPEG picture, so it is not replaced by one");
    }
    const std::string bytes = isJpegName(path) ? formats::encodeJpeg(image) : formats::encodePng(image, channels);
    for (const std::string& loss : vfs::writeFile(path, bytes)) tell(base::Severity::Warning, loss);
}

std::filesystem::path screenshotPath(const std::string& missionName) {
    return vfs::unusedPath({}, "fogdemo-" + missionName, ".png");
}

int samplesFor(std::optional<int> asked, int usual) {
    const int most = render::gl::Framebuffer::maxSamples();
    if (asked > most)
        tell(base::Severity::Warning, fmt::format("--samples {} is more than the driver has; using {}", *asked, most));
    return std::min(asked.value_or(usual), most);
}

}  // namespace app

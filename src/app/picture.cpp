#include "app/picture.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/output.h"
#include "base/text.h"
#include "render/canvas.h"
#include "survey/map/brush.h"
#include "vfs/disk.h"

namespace app {

render::Counters drawLook(render::Renderer& renderer, const Look& look, const formats::Mission& mission,
                          const formats::Object& sky, const render::Frame& frame, float split) {
    if (!look.comparison) return renderer.draw(look.settings(sky), frame);
    return renderer.drawCompared(look.settings(mission, sky, look.comparison->left),
                                 look.settings(mission, sky, look.comparison->right), frame,
                                 static_cast<int>(split * static_cast<float>(frame.size.x)));
}

void labelSides(formats::Image& picture, const Comparison& comparison, float split) {
    survey::Brush brush(picture);
    const float size = std::max(static_cast<float>(picture.height) / 36.0f, 13.0f);
    for (const bool left : {true, false}) {
        const std::string title = Comparison::titleOf(left ? comparison.left : comparison.right);
        const glm::vec2 extent(survey::Brush::widthOf(title, size) + size, 1.6f * size);
        const glm::vec2 corner(
            split * static_cast<float>(picture.width) + (left ? -0.5f * size - extent.x : 0.5f * size), 0.6f * size);
        brush.box(corner, corner + extent, {0.085f, 0.09f, 0.105f, 0.72f});
        brush.text(corner + extent / 2.0f, {0.5f, 0.5f}, size, title, glm::vec4(1.0f));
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
    const int most = render::gl::Target::mostSamples();
    if (asked > most)
        tell(base::Severity::Warning, fmt::format("--samples {} is more than the driver has; using {}", *asked, most));
    return std::min(asked.value_or(usual), most);
}

}  // namespace app

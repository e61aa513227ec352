#include "app/picture.h"

#include "app/output.h"
#include "base/text.h"
#include "render/canvas.h"
#include "vfs/disk.h"

namespace app {

render::Counters drawLook(render::Renderer& renderer, const Look& look, const formats::Object& sky,
                          const render::Frame& frame, float split) {
    if (!look.comparison) return renderer.draw(look.settings(sky), frame);
    return renderer.drawCompared(look.settings(sky, look.comparison->left), look.settings(sky, look.comparison->right),
                                 frame, static_cast<int>(split * static_cast<float>(frame.size.x)));
}

void savePicture(const std::filesystem::path& path, glm::ivec2 size) {
    vfs::writeFile(path, formats::encodePng(render::readPicture(size), formats::Channels::Rgb));
}

std::filesystem::path screenshotPath(const std::string& missionName) {
    return unusedPath("fogdemo-" + base::printable(missionName), ".png");
}

}  // namespace app

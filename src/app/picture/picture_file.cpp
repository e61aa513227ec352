#include "app/picture/picture_file.h"

#include "app/console/output.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace app {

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
    for (const std::string& loss : vfs::writeFile(path, bytes)) report(base::Severity::Warning, loss);
}

std::filesystem::path screenshotPath(const std::string& missionName) {
    return vfs::unusedPath({}, "fogdemo-" + missionName, ".png");
}

}  // namespace app

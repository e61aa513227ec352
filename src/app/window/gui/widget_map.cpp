#include "app/window/gui/widget_map.h"

#include <fmt/format.h>

#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"
#include "vfs/disk.h"

namespace app {

std::optional<WidgetMap> WidgetMap::fromEnvironment() {
    const std::string name = base::system::environment("FOGDEMO_WIDGET_MAP");
    if (name.empty()) return {};
    WidgetMap map;
    map.path_ = base::pathOf(name);
    return map;
}

void WidgetMap::add(const std::string& name, glm::vec2 low, glm::vec2 high) {
    lines_ += fmt::format("{:.0f} {:.0f} {:.0f} {:.0f} {}\n", low.x, low.y, high.x, high.y, base::printable(name));
}

void WidgetMap::endFrame() {
    if (written_.update(lines_)) vfs::writeFile(path_, lines_);
    lines_.clear();
}

}  // namespace app

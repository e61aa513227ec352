// Lets a script that drives the window find widgets by name, whatever the font, the size or the version of Dear ImGui.
//
// If FOGDEMO_WIDGET_MAP names a file, the window keeps one line in it for each named widget of the last frame:
// `LEFT TOP RIGHT BOTTOM NAME`, in the window's coordinates. A new dialog or box is listed from its second frame.
#pragma once

#include <filesystem>
#include <glm/vec2.hpp>
#include <optional>
#include <string>

#include "base/change_detector.h"

namespace app {

class WidgetMap {
public:
    /// Returns nothing unless the environment asks for a map.
    [[nodiscard]] static std::optional<WidgetMap> fromEnvironment();

    void add(const std::string& name, glm::vec2 low, glm::vec2 high);
    /// Writes the file if the widgets have changed. Throws base::InputError.
    void endFrame();

private:
    std::filesystem::path path_;
    std::string lines_;
    base::ChangeDetector<std::string> written_;
};

}  // namespace app

// What the window remembers from one run to the next. No command without a window reads it.
#pragma once

#include <filesystem>
#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/change_detector.h"
#include "scene/pose.h"

namespace app {

/// Where the user was when the window last closed.
struct LastView {
    std::string mission;  ///< Its full name.
    scene::Pose camera{};
    bool isWalking = false;
    bool isPanelOpen = false;
    std::string tab{};    ///< The name of the panel's tab. One that is not known means the first.
    std::string strip{};  ///< The same for the strip under the view.

    bool operator==(const LastView&) const = default;
};

struct Preferences {
    std::vector<std::string> games;   ///< Full paths; later ones win.
    bool lookForGame = true;          ///< Search for a game while there is none, unless the user has removed one.
    std::vector<std::string> recent;  ///< Missions, the latest first.
    glm::ivec2 windowSize{0};         ///< While it is not maximised; 0 until there has been a window.
    float uiScale = 0.0f;             ///< 0 follows the window and the display.
    float mouseSpeed = 1.0f;
    bool invertMouse = false;
    bool markers = true;
    bool smooth = true;  ///< The resolution may drop while things move.
    bool maximized = false;
    bool showsWelcome = true;  ///< Until the user has dismissed the card of the first start.
    std::optional<LastView> lastView{};

    void addRecent(const std::string& mission);
    bool operator==(const Preferences&) const = default;
};

/// `settings.json`, in a folder that need not exist yet. With an empty path, nothing is kept.
class PreferenceFile {
public:
    /// Never throws: a damaged file is set aside, and one of a later version is left alone.
    explicit PreferenceFile(const std::filesystem::path& folder);

    /// Writes the file if the values have changed. Never throws.
    void save();
    /// Returns what went wrong since the last call, or "".
    [[nodiscard]] std::string takeWarning();

    Preferences values;

private:
    std::filesystem::path path_;
    std::string text_ = "{}";  ///< The file as it was read, so that keys unknown to us are kept.
    base::ChangeDetector<Preferences> stored_;
    std::string warning_;
};

/// Returns FOGDEMO_USER_FOLDER, or else the system's place for settings.
[[nodiscard]] std::filesystem::path userFolder();

}  // namespace app

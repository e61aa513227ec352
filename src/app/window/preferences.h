// What the window remembers from one run to the next. No command without a window reads it.
#pragma once

#include <filesystem>
#include <glm/vec2.hpp>
#include <span>
#include <string>
#include <vector>

namespace app {

struct Preferences {
    std::vector<std::string> games;   ///< Full paths; later ones win.
    bool lookForGame = true;          ///< While there are none. Off once the user has removed one.
    std::vector<std::string> recent;  ///< Missions, the latest first.
    glm::ivec2 windowSize{0};         ///< 0 until there has been a window.
    float uiScale = 0.0f;             ///< 0 follows the window and the display.
    float mouseSpeed = 1.0f;
    bool invertMouse = false;
    bool markers = true;
    bool smooth = true;  ///< The resolution may drop while things move.

    void addRecent(const std::string& mission);
    bool operator==(const Preferences&) const = default;
};

/// `settings.json`, in a folder that need not exist yet. With an empty path, nothing is kept.
class PreferenceFile {
public:
    /// Never throws: a damaged file is set aside, and one of a later version is left alone.
    explicit PreferenceFile(const std::filesystem::path& folder);

    /// If the values have changed. Never throws.
    void save();
    /// What went wrong since the last call, or "".
    [[nodiscard]] std::string takeNotice();

    Preferences values;

private:
    std::filesystem::path path_;
    std::string text_ = "{}";  ///< As it was read, for the keys that we do not know.
    Preferences stored_;
    std::string notice_;
};

/// FOGDEMO_USER_FOLDER, or else the system's place for settings.
[[nodiscard]] std::filesystem::path userFolder();

/// The first Tribes 2 under one of its usual names in `folders`, or an empty path.
[[nodiscard]] std::filesystem::path findInstalledGame(std::span<const std::filesystem::path> folders);

}  // namespace app

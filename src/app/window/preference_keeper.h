// Gives the window its remembered size, and writes the preferences to disk as they change.
#pragma once

#include "app/window/session/notifications.h"
#include "app/window/workbench/preferences.h"
#include "base/pixel_rect.h"
#include "render/gl/context.h"

namespace app {

/// The title bar and the borders that the system draws around a window's contents, in the window's units.
struct WindowBorders {
    glm::ivec2 topLeft{0};
    glm::ivec2 bottomRight{0};
};

/// Returns where a window's contents go, so that the window with its borders is centred in `workArea` and no larger.
/// The work area is the display without the taskbar.
[[nodiscard]] base::PixelRect placeWindow(glm::ivec2 size, WindowBorders borders, base::PixelRect workArea);

/// Takes note of a window with that size and those SDL_WindowFlags.
void rememberWindow(Preferences& preferences, glm::ivec2 size, uint32_t flags);

class PreferenceKeeper {
public:
    /// Shows `window`. Unless the user has named a size, it gets its last one, as far as the display has room.
    /// `warnings` are those of starting up, which are shown together with the file's own.
    PreferenceKeeper(SDL_Window* window, PreferenceFile& file, bool isSizeNamed, std::vector<std::string> warnings);

    /// Saves, but at most once a second. `now` is in seconds.
    void update(double now, Notifications& notifications);
    void save(Notifications& notifications);

private:
    SDL_Window* window_;
    PreferenceFile& file_;
    bool remembersSize_;
    std::vector<std::string> warnings_;
    double nextSave_ = 0.0;
};

}  // namespace app

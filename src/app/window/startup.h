// Takes up where the user left off.
#pragma once

#include "app/request.h"
#include "app/window/preferences.h"
#include "render/gl/context.h"
#include "scene/load/library.h"

namespace app {

/// The remembered games, or one found in `installFolders`, under the request's. What the user should know of goes to
/// `notices`.
[[nodiscard]] scene::Library openRememberedLibrary(const Request& request, Preferences& preferences,
                                                   std::span<const std::filesystem::path> installFolders,
                                                   std::vector<std::string>& notices);

/// At the size asked for, or else the last one, as far as the display has room.
void showWindow(SDL_Window* window, const Request& request, const Preferences& preferences);

}  // namespace app

#include "app/window/startup.h"

#include <SDL_video.h>
#include <fmt/format.h>

#include "app/opening.h"
#include "app/window/gui.h"
#include "base/system/paths.h"

namespace fs = std::filesystem;

namespace app {

scene::Library openRememberedLibrary(const Request& request, Preferences& preferences,
                                     std::span<const fs::path> installFolders, std::vector<std::string>& notices) {
    if (preferences.games.empty() && preferences.lookForGame && request.games.empty()) {
        if (const fs::path game = findInstalledGame(installFolders); !game.empty()) {
            preferences.games.push_back(base::labelOf(base::fullPath(game)));
            notices.push_back("Found the game in " + preferences.games.back());
        }
    }
    Request withGames = request;
    withGames.games.clear();
    for (const std::string& game : preferences.games) {
        std::error_code ignored;
        if (fs::exists(base::pathOf(game), ignored)) {
            withGames.games.push_back(base::pathOf(game));
        } else {
            notices.push_back("Going on without the game in " + game + ", which is not there now");
        }
    }
    if (withGames.games.empty()) return openLibrary(request);
    withGames.games.insert(withGames.games.end(), request.games.begin(), request.games.end());
    try {
        return openLibrary(withGames);
    } catch (const base::InputError& error) {
        notices.push_back(fmt::format("Going on without the remembered games. {}", error.what()));
        return openLibrary(request);
    }
}

void showWindow(SDL_Window* window, const Request& request, const Preferences& preferences) {
    if (!request.sizeGiven) {
        glm::ivec2 size = preferences.windowSize;
        if (size.x == 0 || size.y == 0) size = glm::vec2(request.frame.size) * displayScale(window);
        SDL_Rect room{};
        if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(window), &room) == 0)
            size = glm::min(size, {room.w, room.h});
        size = glm::max(size, {320, 240});
        SDL_SetWindowSize(window, size.x, size.y);
        SDL_SetWindowPosition(window, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
    }
    SDL_ShowWindow(window);
}

}  // namespace app

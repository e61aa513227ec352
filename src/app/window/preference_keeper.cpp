#include "app/window/preference_keeper.h"

#include <SDL_video.h>
#include <fmt/ranges.h>

#include "app/window/gui/gui.h"
#include "render/core/settings.h"

namespace app {
namespace {

/// On X11 a window gets its borders only when it is shown, so until then they are unknown.
std::optional<WindowBorders> bordersOf(SDL_Window* window) {
    WindowBorders borders;
    SDL_GetWindowBordersSize(window, &borders.topLeft.y, &borders.topLeft.x, &borders.bottomRight.y,
                             &borders.bottomRight.x);
    return borders.topLeft.y > 0 ? std::optional(borders) : std::nullopt;
}

void restoreSize(SDL_Window* window, glm::ivec2 size) {
    if (size.x == 0 || size.y == 0) size = glm::vec2(render::Frame().size) * displayScale(window);
    SDL_Rect area{0, 0, size.x, size.y};
    SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(window), &area);
    constexpr WindowBorders usualBorders{{4, 38}, {4, 4}};
    const std::optional<WindowBorders> borders = bordersOf(window);
    const auto [begin, end] =
        placeWindow(size, borders.value_or(usualBorders), {{area.x, area.y}, {area.x + area.w, area.y + area.h}});
    SDL_SetWindowSize(window, end.x - begin.x, end.y - begin.y);
    // Borders that are added later get their own corner at this position, which moves the contents.
    const glm::ivec2 position = borders ? begin : begin - usualBorders.topLeft;
    SDL_SetWindowPosition(window, position.x, position.y);
}

}  // namespace

base::PixelRect placeWindow(glm::ivec2 size, WindowBorders borders, base::PixelRect workArea) {
    constexpr glm::ivec2 minSize{320, 240};
    const glm::ivec2 room = workArea.end - workArea.begin - borders.topLeft - borders.bottomRight;
    size = glm::max(glm::min(size, room), minSize);
    const glm::ivec2 begin = workArea.begin + borders.topLeft + glm::max(room - size, 0) / 2;
    return {begin, begin + size};
}

void rememberWindow(Preferences& preferences, glm::ivec2 size, uint32_t flags) {
    if ((flags & (SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MINIMIZED)) != 0) return;
    preferences.maximized = (flags & SDL_WINDOW_MAXIMIZED) != 0;
    if (!preferences.maximized) preferences.windowSize = size;
}

PreferenceKeeper::PreferenceKeeper(SDL_Window* window, PreferenceFile& file, bool isSizeNamed,
                                   std::vector<std::string> warnings)
    : window_(window), file_(file), remembersSize_(!isSizeNamed), warnings_(std::move(warnings)) {
    if (remembersSize_) restoreSize(window, file.values.windowSize);
    SDL_ShowWindow(window);
    if (remembersSize_ && file.values.maximized) SDL_MaximizeWindow(window);
}

void PreferenceKeeper::update(double now, Notifications& notifications) {
    if (now < nextSave_) return;
    nextSave_ = now + 1.0;
    save(notifications);
}

void PreferenceKeeper::save(Notifications& notifications) {
    glm::ivec2 size;
    SDL_GetWindowSize(window_, &size.x, &size.y);
    if (remembersSize_) rememberWindow(file_.values, size, SDL_GetWindowFlags(window_));
    file_.save();
    if (std::string warning = file_.takeWarning(); !warning.empty()) warnings_.push_back(std::move(warning));
    if (warnings_.empty()) return;
    notifications.notify(fmt::format("{}", fmt::join(warnings_, ". ")), base::Severity::Warning);
    warnings_.clear();
}

}  // namespace app

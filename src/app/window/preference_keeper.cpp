#include "app/window/preference_keeper.h"

#include <SDL_video.h>
#include <fmt/ranges.h>

#include "app/window/gui/gui.h"
#include "render/core/settings.h"

namespace app {
namespace {

void restoreSize(SDL_Window* window, glm::ivec2 size) {
    constexpr glm::ivec2 minSize{320, 240};
    if (size.x == 0 || size.y == 0) size = glm::vec2(render::Frame().size) * displayScale(window);
    SDL_Rect display{};
    if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(window), &display) == 0)
        size = glm::min(size, {display.w, display.h});
    size = glm::max(size, minSize);
    SDL_SetWindowSize(window, size.x, size.y);
    SDL_SetWindowPosition(window, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
}

}  // namespace

PreferenceKeeper::PreferenceKeeper(SDL_Window* window, PreferenceFile& file, bool isSizeNamed,
                                   std::vector<std::string> warnings)
    : window_(window), file_(file), remembersSize_(!isSizeNamed), warnings_(std::move(warnings)) {
    if (remembersSize_) restoreSize(window, file.values.windowSize);
    SDL_ShowWindow(window);
}

void PreferenceKeeper::update(double now, Notifications& notifications) {
    if (now < nextSave_) return;
    nextSave_ = now + 1.0;
    save(notifications);
}

void PreferenceKeeper::save(Notifications& notifications) {
    glm::ivec2& size = file_.values.windowSize;
    const bool hasOwnSize = (SDL_GetWindowFlags(window_) & (SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MINIMIZED)) == 0;
    if (remembersSize_ && hasOwnSize) SDL_GetWindowSize(window_, &size.x, &size.y);
    file_.save();
    if (std::string warning = file_.takeWarning(); !warning.empty()) warnings_.push_back(std::move(warning));
    if (warnings_.empty()) return;
    notifications.notify(fmt::format("{}", fmt::join(warnings_, ". ")), base::Severity::Warning);
    warnings_.clear();
}

}  // namespace app

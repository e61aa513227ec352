#include "app/window/dialogs/wish_menu.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/sight_questions.h"

namespace app {

std::vector<SeenTarget> targetsSeenFrom(const MissionSession& session, glm::vec3 eye) {
    const analysis::SightRule rule = shownSightRule(session);
    std::vector<SeenTarget> seen;
    for (const analysis::Target& target : mappedTargets(session)) {
        if (analysis::judgeSight(session.rays(), rule, eye, target).verdict == analysis::Verdict::Seen)
            seen.push_back({target, eye});
    }
    return seen;
}

bool showWishItems(MissionSession& session, std::span<const SeenTarget> seen, const std::string& ifNone) {
    using Kind = analysis::Wish::Kind;
    if (seen.empty()) {
        gui::text(ifNone, gui::dim);
        return false;
    }
    std::vector<analysis::Wish>& wishes = session.sight.pinnedWishes;
    const size_t countBefore = wishes.size();
    for (const SeenTarget& each : seen) {
        const bool isOnlyOne = seen.size() == 1;
        const std::string name = isOnlyOne ? "the " + each.target.noun() : each.target.title();
        if (gui::menuItem(fmt::format("Hide {} from here", name))) {
            wishes.push_back({Kind::Hide, {each.target}, {each.eye}});
            wishes.back().eyes.insert(wishes.back().eyes.end(), each.otherEyes.begin(), each.otherEyes.end());
        }
        if (gui::menuItem(fmt::format("Keep {} visible from here", isOnlyOne ? "it" : name)))
            wishes.push_back({Kind::Keep, {each.target}, {each.eye}});
    }
    return wishes.size() > countBefore;
}

void showRemoveWishItems(MissionSession& session, glm::vec2 pixel,
                         const std::function<std::optional<glm::vec2>(const analysis::Wish&)>& pixelOf) {
    std::vector<analysis::Wish>& wishes = session.sight.pinnedWishes;
    for (size_t i = 0; i < wishes.size(); ++i) {
        const std::optional<glm::vec2> pin = pixelOf(wishes[i]);
        if (pin && glm::distance(*pin, pixel) < gui::em(2.0f) && gui::menuItem(fmt::format("Remove wish {}", i + 1))) {
            wishes.erase(wishes.begin() + static_cast<ptrdiff_t>(i));
            return;
        }
    }
}

}  // namespace app

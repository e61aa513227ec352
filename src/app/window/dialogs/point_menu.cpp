#include "app/window/dialogs/point_menu.h"

#include "app/window/dialogs/wish_menu.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/navigation.h"

namespace app {

std::optional<Action> PointMenu::show(MissionSession& session, glm::vec2 viewSize) {
    if (isOpening_) ImGui::OpenPopup("point");
    isOpening_ = false;
    if (!ImGui::BeginPopup("point")) return {};
    std::optional<Action> action;
    const glm::vec3 feet = floorUnder(session, point_);
    if (showWishItems(session, targetsSeenFrom(session, feet + glm::vec3(0.0f, 0.0f, analysis::eyeHeight))))
        action = Action::ShowWishes;
    const auto pixelOf = [&](glm::vec3 point) {
        const std::optional<glm::vec2> ndc = projectPoint(session.frame(), point);
        return ndc ? std::optional(*ndc * viewSize / 2.0f) : std::nullopt;
    };
    showRemoveWishItems(session, pixelOf(point_).value_or(glm::vec2(0.0f)),
                        [&](const analysis::Wish& wish) { return pixelOf(wish.eyes.front()); });
    ImGui::Separator();
    if (gui::menuItem("Who sees a player here?")) {
        session.sight.ownTarget = analysis::Target{feet, analysis::placeAimHeight};
        action = Action::ShowSightMap;
    }
    if (gui::menuItem("Put the figure here")) session.figure = feet;
    if (session.figure && gui::menuItem("Take the figure away")) session.figure.reset();
    if (gui::menuItem("Stand here")) {
        session.camera.moveTo(point_ + glm::vec3(0.0f, 0.0f, floorClearance));
        setWalking(session, true);
    }
    if (gui::menuItem("Hover above here")) {
        constexpr float hoverMetres = 60.0f;
        session.camera.moveTo(point_ + glm::vec3(0.0f, 0.0f, hoverMetres));
        setWalking(session, false);
    }
    if (session.camera.walking && gui::menuItem("Fly again")) setWalking(session, false);
    ImGui::EndPopup();
    return action;
}

}  // namespace app

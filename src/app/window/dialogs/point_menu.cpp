#include "app/window/dialogs/point_menu.h"

#include <imgui.h>

#include "app/window/session/navigation.h"

namespace app {

bool PointMenu::show(MissionSession& session) {
    if (isOpening_) ImGui::OpenPopup("point");
    isOpening_ = false;
    if (!ImGui::BeginPopup("point")) return false;
    const bool wantsMap = ImGui::MenuItem("Who sees a player here?");
    if (wantsMap) session.sightTarget = analysis::Target{point_ + glm::vec3(0.0f, 0.0f, 1.0f)};
    if (ImGui::MenuItem("Put the figure here")) placeFigure(session, point_);
    if (session.figure && ImGui::MenuItem("Take the figure away")) session.figure.reset();
    if (ImGui::MenuItem("Stand here")) {
        session.camera.moveTo(point_ + glm::vec3(0.0f, 0.0f, floorClearance));
        setWalking(session, true);
    }
    if (session.camera.walking && ImGui::MenuItem("Fly again")) setWalking(session, false);
    ImGui::EndPopup();
    return wantsMap;
}

}  // namespace app

#include "app/window/strip/map_view.h"

#include <fmt/format.h>

#include <cmath>

#include "app/window/dialogs/wish_menu.h"
#include "app/window/gui/widgets.h"
#include "app/window/gui/wish_pin.h"
#include "app/window/session/navigation.h"
#include "app/window/session/sight_questions.h"
#include "base/text.h"
#include "render/gl/texture_upload.h"

namespace app {
namespace {

using analysis::Verdict;

void uploadMapLayer(const render::gl::Texture& texture, const formats::Image& image) {
    render::gl::bindClamped(texture, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 image.pixels.data());
}

void drawCameraArrow(glm::vec2 pixel, float yaw) {
    const auto towards = [&](float turn, float ems) {
        const glm::vec3 way = scene::Pose{.yaw = yaw + turn}.forward();
        return gui::toImGui(pixel + glm::vec2(way.x, -way.y) * gui::em(ems));
    };
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddTriangle(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_BLACK, gui::em(0.2f));
    list.AddTriangleFilled(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_WHITE);
}

/// The pin's point is at `pixel`, and its head has the wish's number.
void drawWishPin(glm::vec2 pixel, const analysis::Wish& wish, size_t index) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const glm::vec2 head = pixel - glm::vec2(0.0f, gui::em(1.1f));
    for (const auto& [rim, color] : {std::pair{gui::em(0.1f), analysis::inks::dark}, {0.0f, gui::colorOf(wish.kind)}}) {
        const glm::vec2 half(gui::em(0.45f) + rim, 0.0f);
        list.AddTriangleFilled(gui::toImGui(head - half), gui::toImGui(head + half),
                               gui::toImGui(pixel + glm::vec2(0.0f, 2.0f * rim)), gui::packed(color));
        list.AddCircleFilled(gui::toImGui(head), gui::em(0.55f) + rim, gui::packed(color));
    }
    const std::string number = std::to_string(index + 1);
    list.AddText(gui::toImGui(glm::round(head - gui::toGlm(ImGui::CalcTextSize(number.c_str())) / 2.0f)),
                 gui::packed(analysis::inks::dark), number.c_str());
}

bool isAbout(const analysis::Wish& wish, const analysis::Target& target) {
    const analysis::Target& wished = wish.targets.front();
    return target.id.empty() ? wished == target : wished.id == target.id;
}

std::string describe(const analysis::Observer& observer, const analysis::Target& target) {
    return fmt::format("{}: {:.0f} m away, at a height of {:.0f} m. Click to {} there.",
                       base::capitalised(analysis::nameOf(observer.verdict)),
                       glm::distance(observer.eye, target.position), observer.eye.z,
                       observer.isOnFoot ? "stand" : "hover");
}

/// The tooltip lies within the map, along the edge that is farther from the pointer, so it covers nothing else.
void drawMapTooltip(const std::string& words, glm::vec2 corner, glm::vec2 size) {
    const glm::vec2 padding(gui::em(0.4f), gui::em(0.2f));
    const float width = size.x - 2.0f * padding.x;
    const glm::vec2 box = gui::toGlm(ImGui::CalcTextSize(words.c_str(), nullptr, false, width)) + 2.0f * padding;
    const bool isPointerHigh = ImGui::GetMousePos().y < corner.y + size.y / 2.0f;
    const glm::vec2 low = corner + glm::vec2(size.x - box.x, isPointerHigh ? size.y - box.y : 0.0f);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(gui::toImGui(low), gui::toImGui(low + box), IM_COL32(20, 22, 26, 225));
    list.AddText(nullptr, 0.0f, gui::toImGui(low + padding), IM_COL32_WHITE, words.c_str(), nullptr, width);
    gui::nameRect("map tooltip", glm::max(low, corner), glm::min(low + box, corner + size));
}

}  // namespace

void drawFarthestRing(glm::vec2 pixel) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddCircle(gui::toImGui(pixel), gui::em(0.33f), IM_COL32_BLACK, 0, gui::em(0.24f));
    list.AddCircle(gui::toImGui(pixel), gui::em(0.33f), IM_COL32_WHITE, 0, gui::em(0.12f));
}

void MapView::drawLayers(MissionSession& session, const Layout& layout, const Canvas& canvas) {
    ViewshedMaps& maps = session.viewshedMaps();
    const analysis::Target& target = maps.viewsheds()[layout.map].target();
    const float density = ImGui::GetIO().DisplayFramebufferScale.x;
    const analysis::MapFrame inPixels{canvas.frame.centre, canvas.frame.metresPerPixel / density,
                                      glm::vec2(canvas.frame.size) * density};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (paintedFrame_.update(inPixels))
        uploadMapLayer(verdicts_, maps.verdictLayer(layout.map, inPixels, layout.mapsShown));
    list.AddImage(gui::idOf(verdicts_.name()), gui::toImGui(canvas.corner),
                  gui::toImGui(canvas.corner + glm::vec2(canvas.frame.size)));

    const ViewshedMaps::LandJob& job =
        maps.updateLandLayer(layout.map, {session.document.text(), target, inPixels, gui::em(0.85f) * density});
    isWaiting_ = !job.isCurrent();
    if (const auto* land = job.finished(); land != nullptr && land->input.target == target) {
        if (uploadedLand_.update({session.sceneId(), land->input})) uploadMapLayer(land_, land->result);
        // Until the land is drawn for this frame, its last picture moves with the map.
        const analysis::MapFrame& drawn = land->input.frame;
        list.AddImage(gui::idOf(land_.name()), gui::toImGui(canvas.toScreen(drawn.toWorld({0.0f, 0.0f}))),
                      gui::toImGui(canvas.toScreen(drawn.toWorld(drawn.size))));
    }

    const SightState& sight = session.sight;
    if (sight.limitsReach) {
        constexpr int segments = 128;
        list.AddCircle(gui::toImGui(canvas.toScreen(target.position)), sight.reach / canvas.frame.metresPerPixel,
                       gui::packed(gui::colorOf(analysis::Wish::Kind::Reach)), segments, gui::em(0.12f));
    }
    if (const analysis::Exposure& exposure = maps.coverages()[layout.map].inAir; exposure.area > 0.0)
        drawFarthestRing(canvas.toScreen(exposure.farthest));
    drawCameraArrow(canvas.toScreen(session.camera.pose().position), session.camera.pose().yaw);
    for (size_t i = 0; i < sight.pinnedWishes.size(); ++i) {
        const analysis::Wish& wish = sight.pinnedWishes[i];
        if (isAbout(wish, target)) drawWishPin(canvas.toScreen(wish.eyes.front()), wish, i);
    }
}

std::optional<Action> MapView::showMenu(MissionSession& session, const analysis::Viewshed& viewshed,
                                        const Canvas& canvas) {
    if (!ImGui::BeginPopup("map menu")) return {};
    const std::vector<analysis::Observer> observers = viewshed.observersAt(menuPlace_, shownSightRule(session));
    std::vector<SeenTarget> seen;
    if (!observers.empty() && shownObserver(observers).verdict > Verdict::Fogged) {
        // A wish to hide covers every floor of the grid point, and the air too if it is seen only from there.
        const analysis::Observer shown = shownObserver(observers);
        seen.push_back({viewshed.target(), shown.eye});
        for (const analysis::Observer& other : observers) {
            if (other.eye != shown.eye && (other.isOnFoot || !shown.isOnFoot))
                seen.back().otherEyes.push_back(other.eye);
        }
    }
    const bool hasWished = showWishItems(session, seen, viewshed.target().title() + " is not seen from here");
    showRemoveWishItems(session, canvas.toScreen(menuPlace_), [&](const analysis::Wish& wish) {
        return isAbout(wish, viewshed.target()) ? std::optional(canvas.toScreen(wish.eyes.front())) : std::nullopt;
    });
    const std::vector<analysis::Floor> floors = analysis::floorsAt(session.rays(), menuPlace_);
    if (!floors.empty()) ImGui::Separator();
    if (!floors.empty() && gui::menuItem("Who sees a player here?"))
        session.sight.ownTarget = analysis::Target{{menuPlace_, floors.back().height}, analysis::placeAimHeight};
    ImGui::EndPopup();
    return hasWished ? std::optional(Action::ShowWishes) : std::nullopt;
}

std::optional<Action> MapView::show(MissionSession& session, const Layout& layout) {
    const analysis::Viewshed& viewshed = session.viewshedMaps().viewsheds()[layout.map];
    const analysis::Target& target = viewshed.target();
    const glm::vec2 corner = glm::round(gui::toGlm(ImGui::GetCursorScreenPos()));
    ImGui::InvisibleButton("map", gui::toImGui(layout.size));
    gui::nameItem(target.title() + " map");
    const bool isHovered = ImGui::IsItemHovered();
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 pointer = gui::toGlm(io.MousePos) - corner;

    float& zoom = session.sight.mapZoom;
    glm::vec2& pan = session.sight.mapPans[target.title()];
    const analysis::MapFrame whole = session.viewshedMaps().wholeFrame(layout.map, layout.size);
    const auto frameNow = [&] {
        return analysis::MapFrame{whole.centre + pan, whole.metresPerPixel / zoom, whole.size};
    };
    if (isHovered && io.MouseWheel != 0.0f) {
        // The place under the pointer stays there.
        const glm::vec2 pointed = frameNow().toWorld(pointer);
        zoom = mapZooms.clamp(zoom * std::pow(mapZoomStep, io.MouseWheel));
        pan += pointed - frameNow().toWorld(pointer);
    }
    const bool isClicked = ImGui::IsItemDeactivated() && isHovered && !isPanning_;
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        const glm::vec2 moved = gui::toGlm(isPanning_ ? io.MouseDelta : ImGui::GetMouseDragDelta());
        pan -= moved * glm::vec2(1.0f, -1.0f) * frameNow().metresPerPixel;
        isPanning_ = true;
    }
    isPanning_ = isPanning_ && ImGui::IsItemActive();
    pan = glm::clamp(pan, -viewshed.radius(), viewshed.radius());

    const Canvas canvas{corner, frameNow()};
    std::optional<Action> action;
    ImGui::PushClipRect(gui::toImGui(corner), gui::toImGui(corner + layout.size), true);
    drawLayers(session, layout, canvas);
    if (isHovered && !isPanning_) {
        const glm::vec2 pointed = canvas.frame.toWorld(pointer);
        const std::vector<analysis::Observer> observers = viewshed.observersAt(pointed, shownSightRule(session));
        drawMapTooltip(observers.empty() ? "No observer is here." : describe(shownObserver(observers), target), corner,
                       layout.size);
        if (isClicked && !observers.empty()) {
            goToObserver(session, shownObserver(observers), target);
            action = Action::ShowView;
        }
        if (ImGui::IsMouseReleased(ImGuiMouseButton_Right)) {
            menuPlace_ = pointed;
            ImGui::OpenPopup("map menu");
        }
    }
    ImGui::PopClipRect();
    const std::optional<Action> ofMenu = showMenu(session, viewshed, canvas);
    return action ? action : ofMenu;
}

}  // namespace app

#include "app/window/strip/sight_strip.h"

#include <fmt/format.h>

#include <cmath>

#include "app/mission/sight_queries.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/navigation.h"
#include "render/gl/texture_upload.h"

namespace app {
namespace {

using analysis::Verdict;

void upload(const render::gl::Texture& texture, const formats::Image& image) {
    render::gl::bindClamped(texture, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 image.pixels.data());
}

void showLegend() {
    for (const Verdict kind : {Verdict::Seen, Verdict::Fogged, Verdict::Blocked}) {
        const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos());
        ImGui::GetWindowDrawList()->AddRectFilled(gui::toImGui(corner + gui::em(0.1f)),
                                                  gui::toImGui(corner + gui::em(0.9f)),
                                                  gui::packed(analysis::inks::of(kind)));
        ImGui::Dummy({gui::em(0.8f), gui::em()});
        ImGui::SameLine();
        gui::text(analysis::nameOf(kind), gui::dim);
        ImGui::SameLine(0.0f, gui::em());
    }
    constexpr const char* hint = "Click to stand there; right click to see who sees it";
    ImGui::GetContentRegionAvail().x > ImGui::CalcTextSize(hint).x ? gui::text(hint, gui::dim) : ImGui::NewLine();
}

/// Draws the camera as an arrow, if it is on the map.
void showCamera(const scene::Pose& camera, const analysis::MapFrame& frame, glm::vec2 corner, float side) {
    const glm::vec2 share = frame.toPixel(camera.position) / static_cast<float>(frame.side);
    if (glm::clamp(share, 0.0f, 1.0f) != share) return;
    const auto towards = [&](float turn, float ems) {
        const glm::vec3 way = scene::Pose{.yaw = camera.yaw + turn}.forward();
        return gui::toImGui(corner + share * side + glm::vec2(way.x, -way.y) * gui::em(ems));
    };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddTriangle(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_BLACK,
                       gui::em(0.2f));
    canvas.AddTriangleFilled(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_WHITE);
}

void showPicture(MissionSession& session, const ViewshedMaps::Map& map, const render::gl::Texture& texture,
                 float side) {
    const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos());
    const analysis::MapFrame& frame = map.baseMap.frame();
    const glm::vec3 target = map.viewshed.target().point;
    ImGui::InvisibleButton("map", {side, side});
    ImGui::GetWindowDrawList()->AddImage(gui::idOf(texture.name()), gui::toImGui(corner), gui::toImGui(corner + side));
    showCamera(session.camera.pose(), frame, corner, side);
    if (!ImGui::IsItemHovered()) return;

    const glm::vec2 pointed =
        frame.toWorld((gui::toGlm(ImGui::GetMousePos()) - corner) / side * static_cast<float>(frame.side));
    // The place snaps to where an observer stands, so that the view bears out the colour that was clicked.
    const float step = map.viewshed.grid().step;
    const glm::vec2 place = glm::vec2(target) + glm::round((pointed - glm::vec2(target)) / step) * step;
    const std::optional<float> height = analysis::standingHeightAt(session.scene(), session.rays(), place);
    if (ImGui::IsItemActive()) standAt(session, place, target);
    if (!height) return;
    gui::tooltip(fmt::format("{:.0f} m away, at a height of {:.0f} m. Click to stand there",
                             glm::distance(place, glm::vec2(target)), *height));
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) session.sightTarget = analysis::Target{{place, *height + 1.0f}};
}

void showFigures(MissionSession& session, const ViewshedMaps::Map& map, bool roomy) {
    const analysis::Target& target = map.viewshed.target();
    gui::text(target.title(), analysis::teamColor(target.team));
    if (target == session.sightTarget) {
        ImGui::SameLine();
        if (ImGui::SmallButton("x")) session.sightTarget.reset();
    }
    for (const auto& [name, coverage] : {std::pair{"Full", &map.full}, {"Lowest", &map.lowest}}) {
        if (roomy) {
            ImGui::Spacing();
            gui::text(fmt::format("{} quality", name), gui::dim);
        }
        ImGui::BeginGroup();
        gui::text(
            fmt::format("{} {:.0f} m{}", roomy ? "reach" : std::string(name) + ':', coverage->reach, roomy ? "" : ","));
        if (!roomy) ImGui::SameLine();
        gui::text((roomy ? "area " : "") + analysis::areaText(coverage->area));
        ImGui::EndGroup();
        gui::tooltip(
            fmt::format("The farthest observer who sees it, and the area from which it is seen. Without fog: {}. "
                        "Observers stand {:g} m apart.",
                        analysis::areaText(coverage->areaWithoutFog), coverage->step));
    }
}

}  // namespace

std::optional<Action> SightStrip::show(MissionSession& session) {
    constexpr size_t maxFlags = 4;
    std::vector<analysis::Target> targets = analysis::flagsAmong(session.places());
    const size_t flags = targets.size();
    targets.resize(std::min(flags, maxFlags));
    if (session.sightTarget && std::ranges::count(targets, *session.sightTarget) == 0)
        targets.push_back(*session.sightTarget);

    ViewshedMaps& viewsheds = session.viewshedMaps();
    const bool save = gui::button("Save map", "As a picture to post",
                                  !viewsheds.maps().empty() && !viewsheds.isBusy() && !targets.empty());
    gui::sameLineIfRoom("Lowest", 1.7f);
    bool lowest = session.view.look.options.visibility == qualitySettings.low;
    if (gui::checkbox("Lowest", lowest, "Show what a player sees on the lowest quality setting"))
        session.view.look.options.visibility = lowest ? qualitySettings.low : qualitySettings.high;
    if (targets.empty()) {
        gui::wrapped(
            "This mission has no flags, so choose a target: right click in the view, or press Sight in the Places tab.",
            gui::accent);
        return {};
    }
    showLegend();
    std::string caveats = analysis::viewshedCaveats(session.scene().loadReport);
    if (flags > maxFlags) caveats += fmt::format(" The Places tab has the other {} flags.", flags - maxFlags);
    if (!caveats.empty()) gui::wrapped(caveats, gui::accent);

    // The figures go beside each map or under it, whichever leaves the larger map.
    const glm::vec2 available = gui::toGlm(ImGui::GetContentRegionAvail());
    const float cell = available.x / static_cast<float>(targets.size());
    const float withBeside = std::min(cell - gui::em(11.5f), available.y);
    const float withUnder = std::min(cell - gui::em(0.5f), available.y - 3.0f * ImGui::GetTextLineHeightWithSpacing());
    const bool beside = withBeside >= 0.9f * withUnder;
    const float side = std::floor(std::max(beside ? withBeside : withUnder, 16.0f));
    const int pixels = std::min(static_cast<int>(side * ImGui::GetIO().DisplayFramebufferScale.x), 600);
    if (viewsheds.update(session.document.text(), targets,
                         sightRuleOf(session.scene(), session.settings(), session.frame().time), pixels)) {
        textures_.resize(viewsheds.maps().size());
        for (size_t i = 0; i < textures_.size(); ++i) upload(textures_[i], viewsheds.maps()[i].picture);
    }
    if (viewsheds.maps().empty()) gui::text("Looking...", gui::dim);

    const glm::vec2 start = gui::toGlm(ImGui::GetCursorPos());
    for (size_t i = 0; i < viewsheds.maps().size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::SetCursorPos(gui::toImGui(start + glm::vec2(std::round(cell * static_cast<float>(i)), 0.0f)));
        ImGui::BeginGroup();
        showPicture(session, viewsheds.maps()[i], textures_[i], side);
        if (beside) ImGui::SameLine();
        ImGui::BeginGroup();
        showFigures(session, viewsheds.maps()[i], beside);
        ImGui::EndGroup();
        ImGui::EndGroup();
        ImGui::PopID();
    }
    return save ? std::optional(Action::SaveMap) : std::nullopt;
}

}  // namespace app

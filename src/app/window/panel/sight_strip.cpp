#include "app/window/panel/sight_strip.h"

#include <fmt/format.h>

#include <cmath>

#include "app/sighting.h"
#include "app/window/roaming.h"
#include "app/window/widgets.h"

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
        const glm::vec2 corner = gui::from(ImGui::GetCursorScreenPos());
        ImGui::GetWindowDrawList()->AddRectFilled(gui::at(corner + gui::em(0.1f)), gui::at(corner + gui::em(0.9f)),
                                                  gui::packed(analysis::inks::of(kind)));
        ImGui::Dummy({gui::em(0.8f), gui::em()});
        ImGui::SameLine();
        gui::text(analysis::nameOf(kind), gui::dim);
        ImGui::SameLine(0.0f, gui::em());
    }
    constexpr const char* hint = "Click to stand there; right click to see who sees it";
    ImGui::GetContentRegionAvail().x > ImGui::CalcTextSize(hint).x ? gui::text(hint, gui::dim) : ImGui::NewLine();
}

/// The camera as an arrow, if it is on the map.
void showCamera(const scene::Pose& camera, const analysis::MapFrame& frame, glm::vec2 corner, float side) {
    const glm::vec2 share = frame.toPixel(camera.position) / static_cast<float>(frame.side);
    if (glm::clamp(share, 0.0f, 1.0f) != share) return;
    const auto towards = [&](float turn, float ems) {
        const glm::vec3 way = scene::Pose{.yaw = camera.yaw + turn}.forward();
        return gui::at(corner + share * side + glm::vec2(way.x, -way.y) * gui::em(ems));
    };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddTriangle(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_BLACK,
                       gui::em(0.2f));
    canvas.AddTriangleFilled(towards(0.0f, 0.65f), towards(135.0f, 0.4f), towards(225.0f, 0.4f), IM_COL32_WHITE);
}

void showPicture(Workbench& bench, const SightWatch::Map& map, const render::gl::Texture& texture, float side) {
    const glm::vec2 corner = gui::from(ImGui::GetCursorScreenPos());
    const analysis::MapFrame& frame = map.sheet.frame();
    const glm::vec3 target = map.lines.target().point;
    ImGui::InvisibleButton("map", {side, side});
    ImGui::GetWindowDrawList()->AddImage(gui::idOf(texture.name()), gui::at(corner), gui::at(corner + side));
    showCamera(bench.camera.pose(), frame, corner, side);
    if (!ImGui::IsItemHovered()) return;

    const glm::vec2 pointed =
        frame.toWorld((gui::from(ImGui::GetMousePos()) - corner) / side * static_cast<float>(frame.side));
    // Where an observer stands, so that the view bears out the colour that was clicked.
    const float step = map.lines.grid().step;
    const glm::vec2 place = glm::vec2(target) + glm::round((pointed - glm::vec2(target)) / step) * step;
    const std::optional<float> ground = analysis::groundAt(*bench.scene(), bench.rays(), place);
    if (ImGui::IsItemActive()) standAt(bench, place, target);
    if (!ground) return;
    gui::explain(fmt::format("{:.0f} m away, ground at {:.0f} m. Click to stand there",
                             glm::distance(place, glm::vec2(target)), *ground));
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) bench.sightTarget = analysis::Target{{place, *ground + 1.0f}};
}

void showFigures(Workbench& bench, const SightWatch::Map& map, bool roomy) {
    const analysis::Target& target = map.lines.target();
    gui::text(target.title(), analysis::teamColor(target.team));
    if (target == bench.sightTarget) {
        ImGui::SameLine();
        if (ImGui::SmallButton("x")) bench.sightTarget.reset();
    }
    for (const auto& [name, sight] : {std::pair{"Full", &map.full}, {"Lowest", &map.lowest}}) {
        if (roomy) {
            ImGui::Spacing();
            gui::text(fmt::format("{} quality", name), gui::dim);
        }
        ImGui::BeginGroup();
        gui::text(
            fmt::format("{} {:.0f} m{}", roomy ? "reach" : std::string(name) + ':', sight->reach, roomy ? "" : ","));
        if (!roomy) ImGui::SameLine();
        gui::text((roomy ? "area " : "") + analysis::areaText(sight->area));
        ImGui::EndGroup();
        gui::explain(
            fmt::format("The farthest observer who sees it, and the ground from which it is seen. Without fog: {}. "
                        "Observers stand {:g} m apart.",
                        analysis::areaText(sight->areaWithoutFog), sight->step));
    }
}

}  // namespace

std::optional<Action> SightStrip::show(Workbench& bench) {
    constexpr size_t maxFlags = 4;
    std::vector<analysis::Target> targets = analysis::flagsAmong(bench.places());
    const size_t flags = targets.size();
    targets.resize(std::min(flags, maxFlags));
    if (bench.sightTarget && std::ranges::count(targets, *bench.sightTarget) == 0)
        targets.push_back(*bench.sightTarget);

    SightWatch& watch = bench.sight();
    const bool save =
        gui::button("Save map", "As a picture to post", !watch.maps().empty() && !watch.isBusy() && !targets.empty());
    gui::sameLineIfRoom("Lowest", 1.7f);
    bool lowest = bench.look.options.visibility == 0.5f;
    if (gui::check("Lowest", lowest, "Show what a player sees on the lowest quality setting"))
        bench.look.options.visibility = lowest ? 0.5f : 1.0f;
    if (targets.empty()) {
        gui::wrapped(
            "This mission has no flags, so choose a target: right click in the view, or press Sight in the Places tab.",
            gui::accent);
        return {};
    }
    showLegend();
    std::string doubts = analysis::viewshedCaveats(bench.scene()->loadReport);
    if (flags > maxFlags) doubts += fmt::format(" The Places tab has the other {} flags.", flags - maxFlags);
    if (!doubts.empty()) gui::wrapped(doubts, gui::accent);

    // The figures go beside each map or under it, whichever leaves the larger map.
    const glm::vec2 room = gui::from(ImGui::GetContentRegionAvail());
    const float cell = room.x / static_cast<float>(targets.size());
    const float withBeside = std::min(cell - gui::em(11.5f), room.y);
    const float withUnder = std::min(cell - gui::em(0.5f), room.y - 3.0f * ImGui::GetTextLineHeightWithSpacing());
    const bool beside = withBeside >= 0.9f * withUnder;
    const float side = std::floor(std::max(beside ? withBeside : withUnder, 16.0f));
    const int pixels = std::min(static_cast<int>(side * ImGui::GetIO().DisplayFramebufferScale.x), 600);
    if (watch.follow(bench.document.text(), targets, sightRuleOf(*bench.scene(), bench.settings(), bench.frame().time),
                     pixels)) {
        textures_.resize(watch.maps().size());
        for (size_t i = 0; i < textures_.size(); ++i) upload(textures_[i], watch.maps()[i].picture);
    }
    if (watch.maps().empty()) gui::text("Looking...", gui::dim);

    const glm::vec2 start = gui::from(ImGui::GetCursorPos());
    for (size_t i = 0; i < watch.maps().size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::SetCursorPos(gui::at(start + glm::vec2(std::round(cell * static_cast<float>(i)), 0.0f)));
        ImGui::BeginGroup();
        showPicture(bench, watch.maps()[i], textures_[i], side);
        if (beside) ImGui::SameLine();
        ImGui::BeginGroup();
        showFigures(bench, watch.maps()[i], beside);
        ImGui::EndGroup();
        ImGui::EndGroup();
        ImGui::PopID();
    }
    return save ? std::optional(Action::SaveMap) : std::nullopt;
}

}  // namespace app

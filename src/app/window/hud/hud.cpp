#include "app/window/hud/hud.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <cmath>

#include "analysis/check/check.h"
#include "app/picture/labels.h"
#include "app/window/hud/box.h"
#include "app/window/session/differences.h"
#include "base/text.h"
#include "render/post/wireframe.h"

namespace app::hud {
namespace {

void showWireLegend() {
    gui::text("fog 0");
    ImGui::SameLine();
    const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos()) + glm::vec2(0.0f, gui::em(0.2f));
    constexpr int steps = 48;
    for (int i = 0; i < steps; ++i) {
        const base::Interval amounts{static_cast<float>(i) / steps, static_cast<float>(i + 1) / steps};
        ImGui::GetWindowDrawList()->AddRectFilled(
            gui::toImGui(corner + glm::vec2(gui::em(8.0f * amounts.low), 0.0f)),
            gui::toImGui(corner + glm::vec2(gui::em(8.0f * amounts.high), gui::em(0.6f))),
            gui::packed({render::wireColor(amounts.low), 1.0f}));
    }
    ImGui::Dummy({gui::em(8.0f), gui::em()});
    ImGui::SameLine();
    gui::text("1");
}

void keyAndMeaning(const char* key, const char* meaning) {
    gui::text(key, gui::accent);
    ImGui::SameLine();
    gui::text(meaning);
}

}  // namespace

gui::Rect showReadout(const MissionSession& session, const FrameFog& frameFog, const gui::Rect& room,
                      FrameStatistics statistics) {
    return showBox("readout", room.low, {0.0f, 0.0f}, 0.85f, [&] {
        ImGui::PushTextWrapPos(std::min(gui::em(24.0f), 0.5f * room.high.x));
        std::vector<std::string> differences =
            differencesFromGame(session.look(), session.sky(), frameFog.scene, frameFog.frame.time);
        if (!session.preview.empty()) differences.emplace_back("a change on trial");
        if (differences.empty()) gui::text("The game's view");
        if (!differences.empty())
            gui::text(fmt::format("Not the game's view: {}", fmt::join(differences, ", ")), gui::accent);
        if (const float quality = session.view.look.options.visibility; quality < 1.0f)
            gui::text(fmt::format("On quality setting {:.2f}", quality), gui::accent);
        const glm::vec3 eye = frameFog.frame.camera.position;
        gui::text(fmt::format("x {:.0f}  y {:.0f}  z {:.0f}", eye.x, eye.y, eye.z), gui::dim);
        gui::text(fmt::format("{}, {:.0f} ms a frame{}",
                              session.camera.walking ? "walking" : fmt::format("{:.0f} m/s", session.camera.speed()),
                              statistics.milliseconds,
                              statistics.resolutionScale < 1.0f
                                  ? fmt::format(" at {:.0f}%", statistics.resolutionScale * 100.0f)
                                  : ""),
                  gui::dim);
        const scene::LoadReport& loadReport = frameFog.scene.loadReport;
        if (!loadReport.notDrawn.empty()) gui::text("Not drawn: " + analysis::listNotDrawn(loadReport), gui::dim);
        if (!loadReport.empty()) {
            gui::text(fmt::format("Stand-ins: {}{}",
                                  loadReport.files.size() + loadReport.datablocks.size() + loadReport.problems.size(),
                                  loadReport.terrainIsStandIn ? ", the terrain among them" : ""),
                      gui::accent);
        }
        ImGui::PopTextWrapPos();
    });
}

gui::Rect showInset(const MissionSession& session, FogTextureView& textureView) {
    const float side = std::round(gui::em(8.5f) / 64.0f) * 64.0f;
    const float right = gui::screenSize().x - gui::em(0.7f);
    const std::optional<ComparisonSide> comparisonSide = session.sideAt((right - side / 2.0f) / gui::screenSize().x);
    const FrameFog frameFog(session, comparisonSide.value_or(ComparisonSide()));
    return showBox("inset", {right, gui::em(0.7f)}, {1.0f, 0.0f}, 0.72f, [&] {
        gui::text(frameFog.fog.model().tribes() != nullptr ? "Fog texture" : "Fog table");
        ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + side);
        if (comparisonSide) gui::text(comparisonSide->title(), gui::accent);
        ImGui::PopTextWrapPos();
        textureView.show(frameFog, side);
    });
}

void showCrosshair(glm::vec2 viewSize) {
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    const ImVec2 middle = gui::toImGui(viewSize / 2.0f);
    canvas.AddCircle(middle, gui::em(0.35f), IM_COL32(0, 0, 0, 160), 0, gui::em(0.25f));
    canvas.AddCircle(middle, gui::em(0.35f), gui::packed(gui::accent), 0, gui::em(0.1f));
}

std::vector<gui::Rect> showLabels(const ViewState& view, glm::vec2 viewSize) {
    std::vector<gui::Rect> covered;
    const auto show = [&](const char* name, glm::vec2 place, float anchor, const auto& content) {
        covered.push_back(showBox(name, place, {anchor, 1.0f}, 0.72f, content));
    };
    const glm::vec2 above(viewSize.x / 2.0f, viewSize.y - gui::em(view.look.isSplit() ? 6.0f : 3.6f));
    if (view.look.switches.view == render::ViewMode::Difference)
        show("key", above, 0.5f, [&] { gui::text(differenceTitle(*view.look.sides())); });
    if (view.look.switches.view == render::ViewMode::Wire) show("key", above, 0.5f, showWireLegend);
    if (!view.look.isSplit()) return covered;
    // The names go at the foot of the divider, where neither buttons nor readout are.
    const glm::vec2 foot(viewSize.x * view.split, viewSize.y - gui::em(3.6f));
    const glm::vec2 gap(gui::em(0.5f), 0.0f);
    show("left", foot - gap, 1.0f, [&] { gui::text(view.look.comparison->left.title()); });
    show("right", foot + gap, 0.0f, [&] { gui::text(view.look.comparison->right.title()); });
    return covered;
}

gui::Rect showMessages(const Notifications& notifications, const std::string& fileError, glm::vec2 viewSize,
                       MessageParts parts) {
    if (!parts.showsKeys && !notifications.message() && fileError.empty()) return {};
    return showBox("messages", {viewSize.x / 2.0f, viewSize.y - gui::em()}, {0.5f, 1.0f}, 0.92f, [&] {
        ImGui::PushTextWrapPos(std::max(viewSize.x - gui::em(4.0f), gui::em(10.0f)));
        if (notifications.message()) {
            const base::Severity severity = notifications.message()->severity;
            gui::text(notifications.message()->text,
                      severity == base::Severity::Note ? glm::vec4(1.0f) : gui::colorOf(severity));
            for (const base::Diagnostic& detail : notifications.message()->details) {
                if (!parts.showsDetails) break;
                gui::text(base::capitalised(detail.message), gui::colorOf(detail.severity));
                gui::nameItem("message detail");
            }
        }
        if (!fileError.empty())
            gui::text("Showing the last good version. " + fileError, gui::colorOf(base::Severity::Error));
        ImGui::PopTextWrapPos();
        if (!parts.showsKeys) return;
        for (const auto& [key, meaning] : {std::pair{"W A S D", "fly"},
                                           {"Drag", "look"},
                                           {"Right click", "more"},
                                           {"F", "toggle specialFog"},
                                           {"C", "next camera"}}) {
            keyAndMeaning(key, meaning);
            ImGui::SameLine(0.0f, gui::em(1.4f));
        }
    });
}

void showProgress(const scene::Progress& progress) {
    showBox("progress", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 0.9f, [&] {
        gui::text(progress.step.load());
        ImGui::ProgressBar(progress.share, {gui::em(20.0f), gui::em(0.5f)}, "");
    });
}

}  // namespace app::hud

#include "app/window/hud/hud.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <cmath>

#include "analysis/check/check.h"
#include "app/console/glossary.h"
#include "app/picture/labels.h"
#include "app/window/gui/widgets.h"
#include "app/window/input/controls.h"
#include "app/window/session/differences.h"
#include "base/text.h"
#include "render/post/wireframe.h"

namespace app::hud {
namespace {

/// Shows a box that takes no input, with its `anchor` (0 to 1 each way) at `place`.
template <typename Content>
void showBox(const char* name, glm::vec2 place, glm::vec2 anchor, float opacity, const Content& content,
             ImGuiWindowFlags flags = ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing) {
    ImGui::SetNextWindowPos(gui::toImGui(place), ImGuiCond_Always, gui::toImGui(anchor));
    ImGui::SetNextWindowBgAlpha(opacity);
    ImGui::Begin(name, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize | flags);
    content();
    ImGui::End();
}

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

std::optional<Action> showButtons(const scene::LoadReport& loadReport, bool hasGame, bool panelOpen) {
    ImGui::SetNextWindowPos(gui::toImGui(glm::vec2(gui::em(0.7f))));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0.0f, 0.0f});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1.0f, 1.0f});
    ImGui::Begin("buttons", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleVar(2);
    std::optional<Action> action;
    const auto button = [&](const char* label, const char* help, Action asked) {
        if (gui::button(label, help)) action = asked;
        ImGui::SameLine();
    };
    if (!panelOpen) {
        button("Open", "Ctrl+O. A mission or an archive", Action::Open);
        button("Tune the fog", "Tab", Action::Panel);
        button("Sight map", "N. From where the flags are seen", Action::SightMap);
        button("Help", "F1", Action::Help);
    }
    if ((!loadReport.files.empty() || !loadReport.datablocks.empty()) && !hasGame)
        button("Choose the game's folder", "It has the files that this mission lacks", Action::ChooseGame);
    ImGui::End();
    return action;
}

void showReadout(const MissionSession& session, const FrameFog& frameFog, glm::vec2 viewSize,
                 FrameStatistics statistics) {
    showBox("readout", {gui::em(0.7f), gui::em(2.6f)}, {0.0f, 0.0f}, 0.85f, [&] {
        ImGui::PushTextWrapPos(std::min(gui::em(24.0f), 0.5f * viewSize.x));
        std::vector<std::string> differences =
            differencesFromGame(session.view.look, session.sky(), frameFog.scene, frameFog.frame.time);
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

void showInset(const MissionSession& session, FogTextureView& textureView) {
    const float side = std::round(gui::em(8.5f) / 64.0f) * 64.0f;
    const float right = gui::screenSize().x - gui::em(0.7f);
    const std::optional<ComparisonSide> comparisonSide = session.sideAt((right - side / 2.0f) / gui::screenSize().x);
    const FrameFog frameFog(session, comparisonSide.value_or(ComparisonSide()));
    showBox("inset", {right, gui::em(0.7f)}, {1.0f, 0.0f}, 0.72f, [&] {
        gui::text(frameFog.fog.model().tribes() != nullptr ? "fog texture" : "fog table");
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

void showLabels(const ViewState& view, glm::vec2 viewSize) {
    const glm::vec2 above(viewSize.x / 2.0f, viewSize.y - gui::em(view.look.isSplit() ? 6.0f : 3.6f));
    if (view.look.switches.view == render::ViewMode::Difference)
        showBox("key", above, {0.5f, 1.0f}, 0.72f, [&] { gui::text(differenceTitle(*view.look.sides())); });
    if (view.look.switches.view == render::ViewMode::Wire) showBox("key", above, {0.5f, 1.0f}, 0.72f, showWireLegend);
    if (!view.look.isSplit()) return;
    // The names go at the foot of the divider, where neither buttons nor readout are.
    const glm::vec2 foot(viewSize.x * view.split, viewSize.y - gui::em(3.6f));
    const glm::vec2 gap(gui::em(0.5f), 0.0f);
    showBox("left", foot - gap, {1.0f, 1.0f}, 0.72f, [&] { gui::text(view.look.comparison->left.title()); });
    showBox("right", foot + gap, {0.0f, 1.0f}, 0.72f, [&] { gui::text(view.look.comparison->right.title()); });
}

void showMessages(const Notifications& notifications, const std::string& fileError, glm::vec2 viewSize, bool welcome) {
    if (!welcome && !notifications.message() && fileError.empty()) return;
    showBox("messages", {viewSize.x / 2.0f, viewSize.y - gui::em()}, {0.5f, 1.0f}, 0.75f, [&] {
        ImGui::PushTextWrapPos(std::max(viewSize.x - gui::em(4.0f), gui::em(10.0f)));
        if (notifications.message()) {
            const base::Severity severity = notifications.message()->severity;
            gui::text(notifications.message()->text,
                      severity == base::Severity::Note ? glm::vec4(1.0f) : gui::colorOf(severity));
            for (const base::Diagnostic& detail : notifications.message()->details)
                gui::text(base::capitalised(detail.message), gui::colorOf(detail.severity));
        }
        if (!fileError.empty())
            gui::text("Showing the last good version. " + fileError, gui::colorOf(base::Severity::Error));
        ImGui::PopTextWrapPos();
        if (!welcome) return;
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

std::optional<Action> showHelp() {
    std::optional<Action> action;
    std::vector<std::pair<const char*, const char*>> rows{{"W A S D", "fly"},
                                                          {"Space, Shift", "up, down"},
                                                          {"Drag, arrows", "look"},
                                                          {"Click", "capture or free the mouse"},
                                                          {"Right click", "wishes, figure, go there"},
                                                          {"Wheel", "speed"}};
    for (const Binding& binding : bindings()) rows.emplace_back(binding.label, binding.help);
    const auto showContent = [&] {
        if (gui::button("Open the manual", "It opens in your browser, and needs no network")) action = Action::Manual;
        gui::text("Keys go by position, as on a US keyboard. Drop a .mis, a .vl2 or a game folder here.", gui::dim);
        ImGui::Spacing();
        const size_t perColumn = (rows.size() + 1) / 2;
        for (size_t row = 0; row < perColumn; ++row) {
            for (size_t i = row; i < rows.size(); i += perColumn) {
                const float left = i == row ? 0.0f : gui::em(22.0f);
                if (i != row) ImGui::SameLine(left);
                gui::text(rows[i].first, gui::accent);
                ImGui::SameLine(left + gui::em(i == row ? 7.5f : 4.5f));
                gui::text(rows[i].second);
            }
        }
        ImGui::Separator();
        for (const auto& [word, meaning] : glossary) {
            gui::text(word, gui::accent);
            ImGui::SameLine(gui::em(7.5f));
            gui::text(meaning, gui::dim);
        }
    };
    showBox("help", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 1.0f, showContent, ImGuiWindowFlags_NoMove);
    return action;
}

void showProgress(const scene::Progress& progress) {
    showBox("progress", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 0.9f, [&] {
        gui::text(progress.step.load());
        ImGui::ProgressBar(progress.share, {gui::em(20.0f), gui::em(0.5f)}, "");
    });
}

}  // namespace app::hud

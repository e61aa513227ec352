#include "app/window/overlay.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <cmath>

#include "analysis/check/check.h"
#include "app/glossary.h"
#include "app/picture.h"
#include "app/window/controls.h"
#include "app/window/departures.h"
#include "app/window/roaming.h"
#include "app/window/widgets.h"
#include "render/post/wireframe.h"

namespace app::overlay {
namespace {

/// A box that takes no input, with its `anchor` (0 to 1 each way) at `place`.
template <typename Content>
void card(const char* name, glm::vec2 place, glm::vec2 anchor, float opacity, const Content& content) {
    ImGui::SetNextWindowPos(gui::at(place), ImGuiCond_Always, gui::at(anchor));
    ImGui::SetNextWindowBgAlpha(opacity);
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    content();
    ImGui::End();
}

void showWireKey() {
    gui::text("fog 0");
    ImGui::SameLine();
    const glm::vec2 corner = gui::from(ImGui::GetCursorScreenPos()) + glm::vec2(0.0f, gui::em(0.2f));
    constexpr int steps = 48;
    for (int i = 0; i < steps; ++i) {
        const glm::vec2 shares = glm::vec2(i, i + 1) / float{steps};
        ImGui::GetWindowDrawList()->AddRectFilled(gui::at(corner + glm::vec2(gui::em(8.0f * shares.x), 0.0f)),
                                                  gui::at(corner + glm::vec2(gui::em(8.0f * shares.y), gui::em(0.6f))),
                                                  gui::packed({render::wireColor(shares.x), 1.0f}));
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

std::optional<Action> showButtons(const Workbench& bench, bool panelOpen) {
    ImGui::SetNextWindowPos(gui::at(glm::vec2(gui::em(0.7f))));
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
    if (const scene::LoadReport& lacks = bench.scene()->loadReport;
        (!lacks.files.empty() || !lacks.datablocks.empty()) && bench.library().games().empty())
        button("Choose the game's folder", "It has the files that this mission lacks", Action::ChooseGame);
    ImGui::End();
    return action;
}

void showReadout(const Workbench& bench, const FogFacts& facts, glm::vec2 room, float frameMilliseconds, float scale) {
    card("readout", {gui::em(0.7f), gui::em(2.6f)}, {0.0f, 0.0f}, 0.85f, [&] {
        ImGui::PushTextWrapPos(std::min(gui::em(24.0f), 0.5f * room.x));
        std::vector<std::string> departures = departuresOf(bench.look, bench.sky(), facts.scene, facts.frame.time);
        if (!bench.preview.empty()) departures.emplace_back("a fix on trial");
        if (departures.empty()) gui::text("The game's view");
        if (!departures.empty())
            gui::text(fmt::format("Not the game's view: {}", fmt::join(departures, ", ")), gui::accent);
        if (const float quality = bench.look.options.visibility; quality < 1.0f)
            gui::text(fmt::format("On quality setting {:.2f}", quality), gui::accent);
        const glm::vec3 eye = facts.frame.camera.position;
        gui::text(fmt::format("x {:.0f}  y {:.0f}  z {:.0f}", eye.x, eye.y, eye.z), gui::dim);
        gui::text(fmt::format("{}, {:.0f} ms a frame{}",
                              bench.camera.walking ? "walking" : fmt::format("{:.0f} m/s", bench.camera.speed()),
                              frameMilliseconds, scale < 1.0f ? fmt::format(" at {:.0f}%", scale * 100.0f) : ""),
                  gui::dim);
        const scene::LoadReport& loadReport = facts.scene.loadReport;
        if (!loadReport.notDrawn.empty()) gui::text("Not drawn: " + analysis::listNotDrawn(loadReport), gui::dim);
        if (!loadReport.empty()) {
            gui::text(fmt::format("Stand-ins: {}{}",
                                  loadReport.files.size() + loadReport.datablocks.size() + loadReport.problems.size(),
                                  loadReport.terrainIsStandIn ? ", the ground among them" : ""),
                      gui::accent);
        }
        ImGui::PopTextWrapPos();
    });
}

void showInset(const Workbench& bench, FogPicture& picture) {
    const float side = std::round(gui::em(8.5f) / 64.0f) * 64.0f;
    const float right = gui::screenSize().x - gui::em(0.7f);
    const std::optional<std::string> words = bench.sideAt((right - side / 2.0f) / gui::screenSize().x);
    const FogFacts facts(bench, words.value_or(""));
    card("inset", {right, gui::em(0.7f)}, {1.0f, 0.0f}, 0.72f, [&] {
        gui::text(facts.fog.model().tribes() != nullptr ? "fog texture" : "fog table");
        ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + side);
        if (words) gui::text(Comparison::titleOf(*words), gui::accent);
        ImGui::PopTextWrapPos();
        picture.show(facts, side);
    });
}

void showCrosshair(glm::vec2 room) {
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    const ImVec2 middle = gui::at(room / 2.0f);
    canvas.AddCircle(middle, gui::em(0.35f), IM_COL32(0, 0, 0, 160), 0, gui::em(0.25f));
    canvas.AddCircle(middle, gui::em(0.35f), gui::packed(gui::accent), 0, gui::em(0.1f));
}

void showLabels(const Workbench& bench, glm::vec2 room) {
    const glm::vec2 above(room.x / 2.0f, room.y - gui::em(bench.look.isSplit() ? 6.0f : 3.6f));
    if (bench.look.switches.view == render::ViewMode::Difference)
        card("key", above, {0.5f, 1.0f}, 0.72f, [&] { gui::text(differenceTitle(*bench.look.sides())); });
    if (bench.look.switches.view == render::ViewMode::Wire) card("key", above, {0.5f, 1.0f}, 0.72f, showWireKey);
    if (!bench.look.isSplit()) return;
    // At the foot of the divider, where neither buttons nor readout are.
    const glm::vec2 foot(room.x * bench.split, room.y - gui::em(3.6f));
    const glm::vec2 gap(gui::em(0.5f), 0.0f);
    card("left", foot - gap, {1.0f, 1.0f}, 0.72f, [&] { gui::text(Comparison::titleOf(bench.look.comparison->left)); });
    card("right", foot + gap, {0.0f, 1.0f}, 0.72f,
         [&] { gui::text(Comparison::titleOf(bench.look.comparison->right)); });
}

bool showPointMenu(Workbench& bench, glm::vec3 point, bool asked) {
    if (asked) ImGui::OpenPopup("point");
    if (!ImGui::BeginPopup("point")) return false;
    const bool wantsMap = ImGui::MenuItem("Who sees a player here?");
    if (wantsMap) bench.sightTarget = analysis::Target{point + glm::vec3(0.0f, 0.0f, 1.0f)};
    if (ImGui::MenuItem("Put the figure here")) placeFigure(bench, point);
    if (bench.figure && ImGui::MenuItem("Take the figure away")) bench.figure.reset();
    if (ImGui::MenuItem("Stand here")) {
        bench.camera.moveTo(point + glm::vec3(0.0f, 0.0f, 0.3f));
        setWalking(bench, true);
    }
    if (bench.camera.walking && ImGui::MenuItem("Fly again")) setWalking(bench, false);
    ImGui::EndPopup();
    return wantsMap;
}

void showMessages(const Workbench& bench, glm::vec2 room, bool welcome) {
    if (!welcome && !bench.message() && bench.fileError().empty()) return;
    card("messages", {room.x / 2.0f, room.y - gui::em()}, {0.5f, 1.0f}, 0.75f, [&] {
        ImGui::PushTextWrapPos(std::max(room.x - gui::em(4.0f), gui::em(10.0f)));
        if (bench.message()) {
            const base::Severity severity = bench.message()->severity;
            gui::text(bench.message()->text,
                      severity == base::Severity::Note ? glm::vec4(1.0f) : gui::colorOf(severity));
        }
        if (!bench.fileError().empty())
            gui::text("Showing the last good version. " + bench.fileError(), gui::colorOf(base::Severity::Error));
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

void showHelp() {
    std::vector<std::pair<const char*, const char*>> rows{{"W A S D", "fly"},
                                                          {"Space, Shift", "up, down"},
                                                          {"Drag, arrows", "look"},
                                                          {"Click", "capture or free the mouse"},
                                                          {"Right click", "figure, sight, go there"},
                                                          {"Wheel", "speed"}};
    for (const Binding& binding : bindings()) rows.emplace_back(binding.label, binding.help);
    card("help", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 1.0f, [&] {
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
    });
}

void showProgress(const scene::Progress& progress) {
    card("progress", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 0.9f, [&] {
        gui::text(progress.step.load());
        ImGui::ProgressBar(progress.share, {gui::em(20.0f), gui::em(0.5f)}, "");
    });
}

void showQuestion(Workbench& bench) {
    constexpr const char* title = "Unsaved edits";
    if (bench.hasQuestion()) ImGui::OpenPopup(title);
    ImGui::SetNextWindowPos(gui::at(gui::screenSize() / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
    if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove)) return;
    gui::text("Save the changes to " + bench.document.text()->source.name() + "?");
    ImGui::Spacing();
    for (const auto& [label, answer] : {std::pair{"Save (Enter)", Workbench::Answer::Save},
                                        {"Discard (D)", Workbench::Answer::Discard},
                                        {"Cancel (Esc)", Workbench::Answer::Cancel}}) {
        if (ImGui::Button(label)) bench.answer(answer);
        ImGui::SameLine();
    }
    if (!bench.hasQuestion()) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace app::overlay

#include "app/window/overlay.h"

#include <fmt/core.h>

#include <cmath>

#include "app/window/gui.h"
#include "survey/check.h"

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

void keyAndMeaning(const char* key, const char* meaning) {
    gui::text(key, gui::accent);
    ImGui::SameLine();
    gui::text(meaning);
}

}  // namespace

void showReadout(const Workbench& bench, const FogFacts& facts, float frameMilliseconds) {
    card("readout", glm::vec2(gui::em(0.7f)), {0.0f, 0.0f}, 0.72f, [&] {
        const Look& look = bench.look;
        const scene::Pose& pose = facts.frame.camera;
        gui::text(look.options.specialFog ? "specialFog on" : "specialFog off",
                  look.options.specialFog ? gui::accent : glm::vec4(1.0f));
        ImGui::SameLine();
        gui::text(
            facts.atmosphere.model + (look.switches.perPixel ? ", per pixel" : "") +
                (look.options.engineQuirks ? ", quirks" : "") +
                (look.options.visibility < 1.0f ? fmt::format(", visibility {:.2f}", look.options.visibility) : ""),
            gui::dim);
        gui::text(fmt::format("x {:.0f}  y {:.0f}  z {:.0f}   {:.0f} m/s", pose.position.x, pose.position.y,
                              pose.position.z, bench.camera.speed()),
                  gui::dim);
        gui::text(fmt::format("{:.1f} ms a frame   F1 help", frameMilliseconds), gui::dim);
        const scene::Shortfall& shortfall = facts.scene.shortfall;
        if (!shortfall.notDrawn.empty()) {
            ImGui::PushTextWrapPos(gui::em(26.0f));
            gui::text("Not drawn: " + survey::listNotDrawn(shortfall), gui::dim);
            ImGui::PopTextWrapPos();
        }
        if (shortfall.empty()) return;
        gui::text(fmt::format("Stand-ins in use: {}{}.",
                              shortfall.files.size() + shortfall.datablocks.size() + shortfall.problems.size(),
                              shortfall.groundIsStandIn ? ", the ground among them" : ""),
                  gui::accent);
        gui::text("Start with --game PATH/GameData to see the real ones.", gui::dim);
    });
}

void showInset(const FogFacts& facts, FogPicture& picture) {
    card("inset", {gui::screenSize().x - gui::em(0.7f), gui::em(0.7f)}, {1.0f, 0.0f}, 0.72f, [&] {
        picture.show(facts, std::round(gui::em(8.5f) / 64.0f) * 64.0f);
        gui::text(facts.fog.model().tribes() != nullptr ? "fog texture" : "fog table", gui::dim);
    });
}

void showCrosshair() {
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    const ImVec2 middle = gui::at(gui::screenSize() / 2.0f);
    canvas.AddCircle(middle, gui::em(0.35f), IM_COL32(0, 0, 0, 160), 0, gui::em(0.25f));
    canvas.AddCircle(middle, gui::em(0.35f), gui::packed(gui::accent), 0, gui::em(0.1f));
}

void showComparison(const Workbench& bench) {
    if (!bench.look.comparison) return;
    const glm::vec2 top(gui::screenSize().x * bench.split, gui::em(0.7f));
    const glm::vec2 gap(gui::em(0.5f), 0.0f);
    const auto name = [](const std::string& side) { return side.empty() ? "as set" : side; };
    card("left", top - gap, {1.0f, 0.0f}, 0.72f, [&] { gui::text(name(bench.look.comparison->left)); });
    card("right", top + gap, {0.0f, 0.0f}, 0.72f, [&] { gui::text(name(bench.look.comparison->right)); });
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
                                           {"Drag or click", "look"},
                                           {"F", "toggle specialFog"},
                                           {"C", "next camera"},
                                           {"Tab", "tune the fog"},
                                           {"F1", "help"}}) {
            keyAndMeaning(key, meaning);
            ImGui::SameLine(0.0f, gui::em(1.4f));
        }
    });
}

void showHelp() {
    std::vector<std::pair<const char*, const char*>> rows{{"W A S D", "fly"},
                                                          {"Space, Shift", "up, down"},
                                                          {"Drag, arrows", "look"},
                                                          {"Click", "capture the mouse"},
                                                          {"Wheel", "speed"}};
    for (const Binding& binding : bindings()) rows.emplace_back(binding.label, binding.help);
    card("help", gui::screenSize() / 2.0f, {0.5f, 0.5f}, 0.92f, [&] {
        gui::text("Keys go by position, as on a US keyboard. Drop a .mis or .vl2 here to open it.", gui::dim);
        ImGui::Spacing();
        const size_t perColumn = (rows.size() + 1) / 2;
        for (size_t row = 0; row < perColumn; ++row) {
            for (size_t i = row; i < rows.size(); i += perColumn) {
                const float left = i == row ? 0.0f : gui::em(19.0f);
                if (i != row) ImGui::SameLine(left);
                gui::text(rows[i].first, gui::accent);
                ImGui::SameLine(left + gui::em(i == row ? 7.5f : 4.5f));
                gui::text(rows[i].second);
            }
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

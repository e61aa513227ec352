#include "app/window/panel/panel.h"

#include <algorithm>

#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "app/window/gui.h"
#include "app/window/panel/fog_editor.h"
#include "base/text.h"
#include "survey/check.h"

namespace app {
namespace {

constexpr ImGuiWindowFlags docked =
    ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse;

void beginDocked(const char* name, glm::vec2 corner, glm::vec2 size) {
    ImGui::SetNextWindowPos(gui::at(corner));
    ImGui::SetNextWindowSize(gui::at(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0f);
    ImGui::Begin(name, nullptr, docked);
    ImGui::PopStyleVar();
}

std::optional<Action> showToolbar(Workbench& bench) {
    Document& document = bench.document;
    std::optional<Action> action;
    const auto button = [](const char* label, bool enabled, const char* help) {
        ImGui::BeginDisabled(!enabled);
        const bool pressed = ImGui::Button(label);
        gui::explain(help);
        ImGui::EndDisabled();
        ImGui::SameLine();
        return pressed;
    };
    const bool edited = !document.edits().empty();
    if (button("Save", edited,
               !document.text()->source.bundled ? "Ctrl+S. Only the changed values are written"
                                                : "Ctrl+S. As a new file in the working folder")) {
        action = Action::Save;
    }
    if (button("Save copy", true, "As a new .mis in the working folder"))
        bench.save(pathForCopy(document.text()->source));
    if (button("Undo", document.canUndo(), "Ctrl+Z")) action = Action::Undo;
    if (button("Redo", document.canRedo(), "Ctrl+Y")) action = Action::Redo;
    if (button("Revert", edited, "Back to what the file says")) document.revert();
    if (button("Command", true, "Ctrl+C. The command line that gives this view again")) action = Action::CopyCommand;
    ImGui::NewLine();
    return action;
}

void chooseSide(const char* label, std::string& side) {
    if (!ImGui::BeginCombo(label, side.empty() ? "as set" : side.c_str(), ImGuiComboFlags_HeightLarge)) return;
    std::vector<std::string> words{
        "plain", "special-fog", "special-fog+engine-quirks", "classic", "per-pixel", "merge-cells", "ssao", "no-fog"};
    for (const fog::ModelKind& kind : fog::modelKinds()) words.emplace_back(kind.name);
    for (const std::string& word : words) {
        if (ImGui::Selectable(word.c_str(), word == side)) side = word;
    }
    ImGui::EndCombo();
}

void showView(Workbench& bench) {
    Look& look = bench.look;
    const auto check = [](const char* label, bool& value, const char* help) {
        ImGui::Checkbox(label, &value);
        gui::explain(help);
    };
    check("specialFog (F)", look.options.specialFog, "Each volume has its own colour");
    check("Engine quirks (G)", look.options.engineQuirks, "specialFog with the faults that the engine left in it");
    check("Per pixel (P)", look.switches.perPixel, "Exact fog for each pixel, instead of the way of 2001");
    check("Fog view (V)", look.switches.fogView, "The amount at each pixel, as grey");
    check("Fog", look.switches.fog, "Turn it off to see what it hides");
    check("Sky bans (B)", look.switches.bans, "The rings of fog over the sky");
    check("Merge fog cells (J)", look.switches.mergeCells, "Touching, equal cells count as one room");
    bool mirrors = bench.hasMirrors();
    check("Reflections (R)", mirrors, "Water mirrors the fogged scene, which it does not in the game");
    if (mirrors != bench.hasMirrors()) bench.setMirrors(mirrors);
    check("SSAO (O)", look.switches.ssao, "Darkens creases, as far as the fog lets them show");
    bool high = look.distances == scene::Distances::High;
    check("high_* distances", high, "Use high_visibleDistance and high_fogDistance where the Sky sets them");
    look.distances = high ? scene::Distances::High : scene::Distances::Plain;
    ImGui::SliderFloat("visibility", &look.options.visibility, 0.5f, 1.0f, "%.2f", ImGuiSliderFlags_AlwaysClamp);
    gui::explain("A player's quality setting, which scales every distance");
    ImGui::SliderFloat("field of view", &bench.fov, 10.0f, 140.0f, "%.0f\xC2\xB0", ImGuiSliderFlags_AlwaysClamp);

    ImGui::Separator();
    bool split = look.comparison.has_value();
    if (ImGui::Checkbox("Split view (K)", &split))
        look.comparison = split ? std::optional(Comparison::parse("")) : std::nullopt;
    if (!look.comparison) return;
    chooseSide("left", look.comparison->left);
    chooseSide("right", look.comparison->right);
    ImGui::SliderFloat("divider", &bench.split, 0.02f, 0.98f, "%.2f", ImGuiSliderFlags_AlwaysClamp);
}

void showFindings(const std::vector<survey::Finding>& findings, const scene::Shortfall& shortfall) {
    bool any = false;
    for (const base::Diagnostic& finding : findings) {
        if (finding.code == "missing-asset") continue;
        any = true;
        gui::text(fmt::format("{} ({})", finding.code,
                              finding.line > 0 ? fmt::format("line {}", finding.line) : "not in the file yet"),
                  gui::colorOf(finding.severity));
        gui::wrapped(finding.code == "bad-asset" ? finding.file + ": " + finding.message : finding.message,
                     glm::vec4(1.0f));
        ImGui::Spacing();
    }
    if (!any) gui::wrapped("Nothing is wrong with this mission's fog.");
    for (const auto& [list, what] : {std::pair{&shortfall.files, "files"}, {&shortfall.datablocks, "datablocks"}}) {
        if (list->empty() || !ImGui::CollapsingHeader(fmt::format("{} missing {}", list->size(), what).c_str()))
            continue;
        for (const scene::Missing& missing : *list) gui::text(missing.name, gui::dim);
    }
}

}  // namespace

glm::vec2 Panel::roomLeft() { return glm::max(gui::screenSize() - glm::vec2(gui::em(25.0f), gui::em(13.0f)), 0.0f); }

void Panel::showMissions(Workbench& bench) {
    ImGui::SetNextItemWidth(-1.0f);
    ImGui::InputTextWithHint("##search", "Search", &search_);
    const std::string wanted = base::lowerCase(base::trimmed(search_));
    std::optional<scene::MissionSource> chosen;
    int id = 0;
    for (const scene::MissionSource& source : bench.library().missions()) {
        if (base::lowerCase(source.name()).find(wanted) == std::string::npos) continue;
        // The name is drawn apart from the widget, in whose label "##" would mean something.
        ImGui::PushID(id++);
        if (ImGui::Selectable("##mission", source.file.label() == bench.document.text()->mission.file)) chosen = source;
        gui::explain(source.bundled ? "Bundled" : source.file.label());
        ImGui::SameLine();
        gui::text(source.name());
        ImGui::PopID();
    }
    ImGui::Spacing();
    gui::wrapped("For more, start with --game PATH, or drop a .mis or .vl2 on the window.");
    if (chosen) bench.open(*chosen);
}

std::optional<Action> Panel::show(Workbench& bench, const FogFacts& facts, FogPicture& picture) {
    const glm::vec2 screen = gui::screenSize();
    const glm::vec2 room = roomLeft();
    Document& document = bench.document;

    beginDocked("panel", {room.x, 0.0f}, {screen.x - room.x, screen.y});
    gui::text(document.text()->title() + (document.hasUnsavedEdits() ? " (not saved)" : ""), gui::accent);
    gui::explain(document.text()->mission.file);
    const std::optional<Action> action = showToolbar(bench);

    const std::vector<survey::Finding> findings =
        survey::checkMission(document.text()->mission, document.sky(), facts.scene.shortfall);
    const auto warnings = std::ranges::count_if(
        findings, [](const base::Diagnostic& each) { return each.severity != base::Severity::Note; });
    const auto tab = [](const std::string& label, const auto& content) {
        if (!ImGui::BeginTabItem(label.c_str())) return;
        ImGui::BeginChild("page");
        ImGui::PushItemWidth(-gui::em(8.0f));
        content();
        ImGui::PopItemWidth();
        ImGui::EndChild();
        ImGui::EndTabItem();
    };
    if (ImGui::BeginTabBar("tabs")) {
        tab("Fog", [&] {
            editGameFog(bench, facts);
            ImGui::Separator();
            editStorm(bench, facts);
            gui::wrapped("Point at a setting to see what it does. Ctrl+click a slider to type a value.");
        });
        tab("Model", [&] { editModel(bench, facts); });
        tab("View", [&] { showView(bench); });
        tab("Missions", [&] { showMissions(bench); });
        tab(warnings > 0 ? fmt::format("Check ({})###check", warnings) : "Check###check",
            [&] { showFindings(findings, facts.scene.shortfall); });
        ImGui::EndTabBar();
    }
    ImGui::End();

    if (room.x > gui::em(24.0f)) {
        beginDocked("diagrams", {0.0f, room.y}, {room.x, screen.y - room.y});
        diagrams_.show(facts, document, picture);
        ImGui::End();
    }
    return action;
}

}  // namespace app

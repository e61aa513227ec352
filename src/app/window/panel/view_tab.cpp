#include "app/window/panel/view_tab.h"

#include <fmt/format.h>

#include "app/window/panel/fog_editor.h"
#include "app/window/widgets.h"

namespace app {
namespace {

void chooseSide(const char* label, std::string& side) {
    if (!ImGui::BeginCombo(label, Comparison::titleOf(side).c_str(), ImGuiComboFlags_HeightLarge)) return;
    std::vector<std::string> words{
        "saved",   "edited",    "visibility=0.5", "visibility=1", "plain", "special-fog", "special-fog+engine-quirks",
        "classic", "per-pixel", "merge-cells",    "ssao",         "no-fog"};
    for (const fog::ModelKind& kind : fog::modelKinds()) words.emplace_back(kind.name);
    for (const std::string& word : words) {
        if (ImGui::Selectable(Comparison::titleOf(word).c_str(), word == side)) side = word;
    }
    ImGui::EndCombo();
}

void showSplit(Workbench& bench) {
    std::optional<Comparison>& comparison = bench.look.comparison;
    gui::heading("Split view (K)");
    if (ImGui::RadioButton("off", !comparison)) comparison.reset();
    for (const auto& [label, preset] : {std::pair{"saved and edited", Comparison{"saved", "edited"}},
                                        {"low and high quality", {"visibility=0.5", "visibility=1"}}}) {
        gui::sameLineIfRoom(label, 1.7f);
        if (ImGui::RadioButton(label, comparison == preset)) comparison = preset;
    }
    if (!comparison) return;
    chooseSide("left", comparison->left);
    chooseSide("right", comparison->right);
    const gui::Enabled enabled(bench.look.isSplit());
    gui::slider("divider", bench.split, {0.02f, 0.98f}, "%.2f", "The left side's share of the view",
                ImGuiSliderFlags_AlwaysClamp);
}

void showViews(Look& look) {
    const auto choice = [&](const char* label, render::ViewMode kind, const char* help) {
        bool on = look.switches.view == kind;
        if (gui::check(label, on, help)) look.switches.view = on ? kind : render::ViewMode::Color;
    };
    choice("Grey (V)", render::ViewMode::Fog, "The fog view: the amount at each pixel, as grey");
    ImGui::SameLine();
    choice("Wire (U)", render::ViewMode::Wire,
           "The triangles and each vertex's fog, the bans' rings and the fog cells");
    ImGui::SameLine();
    choice("Difference (I)", render::ViewMode::Difference,
           "The two sides of the split view, subtracted; without one, classic and per pixel");
}

void showSwitches(Workbench& bench) {
    Look& look = bench.look;
    const auto nextColumn = [] { ImGui::SameLine(gui::em(12.5f)); };
    gui::heading("Beyond the game");
    {
        const gui::Enabled enabled(heededBy(bench).volumes);
        gui::check("specialFog (F)", look.options.specialFog,
                   "Each volume has its own colour. Off, the fog is plain: all of one colour, as in the game");
        nextColumn();
        const gui::Enabled special(look.options.specialFog || look.comparison);
        gui::check("Engine quirks (G)", look.options.engineQuirks,
                   "specialFog with the faults that the engine left in it");
    }
    gui::check("Per pixel (P)", look.switches.perPixel,
               "Exact fog for each pixel. Off, it is classic: worked out at vertices, as in the game");
    nextColumn();
    gui::check("Fog", look.switches.fog, "Turn it off to see what it hides");
    gui::check("Sky bans (B)", look.switches.bans, "The rings of fog over the sky");
    nextColumn();
    gui::check("SSAO (O)", look.switches.ssao, "Darkens creases, as far as the fog lets them show");
    bool mirrors = bench.hasMirrors();
    if (gui::check("Reflections (R)", mirrors, "Water mirrors the fogged scene, which it does not in the game"))
        bench.setMirrors(mirrors);
    nextColumn();
    const gui::Enabled enabled(!bench.scene()->cells.cells().empty());
    gui::check("Merge cells (J)", look.switches.mergeCells, "Touching, equal cells count as one room");
}

void showPreferences(Preferences& preferences) {
    gui::heading("Remembered");
    gui::slider("mouse speed", preferences.mouseSpeed, {0.1f, 5.0f}, "%.2f", "How fast it turns the view",
                ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_Logarithmic);
    gui::check("Invert the mouse", preferences.invertMouse, "Pushing it away looks down");
    ImGui::SameLine(gui::em(12.5f));
    gui::check("Keep it smooth", preferences.smooth, "On a slow machine, lower the resolution while the view moves");
    const auto name = [](float scale) { return scale == 0.0f ? "automatic" : fmt::format("{:.0f}%", scale * 100.0f); };
    if (!ImGui::BeginCombo("size of text", name(preferences.uiScale).c_str(), ImGuiComboFlags_HeightLarge))
        return gui::explain("As far as the window has room");
    for (const float scale : {0.0f, 0.8f, 1.0f, 1.25f, 1.5f, 2.0f, 3.0f}) {
        if (ImGui::Selectable(name(scale).c_str(), scale == preferences.uiScale)) preferences.uiScale = scale;
    }
    ImGui::EndCombo();
}

}  // namespace

std::optional<Action> showViewTab(Workbench& bench) {
    std::optional<Action> action;
    Look& look = bench.look;
    gui::slider("quality setting", look.options.visibility, {0.5f, 1.0f}, "%.2f",
                "A player's choice, which scales every distance", ImGuiSliderFlags_AlwaysClamp);
    gui::slider("field of view", bench.fov, {10.0f, 140.0f}, "%.0f\xC2\xB0", "Across the width",
                ImGuiSliderFlags_AlwaysClamp);
    bool walking = bench.camera.walking;
    if (gui::check("Walk (E)", walking, "At a player's eye height")) action = Action::Walk;
    ImGui::SameLine(gui::em(12.5f));
    bool figure = bench.figure.has_value();
    if (gui::check("Figure (X)", figure, "A player under the crosshair, fogged as in the game")) {
        bench.figure.reset();
        if (figure) action = Action::Figure;
    }
    gui::check("Markers (L)", bench.preferences.markers, "Labels on the flags and other places");
    ImGui::SameLine(gui::em(12.5f));
    bool high = look.distances == scene::Distances::High;
    gui::check("high_* distances", high, "Use high_visibleDistance and high_fogDistance where the Sky sets them");
    look.distances = high ? scene::Distances::High : scene::Distances::Plain;
    if (gui::button("Screenshot", "F12. The view alone, into the working folder")) action = Action::Screenshot;
    ImGui::SameLine();
    if (gui::button("Copy command", "Ctrl+C. The command line that gives this view again"))
        action = Action::CopyCommand;

    showSplit(bench);
    showSwitches(bench);
    showViews(look);
    showPreferences(bench.preferences);
    return action;
}

}  // namespace app

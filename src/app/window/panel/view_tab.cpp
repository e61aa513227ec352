#include "app/window/panel/view_tab.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"

namespace app {
namespace {

void chooseSide(const char* label, ComparisonSide& side) {
    if (!ImGui::BeginCombo(label, side.title().c_str(), ImGuiComboFlags_HeightLarge)) return;
    std::vector<std::string> words{
        "saved",   "edited",    "visibility=0.5", "visibility=1", "plain", "special-fog", "special-fog+engine-quirks",
        "classic", "per-pixel", "merge-cells",    "ssao",         "no-fog"};
    for (const fog::ModelKind& kind : fog::modelKinds()) words.emplace_back(kind.name);
    for (const std::string& word : words) {
        const ComparisonSide choice(word);
        if (ImGui::Selectable(choice.title().c_str(), choice == side)) side = choice;
    }
    ImGui::EndCombo();
}

void showSplit(MissionSession& session) {
    std::optional<Comparison>& comparison = session.view.look.comparison;
    gui::heading("Split view (K)");
    if (ImGui::RadioButton("off", !comparison)) comparison.reset();
    for (const auto& [label, preset] : {std::pair{"saved and edited", Comparison::parse("saved,edited")},
                                        {"low and high quality", Comparison::parse("visibility=0.5,visibility=1")}}) {
        gui::sameLineIfRoom(label, 1.7f);
        if (ImGui::RadioButton(label, comparison == preset)) comparison = preset;
    }
    if (!comparison) return;
    chooseSide("left", comparison->left);
    chooseSide("right", comparison->right);
    const gui::Enabled enabled(session.view.look.isSplit());
    gui::slider("divider", session.view.split, {0.02f, 0.98f}, "%.2f", "The left side's share of the view",
                ImGuiSliderFlags_AlwaysClamp);
}

void showViews(Look& look) {
    const auto choice = [&](const char* label, render::ViewMode kind, const char* help) {
        bool on = look.switches.view == kind;
        if (gui::checkbox(label, on, help)) look.switches.view = on ? kind : render::ViewMode::Color;
    };
    choice("Grey (V)", render::ViewMode::Fog, "The fog view: the amount at each pixel, as grey");
    ImGui::SameLine();
    choice("Wire (U)", render::ViewMode::Wire,
           "The triangles and each vertex's fog, the bans' rings and the fog cells");
    ImGui::SameLine();
    choice("Difference (I)", render::ViewMode::Difference,
           "The two sides of the split view, subtracted; without one, classic and per pixel");
}

void showSwitches(MissionSession& session) {
    Look& look = session.view.look;
    const auto nextColumn = [] { ImGui::SameLine(gui::em(12.5f)); };
    gui::heading("Beyond the game");
    {
        const gui::Enabled enabled(activeFields(session).volumes);
        gui::checkbox("specialFog (F)", look.options.specialFog,
                      "Each volume has its own colour. Off, the fog is plain: all of one colour, as in the game");
        nextColumn();
        const gui::Enabled special(look.options.specialFog || look.comparison);
        gui::checkbox("Engine quirks (G)", look.options.engineQuirks,
                      "specialFog with the faults that the engine left in it");
    }
    gui::checkbox("Per pixel (P)", look.switches.perPixel,
                  "Exact fog for each pixel. Off, it is classic: worked out at vertices, as in the game");
    nextColumn();
    gui::checkbox("Fog", look.switches.fog, "Turn it off to see what it hides");
    gui::checkbox("Sky bans (B)", look.switches.bans, "The rings of fog over the sky");
    nextColumn();
    gui::checkbox("SSAO (O)", look.switches.ssao, "Darkens creases, as far as the fog lets them show");
    bool reflections = hasReflections(session);
    if (gui::checkbox("Reflections (R)", reflections, "Water reflects the fogged scene, which it does not in the game"))
        setReflections(session, reflections);
    nextColumn();
    const gui::Enabled enabled(!session.scene().cells.cells().empty());
    gui::checkbox("Merge cells (J)", look.switches.mergeCells, "Touching, equal cells count as one room");
}

void showPreferences(Preferences& preferences) {
    gui::heading("Remembered");
    gui::slider("mouse speed", preferences.mouseSpeed, {0.1f, 5.0f}, "%.2f", "How fast it turns the view",
                ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_Logarithmic);
    gui::checkbox("Invert the mouse", preferences.invertMouse, "Pushing it away looks down");
    ImGui::SameLine(gui::em(12.5f));
    gui::checkbox("Keep it smooth", preferences.smooth, "On a slow machine, lower the resolution while the view moves");
    const auto name = [](float scale) { return scale == 0.0f ? "automatic" : fmt::format("{:.0f}%", scale * 100.0f); };
    if (!ImGui::BeginCombo("size of text", name(preferences.uiScale).c_str(), ImGuiComboFlags_HeightLarge))
        return gui::tooltip("As far as the window has room");
    for (const float scale : {0.0f, 0.8f, 1.0f, 1.25f, 1.5f, 2.0f, 3.0f}) {
        if (ImGui::Selectable(name(scale).c_str(), scale == preferences.uiScale)) preferences.uiScale = scale;
    }
    ImGui::EndCombo();
}

}  // namespace

std::optional<Action> showViewTab(MissionSession& session, Preferences& preferences) {
    std::optional<Action> action;
    Look& look = session.view.look;
    gui::slider("quality setting", look.options.visibility, qualitySettings, "%.2f",
                "A player's choice, which scales every distance", ImGuiSliderFlags_AlwaysClamp);
    gui::slider("field of view", session.view.fov, {10.0f, 140.0f}, "%.0f\xC2\xB0", "Across the width",
                ImGuiSliderFlags_AlwaysClamp);
    bool walking = session.camera.walking;
    if (gui::checkbox("Walk (E)", walking, "At a player's eye height")) action = Action::Walk;
    ImGui::SameLine(gui::em(12.5f));
    bool figure = session.figure.has_value();
    if (gui::checkbox("Figure (X)", figure, "A player under the crosshair, fogged as in the game")) {
        session.figure.reset();
        if (figure) action = Action::Figure;
    }
    gui::checkbox("Markers (L)", preferences.markers, "Labels on the flags and other places");
    ImGui::SameLine(gui::em(12.5f));
    bool high = look.distances == scene::Distances::High;
    gui::checkbox("high_* distances", high, "Use high_visibleDistance and high_fogDistance where the Sky sets them");
    look.distances = high ? scene::Distances::High : scene::Distances::Plain;
    if (!session.scene().precipitation.empty())
        gui::checkbox("Rain and snow", look.switches.weather, "Players can turn them off in the game too");
    if (gui::button("Screenshot", "F12. The view alone, into the working folder")) action = Action::Screenshot;
    ImGui::SameLine();
    if (gui::button("Copy command", "Ctrl+C. The command line that gives this view again"))
        action = Action::CopyCommand;

    showSplit(session);
    showSwitches(session);
    showViews(look);
    showPreferences(preferences);
    return action;
}

}  // namespace app

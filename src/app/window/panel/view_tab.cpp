#include "app/window/panel/view_tab.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"

namespace app {
namespace {

void chooseSide(const char* label, ComparisonSide& side) {
    if (!gui::beginCombo(label, side.title(), "What that side of the view shows.")) return;
    std::vector<std::string> words{"saved",
                                   "edited",
                                   "visibility=0.5",
                                   "visibility=1",
                                   "plain",
                                   "special-fog",
                                   "special-fog+engine-quirks",
                                   "classic",
                                   "per-pixel",
                                   "merge-cells",
                                   "ssao",
                                   "no-fog",
                                   "no-sky-textures"};
    for (const fog::ModelKind& kind : fog::modelKinds()) words.emplace_back(kind.name);
    for (const std::string& word : words) {
        const ComparisonSide choice(word);
        if (ImGui::Selectable(choice.title().c_str(), choice == side)) side = choice;
    }
    ImGui::EndCombo();
}

void showSplit(MissionSession& session) {
    std::optional<Comparison>& comparison = session.view.look.comparison;
    if (ImGui::RadioButton("Off", !comparison)) comparison.reset();
    for (const auto& [label, preset] : {std::pair{"Saved and edited", Comparison::parse("saved,edited")},
                                        {"Low and high quality", Comparison::parse("visibility=0.5,visibility=1")}}) {
        gui::sameLineIfRoom(label, 1.7f);
        if (ImGui::RadioButton(label, comparison == preset)) comparison = preset;
    }
    if (!comparison) return;
    chooseSide("Left side", comparison->left);
    chooseSide("Right side", comparison->right);
    const gui::Enabled enabled(session.view.look.isSplit());
    gui::slider("Divider", session.view.split, {0.02f, 0.98f}, "%.2f", "The left side's share of the view.",
                ImGuiSliderFlags_AlwaysClamp);
}

void showViews(Look& look) {
    const auto choice = [&](const char* label, render::ViewMode kind, const char* help) {
        bool on = look.switches.view == kind;
        if (gui::checkbox(label, on, help)) look.switches.view = on ? kind : render::ViewMode::Color;
    };
    choice("Grey (V)", render::ViewMode::Fog, "Shows the amount of fog at each pixel as a shade of grey.");
    ImGui::SameLine();
    choice("Wire (U)", render::ViewMode::Wire,
           "Shows the triangles and the fog of each vertex, and outlines the bans and the fog cells.");
    ImGui::SameLine();
    choice("Difference (I)", render::ViewMode::Difference,
           "Shows how the two sides of the split view differ. Without a split view, it compares classic and per-pixel "
           "fog.");
}

void showSwitches(MissionSession& session) {
    Look& look = session.view.look;
    const auto nextColumn = [] { ImGui::SameLine(gui::em(12.5f)); };
    {
        const gui::Enabled enabled(activeFields(session).volumes);
        gui::checkbox("specialFog (F)", look.options.specialFog,
                      "Gives each volume its own colour. In the game, all fog has one colour.");
        nextColumn();
        const gui::Enabled special(look.options.specialFog || look.comparison);
        gui::checkbox("Engine quirks (G)", look.options.engineQuirks,
                      "Shows specialFog with the faults that the engine's unfinished code has.");
    }
    gui::checkbox("Per pixel (P)", look.switches.perPixel,
                  "Works out the exact fog for each pixel. The game works it out only at the vertices.");
    nextColumn();
    gui::checkbox("Fog", look.switches.fog, "Turn it off to see what it hides.");
    gui::checkbox("Sky bans (B)", look.switches.bans, "Draws the rings of fog over the sky, as the game does.");
    nextColumn();
    gui::checkbox("SSAO (O)", look.switches.ssao, "Darkens creases, as far as the fog lets them show.");
    bool reflections = hasReflections(session);
    if (gui::checkbox("Reflections (R)", reflections,
                      "Lets water reflect the fogged scene. In the game it reflects nothing."))
        setReflections(session, reflections);
    nextColumn();
    const gui::Enabled enabled(!session.scene().cells.cells().empty());
    gui::checkbox("Merge cells (J)", look.switches.mergeCells, "Treats equal fog cells that touch as one room.");
}

void showPreferences(Preferences& preferences) {
    gui::slider("Mouse speed", preferences.mouseSpeed, {0.1f, 5.0f}, "%.2f", "How fast the mouse turns the view.",
                ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_Logarithmic);
    gui::checkbox("Invert the mouse", preferences.invertMouse, "Pushing the mouse away then looks down.");
    ImGui::SameLine(gui::em(12.5f));
    gui::checkbox("Keep it smooth", preferences.smooth,
                  "On a slow machine, this lowers the resolution while the view moves.");
    const auto name = [](float scale) { return scale == 0.0f ? "Automatic" : fmt::format("{:.0f}%", scale * 100.0f); };
    if (!gui::beginCombo("Size of text", name(preferences.uiScale),
                         "The text grows only as far as the window has room for it."))
        return;
    for (const float scale : {0.0f, 0.8f, 1.0f, 1.25f, 1.5f, 2.0f, 3.0f}) {
        if (ImGui::Selectable(name(scale).c_str(), scale == preferences.uiScale)) preferences.uiScale = scale;
    }
    ImGui::EndCombo();
}

std::optional<Action> showPlayersView(MissionSession& session, Preferences& preferences) {
    std::optional<Action> action;
    Look& look = session.view.look;
    gui::slider("Quality setting", look.options.visibility, qualitySettings, "%.2f",
                "A player can lower this in the game's options. It multiplies every distance of the fog.",
                ImGuiSliderFlags_AlwaysClamp);
    gui::slider("Field of view", session.view.fov, {10.0f, 140.0f}, "%.0f\xC2\xB0",
                "The angle across the width of the view.", ImGuiSliderFlags_AlwaysClamp);
    bool walking = session.camera.walking;
    if (gui::checkbox("Walk (E)", walking, "Keeps the camera at the height of a player's eyes.")) action = Action::Walk;
    ImGui::SameLine(gui::em(12.5f));
    bool figure = session.figure.has_value();
    if (gui::checkbox("Figure (X)", figure, "Stands a player under the crosshair, fogged as in the game.")) {
        session.figure.reset();
        if (figure) action = Action::Figure;
    }
    gui::checkbox("Markers (L)", preferences.markers, "Puts labels on the flags and other places.");
    if (session.scene().precipitation.empty()) return action;
    ImGui::SameLine(gui::em(12.5f));
    gui::checkbox("Rain and snow", look.switches.weather, "Players can turn them off in the game too.");
    return action;
}

}  // namespace

std::optional<Action> showViewTab(MissionSession& session, Preferences& preferences) {
    const std::optional<Action> action =
        gui::group("The player's view") ? showPlayersView(session, preferences) : std::nullopt;
    if (gui::group("Split view (K)")) showSplit(session);
    if (gui::group("Beyond the game")) {
        showSwitches(session);
        showViews(session.view.look);
    }
    if (gui::group("Preferences")) showPreferences(preferences);
    return action;
}

}  // namespace app

#include "app/window/panel/places_tab.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/navigation.h"
#include "base/text.h"

namespace app {
namespace {

/// Returns whether the user has chosen another game type.
bool chooseGameType(MissionSession& session) {
    std::vector<std::string> types = session.document.text()->mission.gameTypes;
    const std::string& shown = session.scene().gameType;
    const auto isInSomeOnly = [](const analysis::Place& place) { return !place.gameTypes.empty(); };
    if (types.size() < 2 && std::ranges::none_of(session.places(), isInSomeOnly)) return false;
    types.emplace_back(scene::allGameTypes);

    if (!gui::beginCombo("Game type", shown,
                         "The game hides the equipment of other types. The sight maps show this type's flags."))
        return false;
    bool hasChanged = false;
    for (size_t i = 0; i < types.size(); ++i) {
        if (!gui::row(static_cast<int>(i), types[i], base::equalsNoCase(types[i], shown))) continue;
        session.gameType = types[i];
        hasChanged = true;
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndCombo();
    return hasChanged;
}

}  // namespace

std::optional<Action> showPlacesTab(MissionSession& session) {
    std::optional<Action> action;
    if (chooseGameType(session)) action = Action::Reload;
    std::vector<const analysis::Place*> places;
    places.reserve(session.places().size());
    for (const analysis::Place& place : session.places()) places.push_back(&place);
    std::ranges::stable_sort(places, {},
                             [](const analysis::Place* place) { return std::pair(place->kind, place->team); });
    gui::wrapped(places.empty() ? "This mission has no flags, equipment, spawns or cameras."
                                : "Click a name to fly there.");

    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(places.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const analysis::Place& place = *places[i];
            const gui::Enabled enabled(place.isInGameType);
            ImGui::PushID(i);
            if (ImGui::SmallButton("Sight")) {
                session.sight.ownTarget = place.target();
                action = Action::ShowSightMap;
            }
            gui::tooltip("Shows a map of where it can be seen from.");
            ImGui::SameLine();
            const std::string aside =
                place.isInGameType ? place.label : fmt::format("only in {}", fmt::join(place.gameTypes, ", "));
            const glm::vec4 color = place.isInGameType ? analysis::teamColor(place.team) : gui::dim;
            if (gui::row(0, place.target().title(), false, color, aside)) {
                flyTo(session, place);
                action = Action::ShowView;
            }
            gui::tooltip(fmt::format("{}, on line {}", place.id, place.line));
            ImGui::PopID();
        }
    }
    return action;
}

}  // namespace app

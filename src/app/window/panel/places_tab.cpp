#include "app/window/panel/places_tab.h"

#include <fmt/format.h>

#include "app/window/gui/widgets.h"
#include "app/window/session/navigation.h"

namespace app {

bool showPlacesTab(MissionSession& session) {
    std::vector<const analysis::Place*> places;
    places.reserve(session.places().size());
    for (const analysis::Place& place : session.places()) places.push_back(&place);
    std::ranges::stable_sort(places, {},
                             [](const analysis::Place* place) { return std::pair(place->kind, place->team); });
    gui::wrapped(places.empty() ? "This mission has no flags, equipment, spawns or cameras."
                                : "Click a name to fly there.");

    bool wantsMap = false;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(places.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const analysis::Place& place = *places[i];
            ImGui::PushID(i);
            if (ImGui::SmallButton("Sight")) {
                session.sightTarget = place.target();
                wantsMap = true;
            }
            gui::tooltip("From where it is seen");
            ImGui::SameLine();
            if (gui::row(0, place.target().title(), false, analysis::teamColor(place.team), place.label))
                flyTo(session, place);
            gui::tooltip(fmt::format("{}, on line {}", place.id, place.line));
            ImGui::PopID();
        }
    }
    return wantsMap;
}

}  // namespace app

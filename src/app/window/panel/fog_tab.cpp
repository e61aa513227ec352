#include "app/window/panel/fog_tab.h"

#include <fmt/core.h>

#include "app/window/gui/field_widgets.h"
#include "app/window/gui/widgets.h"
#include "app/window/panel/volume_groups.h"
#include "app/window/session/fog_editing.h"
#include "base/limits.h"

namespace app {
namespace {

void editDistance(Document& document, const char* words, const std::string& field, float value, std::string_view help,
                  float least = 0.0f) {
    if (gui::slider(words, value, {0.0f, 2000.0f}, "%.0f m", gui::helpForField(help, field)))
        document.set(field, fmt::format("{:g}", glm::clamp(value, least, base::limits::viewDistance)));
}

/// Shows nothing unless the Sky sets one of them.
void editHighDistances(MissionSession& session) {
    Document& document = session.document;
    Edits removal;
    for (const auto& [words, field] :
         {std::pair{"Visible, high", "high_visibleDistance"}, {"Haze, high", "high_fogDistance"}}) {
        const float value = document.sky().number(field, 0.0f);
        if (!(value > 0.0f)) continue;
        if (removal.empty())
            gui::wrapped("A host with High Visibility on, which is usual for LakRabbit, probably uses these instead:");
        // At 0 the field would no longer be set, and its slider would vanish under the pointer.
        editDistance(document, words, field, value,
                     "It probably replaces the plain distance for a host with High Visibility on.", 1.0f);
        removal.push_back({field, "-1"});
    }
    if (removal.empty()) return;
    gui::label("");
    scene::Distances& distances = session.view.look.distances;
    bool isHigh = distances == scene::Distances::High;
    gui::checkbox("Preview them", isHigh, "Shows the map as the players of such a host probably see it.");
    distances = isHigh ? scene::Distances::High : scene::Distances::Plain;
    ImGui::SameLine();
    gui::offerEdits(session, "Unset them", "Sets the high distances to -1, so that every host uses the plain ones.",
                    removal);
}

void editDistances(MissionSession& session, const fog::Sky& sky) {
    editDistance(session.document, "Visible distance", "visibleDistance", sky.visibleDistance,
                 "The haze is complete at this distance, and nothing farther away is drawn.");
    {
        const gui::Enabled enabled(activeFields(session).fogDistance);
        editDistance(session.document, "Haze starts at", "fogDistance", sky.fogDistance,
                     "There is no haze nearer than this.");
    }
    editHighDistances(session);
}

std::optional<Action> editColors(MissionSession& session, const fog::Sky& sky) {
    Document& document = session.document;
    const glm::vec3 fogColor = glm::clamp(sky.fogColor, 0.0f, 1.0f);
    gui::editColor(document, "Fog colour", "fogColor", fogColor, "All the game's fog has this colour.");
    gui::label("");
    const std::optional<glm::vec3> horizon = horizonColorOf(session);
    gui::offerEdits(session, "Match the horizon",
                    horizon ? "Gives the fog the mean colour of the sky just above the horizon, so that the two blend."
                            : "The sky's images were not found, so its colour is not known. Choose the game's folder, "
                              "or borrow a whole sky.",
                    horizon ? Edits{colorEdit(document.sky(), "fogColor", *horizon)} : Edits());
    ImGui::SameLine();
    const bool picks =
        gui::button("Eyedropper", "Click this, and then the colour in the view that the fog should have.");

    gui::editColor(document, "Solid sky colour", "SkySolidColor", scene::readSkyBox(document.sky()).solidColor,
                   "A player on the lowest Sky Detail sees this colour in place of the sky's images.");
    gui::label("");
    gui::offerEdits(session, "Match the fog", "Gives the solid sky the fog's colour.",
                    {colorEdit(document.sky(), "SkySolidColor", fogColor)});
    ImGui::SameLine();
    bool isSolid = !session.view.look.switches.skyTextures;
    gui::checkbox("Lowest Sky Detail", isSolid,
                  "Shows what a player sees who has turned the sky's textures off. It is not saved.");
    session.view.look.switches.skyTextures = !isSolid;
    gui::editTorqueFlag(document, "No fog over the sky", "noRenderBans",
                        "The bans, which are the rings of fog over the sky, are not drawn.");
    return picks ? std::optional(Action::PickFogColor) : std::nullopt;
}

}  // namespace

std::optional<Action> showFogTab(MissionSession& session, const FrameFog& frameFog) {
    // The widgets leave any preview out, or they would move under the pointer that causes it.
    const fog::Sky sky = scene::readAtmosphere(session.document.sky()).sky;
    if (gui::group("Distances")) editDistances(session, sky);
    const std::optional<Action> action = gui::group("Colours") ? editColors(session, sky) : std::nullopt;
    showVolumeGroups(session, frameFog, sky);
    return action;
}

}  // namespace app

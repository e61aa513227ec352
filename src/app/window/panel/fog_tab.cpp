#include "app/window/panel/fog_tab.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"
#include "base/limits.h"
#include "formats/script/values.h"

namespace app {
namespace {

void editDistance(Document& document, const std::string& field, float value, std::string_view help) {
    if (gui::slider(field.c_str(), value, {0.0f, 2000.0f}, "%.0f m", help)) {
        document.set(field, fmt::format("{:g}", glm::clamp(value, 0.0f, base::limits::viewDistance)));
    }
}

void editColor(Document& document, const char* label, const std::string& field, glm::vec3 color,
               std::string_view help) {
    if (gui::colorField(label, field, color, help)) {
        const float alpha = formats::toColor(document.sky().text(field)).a;
        document.set(field, colorText(glm::clamp(color, 0.0f, 1.0f), alpha >= 0.0f && alpha <= 1.0f ? alpha : 1.0f));
    }
}

/// Some fields exist only in Torque. A mission for Tribes 2 is offered one of those only if it has it already.
bool offersField(const Document& document, const std::string& field) {
    return !scene::findSkyField(field)->isTorqueOnly || document.text()->mission.engine == formats::Engine::Torque ||
           document.sky().find(field) != nullptr;
}

void editTorqueFlag(Document& document, const std::string& label, const std::string& field, bool value,
                    const std::string& help) {
    if (ImGui::Checkbox((label + " (Torque only)").c_str(), &value)) document.set(field, value ? "1" : "0");
    gui::tooltip(help + ". Tribes 2 ignores " + field + ".");
}

void editVolume(Document& document, const fog::Sky& sky, size_t index, fog::HeightRange terrain, float& lastVisibility,
                bool colored) {
    fog::Volume volume = sky.volumes[index];
    ImGui::PushID(static_cast<int>(index));
    ImGui::Separator();
    bool used = !volume.endsList();
    bool changed = gui::checkbox(scene::numbered("fogVolume", index).c_str(), used,
                                 "A level slab of fog. List them lowest first.");
    if (changed) {
        if (!used) lastVisibility = volume.visibleDistance;
        volume.visibleDistance = !used ? 0.0f : lastVisibility != 0.0f ? lastVisibility : 300.0f;
        if (used && lastVisibility == 0.0f &&
            !(volume.maxHeight > volume.minHeight && volume.maxHeight - volume.minHeight < 1e4f)) {
            volume.minHeight = index > 0 ? sky.volumes[index - 1].maxHeight : 0.0f;
            volume.maxHeight =
                std::round(std::max(volume.minHeight, terrain.low) + (terrain.high - terrain.low) / 3.0f + 5.0f);
        }
    }
    if (used) {
        if (const std::string field = scene::numbered("fogStorm", index); offersField(document, field)) {
            ImGui::SameLine();
            editTorqueFlag(document, "storm", field, volume.storm, "Starts clear, and comes only with a storm");
        }
        if (index >= sky.volumesInUse().size()) {
            ImGui::SameLine();
            gui::text("never shown", gui::accent);
            gui::tooltip("The game stops at the first volume that is not in use");
        }
        const base::Interval heights{std::min(0.0f, std::floor(terrain.low)),
                                     std::ceil(std::max(2.0f * terrain.high, 500.0f))};
        if (gui::slider("visibility", volume.visibleDistance, {5.0f, 20000.0f}, "%.0f m", "How far one sees inside it",
                        ImGuiSliderFlags_Logarithmic)) {
            volume.visibleDistance = std::max(volume.visibleDistance, 1.0f);
            changed = true;
        }
        changed |= gui::slider("ceiling", volume.maxHeight, heights, "%.1f m", "The height of its top");
        changed |= gui::slider("floor", volume.minHeight, heights, "%.1f m", "The height of its bottom");
        const gui::Enabled enabled(colored);
        editColor(document, colored ? "colour" : "needs specialFog", scene::numbered("fogVolumeColor", index),
                  volume.unitColor(), "Shows only under specialFog (F)");
    }
    if (changed) setVolume(document, index, volume);
    ImGui::PopID();
}

void editStorm(MissionSession& session, const FrameFog& frameFog) {
    fog::Percentages now{};
    for (size_t i = 0; i < now.size(); ++i) now[i] = frameFog.atmosphere.sky.volumes[i].percentage;
    ImGui::AlignTextToFramePadding();
    gui::text(fmt::format("Storm {:3.0f}%", fog::stormLevel(frameFog.atmosphere.sky, now) * 100.0f));
    gui::tooltip("stormFog moves the volumes one after another. It is not saved.");
    ImGui::SameLine(gui::em(7.0f));
    for (const auto& [label, target] : {std::pair{"Clear", 0.0f}, {"Half", 0.5f}, {"Full", 1.0f}}) {
        if (ImGui::Button(label)) startStorm(session, target);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(gui::em(5.0f));
    float& seconds = session.view.stormSeconds;
    if (gui::numberField("##storm seconds", seconds, " s")) seconds = glm::clamp(seconds, 0.0f, 60.0f);
    gui::tooltip("How long the whole change takes");
}

}  // namespace

void showFogTab(MissionSession& session, const FrameFog& frameFog) {
    Document& document = session.document;
    const ActiveFields active = activeFields(session);
    const render::Settings settings = session.settings();
    const fog::Sky& fog = settings.atmosphere.sky;
    // Under --high, the field that is in force is the one to change.
    const auto inForce = [&](const std::string& field) {
        return scene::distanceFieldInForce(document.sky(), field, session.view.look.distances);
    };
    editDistance(document, inForce("visibleDistance"), fog.visibleDistance,
                 "Haze is complete here, and nothing farther is drawn");
    {
        const gui::Enabled enabled(active.fogDistance);
        editDistance(document, inForce("fogDistance"), fog.fogDistance, "Haze starts here");
    }
    editColor(document, "fogColor", "fogColor", glm::clamp(fog.fogColor, 0.0f, 1.0f),
              "The colour of all fog, unless specialFog is on");
    if (offersField(document, "noRenderBans")) {
        editTorqueFlag(document, "noRenderBans", "noRenderBans", !settings.skyBox.drawBans,
                       "Draw no rings of fog over the sky");
    }
    if (!active.volumes)
        gui::wrapped("The " + frameFog.atmosphere.model + " model has no volumes. Its settings are in the Model tab.",
                     gui::accent);
    const gui::Enabled enabled(active.volumes);
    const bool colored = session.view.look.options.specialFog || session.view.look.comparison;
    for (size_t i = 0; i < fog::maxVolumes; ++i)
        editVolume(document, fog, i, frameFog.scene.heightRange, session.lastVolumeVisibility[i], colored);
    ImGui::Separator();
    const gui::Enabled stormy(!fog.volumesInUse().empty());
    editStorm(session, frameFog);
}

}  // namespace app

#include "app/window/panel/volume_groups.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "app/window/gui/field_widgets.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"

namespace app {
namespace {

constexpr base::Interval visibilitySliderEnds{5.0f, 20000.0f};

base::Interval heightSliderEnds(fog::HeightRange terrain) {
    return {std::min(0.0f, std::floor(terrain.low)), std::ceil(std::max(2.0f * terrain.high, 500.0f))};
}

void editSoftMist(MissionSession& session, const fog::Sky& sky) {
    using analysis::SoftMist;
    const scene::Scene& scene = session.scene();
    const std::optional<SoftMist> inSky = analysis::softMistIn(sky);
    if (inSky) session.mist = inSky;
    if (!session.mist) {
        session.mist = scene.terrain ? analysis::mistForValleys({*scene.terrain, session.document.text()->mission})
                                     : SoftMist{.top = std::round(scene.heightRange.high)};
    }
    SoftMist& mist = *session.mist;
    bool changed = gui::slider("Top of the mist", mist.top, heightSliderEnds(scene.heightRange), "%.0f m",
                               "The height at which the mist ends. The readout's z is the camera's height.");
    changed |= gui::slider("Depth of fade", mist.fadeDepth, {1.0f, 400.0f}, "%.0f m",
                           "How far below its top the mist reaches its full density.");
    changed |= gui::slider("Visibility in it", mist.visibility, visibilitySliderEnds, "%.0f m",
                           "How far a player sees where the mist has its full density.", ImGuiSliderFlags_Logarithmic);
    mist = {SoftMist::tops.clamp(mist.top), SoftMist::fadeDepths.clamp(mist.fadeDepth),
            SoftMist::visibilities.clamp(mist.visibility)};
    const Edits edits = analysis::editsFor(mist, scene.heightRange.low, session.document.sky());
    for (const formats::FieldEdit& edit : changed ? edits : Edits()) session.document.set(edit.name, edit.value);
    gui::label("");
    gui::offerEdits(session, "Make soft mist",
                    "Replaces the three volumes below by a stack that thins out toward its top. Moving one of these "
                    "sliders does so too.",
                    inSky ? Edits() : edits);
}

void editVolume(Document& document, const fog::Sky& sky, size_t index, fog::HeightRange terrain, float& lastVisibility,
                bool colored) {
    fog::Volume volume = sky.volumes[index];
    const std::string field = scene::numbered("fogVolume", index);
    ImGui::PushID(static_cast<int>(index));
    if (index > 0) ImGui::Separator();
    bool used = !volume.endsList();
    bool changed = gui::checkbox(scene::numbered("Volume ", index).c_str(), used,
                                 "A level layer of fog between two heights. The lowest volume must come first.");
    ImGui::SameLine();
    gui::text(field, gui::dim * glm::vec4(1.0f, 1.0f, 1.0f, 0.7f));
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
        if (index >= sky.volumesInUse().size()) {
            ImGui::SameLine();
            gui::text("is never shown", gui::accent);
            gui::tooltip("The game stops at the first volume that is not in use.");
        }
        if (gui::slider("Visibility", volume.visibleDistance, visibilitySliderEnds, "%.0f m",
                        "How far a player sees inside this volume.", ImGuiSliderFlags_Logarithmic)) {
            volume.visibleDistance = std::max(volume.visibleDistance, 1.0f);
            changed = true;
        }
        const base::Interval heights = heightSliderEnds(terrain);
        changed |= gui::slider("Ceiling", volume.maxHeight, heights, "%.1f m", "The height of this volume's top.");
        changed |= gui::slider("Floor", volume.minHeight, heights, "%.1f m", "The height of this volume's bottom.");
        if (colored) {
            gui::editColor(document, "Colour", scene::numbered("fogVolumeColor", index), volume.unitColor(),
                           "It shows only under specialFog (F), and never in the game.");
        }
        gui::editTorqueFlag(document, "Comes with a storm", scene::numbered("fogStorm", index),
                            "The volume starts clear, and only a storm brings it in.");
    }
    if (changed) setVolume(document, index, volume);
    ImGui::PopID();
}

void editStorm(MissionSession& session, const FrameFog& frameFog) {
    fog::Percentages now{};
    for (size_t i = 0; i < now.size(); ++i) now[i] = frameFog.atmosphere.sky.volumes[i].percentage;
    gui::wrapped(
        "A script in the game can clear the volumes and bring them back, one after another. You can try that here; it "
        "is not saved.");
    gui::label(fmt::format("Now at {:.0f}%", fog::stormLevel(frameFog.atmosphere.sky, now) * 100.0f).c_str());
    for (const auto& [label, target] : {std::pair{"Clear", 0.0f}, {"Half", 0.5f}, {"Full", 1.0f}}) {
        if (ImGui::Button(label)) startStorm(session, target);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(gui::em(5.0f));
    float& seconds = session.view.stormSeconds;
    if (gui::numberField("##storm seconds", seconds, " s")) seconds = glm::clamp(seconds, 0.0f, 60.0f);
    gui::tooltip("How many seconds the whole change takes.");
}

}  // namespace

void showVolumeGroups(MissionSession& session, const FrameFog& frameFog, const fog::Sky& sky) {
    const bool hasVolumes = activeFields(session).volumes;
    if (!hasVolumes) {
        gui::wrapped("The " + frameFog.atmosphere.model + " model has no volumes. Its settings are in the Model tab.",
                     gui::accent);
    }
    const gui::Enabled enabled(hasVolumes);
    if (gui::group("Soft mist")) editSoftMist(session, sky);
    if (gui::group("Volumes")) {
        const bool colored = session.view.look.options.specialFog || session.view.look.comparison;
        for (size_t i = 0; i < fog::maxVolumes; ++i)
            editVolume(session.document, sky, i, frameFog.scene.heightRange, session.lastVolumeVisibility[i], colored);
        if (!colored && !sky.volumesInUse().empty())
            gui::wrapped("Turn specialFog on (F) to give each volume its own colour.");
    }
    if (!gui::group("Storm", /*startsOpen=*/false)) return;
    const gui::Enabled stormy(!sky.volumesInUse().empty());
    editStorm(session, frameFog);
}

}  // namespace app

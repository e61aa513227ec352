#include "app/window/panel/fog_editor.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/gtc/type_ptr.hpp>

#include "app/window/widgets.h"
#include "base/limits.h"
#include "formats/script/values.h"

namespace app {
namespace {

using gui::slider;

void editDistance(Document& document, const std::string& field, float value, std::string_view help) {
    if (slider(field.c_str(), value, {0.0f, 2000.0f}, "%.0f m", help)) {
        document.set(field, fmt::format("{:g}", glm::clamp(value, 0.0f, base::limits::viewDistance)));
    }
}

void editColor(Document& document, const char* label, const std::string& field, glm::vec3 color,
               std::string_view help) {
    const glm::vec2 swatchEnd =
        gui::from(ImGui::GetCursorScreenPos()) + glm::vec2(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    gui::nameRect(field + " swatch", swatchEnd - ImGui::GetFrameHeight(), swatchEnd);
    if (ImGui::ColorEdit3(label, glm::value_ptr(color), ImGuiColorEditFlags_Float)) {
        const float alpha = formats::toColor(document.sky().text(field)).a;
        document.set(field, colorText(glm::clamp(color, 0.0f, 1.0f), alpha >= 0.0f && alpha <= 1.0f ? alpha : 1.0f));
    }
    gui::explain(help);
}

/// A mission for Tribes 2 is offered a field that only Torque has only if it carries that field already.
bool offersField(const Document& document, const std::string& field) {
    return !scene::findSkyField(field)->isTorqueOnly || document.text()->forTorque ||
           document.sky().find(field) != nullptr;
}

void editTorqueFlag(Document& document, const std::string& label, const std::string& field, bool value,
                    const std::string& help) {
    if (ImGui::Checkbox((label + " (Torque only)").c_str(), &value)) document.set(field, value ? "1" : "0");
    gui::explain(help + ". Tribes 2 ignores " + field + ".");
}

void editVolume(Document& document, const fog::Sky& sky, size_t index, fog::HeightRange ground, float& unticked,
                bool colored) {
    fog::Volume volume = sky.volumes[index];
    ImGui::PushID(static_cast<int>(index));
    ImGui::Separator();
    bool used = !volume.endsList();
    bool changed =
        gui::check(scene::numbered("fogVolume", index).c_str(), used, "A level slab of fog. List them lowest first.");
    if (changed) {
        if (!used) unticked = volume.visibleDistance;
        volume.visibleDistance = !used ? 0.0f : unticked != 0.0f ? unticked : 300.0f;
        if (used && unticked == 0.0f &&
            !(volume.maxHeight > volume.minHeight && volume.maxHeight - volume.minHeight < 1e4f)) {
            volume.minHeight = index > 0 ? sky.volumes[index - 1].maxHeight : 0.0f;
            volume.maxHeight =
                std::round(std::max(volume.minHeight, ground.low) + (ground.high - ground.low) / 3.0f + 5.0f);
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
            gui::explain("The game stops at the first volume that is not in use");
        }
        const glm::vec2 heights(std::min(0.0f, std::floor(ground.low)),
                                std::ceil(std::max(2.0f * ground.high, 500.0f)));
        if (slider("visibility", volume.visibleDistance, {5.0f, 20000.0f}, "%.0f m", "How far one sees inside it",
                   ImGuiSliderFlags_Logarithmic)) {
            volume.visibleDistance = std::max(volume.visibleDistance, 1.0f);
            changed = true;
        }
        changed |= slider("ceiling", volume.maxHeight, heights, "%.1f m", "The height of its top");
        changed |= slider("floor", volume.minHeight, heights, "%.1f m", "The height of its bottom");
        const gui::Enabled enabled(colored);
        editColor(document, colored ? "colour" : "needs specialFog", scene::numbered("fogVolumeColor", index),
                  volume.unitColor(), "Shows only under specialFog (F)");
    }
    if (changed) setVolume(document, index, volume);
    ImGui::PopID();
}

void editStorm(Workbench& bench, const FogFacts& facts) {
    fog::Percentages now{};
    for (size_t i = 0; i < now.size(); ++i) now[i] = facts.atmosphere.sky.volumes[i].percentage;
    ImGui::AlignTextToFramePadding();
    gui::text(fmt::format("Storm {:3.0f}%", fog::stormLevel(facts.atmosphere.sky, now) * 100.0f));
    gui::explain("stormFog moves the volumes one after another. It is not saved.");
    ImGui::SameLine(gui::em(7.0f));
    for (const auto& [label, target] : {std::pair{"Clear", 0.0f}, {"Half", 0.5f}, {"Full", 1.0f}}) {
        if (ImGui::Button(label)) bench.startStorm(target);
        ImGui::SameLine();
    }
    ImGui::SetNextItemWidth(gui::em(5.0f));
    ImGui::DragFloat("##storm seconds", &bench.stormSeconds, 0.2f, 0.0f, 60.0f, "in %.0f s",
                     ImGuiSliderFlags_AlwaysClamp);
    gui::explain("How long the whole change takes. Drag it");
}

}  // namespace

Heeded heededBy(const Workbench& bench) {
    const Comparison sides = bench.look.comparison.value_or(Comparison());
    Heeded heeded;
    for (const std::string& side : {sides.left, sides.right}) {
        fog::Atmosphere air =
            bench.look.settings(bench.document.text()->mission, bench.document.sky(), side).atmosphere;
        const std::unique_ptr<fog::Model> model = fog::makeModel(air, {});
        heeded.volumes = heeded.volumes || model->tribes() != nullptr;
        // Other models may take the default of a setting from it.
        const auto with = [&](float share) {
            air.sky.fogDistance = share * air.sky.visibleDistance;
            return fog::makeModel(air, {});
        };
        const bool same = std::ranges::equal(with(0.2f)->settings(), with(0.6f)->settings(), {}, &fog::Setting::value,
                                             &fog::Setting::value);
        heeded.fogDistance = heeded.fogDistance || heeded.volumes || !same;
    }
    return heeded;
}

void setVolume(Document& document, size_t index, const fog::Volume& volume) {
    document.set(scene::numbered("fogVolume", index),
                 fmt::format("{:g} {:g} {:g}", volume.visibleDistance, volume.minHeight, volume.maxHeight));
}

void GameFogEditor::show(Workbench& bench, const FogFacts& facts) {
    Document& document = bench.document;
    if (const std::string name = document.text()->source.name(); std::exchange(mission_, name) != name) unticked_ = {};
    const Heeded heeded = heededBy(bench);
    const render::Settings settings = bench.settings();
    const fog::Sky& fog = settings.atmosphere.sky;
    // Under --high, the field that is in force is the one to change.
    const auto inForce = [&](const std::string& field) {
        const bool high =
            bench.look.distances == scene::Distances::High && document.sky().number("high_" + field, 0.0f) > 0.0f;
        return high ? "high_" + field : field;
    };
    editDistance(document, inForce("visibleDistance"), fog.visibleDistance,
                 "Haze is complete here, and nothing farther is drawn");
    {
        const gui::Enabled enabled(heeded.fogDistance);
        editDistance(document, inForce("fogDistance"), fog.fogDistance, "Haze starts here");
    }
    editColor(document, "fogColor", "fogColor", glm::clamp(fog.fogColor, 0.0f, 1.0f),
              "The colour of all fog, unless specialFog is on");
    if (offersField(document, "noRenderBans")) {
        editTorqueFlag(document, "noRenderBans", "noRenderBans", !settings.skyBox.drawBans,
                       "Draw no rings of fog over the sky");
    }
    if (!heeded.volumes)
        gui::wrapped("The " + facts.atmosphere.model + " model has no volumes. Its settings are in the Model tab.",
                     gui::accent);
    const gui::Enabled enabled(heeded.volumes);
    const bool colored = bench.look.options.specialFog || bench.look.comparison;
    for (size_t i = 0; i < fog::maxVolumes; ++i)
        editVolume(document, fog, i, facts.scene.heightRange, unticked_[i], colored);
    ImGui::Separator();
    const gui::Enabled stormy(!fog.volumesInUse().empty());
    editStorm(bench, facts);
}

std::string colorText(glm::vec3 color, float alpha) {
    return fmt::format("{:.6f} {:.6f} {:.6f} {:.6f}", color.r, color.g, color.b, alpha);
}

}  // namespace app

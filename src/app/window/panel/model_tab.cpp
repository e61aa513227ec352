#include "app/window/panel/model_tab.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

#include "app/console/fit_text.h"
#include "app/window/gui/field_widgets.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/fog_editing.h"
#include "app/window/strip/diagrams.h"

namespace app {
namespace {

/// A setting that is not listed here goes by its field's name.
std::string labelOfSetting(const std::string& field) {
    const std::map<std::string, std::string> labels{{"fogStart", "Starts at"}, {"fogEnd", "Complete at"},
                                                    {"fogDensity", "Density"}, {"fogAtten", "Attenuation"},
                                                    {"fogTop", "Top"},         {"fogRange", "Depth of fade"},
                                                    {"fogShift", "Nearness"},  {"fogness", "Clearness"}};
    return labels.contains(field) ? labels.at(field) : field;
}

void editSetting(MissionSession& session, const std::string& model, const fog::Setting& setting) {
    Document& document = session.document;
    const std::string field(setting.name);
    float value = setting.value;
    const char* format = setting.whole ? "%.0f" : setting.useful.y < 1.0f ? "%.5f" : "%.1f";
    if (gui::slider(labelOfSetting(field).c_str(), value, {setting.useful.x, setting.useful.y}, format,
                    gui::helpForField(std::string(setting.help) + '.', field))) {
        value = glm::clamp(setting.whole ? std::round(value) : value, setting.allowed.x, setting.allowed.y);
        document.tune(model, {field, fmt::format("{:g}", value)});
    }
    if (!session.settings().atmosphere.settings.contains(field)) return;
    ImGui::SameLine();
    if (ImGui::SmallButton(("x##" + field).c_str())) document.tune(model, scene::removalOf(document.sky(), field));
    gui::nameItem("reset " + field);
    gui::tooltip("Goes back to the default.");
}

void editSettings(MissionSession& session, const FrameFog& frameFog) {
    ImGui::PushItemWidth(-gui::em(1.7f));  // This leaves room for the button that resets a setting.
    for (const fog::Setting& setting : frameFog.fog.model().settings())
        editSetting(session, frameFog.atmosphere.model, setting);
    glm::vec2 angles = frameFog.atmosphere.fogAngle;
    bool changed = false;
    for (const int i : {0, 1}) {
        changed |= gui::slider(
            i == 0 ? "Sky hidden below" : "Sky clear above", angles[i], {-10.0f, 90.0f}, "%.0f\xC2\xB0",
            gui::helpForField("The fog over the sky fades out between these two angles above the horizon.", "fogAngle"),
            ImGuiSliderFlags_AlwaysClamp);
    }
    if (changed) session.document.set("fogAngle", fmt::format("{:g} {:g}", angles.x, angles.y));
    float opacity = frameFog.atmosphere.opacity;
    if (gui::slider("Opacity", opacity, {0.01f, 1.0f}, "%.2f",
                    gui::helpForField("It multiplies the amount of fog.", "the alpha of fogColor"),
                    ImGuiSliderFlags_AlwaysClamp)) {
        session.document.set("fogColor", colorText(frameFog.atmosphere.sky.fogColor, opacity));
    }
    ImGui::PopItemWidth();
}

void chooseModel(MissionSession& session, const std::string& chosen) {
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        const std::string name(kind.name);
        if (ImGui::RadioButton(name.c_str(), name == chosen)) session.view.look.model = name;
        gui::tooltip(kind.summary);
        ImGui::SameLine(gui::em(8.4f));
        const gui::Enabled enabled(name != chosen);
        bool plotted = name == chosen || session.view.plottedModels.contains(name);
        ImGui::PushStyleColor(ImGuiCol_Text, gui::packed(name == chosen ? glm::vec4(1.0f) : curveColor(name)));
        if (ImGui::Checkbox(("Plot its curve##" + name).c_str(), &plotted) &&
            session.view.plottedModels.erase(name) == 0)
            session.view.plottedModels.insert(name);
        ImGui::PopStyleColor();
        gui::nameItem("plot " + name);
        gui::tooltip("Adds this model's curve to the plot. Choose Diagrams, under the view, to see it.");
    }
}

}  // namespace

std::vector<std::string> formulaOf(const fog::Atmosphere& atmosphere) {
    const std::unique_ptr<fog::Model> model = fog::makeModel(atmosphere, {});
    std::string text(model->formula());
    const auto fillIn = [&](std::string_view name, float value) {
        const std::string number =
            value < 0.0f ? fmt::format("({:.4g})", value) : fmt::format("{:.{}g}", value, value < 1000.0f ? 4 : 6);
        for (size_t at = text.find(name); at != std::string::npos; at = text.find(name, at))
            text.replace(at, name.size(), number);
    };
    for (const fog::Setting& setting : model->settings()) fillIn(setting.name, setting.value);
    fillIn("fogDistance", atmosphere.sky.fogDistance);
    fillIn("visibleDistance", atmosphere.sky.visibleDistance);

    std::vector<std::string> lines;
    std::istringstream steps(text);
    for (std::string line; std::getline(steps, line);) lines.push_back(line);
    if (model->tribes() != nullptr) {
        if (atmosphere.sky.fogDistance >= atmosphere.sky.visibleDistance)
            lines = {fmt::format("haze = 0 up to d = {:g}, and then 1", atmosphere.sky.fogDistance), lines.back()};
        const char* start = "volumes =";
        for (const fog::Volume& volume : atmosphere.sky.volumesInUse()) {
            lines.insert(lines.end() - 1,
                         fmt::format("{} d within z {:g} to {:g} / {:g}{}", std::exchange(start, "      +"),
                                     volume.minHeight, volume.maxHeight, volume.visibleDistance,
                                     volume.percentage < 1.0f ? fmt::format(" * {:.2f}", volume.percentage) : ""));
        }
        if (atmosphere.sky.volumesInUse().empty()) lines.back() = "fog = haze";
    } else if (atmosphere.opacity < 1.0f) {
        lines.push_back(fmt::format("times {:g}, the opacity", atmosphere.opacity));
    }
    if (!model->isPostPass()) {
        const float quality = atmosphere.options.visibility;
        lines.push_back(quality < 1.0f ? fmt::format("d = distance / {:g}, the quality setting", quality)
                                       : "d = distance");
    }
    return lines;
}

void ModelTab::showFit(MissionSession& session, const FrameFog& frameFog) {
    const std::string& chosen = frameFog.atmosphere.model;
    const auto missionFog = [&] {
        return MissionFog(session.document.text()->source.name(), scene::readAtmosphere(session.document.sky()));
    };
    const bool possible = analysis::canFit(chosen);
    if (gui::button("Fit to the mission's fog",
                    "Finds the settings that come nearest to the mission's own fog, as seen from the camera. Undo "
                    "takes them back.",
                    possible)) {
        fit_ = fitModel(session, chosen);
        fittedFog_ = missionFog();
    }
    if (!possible) gui::wrapped("These can be fitted: " + analysis::fittableModels() + ".");
    if (!fit_ || fit_->model != chosen || fittedFog_ != missionFog()) return;

    ImGui::SameLine();
    if (gui::button("Copy the numbers", "Copies the fitted settings, and those for glFog and three.js.")) {
        ImGui::SetClipboardText(
            fmt::format("{}\n", fmt::join(describeFit(*fit_, frameFog.atmosphere.sky.fogColor), "\n")).c_str());
        session.notify("Copied the numbers for glFog and three.js");
    }
    gui::wrapped(
        fmt::format("The amount of fog is off by {:.3f} (root mean square), and by {:.3f} at worst.{}", fit_->error.rms,
                    fit_->error.worst,
                    fit_->meetsTerrain ? "" : " No terrain is in sight, so that is for the air round the camera."),
        gui::accent);
    // Only the nearest fog of each renderer is listed, and that one comes first.
    base::ChangeDetector<std::string> renderer;
    for (const analysis::ForeignFit& each : fit_->foreign) {
        if (!renderer.update(each.renderer)) continue;
        std::string numbers;
        for (const auto& entry : each.numbers) numbers += fmt::format(" {:.4g}", entry.second);
        gui::wrapped(fmt::format("{}: {}{}, rms {:.3f}", each.renderer, each.kind, numbers, each.error.rms));
    }
}

void ModelTab::show(MissionSession& session, const FrameFog& frameFog) {
    const std::string& chosen = frameFog.atmosphere.model;
    gui::wrapped("The game has only the tribes model, so nothing here changes what players see.");
    chooseModel(session, chosen);
    if (gui::button("Keep as this mission's model", "Sets the Sky's fogModel, which the game ignores.",
                    scene::readAtmosphere(session.document.sky()).model != chosen))
        session.document.set("fogModel", chosen);
    ImGui::Separator();
    gui::wrapped(std::string(fog::findModelKind(chosen)->summary) + ".");
    for (const std::string& line : formulaOf(frameFog.atmosphere)) gui::wrapped(line, glm::vec4(1.0f));
    ImGui::Separator();
    if (frameFog.fog.model().tribes() == nullptr) editSettings(session, frameFog);
    showFit(session, frameFog);
    // A save puts the model in force into the Sky, so that only the mission's own model can then be in its way.
    const std::string own = scene::readAtmosphere(session.document.sky()).model;
    if (own != "tribes" && std::ranges::count(session.document.modelsLeftOut(), chosen) > 0) {
        gui::wrapped(fmt::format("Save may leave some of these settings out, since the mission's own model, {}, uses "
                                 "the same fields. To save them all, keep {} as its model.",
                                 own, chosen),
                     gui::accent);
    }
}

}  // namespace app

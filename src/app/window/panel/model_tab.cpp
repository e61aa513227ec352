#include "app/window/panel/model_tab.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "app/fit_text.h"
#include "app/window/panel/fog_editor.h"
#include "app/window/widgets.h"

namespace app {
namespace {

void editSetting(Document& document, const fog::Setting& setting) {
    const std::string field(setting.name);
    float value = setting.value;
    const char* format = setting.whole ? "%.0f" : setting.useful.y < 1.0f ? "%.5f" : "%.1f";
    if (gui::slider(field.c_str(), value, setting.useful, format, setting.help)) {
        document.set(field, fmt::format("{:g}", glm::clamp(value, setting.allowed.x, setting.allowed.y)));
    }
    if (document.sky().text(field).empty()) return;
    ImGui::SameLine();
    if (ImGui::SmallButton(("x##" + field).c_str())) document.set(field, "");
    gui::explain("Back to the default");
}

void editSettings(Workbench& bench, const FogFacts& facts) {
    for (const fog::Setting& setting : facts.fog.model().settings()) editSetting(bench.document, setting);
    glm::vec2 angles = facts.atmosphere.fogAngle;
    bool changed = false;
    for (const int i : {0, 1}) {
        changed |= gui::slider(i == 0 ? "fogAngle, low" : "fogAngle, high", angles[i], {-10.0f, 90.0f}, "%.0f\xC2\xB0",
                               "The sky is wholly fogged below the low elevation, and clear above the high one",
                               ImGuiSliderFlags_AlwaysClamp);
    }
    if (changed) bench.document.set("fogAngle", fmt::format("{:g} {:g}", angles.x, angles.y));
    float opacity = facts.atmosphere.opacity;
    if (gui::slider("opacity", opacity, {0.01f, 1.0f}, "%.2f", "fogColor's alpha, which multiplies the amount",
                    ImGuiSliderFlags_AlwaysClamp)) {
        bench.document.set("fogColor", colorText(facts.atmosphere.sky.fogColor, opacity));
    }
}

void chooseModel(Workbench& bench, const std::string& chosen) {
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        const std::string name(kind.name);
        if (ImGui::RadioButton(name.c_str(), name == chosen)) bench.look.model = name;
        gui::explain(kind.summary);
        ImGui::SameLine(gui::em(7.0f));
        const gui::Enabled enabled(name != chosen);
        bool plotted = name == chosen || bench.plotted.contains(name);
        ImGui::PushStyleColor(ImGuiCol_Text, gui::packed(name == chosen ? glm::vec4(1.0f) : curveColor(name)));
        if (ImGui::Checkbox(("in the plot##" + name).c_str(), &plotted) && bench.plotted.erase(name) == 0)
            bench.plotted.insert(name);
        ImGui::PopStyleColor();
        gui::explain("Lay its curve over the others, in Diagrams");
    }
}

std::string skyText(const Workbench& bench) {
    std::string text = bench.document.text()->source.name();
    for (const formats::Field& field : bench.document.sky().fields) text += '\n' + field.value;
    return text;
}

}  // namespace

std::vector<std::string> formulaOf(const fog::Atmosphere& air) {
    const std::unique_ptr<fog::Model> model = fog::makeModel(air, {});
    std::string text(model->formula());
    const auto fillIn = [&](std::string_view name, float value) {
        const std::string number =
            value < 0.0f ? fmt::format("({:.4g})", value) : fmt::format("{:.{}g}", value, value < 1000.0f ? 4 : 6);
        for (size_t at = text.find(name); at != std::string::npos; at = text.find(name, at))
            text.replace(at, name.size(), number);
    };
    for (const fog::Setting& setting : model->settings()) fillIn(setting.name, setting.value);
    fillIn("fogDistance", air.sky.fogDistance);
    fillIn("visibleDistance", air.sky.visibleDistance);

    std::vector<std::string> lines;
    std::istringstream steps(text);
    for (std::string line; std::getline(steps, line);) lines.push_back(line);
    if (model->tribes() != nullptr) {
        if (air.sky.fogDistance >= air.sky.visibleDistance)
            lines = {fmt::format("haze = 0 up to d = {:g}, and then 1", air.sky.fogDistance), lines.back()};
        const char* start = "volumes =";
        for (const fog::Volume& volume : air.sky.volumesInUse()) {
            lines.insert(lines.end() - 1,
                         fmt::format("{} d within z {:g} to {:g} / {:g}{}", std::exchange(start, "      +"),
                                     volume.minHeight, volume.maxHeight, volume.visibleDistance,
                                     volume.percentage < 1.0f ? fmt::format(" * {:.2f}", volume.percentage) : ""));
        }
        if (air.sky.volumesInUse().empty()) lines.back() = "fog = haze";
    } else if (air.opacity < 1.0f) {
        lines.push_back(fmt::format("times {:g}, the opacity", air.opacity));
    }
    if (!model->isPostPass()) {
        const float quality = air.options.visibility;
        lines.push_back(quality < 1.0f ? fmt::format("d = distance / {:g}, the quality setting", quality)
                                       : "d = distance");
    }
    return lines;
}

glm::vec4 curveColor(std::string_view model) {
    const std::array<glm::vec3, 6> colors{{{1.0f, 0.72f, 0.35f},
                                           {0.4f, 0.85f, 0.95f},
                                           {0.55f, 0.9f, 0.4f},
                                           {0.95f, 0.55f, 0.9f},
                                           {0.6f, 0.62f, 1.0f},
                                           {0.95f, 0.92f, 0.45f}}};
    return {colors[(fog::findModelKind(model) - fog::modelKinds().data()) % colors.size()], 1.0f};
}

void ModelTab::showFit(Workbench& bench, const FogFacts& facts) {
    const std::string& chosen = facts.atmosphere.model;
    const bool possible = analysis::canFit(chosen);
    if (gui::button("Fit to the mission's fog",
                    "Set what comes nearest to it, from where the camera is. Undo takes it back", possible)) {
        fit_ = bench.fit(chosen);
        fittedSky_ = skyText(bench);
    }
    if (!possible) gui::wrapped("These can be fitted: " + analysis::fittableModels() + ".");
    if (!fit_ || fit_->model != chosen || fittedSky_ != skyText(bench)) return;

    ImGui::SameLine();
    if (gui::button("Copy the numbers", "With those for glFog and three.js")) {
        ImGui::SetClipboardText(
            fmt::format("{}\n", fmt::join(linesOf(*fit_, facts.atmosphere.sky.fogColor), "\n")).c_str());
        bench.say("Copied the numbers for glFog and three.js");
    }
    gui::wrapped(
        fmt::format("The amount is off by {:.3f} rms, and {:.3f} at worst.{}", fit_->error.rms, fit_->error.worst,
                    fit_->meetsGround ? "" : " No ground is in sight, so that is for the air round the camera."),
        gui::accent);
    std::string renderer;
    for (const analysis::ForeignFit& each : fit_->foreign) {
        if (std::exchange(renderer, each.renderer) == each.renderer) continue;
        std::string numbers;
        for (const auto& entry : each.numbers) numbers += fmt::format(" {:.4g}", entry.second);
        gui::wrapped(fmt::format("{}: {}{}, rms {:.3f}", each.renderer, each.kind, numbers, each.error.rms));
    }
}

void ModelTab::show(Workbench& bench, const FogFacts& facts) {
    const std::string& chosen = facts.atmosphere.model;
    chooseModel(bench, chosen);
    if (gui::button("Keep as this mission's model", "Sets the Sky's fogModel, which the game ignores",
                    scene::readAtmosphere(bench.document.sky()).model != chosen))
        bench.document.set("fogModel", chosen);
    ImGui::Separator();
    gui::wrapped(std::string(fog::findModelKind(chosen)->summary) + ".");
    for (const std::string& line : formulaOf(facts.atmosphere)) gui::wrapped(line, glm::vec4(1.0f));
    ImGui::Separator();
    if (facts.fog.model().tribes() == nullptr) editSettings(bench, facts);
    showFit(bench, facts);
}

}  // namespace app

#include "app/window/strip/diagrams.h"

#include <fmt/core.h>

#include "app/window/gui/chart.h"
#include "base/bisect.h"
#include "base/limits.h"
#include "scene/rays/ray_caster.h"

namespace app {
namespace {

constexpr glm::vec4 hazeColor{0.45f, 0.8f, 0.55f, 1.0f};
constexpr glm::vec4 volumeColor{0.5f, 0.68f, 1.0f, 1.0f};

void plotRay(const MissionSession& session, const FrameFog& frameFog, const std::vector<std::string>& others,
             std::optional<float> hit, float reach, glm::vec2 size) {
    const glm::vec3 direction = frameFog.fog.axis();
    const Chart chart("ray plot", size, {0.0f, -0.16f}, {reach * 1.04f, 1.18f});
    const auto curve = [&](glm::vec4 color, float ems, const auto& amountAt) {
        constexpr int steps = 96;
        for (int step = 0; step <= steps; ++step) {
            const float distance = reach * 1.04f * static_cast<float>(step) / steps;
            chart.canvas.PathLineTo(chart.toScreen({distance, glm::clamp(amountAt(distance), -0.1f, 1.0f)}));
        }
        chart.canvas.PathStroke(gui::packed(color), 0, gui::em(ems));
    };
    for (const float level : {0.0f, 0.5f, 1.0f})
        chart.line({0.0f, level}, {reach * 1.04f, level}, {1.0f, 1.0f, 1.0f, 0.14f});
    chart.ticksAcross(0.0f, " m");
    chart.label({0.0f, 0.5f}, {0.0f, 0.0f}, "0.5");
    chart.label({0.0f, 1.0f}, {0.0f, 0.0f}, "1");
    if (hit) chart.line({*hit, 0.0f}, {*hit, 1.0f}, glm::vec4(glm::vec3(gui::accent), 0.6f));

    curve(glm::vec4(1.0f), 0.2f,
          [&](float distance) { return frameFog.fog.at(frameFog.fog.origin() + direction * distance).amount; });
    for (size_t i = 0; i < others.size(); ++i) {
        const FrameFog otherFog(session, ComparisonSide(others[i]));
        const fog::CameraFog& other = otherFog.fog;
        curve(curveColor(others[i]), 0.11f,
              [&](float distance) { return other.at(other.origin() + direction * distance).amount; });
        const float lineHeight = 1.34f * gui::em() / size.y;
        chart.label({reach * 1.04f, lineHeight * static_cast<float>(others.size() - 1 - i)}, {1.0f, 1.0f}, others[i],
                    curveColor(others[i]));
    }
    if (frameFog.fog.model().tribes() != nullptr && others.empty()) {
        curve(hazeColor, 0.1f, [&](float distance) { return frameFog.tribes.getHaze(distance); });
        curve(volumeColor, 0.1f,
              [&](float distance) { return frameFog.tribes.getFog(distance, direction.z * distance); });
    }
    const Vanishing vanishing = findVanishing(frameFog.fog);
    const glm::vec4 red = gui::colorOf(base::Severity::Error);
    chart.line({vanishing.distance, 0.0f}, {vanishing.distance, 1.0f}, red);
    const bool isWide = size.x > gui::em(14.0f);
    const char* fate = vanishing.isCutOff ? (isWide ? "The world is cut off" : "Cut off")
                                          : (isWide ? "A player vanishes" : "Vanishes");
    chart.label({0.0f, 1.0f}, {0.0f, 1.0f}, fmt::format("{} at {:.0f} m", fate, vanishing.distance), red);
}

}  // namespace

glm::vec4 curveColor(std::string_view model) {
    const std::array<glm::vec3, 6> colors{{{1.0f, 0.72f, 0.35f},
                                           {0.4f, 0.85f, 0.95f},
                                           {0.55f, 0.9f, 0.4f},
                                           {0.95f, 0.55f, 0.9f},
                                           {0.6f, 0.62f, 1.0f},
                                           {0.95f, 0.92f, 0.45f}}};
    return {colors[(fog::findModelKind(model) - fog::modelKinds().data()) % colors.size()], 1.0f};
}

Vanishing findVanishing(const fog::CameraFog& fog) {
    const float reach = glm::clamp(fog.model().drawDistance(), 0.0f, base::limits::viewDistance);
    const auto hidden = [&](float distance) {
        return fog.at(fog.origin() + fog.axis() * distance).amount > fog::vanishingAmount;
    };
    constexpr int steps = 256;
    for (int step = 1; step <= steps; ++step) {
        const float nearer = static_cast<float>(step - 1) * (reach / steps);
        const float farther = static_cast<float>(step) * (reach / steps);
        if (hidden(farther)) return {base::bisect(nearer, farther, 10, hidden)};
    }
    return {reach, true};
}

void Diagrams::show(MissionSession& session, const FrameFog& frameFog, FogTextureView& textureView) {
    const float reach = glm::clamp(frameFog.fog.model().drawDistance(), 10.0f, base::limits::viewDistance);
    const std::optional<scene::Hit> met =
        frameFog.rays.cast({frameFog.fog.origin(), frameFog.fog.axis()}, reach, scene::Obstacles::Drawn);
    const std::optional<float> hit = met ? std::optional(met->distance) : std::nullopt;
    const glm::vec3 target = frameFog.fog.origin() + frameFog.fog.axis() * hit.value_or(reach);

    const glm::vec2 available = gui::toGlm(ImGui::GetContentRegionAvail());
    const float line = ImGui::GetTextLineHeightWithSpacing();
    const float textureSide = std::max(std::min(available.y - 3.0f * line, 0.22f * available.x), 1.0f);
    const bool roomy = available.x > gui::em(54.0f);
    const glm::vec2 charts(available.x - textureSide - gui::em(2.0f), available.y - line);

    ImGui::BeginGroup();
    gui::text("Side view");
    if (roomy) {
        ImGui::SameLine();
        gui::text("drag a volume's edge", gui::dim);
    }
    sideView_.show(frameFog, hit, session.document, charts * glm::vec2(0.54f, 1.0f));
    ImGui::EndGroup();

    ImGui::SameLine(0.0f, gui::em());
    ImGui::BeginGroup();
    gui::text(hit ? fmt::format("Fog {:.2f} at {:.0f} m", frameFog.fog.at(target).amount, *hit) : "Fog on the ray");
    std::vector<std::string> others;
    std::ranges::copy_if(session.view.plottedModels, std::back_inserter(others),
                         [&](const std::string& model) { return model != frameFog.atmosphere.model; });
    if (!others.empty() && roomy) {
        ImGui::SameLine();
        gui::text("by " + frameFog.atmosphere.model);
    } else if (frameFog.fog.model().tribes() != nullptr && roomy) {
        ImGui::SameLine();
        gui::text("= haze", hazeColor);
        ImGui::SameLine();
        gui::text("+ volumes", volumeColor);
    }
    plotRay(session, frameFog, others, hit, reach, charts * glm::vec2(0.46f, 1.0f));
    ImGui::EndGroup();

    ImGui::SameLine(0.0f, gui::em());
    ImGui::BeginGroup();
    gui::text("Fog texture");
    textureView.show(frameFog, textureSide, target);
    ImGui::EndGroup();
}

}  // namespace app

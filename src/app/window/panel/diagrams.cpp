#include "app/window/panel/diagrams.h"

#include <fmt/core.h>

#include "app/window/panel/chart.h"
#include "app/window/panel/model_tab.h"
#include "base/bisect.h"
#include "base/limits.h"
#include "scene/rays/ray_caster.h"

namespace app {
namespace {

constexpr glm::vec4 hazeColor{0.45f, 0.8f, 0.55f, 1.0f};
constexpr glm::vec4 volumeColor{0.5f, 0.68f, 1.0f, 1.0f};

void plotRay(const FogFacts& facts, const std::vector<std::string>& others, std::optional<float> hit, float reach,
             glm::vec2 size) {
    const glm::vec3 direction = facts.fog.axis();
    const Chart chart("ray plot", size, {0.0f, -0.16f}, {reach * 1.04f, 1.18f});
    const auto curve = [&](glm::vec4 color, float ems, const auto& amountAt) {
        constexpr int steps = 96;
        for (int step = 0; step <= steps; ++step) {
            const float distance = reach * 1.04f * static_cast<float>(step) / steps;
            chart.canvas.PathLineTo(chart.at({distance, glm::clamp(amountAt(distance), -0.1f, 1.0f)}));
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
          [&](float distance) { return facts.fog.at(facts.fog.origin() + direction * distance).amount; });
    for (size_t i = 0; i < others.size(); ++i) {
        fog::Atmosphere air = facts.atmosphere;
        air.model = others[i];
        const fog::CameraFog other(air, facts.fog.cells(), facts.fog.cellBlend(), facts.fog.eye());
        curve(curveColor(others[i]), 0.11f,
              [&](float distance) { return other.at(other.origin() + direction * distance).amount; });
        const float lineHeight = 1.34f * gui::em() / size.y;
        chart.label({reach * 1.04f, lineHeight * static_cast<float>(others.size() - 1 - i)}, {1.0f, 1.0f}, others[i],
                    curveColor(others[i]));
    }
    if (facts.fog.model().tribes() != nullptr && others.empty()) {
        curve(hazeColor, 0.1f, [&](float distance) { return facts.tribes.getHaze(distance); });
        curve(volumeColor, 0.1f, [&](float distance) { return facts.tribes.getFog(distance, direction.z * distance); });
    }
    const std::optional<float> vanishes = vanishingDistance(facts.fog, reach * 1.04f);
    const glm::vec4 red = gui::colorOf(base::Severity::Error);
    if (vanishes) chart.line({*vanishes, 0.0f}, {*vanishes, 1.0f}, red);
    chart.label(
        {0.0f, 1.0f}, {0.0f, 1.0f},
        vanishes ? fmt::format("{} at {:.0f} m", size.x > gui::em(14.0f) ? "A player vanishes" : "Vanishes", *vanishes)
                 : "Never vanishes",
        red);
}

}  // namespace

std::optional<float> vanishingDistance(const fog::CameraFog& fog, float reach) {
    const auto hidden = [&](float distance) {
        return fog.at(fog.origin() + fog.axis() * distance).amount > fog::vanishingAmount;
    };
    constexpr int steps = 256;
    for (int step = 1; step <= steps; ++step) {
        const glm::vec2 span = glm::vec2(step - 1, step) * (reach / steps);
        if (hidden(span.y)) return base::bisect(span.x, span.y, 10, hidden);
    }
    return {};
}

void Diagrams::show(Workbench& bench, const FogFacts& facts, FogPicture& picture) {
    const float reach = glm::clamp(facts.fog.model().drawDistance(), 10.0f, base::limits::viewDistance);
    const std::optional<scene::Hit> met =
        facts.rays.cast({facts.fog.origin(), facts.fog.axis()}, reach, scene::Obstacles::Drawn);
    const std::optional<float> hit = met ? std::optional(met->distance) : std::nullopt;
    const glm::vec3 target = facts.fog.origin() + facts.fog.axis() * hit.value_or(reach);

    const glm::vec2 room = gui::from(ImGui::GetContentRegionAvail());
    const float line = ImGui::GetTextLineHeightWithSpacing();
    const float textureSide = std::max(std::min(room.y - 3.0f * line, 0.22f * room.x), 1.0f);
    const bool roomy = room.x > gui::em(54.0f);
    const glm::vec2 charts(room.x - textureSide - gui::em(2.0f), room.y - line);

    ImGui::BeginGroup();
    gui::text("Side view");
    if (roomy) {
        ImGui::SameLine();
        gui::text("drag a volume's edge", gui::dim);
    }
    side_.show(facts, hit, bench.document, charts * glm::vec2(0.54f, 1.0f));
    ImGui::EndGroup();

    ImGui::SameLine(0.0f, gui::em());
    ImGui::BeginGroup();
    gui::text(hit ? fmt::format("Fog {:.2f} at {:.0f} m", facts.fog.at(target).amount, *hit) : "Fog on the ray");
    std::vector<std::string> others;
    std::ranges::copy_if(bench.plotted, std::back_inserter(others),
                         [&](const std::string& model) { return model != facts.atmosphere.model; });
    if (!others.empty() && roomy) {
        ImGui::SameLine();
        gui::text("by " + facts.atmosphere.model);
    } else if (facts.fog.model().tribes() != nullptr && roomy) {
        ImGui::SameLine();
        gui::text("= haze", hazeColor);
        ImGui::SameLine();
        gui::text("+ volumes", volumeColor);
    }
    plotRay(facts, others, hit, reach, charts * glm::vec2(0.46f, 1.0f));
    ImGui::EndGroup();

    ImGui::SameLine(0.0f, gui::em());
    ImGui::BeginGroup();
    gui::text("Fog texture");
    picture.show(facts, textureSide, target);
    ImGui::EndGroup();
}

}  // namespace app

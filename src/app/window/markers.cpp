#include "app/window/markers.h"

#include <fmt/format.h>

#include <cmath>

#include "app/window/roaming.h"
#include "app/window/widgets.h"
#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace app::overlay {
namespace {

/// Draws pins, and leaves out the label of one that would cover an earlier.
class Pins {
public:
    Pins(const render::Frame& frame, glm::vec2 room) : frame_(frame), room_(room) {}

    /// Null if the point is out of view.
    [[nodiscard]] std::optional<glm::vec2> pixelOf(glm::vec3 point) const {
        const std::optional<glm::vec2> place = placeInView(frame_, point);
        if (!place || std::max(std::abs(place->x), std::abs(place->y)) > 1.0f) return {};
        return glm::round(glm::vec2(1.0f + place->x, 1.0f - place->y) * room_ / 2.0f);
    }

    // The point itself stays uncovered: it is what the user came to see.
    void add(glm::vec2 pixel, const std::string& words, glm::vec4 color) {
        ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
        const glm::vec2 tip = pixel - glm::vec2(0.0f, gui::em(0.7f));
        const glm::vec2 half(gui::em(0.35f), 0.0f);
        const glm::vec2 top = tip - glm::vec2(0.0f, gui::em(0.55f));
        canvas.AddTriangle(gui::at(top - half), gui::at(top + half), gui::at(tip), IM_COL32(0, 0, 0, 180), 2.0f);
        canvas.AddTriangleFilled(gui::at(top - half), gui::at(top + half), gui::at(tip), gui::packed(color));

        const std::string shown = base::printable(words);
        const glm::vec2 padding(gui::em(0.35f), gui::em(0.1f));
        const glm::vec2 size = gui::from(ImGui::CalcTextSize(shown.c_str())) + 2.0f * padding;
        const glm::vec2 low = glm::round(glm::max(glm::min(top - size * glm::vec2(0.5f, 1.1f), room_ - size), 0.0f));
        const auto covers = [&](glm::vec4 box) {
            return low.x < box.z && low.y < box.w && low.x + size.x > box.x && low.y + size.y > box.y;
        };
        if (std::ranges::any_of(taken_, covers)) return;
        taken_.emplace_back(low, low + size);
        canvas.AddRectFilled(gui::at(low), gui::at(low + size), IM_COL32(20, 22, 26, 215), gui::em(0.2f));
        canvas.AddText(gui::at(low + padding), gui::packed(glm::mix(color, glm::vec4(1.0f), 0.4f)), shown.c_str());
    }

private:
    const render::Frame& frame_;
    glm::vec2 room_;
    std::vector<glm::vec4> taken_;
};

/// The fog of a shape is taken at its origin, and `middle` is what one looks for.
std::string verdictOn(const Workbench& bench, const FogFacts& facts, glm::vec3 origin, glm::vec3 middle) {
    const glm::vec3 eye = facts.frame.camera.position;
    const float amount = bench.look.switches.fog ? facts.fog.at(origin).amount : 0.0f;
    const float distance = glm::distance(eye, middle);
    if (distance >= facts.tribes.visibleDistance()) return fmt::format("{:.0f} m, out of range", distance);
    if (analysis::isBlocked(facts.rays, eye, middle)) return fmt::format("{:.0f} m, hidden by the land", distance);
    if (amount > fog::vanishingAmount) return fmt::format("{:.0f} m, hidden by fog", distance);
    return fmt::format("{:.0f} m, fog {:.0f}%", distance, std::floor(amount * 100.0f));
}

}  // namespace

void showMarkers(const Workbench& bench, const FogFacts& facts, glm::vec2 room, bool all) {
    using analysis::PlaceKind;
    constexpr float near = 80.0f;
    constexpr size_t most = 60;
    Pins pins(facts.frame, room);
    if (const std::optional<glm::vec3> feet = bench.figure) {
        const glm::vec3 head = *feet + glm::vec3(0.0f, 0.0f, scene::Figure::height);
        if (const auto pixel = pins.pixelOf(head))
            pins.add(*pixel, "Player: " + verdictOn(bench, facts, *feet, glm::mix(*feet, head, 0.8f)), gui::accent);
    }
    if (!bench.preferences.markers) return;

    std::vector<std::tuple<bool, float, const analysis::Place*, glm::vec2>> shown;
    for (const analysis::Place& place : bench.places()) {
        const bool lesser = place.kind > PlaceKind::Objective;
        const float distance = glm::distance(place.pose.position, facts.frame.camera.position);
        if (lesser && !all && (distance > near || place.kind == PlaceKind::Camera)) continue;
        if (const auto pixel = pins.pixelOf(place.pose.position + glm::vec3(0.0f, 0.0f, 3.0f)))
            shown.emplace_back(lesser, distance, &place, *pixel);
    }
    std::ranges::sort(shown, {}, [](const auto& each) { return std::pair(std::get<0>(each), std::get<1>(each)); });
    shown.resize(std::min(shown.size(), most));
    for (const auto& [lesser, distance, place, pixel] : shown) {
        const analysis::Target target = place->target();
        pins.add(pixel, target.title() + (lesser ? "" : ": " + verdictOn(bench, facts, target.point, target.point)),
                 analysis::teamColor(place->team));
    }
}

}  // namespace app::overlay

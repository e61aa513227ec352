#include "app/window/hud/markers.h"

#include <fmt/format.h>

#include <cmath>

#include "app/window/gui/widgets.h"
#include "app/window/gui/wish_pin.h"
#include "app/window/session/navigation.h"
#include "app/window/session/sight_questions.h"
#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace app::hud {
namespace {

/// Draws pins with labels. A label that would lie under a box, such as the readout, moves out from under it. One that
/// would cover an earlier label is left out.
class Pins {
public:
    Pins(const render::Frame& frame, glm::vec2 viewSize, std::vector<gui::Rect> boxes)
        : frame_(frame), viewSize_(viewSize), boxes_(std::move(boxes)) {}

    /// Returns nothing if the point is out of view.
    [[nodiscard]] std::optional<glm::vec2> pixelOf(glm::vec3 point) const {
        const std::optional<glm::vec2> place = projectPoint(frame_, point);
        if (!place || std::max(std::abs(place->x), std::abs(place->y)) > 1.0f) return {};
        return glm::round(glm::vec2(1.0f + place->x, 1.0f - place->y) * viewSize_ / 2.0f);
    }

    // The point itself stays uncovered: it is what the user came to see.
    void add(glm::vec2 pixel, const std::string& words, glm::vec4 color) {
        ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
        const glm::vec2 tip = pixel - glm::vec2(0.0f, gui::em(0.7f));
        const glm::vec2 half(gui::em(0.35f), 0.0f);
        const glm::vec2 top = tip - glm::vec2(0.0f, gui::em(0.55f));
        if (const gui::Rect pin{top - half, tip + half}; overlapsAny(pin, boxes_) || overlapsAny(pin, labels_)) return;
        canvas.AddTriangle(gui::toImGui(top - half), gui::toImGui(top + half), gui::toImGui(tip),
                           IM_COL32(0, 0, 0, 180), 2.0f);
        canvas.AddTriangleFilled(gui::toImGui(top - half), gui::toImGui(top + half), gui::toImGui(tip),
                                 gui::packed(color));

        const std::string shown = base::printable(words);
        const glm::vec2 padding(gui::em(0.35f), gui::em(0.1f));
        const glm::vec2 size = gui::toGlm(ImGui::CalcTextSize(shown.c_str())) + 2.0f * padding;
        const std::optional<gui::Rect> label = placeLabel(top, pixel, size);
        if (!label || overlapsAny(*label, labels_)) return;
        labels_.push_back(*label);
        const auto [low, high] = *label;
        gui::nameRect("marker " + words, low, high);
        canvas.AddRectFilled(gui::toImGui(low), gui::toImGui(high), IM_COL32(20, 22, 26, 215), gui::em(0.2f));
        canvas.AddText(gui::toImGui(low + padding), gui::packed(glm::mix(color, glm::vec4(1.0f), 0.4f)), shown.c_str());
    }

private:
    [[nodiscard]] static bool overlapsAny(const gui::Rect& rect, const std::vector<gui::Rect>& others) {
        return std::ranges::any_of(others, [&](const gui::Rect& other) { return rect.overlaps(other); });
    }

    /// Tries above the pin, then to its right and its left, and then below the point.
    [[nodiscard]] std::optional<gui::Rect> placeLabel(glm::vec2 pinTop, glm::vec2 point, glm::vec2 size) const {
        const glm::vec2 aside(gui::em(0.6f), 0.0f);
        for (const glm::vec2 wanted :
             {pinTop - size * glm::vec2(0.5f, 1.1f), pinTop + aside - size * glm::vec2(0.0f, 0.5f),
              pinTop - aside - size * glm::vec2(1.0f, 0.5f), point + size * glm::vec2(-0.5f, 0.6f)}) {
            const glm::vec2 low = glm::round(glm::max(glm::min(wanted, viewSize_ - size), 0.0f));
            if (!overlapsAny({low, low + size}, boxes_)) return gui::Rect{low, low + size};
        }
        return {};
    }

    const render::Frame& frame_;
    glm::vec2 viewSize_;
    std::vector<gui::Rect> boxes_;
    std::vector<gui::Rect> labels_;
};

std::string verdictOn(const MissionSession& session, const analysis::SightRule& rule, const analysis::Target& target) {
    const analysis::Sighting sighting =
        analysis::judgeSight(session.rays(), rule, session.camera.pose().position, target);
    if (sighting.verdict != analysis::Verdict::Seen)
        return fmt::format("{:.0f} m, {}", sighting.distance, analysis::nameOf(sighting.verdict));
    const float amount = session.view.look.switches.fog ? sighting.amount : 0.0f;
    return fmt::format("{:.0f} m, fog {:.0f}%", sighting.distance, std::floor(amount * 100.0f));
}

}  // namespace

void showMarkers(const MissionSession& session, glm::vec2 viewSize, Markers markers, std::vector<gui::Rect> covered) {
    using analysis::PlaceKind;
    constexpr float nearMetres = 80.0f;
    constexpr size_t maxMarkers = 60;
    const render::Frame frame = session.frame();
    const analysis::SightRule rule = shownSightRule(session);
    Pins pins(frame, viewSize, std::move(covered));
    const std::vector<analysis::Wish>& wishes = session.sight.pinnedWishes;
    for (size_t i = 0; i < wishes.size(); ++i) {
        if (const auto pixel = pins.pixelOf(wishes[i].eyes.front()))
            pins.add(*pixel, gui::titleOf(wishes[i], i), gui::colorOf(wishes[i].kind));
    }
    if (const std::optional<glm::vec3> feet = session.figure) {
        const glm::vec3 head = *feet + glm::vec3(0.0f, 0.0f, scene::Figure::height);
        if (const auto pixel = pins.pixelOf(head))
            pins.add(*pixel, "Player: " + verdictOn(session, rule, {*feet, analysis::eyeHeight}), gui::accent);
    }
    if (markers == Markers::NoPlaces) return;

    // Generators are the targets of a mission that has no flag or objective.
    const auto isFlagOrObjective = [](const analysis::Place& place) {
        return place.isInGameType && place.kind <= PlaceKind::Objective;
    };
    const PlaceKind lastMainKind =
        std::ranges::any_of(session.places(), isFlagOrObjective) ? PlaceKind::Objective : PlaceKind::Generator;
    std::vector<std::tuple<bool, float, const analysis::Place*, glm::vec2>> shown;
    for (const analysis::Place& place : session.places()) {
        if (!place.isInGameType) continue;
        const bool lesser = place.kind > lastMainKind;
        const float distance = glm::distance(place.rest.position, frame.camera.position);
        if (lesser && markers != Markers::AllPlaces && (distance > nearMetres || place.kind == PlaceKind::Camera))
            continue;
        if (const auto pixel = pins.pixelOf(place.rest.position + glm::vec3(0.0f, 0.0f, 3.0f)))
            shown.emplace_back(lesser, distance, &place, *pixel);
    }
    std::ranges::sort(shown, {}, [](const auto& each) { return std::pair(std::get<0>(each), std::get<1>(each)); });
    shown.resize(std::min(shown.size(), maxMarkers));
    for (const auto& [lesser, distance, place, pixel] : shown) {
        const analysis::Target target = place->target();
        pins.add(pixel, target.title() + (lesser ? "" : ": " + verdictOn(session, rule, target)),
                 analysis::teamColor(place->team));
    }
}

}  // namespace app::hud

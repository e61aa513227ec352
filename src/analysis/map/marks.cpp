#include "analysis/map/marks.h"

#include <fmt/format.h>

#include <cmath>

#include "scene/mission_area.h"

namespace analysis {
namespace {

void drawMissionArea(formats::Painter& painter, const MapFrame& frame, const base::Box& area, float unit) {
    // A corner stops just past the picture, so that a huge area takes no more dashes than a small one.
    const auto pixelOf = [&](int corner) {
        return glm::clamp(frame.toPixel(area.corner(corner)), glm::vec2(-unit), glm::vec2(frame.size) + unit);
    };
    const std::array corners{pixelOf(0), pixelOf(1), pixelOf(3), pixelOf(2), pixelOf(0)};
    for (size_t i = 1; i < corners.size(); ++i) {
        const int dashes = static_cast<int>(glm::distance(corners[i - 1], corners[i]) / unit);
        for (int dash = 0; dash < dashes; ++dash) {
            const glm::vec2 step = (corners[i] - corners[i - 1]) / static_cast<float>(dashes);
            const glm::vec2 start = corners[i - 1] + step * static_cast<float>(dash);
            painter.line(start, start + 0.55f * step, 0.11f * unit, inks::missionArea);
        }
    }
}

void drawScale(formats::Painter& painter, const MapFrame& frame, float unit) {
    const float metres = roundLength(0.25f * frame.metresPerPixel * static_cast<float>(frame.size.x));
    const glm::vec2 start(0.7f * unit, static_cast<float>(frame.size.y) - 0.7f * unit);
    const glm::vec2 end = start + glm::vec2(metres / frame.metresPerPixel, 0.0f);
    const glm::vec2 tick(0.0f, -0.3f * unit);
    for (const auto& [from, to] : {std::pair{start, end}, {start, start + tick}, {end, end + tick}})
        painter.line(from, to, 0.12f * unit, inks::interior);
    painter.label(start + glm::vec2(0.3f, -0.3f) * unit, {0.0f, 1.0f}, unit, fmt::format("{:g} m", metres),
                  inks::interior);
}

}  // namespace

float roundLength(float metres) {
    const float power = std::pow(10.0f, std::floor(std::log10(metres)));
    return power * (metres >= 5.0f * power ? 5.0f : metres >= 2.0f * power ? 2.0f : 1.0f);
}

void drawPlace(formats::Painter& painter, glm::vec2 pixel, float size, PlaceKind kind, int team) {
    for (const auto& [rim, color] : {std::pair{2.5f, inks::dark}, {0.0f, teamColor(team)}}) {
        const auto stroke = [&, extra = rim, ink = color](glm::vec2 from, glm::vec2 to, float width) {
            painter.line(pixel + from * size, pixel + to * size, width * size + extra, ink);
        };
        stroke({}, {}, kind == PlaceKind::Objective ? 0.7f : 0.4f);
        if (kind != PlaceKind::Flag) continue;
        stroke({}, {0.0f, -1.3f}, 0.12f);
        for (const float height : {1.25f, 1.1f, 0.95f, 0.8f}) stroke({0.05f, -height}, {0.8f, -1.02f}, 0.16f);
    }
}

void drawMissingInterior(formats::Painter& painter, glm::vec2 pixel, float size) {
    for (const float slant : {-0.2f, 0.2f}) {
        const glm::vec2 arm = glm::vec2(slant, 0.2f) * size;
        painter.line(pixel - arm, pixel + arm, 0.1f * size, inks::interior);
    }
}

void drawMarks(formats::Painter& painter, const MapFrame& frame, float unit, const formats::Mission& mission,
               const scene::Scene& scene, const Target& target) {
    if (const std::optional<base::Box> area = scene::missionAreaOf(mission))
        drawMissionArea(painter, frame, *area, unit);
    for (const scene::Placement& interior : scene.loadReport.missingInteriors)
        drawMissingInterior(painter, frame.toPixel(interior.position), unit);

    std::vector<Place> places = findPlaces(mission, scene);
    std::ranges::stable_sort(places, std::greater(), &Place::kind);
    // On a map of a small scale, the lesser places and the names would bury the verdicts.
    constexpr float maxMetresPerMark = 35.0f;
    const bool isDetailed = unit * frame.metresPerPixel < maxMetresPerMark;
    for (const Place& place : places) {
        if (!place.isInGameType || place.kind > (isDetailed ? PlaceKind::Spawn : PlaceKind::Objective)) continue;
        const glm::vec2 pixel = frame.toPixel(place.rest.position);
        if (glm::clamp(pixel, glm::vec2(0.0f), glm::vec2(frame.size)) != pixel) continue;
        drawPlace(painter, pixel, unit, place.kind, place.team);
        if (place.kind <= PlaceKind::Objective && isDetailed && place.id != target.id) {
            painter.label(pixel + glm::vec2(0.0f, 0.4f * unit), {0.5f, 0.0f}, 0.9f * unit, place.target().title(),
                          teamColor(place.team));
        }
    }
    const glm::vec2 middle = frame.toPixel(target.position);
    painter.line(middle, middle, 0.65f * unit + 2.5f, inks::dark);
    painter.line(middle, middle, 0.65f * unit, inks::interior);
    drawPlace(painter, middle, 0.6f * unit, PlaceKind::Spawn, target.team);
    drawScale(painter, frame, unit);
}

}  // namespace analysis

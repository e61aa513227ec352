#include "analysis/map/marks.h"

#include <fmt/format.h>

#include <cmath>

#include "formats/script/values.h"

namespace analysis {
namespace {

void drawMissionArea(formats::Painter& painter, const MapFrame& frame, const formats::Object& area, float unit) {
    const glm::vec4 bounds = glm::clamp(formats::toVec4(area.text("area"), glm::vec4(0.0f)), -base::limits::coordinate,
                                        base::limits::coordinate);
    // Just past the picture, so that a huge area takes no more dashes than a small one.
    const auto pixelOf = [&](float x, float y) {
        return glm::clamp(frame.toPixel({bounds.x + x * bounds.z, bounds.y + y * bounds.w}), -unit,
                          static_cast<float>(frame.side) + unit);
    };
    const std::array corners{pixelOf(0, 0), pixelOf(1, 0), pixelOf(1, 1), pixelOf(0, 1), pixelOf(0, 0)};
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
    const float metres = roundLength(0.42f * frame.radius);
    const glm::vec2 start(0.7f * unit, static_cast<float>(frame.side) - 0.7f * unit);
    const glm::vec2 end = start + glm::vec2(metres / frame.metresPerPixel(), 0.0f);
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

void drawMarks(formats::Painter& painter, const MapFrame& frame, const formats::Mission& mission,
               const scene::LoadReport& loadReport, const Target& target) {
    const float unit = 9.0f + static_cast<float>(frame.side) / 100.0f;
    if (const formats::Object* area = mission.first("MissionArea")) drawMissionArea(painter, frame, *area, unit);
    for (const glm::vec3 interior : loadReport.missingInteriors)
        drawMissingInterior(painter, frame.toPixel(interior), unit);

    std::vector<Place> places = findPlaces(mission);
    std::ranges::stable_sort(places, std::greater(), &Place::kind);
    // On a small map, the lesser places would bury the terrain.
    const PlaceKind lastKindShown = frame.side >= 400 ? PlaceKind::Spawn : PlaceKind::Objective;
    for (const Place& place : places) {
        if (place.kind > lastKindShown) continue;
        const glm::vec2 pixel = frame.toPixel(place.pose.position);
        drawPlace(painter, pixel, unit, place.kind, place.team);
        const bool named =
            place.kind <= PlaceKind::Objective && lastKindShown == PlaceKind::Spawn && place.id != target.id;
        if (named && glm::distance(glm::vec2(place.pose.position), frame.centre) < frame.radius)
            painter.label(pixel + glm::vec2(0.0f, 0.4f * unit), {0.5f, 0.0f}, 0.9f * unit, place.target().title(),
                          teamColor(place.team));
    }
    const glm::vec2 middle = frame.toPixel(target.point);
    painter.line(middle, middle, 0.65f * unit + 2.5f, inks::dark);
    painter.line(middle, middle, 0.65f * unit, inks::interior);
    drawPlace(painter, middle, 0.6f * unit, PlaceKind::Spawn, target.team);
    drawScale(painter, frame, unit);
}

}  // namespace analysis

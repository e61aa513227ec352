#include "survey/map/poster.h"

#include <fmt/format.h>

#include <cmath>

#include "survey/map/marks.h"

namespace survey {
namespace {

constexpr int margin = 24;
constexpr int headHeight = 92;
constexpr int captionHeight = 58;
constexpr int footHeight = 66;
constexpr glm::vec4 quiet{0.72f, 0.74f, 0.78f, 1.0f};

/// In smaller letters if it would be wider than `room`.
void write(Brush& brush, glm::vec2 place, float size, int room, const std::string& words, glm::vec4 color) {
    const float shrink = glm::clamp(static_cast<float>(room) / std::max(Brush::widthOf(words, size), 1.0f), 0.4f, 1.0f);
    brush.text(place, {0.0f, 0.0f}, size * shrink, words, color);
}

std::string conditionsOf(const SightRule& rule, WatcherGrid grid) {
    const fog::Atmosphere& air = rule.atmosphere;
    std::string text = fmt::format("Watchers {:g} m above the ground, every {:g} m, who see {:.0f} m at most",
                                   grid.above, grid.step, rule.range());
    if (air.options.visibility != 1.0f) text += fmt::format("; quality setting {:g}", air.options.visibility);
    if (rule.limit != fog::vanishingAmount)
        text += rule.limit >= 1.0f ? "; fog hides nothing" : fmt::format("; fog hides above {:g}", rule.limit);
    if (air.model != "tribes") text += fmt::format("; {} fog, which is not the game's", air.model);
    return text;
}

formats::Image mapOf(const MapSheet& sheet, const Sight& sight) {
    formats::Image image = sheet.with(sight);
    if (sight.reach <= 0.1f * sight.range) return image;
    Brush brush(image);
    const glm::vec2 pixel = sheet.frame().toPixel(sight.farthest);
    const glm::vec2 inward = glm::normalize(sheet.frame().toPixel(sheet.frame().centre) - pixel + 1e-3f);
    brush.line(pixel, pixel, 11.0f, inks::dark);
    brush.line(pixel, pixel, 7.0f, inks::of(Sighting::Seen));
    brush.label(pixel + inward * 10.0f, 0.5f - 0.5f * inward, 16.0f, fmt::format("farthest: {:.0f} m", sight.reach),
                inks::building);
    return image;
}

/// Returns where the next line would start.
float drawLegend(Brush& brush, glm::vec2 start, float right, bool missingBuildings) {
    constexpr float size = 16.0f;
    glm::vec2 pen = start;
    const auto entry = [&](const char* words, const auto& draw) {
        const float width = 26.0f + Brush::widthOf(words, size);
        if (pen.x + width > right) pen = {start.x, pen.y + 26.0f};
        draw(pen + 9.0f);
        brush.text(pen + glm::vec2(26.0f, 9.0f), {0.0f, 0.5f}, size, words, quiet);
        pen.x += width + 24.0f;
    };
    for (const Sighting kind : {Sighting::Seen, Sighting::Fogged, Sighting::Blocked, Sighting::Nobody})
        entry(nameOf(kind), [&](glm::vec2 at) { brush.box(at - 9.0f, at + 9.0f, inks::of(kind)); });
    entry("water", [&](glm::vec2 at) {
        for (const float y : {-6.0f, -2.0f, 2.0f, 6.0f})
            brush.box(at + glm::vec2(-9.0f, y), at + glm::vec2(9.0f, y + 1.0f), inks::water);
    });
    entry("building", [&](glm::vec2 at) {
        brush.box(at - 7.0f, at + 7.0f, inks::building);
        brush.box(at - 6.0f, at + 6.0f, {glm::vec3(inks::dark), 0.5f});
    });
    if (missingBuildings) entry("missing building", [&](glm::vec2 at) { drawMissingBuilding(brush, at, 20.0f); });
    entry("mission area", [&](glm::vec2 at) {
        for (const float x : {-9.0f, 2.0f})
            brush.box(at + glm::vec2(x, -1.0f), at + glm::vec2(x + 7.0f, 1.0f), inks::missionArea);
    });
    entry("flag", [&](glm::vec2 at) { drawPlace(brush, at + glm::vec2(-3.0f, 7.0f), 12.0f, PlaceKind::Flag, 0); });
    entry("equipment or spawn", [&](glm::vec2 at) { drawPlace(brush, at, 18.0f, PlaceKind::Spawn, 0); });
    return pen.y + 28.0f;
}

}  // namespace

formats::Image drawPoster(const scene::Scene& scene, const scene::RayCaster& rays, const scene::MissionText& text,
                          std::span<const Sightlines> lines, const SightRule& rule) {
    const auto count = static_cast<int>(lines.size());
    const int columns = count <= 3 ? count : static_cast<int>(std::ceil(std::sqrt(count)));
    const int side = std::clamp(2280 / columns, 300, 760);
    const glm::ivec2 cell(side + margin, side + captionHeight + margin);
    const int foot = headHeight + (count + columns - 1) / columns * cell.y;
    const std::string doubts = doubtsOfSight(scene.shortfall);
    formats::Image image(margin + columns * cell.x,
                         foot + footHeight - (columns > 1 ? 26 : 0) + (doubts.empty() ? 0 : 28), {22, 23, 27, 255});
    const int room = image.width - 2 * margin;

    Brush brush(image);
    write(brush, {margin, 18}, 32.0f, room, text.title() + ": who sees what", inks::building);
    write(brush, {margin, 57}, 16.0f, room, conditionsOf(rule, lines.front().grid()), quiet);
    for (int i = 0; i < count; ++i) {
        const Target& target = lines[i].target();
        const Sight sight = lines[i].judge(rule);
        const glm::ivec2 corner = glm::ivec2(margin, headHeight) + glm::ivec2(i % columns, i / columns) * cell;
        write(brush, corner, 24.0f, side, target.title(), teamColor(target.team));
        write(brush, corner + glm::ivec2(0, 30), 18.0f, side,
              sight.area == 0.0 ? "Seen by no watcher"
                                : fmt::format("Seen from {}, up to {:.0f} m away. Without fog: {}",
                                              areaText(sight.area), sight.reach, areaText(sight.areaWithoutFog)),
              inks::building);
        const MapSheet sheet(scene, rays, text.mission, target, 1.04f * sight.range, side);
        brush.paste(mapOf(sheet, sight), corner + glm::ivec2(0, captionHeight));
    }
    const float below = drawLegend(brush, {margin, foot - 4}, static_cast<float>(margin + room),
                                   !scene.shortfall.missingBuildings.empty());
    write(brush, {margin, below}, 18.0f, room, doubts, inks::of(Sighting::Seen));
    return image;
}

}  // namespace survey

#include "analysis/map/poster.h"

#include <fmt/format.h>

#include <cmath>

#include "analysis/map/marks.h"

namespace analysis {
namespace {

constexpr int margin = 24;
constexpr int headHeight = 92;
constexpr int captionHeight = 58;
constexpr int footHeight = 66;
constexpr glm::vec4 quiet{0.72f, 0.74f, 0.78f, 1.0f};

/// In smaller letters if it would be wider than `room`.
void write(formats::Painter& painter, glm::vec2 place, float size, int room, const std::string& words,
           glm::vec4 color) {
    const float shrink =
        glm::clamp(static_cast<float>(room) / std::max(formats::Painter::widthOf(words, size), 1.0f), 0.4f, 1.0f);
    painter.text(place, {0.0f, 0.0f}, size * shrink, words, color);
}

std::string conditionsOf(const SightRule& rule, ObserverGrid grid) {
    const fog::Atmosphere& air = rule.atmosphere;
    std::string text = fmt::format("Observers {:g} m above the terrain, every {:g} m, who see {:.0f} m at most",
                                   grid.above, grid.step, rule.range());
    if (air.options.visibility != 1.0f) text += fmt::format("; quality setting {:g}", air.options.visibility);
    if (rule.limit != fog::vanishingAmount)
        text += rule.limit >= 1.0f ? "; fog hides nothing" : fmt::format("; fog hides above {:g}", rule.limit);
    if (air.model != "tribes") text += fmt::format("; {} fog, which is not the game's", air.model);
    return text;
}

formats::Image mapOf(const BaseMap& baseMap, const Coverage& coverage) {
    formats::Image image = baseMap.with(coverage);
    if (coverage.reach <= 0.1f * coverage.range) return image;
    formats::Painter painter(image);
    const glm::vec2 pixel = baseMap.frame().toPixel(coverage.farthest);
    const glm::vec2 inward = glm::normalize(baseMap.frame().toPixel(baseMap.frame().centre) - pixel + 1e-3f);
    painter.line(pixel, pixel, 11.0f, inks::dark);
    painter.line(pixel, pixel, 7.0f, inks::of(Verdict::Seen));
    painter.label(pixel + inward * 10.0f, 0.5f - 0.5f * inward, 16.0f,
                  fmt::format("farthest: {:.0f} m", coverage.reach), inks::interior);
    return image;
}

/// Returns where the next line would start.
float drawLegend(formats::Painter& painter, glm::vec2 start, float right, bool missingInteriors) {
    constexpr float size = 16.0f;
    glm::vec2 pen = start;
    const auto entry = [&](const char* words, const auto& draw) {
        const float width = 26.0f + formats::Painter::widthOf(words, size);
        if (pen.x + width > right) pen = {start.x, pen.y + 26.0f};
        draw(pen + 9.0f);
        painter.text(pen + glm::vec2(26.0f, 9.0f), {0.0f, 0.5f}, size, words, quiet);
        pen.x += width + 24.0f;
    };
    for (const Verdict kind : {Verdict::Seen, Verdict::Fogged, Verdict::Blocked, Verdict::NoObserver})
        entry(nameOf(kind), [&](glm::vec2 at) { painter.box(at - 9.0f, at + 9.0f, inks::of(kind)); });
    entry("water", [&](glm::vec2 at) {
        for (const float y : {-6.0f, -2.0f, 2.0f, 6.0f})
            painter.box(at + glm::vec2(-9.0f, y), at + glm::vec2(9.0f, y + 1.0f), inks::water);
    });
    entry("interior", [&](glm::vec2 at) {
        painter.box(at - 7.0f, at + 7.0f, inks::interior);
        painter.box(at - 6.0f, at + 6.0f, {glm::vec3(inks::dark), 0.5f});
    });
    if (missingInteriors) entry("missing interior", [&](glm::vec2 at) { drawMissingInterior(painter, at, 20.0f); });
    entry("mission area", [&](glm::vec2 at) {
        for (const float x : {-9.0f, 2.0f})
            painter.box(at + glm::vec2(x, -1.0f), at + glm::vec2(x + 7.0f, 1.0f), inks::missionArea);
    });
    entry("flag", [&](glm::vec2 at) { drawPlace(painter, at + glm::vec2(-3.0f, 7.0f), 12.0f, PlaceKind::Flag, 0); });
    entry("equipment or spawn", [&](glm::vec2 at) { drawPlace(painter, at, 18.0f, PlaceKind::Spawn, 0); });
    return pen.y + 28.0f;
}

}  // namespace

formats::Image drawPoster(const scene::Scene& scene, const scene::RayCaster& rays, const scene::MissionText& text,
                          std::span<const Viewshed> viewsheds, const SightRule& rule) {
    const auto count = static_cast<int>(viewsheds.size());
    const int columns = count <= 3 ? count : static_cast<int>(std::ceil(std::sqrt(count)));
    const int side = std::clamp(2280 / columns, 300, 760);
    const glm::ivec2 cell(side + margin, side + captionHeight + margin);
    const int foot = headHeight + (count + columns - 1) / columns * cell.y;
    const std::string caveats = viewshedCaveats(scene.loadReport);
    formats::Image image(margin + columns * cell.x,
                         foot + footHeight - (columns > 1 ? 26 : 0) + (caveats.empty() ? 0 : 28), {22, 23, 27, 255});
    const int room = image.width - 2 * margin;

    formats::Painter painter(image);
    write(painter, {margin, 18}, 32.0f, room, text.title() + ": who sees what", inks::interior);
    write(painter, {margin, 57}, 16.0f, room, conditionsOf(rule, viewsheds.front().grid()), quiet);
    for (int i = 0; i < count; ++i) {
        const Target& target = viewsheds[i].target();
        const Coverage coverage = viewsheds[i].evaluate(rule);
        const glm::ivec2 corner = glm::ivec2(margin, headHeight) + glm::ivec2(i % columns, i / columns) * cell;
        write(painter, corner, 24.0f, side, target.title(), teamColor(target.team));
        write(painter, corner + glm::ivec2(0, 30), 18.0f, side,
              coverage.area == 0.0
                  ? "Seen by no observer"
                  : fmt::format("Seen from {}, up to {:.0f} m away. Without fog: {}", areaText(coverage.area),
                                coverage.reach, areaText(coverage.areaWithoutFog)),
              inks::interior);
        const BaseMap baseMap(scene, rays, text.mission, target, 1.04f * coverage.range, side);
        painter.paste(mapOf(baseMap, coverage), corner + glm::ivec2(0, captionHeight));
    }
    const float below = drawLegend(painter, {margin, foot - 4}, static_cast<float>(margin + room),
                                   !scene.loadReport.missingInteriors.empty());
    write(painter, {margin, below}, 18.0f, room, caveats, inks::of(Verdict::Seen));
    return image;
}

}  // namespace analysis

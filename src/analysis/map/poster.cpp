#include "analysis/map/poster.h"

#include <fmt/format.h>

#include <cmath>

#include "analysis/map/land_layer.h"
#include "analysis/map/marks.h"
#include "analysis/map/verdict_layer.h"
#include "analysis/viewshed/sight_text.h"
#include "base/text.h"

namespace analysis {
namespace {

constexpr int margin = 24;
constexpr int captionHeight = 80;
constexpr float bodySize = 18.0f;
constexpr float lineHeight = 24.0f;
constexpr glm::vec4 quiet{0.72f, 0.74f, 0.78f, 1.0f};

/// In smaller letters if it would be wider than `room`.
void write(formats::Painter& painter, glm::vec2 place, float size, int room, const std::string& words,
           glm::vec4 color) {
    const float shrink =
        glm::clamp(static_cast<float>(room) / std::max(formats::Painter::widthOf(words, size), 1.0f), 0.4f, 1.0f);
    painter.text(place, {0.0f, 0.0f}, size * shrink, words, color);
}

/// Breaks a text at spaces, into lines that are at most `width` pixels wide.
std::vector<std::string> wrappedLines(const std::string& text, int width) {
    std::vector<std::string> lines;
    for (const std::string& word : base::wordsOf(text)) {
        const bool fits = !lines.empty() &&
                          formats::Painter::widthOf(lines.back() + ' ' + word, bodySize) <= static_cast<float>(width);
        if (fits) {
            lines.back() += ' ' + word;
        } else {
            lines.push_back(word);
        }
    }
    return lines;
}

/// Writes a paragraph, and returns the height at which the next one would start.
float writeParagraph(formats::Painter& painter, float top, int width, const std::string& text, glm::vec4 color) {
    for (const std::string& line : wrappedLines(text, width)) {
        painter.text({margin, top}, {0.0f, 0.0f}, bodySize, line, color);
        top += lineHeight;
    }
    return top;
}

std::string conditionsOf(const SightRule& rule, const ObserverGrid& grid, const std::string& gameType) {
    const fog::Atmosphere& air = rule.atmosphere;
    std::string text = fmt::format("Observers stand every {:g} m on every floor, with their eyes {:g} m above it",
                                   grid.step, grid.above);
    if (grid.air > 0.0f) text += fmt::format(", and fly up to {:g} m higher", grid.air);
    text += fmt::format(". They see {:.0f} m at most", rule.range());
    if (gameType != scene::allGameTypes) text += "; game type " + gameType;
    if (air.options.visibility != 1.0f) text += fmt::format("; quality setting {:g}", air.options.visibility);
    if (rule.limit != fog::vanishingAmount)
        text += rule.limit >= 1.0f ? "; fog hides nothing" : fmt::format("; fog hides above {:g}", rule.limit);
    if (air.model != "tribes") text += fmt::format("; {} fog, which is not the game's", air.model);
    return text + '.';
}

formats::Image mapOf(const scene::RayCaster& rays, const formats::Mission& mission, const Target& target,
                     const Coverage& coverage, const MapFrame& frame) {
    formats::Image image = drawVerdictLayer(coverage, frame);
    formats::Painter painter(image);
    painter.paste(drawLandLayer(rays, mission, target, frame, 9.0f + static_cast<float>(frame.size.x) / 100.0f),
                  {0, 0});
    const Exposure& exposure = coverage.inAir;
    // Close to the target, the label would cover it.
    constexpr float minPixels = 40.0f;
    if (exposure.reach < minPixels * frame.metresPerPixel) return image;
    const glm::vec2 pixel = frame.toPixel(exposure.farthest);
    const glm::vec2 inward = glm::normalize(frame.toPixel(target.position) - pixel + 1e-3f);
    painter.line(pixel, pixel, 11.0f, inks::dark);
    painter.line(pixel, pixel, 7.0f, inks::interior);
    painter.label(pixel + inward * 10.0f, 0.5f - 0.5f * inward, 16.0f,
                  fmt::format("farthest: {:.0f} m", exposure.reach), inks::interior);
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
    for (const Verdict kind : legendOrder)
        entry(legendText(kind), [&](glm::vec2 at) { painter.box(at - 9.0f, at + 9.0f, inks::of(kind)); });
    entry("water", [&](glm::vec2 at) {
        for (const float y : {-6.0f, -2.0f, 2.0f, 6.0f})
            painter.box(at + glm::vec2(-9.0f, y), at + glm::vec2(9.0f, y + 1.0f), inks::water);
    });
    entry("interior", [&](glm::vec2 at) {
        painter.box(at - 7.0f, at + 7.0f, inks::interior);
        painter.box(at - 6.0f, at + 6.0f, inks::dark);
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

formats::Image drawPoster(const scene::RayCaster& rays, const scene::MissionText& text,
                          std::span<const Viewshed> viewsheds, const SightRule& rule) {
    const scene::Scene& scene = rays.scene();
    const auto count = static_cast<int>(viewsheds.size());
    const int columns = count <= 3 ? count : static_cast<int>(std::ceil(std::sqrt(count)));
    const int side = std::clamp(2280 / columns, 300, 760);
    const glm::ivec2 cell(side + margin, side + captionHeight + margin);
    const int mapsHeight = (count + columns - 1) / columns * cell.y;
    std::vector<Coverage> coverages;
    std::vector<base::Box> bounds;
    for (const Viewshed& viewshed : viewsheds) {
        coverages.push_back(viewshed.evaluate(rule));
        bounds.push_back(viewshed.boundsWithin(rule.range()));
    }

    // The picture starts with room for any amount of text, and is cut to length at the end.
    constexpr int roomForText = 600;
    formats::Image image(margin + columns * cell.x, mapsHeight + roomForText, {22, 23, 27, 255});
    const int room = image.width - 2 * margin;
    formats::Painter painter(image);
    write(painter, {margin, 18}, 32.0f, room, text.title() + ": who sees what", inks::interior);
    float top =
        writeParagraph(painter, 58.0f, room, balanceText(viewsheds, coverages, scene.loadReport), inks::interior);
    top =
        writeParagraph(painter, top, room, conditionsOf(rule, viewsheds.front().grid(), scene.gameType), quiet) + 14.0f;
    for (int i = 0; i < count; ++i) {
        const Target& target = viewsheds[i].target();
        const glm::ivec2 corner = glm::ivec2(margin, top) + glm::ivec2(i % columns, i / columns) * cell;
        const auto writeExposure = [&](int down, const char* how, const Exposure& exposure) {
            write(painter, corner + glm::ivec2(0, down), bodySize, side,
                  fmt::format("Seen {} {}. Without fog: {}", how, exposureText(exposure),
                              areaText(exposure.areaWithoutFog)),
                  inks::interior);
        };
        write(painter, corner, 24.0f, side, target.title(), teamColor(target.team));
        writeExposure(30, "on foot", coverages[i].onFoot);
        if (viewsheds[i].grid().air > 0.0f) writeExposure(52, "on foot or in the air", coverages[i].inAir);
        painter.paste(mapOf(rays, text.mission, target, coverages[i], wholeFrameOf(bounds, i, {side, side})),
                      corner + glm::ivec2(0, captionHeight));
    }
    top = drawLegend(painter, {margin, top + static_cast<float>(mapsHeight) - 4.0f}, static_cast<float>(margin + room),
                     !scene.loadReport.missingInteriors.empty());
    top = writeParagraph(painter, top, room, viewshedCaveats(scene, viewsheds, coverages), inks::of(Verdict::Seen));
    image.height = std::min(image.height, static_cast<int>(top) + margin / 2);
    image.pixels.resize(static_cast<size_t>(image.width) * image.height);
    return image;
}

}  // namespace analysis

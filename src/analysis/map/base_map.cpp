#include "analysis/map/base_map.h"

#include <utility>

#include "analysis/map/marks.h"
#include "base/parallel.h"
#include "formats/image/painter.h"

namespace analysis {
namespace {

enum class Cover : uint8_t { Nothing, Terrain, Water, Interior };

struct Spot {
    Cover cover = Cover::Nothing;
    float z = 0.0f;
};

Spot spotAt(const scene::Scene& scene, const scene::RayCaster& rays, glm::vec2 place) {
    Spot spot;
    if (scene.terrain && scene.terrain->isSolidAt(place)) spot = {Cover::Terrain, scene.terrain->heightAt(place)};
    for (const scene::Water& water : scene.waters) {
        if ((spot.cover == Cover::Nothing || water.surface > spot.z) && water.covers(place))
            spot = {Cover::Water, water.surface};
    }
    const float top = rays.highestInterior() + 1.0f;
    const float depth = spot.cover == Cover::Nothing ? 2.0f * base::limits::coordinate : top - spot.z;
    const auto hit =
        depth > 0.0f ? rays.cast({{place, top}, {0.0f, 0.0f, -1.0f}}, depth, scene::Obstacles::Footing) : std::nullopt;
    return hit && hit->surface == scene::Surface::Interior ? Spot{Cover::Interior, top - hit->distance} : spot;
}

/// Lit from the top left, as maps are, with a contour line every `interval` metres.
float reliefAt(const scene::Terrain& terrain, glm::vec2 place, float metresPerPixel, float interval) {
    const glm::vec3 light = glm::normalize(glm::vec3(-1.0f, 1.0f, 1.3f));
    const glm::vec3 normal = terrain.normalAt(place);
    const float lit = 0.45f + 0.55f * std::max(glm::dot(normal, light), 0.0f) / light.z;
    const float risePerPixel =
        std::max(glm::length(glm::vec2(normal)) / std::max(normal.z, 0.01f) * metresPerPixel, 1e-3f);
    const float pixelsToLine = std::abs(std::remainder(terrain.heightAt(place) + 0.37f, interval)) / risePerPixel;
    const float crowded = glm::smoothstep(0.15f, 0.4f, risePerPixel / interval);
    return lit * (1.0f - 0.16f * std::max(1.0f - pixelsToLine, 0.0f) * (1.0f - crowded));
}

/// The tint shows through: observers stand under roofs and in lakes too.
glm::vec4 inkOf(Cover cover, bool atEdge, int row) {
    if (cover == Cover::Interior) return {glm::vec3(inks::interior), atEdge ? 1.0f : 0.3f};
    if (cover == Cover::Water) return {glm::vec3(inks::water), atEdge ? 0.9f : row % 4 == 0 ? 0.55f : 0.1f};
    return glm::vec4(0.0f);
}

/// The tint at a place counted in cells. The commonest kind among the four nearest wins, so that edges run smoothly.
glm::vec3 tintAt(const Coverage& coverage, const std::array<glm::vec3, 4>& tints, glm::vec2 place, float sharpness) {
    const glm::vec2 low = glm::floor(place);
    const glm::ivec2 first(low);
    std::array<size_t, 4> kinds{};
    for (int i = 0; i < 4; ++i) {
        const glm::ivec2 cell = first + glm::ivec2(i % 2, i / 2);
        const bool inside = cell.x >= 0 && cell.y >= 0 && cell.x < coverage.side && cell.y < coverage.side;
        kinds[i] = inside ? static_cast<size_t>(coverage.cells[cell.y * coverage.side + cell.x]) : 0;
    }
    if (kinds[0] == kinds[1] && kinds[0] == kinds[2] && kinds[0] == kinds[3]) return tints[kinds[0]];

    const glm::vec2 part = place - low;
    std::array<float, 4> shares{};
    for (int i = 0; i < 4; ++i)
        shares[kinds[i]] += (i % 2 == 0 ? 1.0f - part.x : part.x) * (i < 2 ? 1.0f - part.y : part.y);
    const float maxShare = std::ranges::max(shares);
    glm::vec4 sum(0.0f);
    for (size_t kind = 0; kind < shares.size(); ++kind)
        sum += glm::vec4(tints[kind], 1.0f) * std::max(1.0f - (maxShare - shares[kind]) * sharpness, 0.0f);
    return glm::vec3(sum) / sum.a;
}

}  // namespace

glm::vec4 inks::of(Verdict verdict) {
    constexpr std::array<glm::vec4, 4> colors{{{0.17f, 0.18f, 0.2f, 1.0f},
                                               {0.98f, 0.69f, 0.22f, 1.0f},
                                               {0.53f, 0.64f, 0.9f, 1.0f},
                                               {0.33f, 0.34f, 0.36f, 1.0f}}};
    return colors[static_cast<size_t>(verdict)];
}

const char* nameOf(Verdict verdict) {
    return std::array{"out of range", "seen", "hidden by fog", "behind terrain or walls"}[static_cast<size_t>(verdict)];
}

BaseMap::BaseMap(const scene::Scene& scene, const scene::RayCaster& rays, const formats::Mission& mission,
                 const Target& target, float radius, int side)
    : frame_{target.point, std::max(radius, 1.0f), side},
      relief_(static_cast<size_t>(side) * side, 1.0f),
      marks_(side, side, formats::Pixel(0)) {
    const float interval = roundLength(8.0f * frame_.metresPerPixel());
    std::vector<Spot> spots(relief_.size());
    base::parallelFor(side, [&](size_t row) {
        for (size_t i = row * side; i < (row + 1) * side; ++i) {
            const glm::vec2 place = frame_.toWorld(glm::vec2(i % side, row) + 0.5f);
            spots[i] = spotAt(scene, rays, place);
            if (spots[i].cover == Cover::Nothing) relief_[i] = 0.5f;
            if (spots[i].cover == Cover::Terrain)
                relief_[i] = reliefAt(*scene.terrain, place, frame_.metresPerPixel(), interval);
        }
    });

    formats::Painter painter(marks_);
    for (int i = 0; i < side * side; ++i) {
        const glm::ivec2 pixel(i % side, i / side);
        bool atEdge = false;
        for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(-1, 0), glm::ivec2(0, 1), glm::ivec2(0, -1)}) {
            const glm::ivec2 next = glm::clamp(pixel + step, 0, side - 1);
            const Spot& other = spots[next.y * side + next.x];
            const bool drop =
                spots[i].cover == Cover::Interior && spots[i].z > other.z + 4.0f * frame_.metresPerPixel();
            atEdge = atEdge || drop || other.cover < spots[i].cover;
        }
        painter.blend(pixel, inkOf(spots[i].cover, atEdge, pixel.y));
    }
    drawMarks(painter, frame_, mission, scene.loadReport, target);
}

formats::Image BaseMap::with(const Coverage& coverage) const {
    std::array<glm::vec3, 4> tints{};
    for (size_t kind = 0; kind < tints.size(); ++kind) tints[kind] = inks::of(static_cast<Verdict>(kind)) * 255.0f;
    const int side = frame_.side;
    const float cellsPerPixel = frame_.metresPerPixel() / coverage.step;
    const float sharpness = std::max(0.5f / cellsPerPixel, 1.0f);
    formats::Image image(side, side);
    base::parallelFor(side, [&](size_t row) {
        for (size_t column = 0; std::cmp_less(column, side); ++column) {
            const size_t i = row * side + column;
            const glm::vec2 offset = (glm::vec2(column, row) + 0.5f - static_cast<float>(side) / 2.0f) * cellsPerPixel;
            const glm::vec2 place = glm::vec2(offset.x, -offset.y) + static_cast<float>(coverage.side - 1) / 2.0f;
            const glm::vec3 land = glm::min(tintAt(coverage, tints, place, sharpness) * relief_[i], 255.0f);
            const glm::vec4 mark = marks_.pixels[i];
            image.pixels[i] = {glm::mix(land, glm::vec3(mark), mark.a / 255.0f), 255};
        }
    });
    return image;
}

}  // namespace analysis

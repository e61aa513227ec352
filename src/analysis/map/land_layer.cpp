#include "analysis/map/land_layer.h"

#include "analysis/map/marks.h"
#include "base/parallel.h"

namespace analysis {
namespace {

enum class Cover : uint8_t { Nothing, Terrain, Water, Interior };

/// Returns what is uppermost at that place.
Cover coverAt(const scene::RayCaster& rays, glm::vec2 place) {
    const scene::Scene& scene = rays.scene();
    Cover cover = Cover::Nothing;
    float height = -base::limits::coordinate;
    if (scene.terrain && scene.terrain->isSolidAt(place)) {
        cover = Cover::Terrain;
        height = scene.terrain->heightAt(place);
    }
    for (const scene::Water& water : scene.waters) {
        if (water.surface <= height || !water.covers(place)) continue;
        cover = Cover::Water;
        height = water.surface;
    }
    const auto isAbove = [&](const scene::FaceCrossing& face) { return face.height > height; };
    return std::ranges::any_of(rays.interiorFacesAt(place), isAbove) ? Cover::Interior : cover;
}

/// Returns the terrain's brightness, which is 1 where it is level. It is lit from the top left, as maps are, with a
/// contour line every `interval` metres.
float reliefAt(const scene::Terrain& terrain, glm::vec2 place, float metresPerPixel, float interval) {
    const glm::vec3 light = glm::normalize(glm::vec3(-1.0f, 1.0f, 1.3f));
    const glm::vec3 normal = terrain.normalAt(place);
    // The shading is slight, so that no colour in shadow can be taken for another.
    const float lit = 0.68f + 0.32f * std::max(glm::dot(normal, light), 0.0f) / light.z;
    const float risePerPixel =
        std::max(glm::length(glm::vec2(normal)) / std::max(normal.z, 0.01f) * metresPerPixel, 1e-3f);
    const float pixelsToLine = std::abs(std::remainder(terrain.heightAt(place) + 0.37f, interval)) / risePerPixel;
    const float crowded = glm::smoothstep(0.15f, 0.4f, risePerPixel / interval);
    return lit * (1.0f - 0.13f * std::max(1.0f - pixelsToLine, 0.0f) * (1.0f - crowded));
}

/// Returns the black or white that gives about that brightness to what lies under it.
formats::Pixel shadeOf(float brightness) {
    const glm::vec4 ink = brightness < 1.0f ? glm::vec4(0.0f, 0.0f, 0.0f, 1.0f - brightness)
                                            : glm::vec4(1.0f, 1.0f, 1.0f, (brightness - 1.0f) / 2.0f);
    return ink * 255.0f + 0.5f;
}

glm::vec4 inkOf(Cover cover, bool isAtEdge, int row) {
    if (cover == Cover::Interior) return {glm::vec3(inks::interior), isAtEdge ? 0.6f : 0.0f};
    if (cover == Cover::Water) return {glm::vec3(inks::water), isAtEdge ? 0.9f : row % 4 == 0 ? 0.4f : 0.0f};
    return glm::vec4(0.0f);
}

}  // namespace

formats::Image drawLandLayer(const scene::RayCaster& rays, const formats::Mission& mission, const Target& target,
                             const MapFrame& frame, float markSize, const std::atomic<bool>* cancelled) {
    const scene::Scene& scene = rays.scene();
    const glm::ivec2 size = frame.size;
    const float interval = roundLength(8.0f * frame.metresPerPixel);
    formats::Image image(size.x, size.y, formats::Pixel(0));
    std::vector<Cover> covers(image.pixels.size());
    base::parallelFor(size.y, [&](size_t row) {
        if (cancelled != nullptr && *cancelled) return;
        for (size_t i = row * size.x; i < (row + 1) * size.x; ++i) {
            const glm::vec2 place = frame.toWorld(glm::vec2(i % size.x, row) + 0.5f);
            covers[i] = coverAt(rays, place);
            // Invented hills would only mislead, since they block nothing.
            if (covers[i] == Cover::Terrain && !scene.loadReport.terrainIsStandIn)
                image.pixels[i] = shadeOf(reliefAt(*scene.terrain, place, frame.metresPerPixel, interval));
        }
    });

    formats::Painter painter(image);
    for (int i = 0; i < size.x * size.y; ++i) {
        if (covers[i] <= Cover::Terrain) continue;
        const glm::ivec2 pixel(i % size.x, i / size.x);
        bool isAtEdge = false;
        for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(-1, 0), glm::ivec2(0, 1), glm::ivec2(0, -1)}) {
            const glm::ivec2 next = glm::clamp(pixel + step, glm::ivec2(0), size - 1);
            isAtEdge = isAtEdge || covers[next.y * size.x + next.x] < covers[i];
        }
        painter.blend(pixel, inkOf(covers[i], isAtEdge, pixel.y));
    }
    drawMarks(painter, frame, markSize, mission, scene, target);
    return image;
}

}  // namespace analysis

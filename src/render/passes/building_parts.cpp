#include "render/passes/building_parts.h"

#include <algorithm>
#include <tuple>

namespace render {
namespace {

using Strip = std::span<const formats::InteriorVertex>;

auto kindOf(const formats::InteriorSurface* surface) {
    return std::tuple(surface->translucent, surface->material, surface->lightmap, surface->zone);
}

/// Leaves the face without an area unless its strip fills a convex outline.
void findCorners(BuildingFace& face, Strip strip) {
    constexpr float tolerance = 2e-4f;  // Metres.
    const glm::vec3 normal(face.plane);
    const auto isOff = [&](const formats::InteriorVertex& vertex) {
        return std::abs(glm::dot(face.plane, glm::vec4(vertex.position, 1.0f))) > 10.0f * tolerance;
    };
    if (face.surface->translucent || strip.size() > UINT8_MAX || std::ranges::any_of(strip, isOff)) return;

    // Counter-clockwise: up one side of the strip, and down the other.
    const size_t evens = (strip.size() + 1) / 2;
    const auto around = [&](size_t k) { return k < evens ? 2 * k : 2 * (strip.size() - k) - 1; };
    const auto point = [&](size_t k) { return strip[around(k % strip.size())].position; };
    size_t count = 0;
    glm::vec3 before = point(strip.size() - 1);
    for (size_t k = 0; k < strip.size(); ++k) {
        const glm::vec3 chord = point(k + 1) - before;
        const float bulge = glm::dot(glm::cross(point(k) - before, chord), normal);
        if (bulge < -tolerance * glm::length(chord)) return;
        // Map compilers put points along the edges, where other faces meet them.
        if (bulge <= tolerance * glm::length(chord) || count == face.corners.size()) continue;
        face.corners[count++] = static_cast<uint8_t>(around(k));
        before = point(k);
    }
    face.cornerCount = static_cast<uint8_t>(count);
    for (size_t k = 2; k < count; ++k) {
        const auto fromFirst = [&](size_t corner) {
            return strip[face.corners[corner]].position - strip[face.corners[0]].position;
        };
        face.area += glm::dot(glm::cross(fromFirst(k - 1), fromFirst(k)), normal) / 2.0f;
    }
}

void addFace(BuildingPart& part, const formats::Interior& interior, const formats::InteriorSurface& surface) {
    const Strip strip = interior.stripOf(surface);
    const base::Box bounds = interior.boundsOf(surface);
    BuildingFace face{
        .surface = &surface,
        .plane = glm::vec4(surface.normal, -glm::dot(surface.normal, strip[0].position)),
        .centre = bounds.centre(),
        .halfSize = bounds.size() / 2.0f,
        .firstVertex = part.faces.empty() ? 0 : part.faces.back().firstVertex + part.faces.back().surface->vertexCount,
        .firstIndex = static_cast<uint32_t>(part.indices.size())};
    for (uint32_t k = 0; k + 2 < strip.size(); ++k) {
        // The file winds its first triangle clockwise, and each one after it the other way.
        const uint32_t swap = k % 2 == 0 ? 1 : 0;
        for (const uint32_t corner : {k + swap, k + 1 - swap, k + 2}) part.indices.push_back(face.firstVertex + corner);
    }
    face.indexCount = static_cast<uint32_t>(part.indices.size()) - face.firstIndex;
    findCorners(face, strip);
    part.bounds.add(bounds);
    if (part.faces.size() % BuildingPart::groupSize == 0) part.groups.emplace_back();
    part.groups.back().add(bounds);
    part.faces.push_back(face);
}

}  // namespace

std::vector<BuildingPart> partsOf(const formats::Interior& interior, size_t level) {
    std::vector<const formats::InteriorSurface*> surfaces;
    for (const formats::InteriorSurface& surface : interior.surfacesOf(level)) {
        if (surface.vertexCount >= 3) surfaces.push_back(&surface);
    }
    std::ranges::stable_sort(surfaces, {}, kindOf);
    std::vector<BuildingPart> parts;
    for (const formats::InteriorSurface* surface : surfaces) {
        if (parts.empty() || kindOf(&parts.back().kind()) != kindOf(surface)) parts.emplace_back();
        addFace(parts.back(), interior, *surface);
    }
    return parts;
}

}  // namespace render

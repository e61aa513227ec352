#include "render/passes/building_parts.h"

#include <algorithm>
#include <tuple>

namespace render {
namespace {

auto kindOf(const formats::InteriorSurface* surface) {
    return std::tuple(surface->translucent, surface->material, surface->lightmap, surface->zone);
}

void addFace(BuildingPart& part, const formats::Interior& interior, const formats::InteriorSurface& surface) {
    const std::span<const formats::InteriorVertex> strip = interior.stripOf(surface);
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

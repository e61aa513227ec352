#include "render/passes/interiors/face_groups.h"

#include <algorithm>
#include <tuple>

namespace render {
namespace {

auto groupKeyOf(const formats::InteriorSurface* surface) {
    return std::tuple(surface->translucent, surface->material, surface->lightmap, surface->zone);
}

void addFace(FaceGroup& group, const formats::Interior& interior, const formats::InteriorSurface& surface) {
    const std::span<const formats::InteriorVertex> strip = interior.stripOf(surface);
    const base::Box bounds = interior.boundsOf(surface);
    InteriorFace face{.surface = &surface,
                      .plane = glm::vec4(surface.normal, -glm::dot(surface.normal, strip[0].position)),
                      .centre = bounds.centre(),
                      .halfSize = bounds.size() / 2.0f,
                      .firstVertex = group.faces.empty()
                                         ? 0
                                         : group.faces.back().firstVertex + group.faces.back().surface->vertexCount,
                      .firstIndex = static_cast<uint32_t>(group.indices.size())};
    for (uint32_t k = 0; k + 2 < strip.size(); ++k) {
        // The file winds its first triangle clockwise, and each one after it the other way.
        const uint32_t swap = k % 2 == 0 ? 1 : 0;
        for (const uint32_t corner : {k + swap, k + 1 - swap, k + 2})
            group.indices.push_back(face.firstVertex + corner);
    }
    face.indexCount = static_cast<uint32_t>(group.indices.size()) - face.firstIndex;

    group.bounds.add(bounds);
    if (group.faces.size() % FaceGroup::clusterSize == 0) group.clusterBounds.emplace_back();
    group.clusterBounds.back().add(bounds);
    group.faces.push_back(face);
}

}  // namespace

std::vector<FaceGroup> groupFaces(const formats::Interior& interior, size_t level) {
    std::vector<const formats::InteriorSurface*> surfaces;
    for (const formats::InteriorSurface& surface : interior.surfacesOf(level)) {
        if (surface.vertexCount >= 3) surfaces.push_back(&surface);
    }
    std::ranges::stable_sort(surfaces, {}, groupKeyOf);
    std::vector<FaceGroup> groups;
    for (const formats::InteriorSurface* surface : surfaces) {
        if (groups.empty() || groupKeyOf(&groups.back().firstSurface()) != groupKeyOf(surface)) groups.emplace_back();
        addFace(groups.back(), interior, *surface);
    }
    return groups;
}

}  // namespace render

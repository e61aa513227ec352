#include "render/software/fogged_triangles.h"

#include <algorithm>

namespace render {
namespace {

/// For each tile of the screen, the greatest depth at which anything but the clear colour is drawn.
class FarthestDepths {
public:
    FarthestDepths(const View& view, const VertexCaches& caches)
        : view_(view), caches_(caches), onePixel_(2.0f / glm::vec2(view.frame.size)) {}

    void add(const DrawList& list, float extraDepth = 0.0f) {
        for (const DrawList::Run& run : list.runs()) {
            for (uint32_t i = 0; i < run.indexCount && !run.material.isClearColor; i += 3) {
                const std::array corners = cornersOf(list, run, &list.indices()[run.firstIndex + i]);
                float depth = 0.0f;
                for (const glm::vec3 corner : corners) depth = std::max(depth, view_.toClip(corner).z + extraDepth);
                tilesOf(view_.screenBoundsOf(corners)).forEach([&](int x, int y) {
                    depths_[y][x] = std::max(depths_[y][x], depth);
                });
            }
        }
    }

    [[nodiscard]] bool hasAnythingBehind(const DrawList& list, const DrawList::Run& run,
                                         const uint32_t* indices) const {
        const ScreenBounds bounds = view_.screenBoundsOf(cornersOf(list, run, indices));
        // The triangle counts as a little nearer, since the depth buffer cannot tell close depths apart.
        constexpr float relativeMargin = 1.002f;
        constexpr float absoluteMargin = 1e-5f;
        const float depth = 1.0f / (bounds.inverseDepth * relativeMargin + absoluteMargin);
        const base::PixelRect tiles = tilesOf(bounds);
        for (int y = tiles.begin.y; y < tiles.end.y; ++y) {
            for (int x = tiles.begin.x; x < tiles.end.x; ++x) {
                if (depths_[y][x] >= depth) return true;
            }
        }
        return false;
    }

private:
    static constexpr int gridSide = 48;

    [[nodiscard]] base::PixelRect tilesOf(const ScreenBounds& bounds) const {
        return bounds.rect.grown(onePixel_).toPixels(glm::ivec2(gridSide));
    }

    [[nodiscard]] std::array<glm::vec3, 3> cornersOf(const DrawList& list, const DrawList::Run& run,
                                                     const uint32_t* indices) const {
        const auto at = [&](uint32_t index) {
            return run.source == VertexSource::List ? list.vertices[index].position
                                                    : caches_.of(run.source).positions()[index];
        };
        return {at(indices[0]), at(indices[1]), at(indices[2])};
    }

    const View& view_;
    const VertexCaches& caches_;
    glm::vec2 onePixel_;
    std::array<std::array<float, gridSide>, gridSide> depths_{};
};

}  // namespace

Material simplifyIfFullyFogged(const View& view, Material material, VertexSpans vertices) {
    const bool isFullyFogged =
        material.path == FogPath::SecondaryColor && material.blend == Blend::Opaque &&
        std::ranges::all_of(vertices.colors, [](glm::u8vec4 color) { return color == glm::u8vec4(0); });
    if (!isFullyFogged) return material;
    material.base = material.second = 0;
    const glm::u8vec3 clearColor(view.fogPlan.clearColor);
    material.isClearColor =
        std::ranges::all_of(vertices.fogColors, [&](glm::u8vec4 color) { return glm::u8vec3(color) == clearColor; });
    return material;
}

void cullFoggedTriangles(const View& view, const VertexCaches& caches, DrawList& opaque, const DrawList& sky,
                         std::initializer_list<const DrawList*> others) {
    size_t foggedIndices = 0;
    for (const DrawList::Run& run : opaque.runs()) foggedIndices += run.material.isClearColor ? run.indexCount : 0;
    size_t allIndices = opaque.indices().size();
    for (const DrawList* list : others) allIndices += list->indices().size();
    // Every triangle must be looked at, which pays only if more than one in so many is fogged.
    constexpr size_t breakEven = 6;
    if (breakEven * foggedIndices <= allIndices) return;

    FarthestDepths depths(view, caches);
    depths.add(opaque);
    depths.add(sky, view.farPlane);
    for (const DrawList* list : others) depths.add(*list);
    opaque.filterTriangles([](const DrawList::Run& run) { return run.material.isClearColor; },
                           [&](const DrawList::Run& run, const uint32_t* indices) {
                               return depths.hasAnythingBehind(opaque, run, indices);
                           });
}

}  // namespace render

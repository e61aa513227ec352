// Alpha trimming, also called particle trimming.
//
// A quad of foliage is mostly transparent, and a software rasteriser pays as much for a transparent pixel as for any
// other. So we fit a convex outline round the visible texels of the texture, and clip each large triangle to it. The
// outline is first widened by as much as texture filtering can reach on that triangle, so nothing visible is cut off.
#pragma once

#include <map>

#include "render/core/draw_list.h"
#include "render/core/view.h"

namespace render {

/// The outline of one texture.
class AlphaOutline {
public:
    explicit AlphaOutline(const scene::Texture& texture);

    /// Whether it would trim too little to be of use.
    [[nodiscard]] bool empty() const { return edges_.empty(); }
    /// Like DrawList::addTriangles, for the list's own vertices, but trimmed.
    void addTriangles(const View& view, DrawList& list, std::span<const uint32_t> indices, uint32_t baseVertex,
                      bool flipWinding) const;

private:
    /// All visible texels have `dot(normal, uv) <= offset`.
    struct Edge {
        glm::vec2 normal;
        float offset;
    };

    void addTriangle(const View& view, DrawList& list, std::array<uint32_t, 3> corners) const;

    glm::vec2 textureSize_{1.0f};  ///< Texels.
    std::vector<Edge> edges_;
};

/// The outlines of all the blended textures of a scene's shapes.
class AlphaTrimming {
public:
    /// This one trims nothing.
    AlphaTrimming() = default;
    explicit AlphaTrimming(const scene::Scene& scene);

    /// For each material of the shape's model, its outline or null. It is empty if the shape has none, or is too small
    /// on the screen to gain anything. `distance` is in metres.
    [[nodiscard]] std::span<const AlphaOutline* const> outlinesFor(const View& view, const scene::ShapeInstance& shape,
                                                                   float distance) const;

private:
    std::map<scene::TextureId, AlphaOutline> outlines_;
    std::vector<std::vector<const AlphaOutline*>> byModel_;
};

}  // namespace render

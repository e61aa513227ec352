#include "render/software/alpha_trimming.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace render {
namespace {

/// A triangle that covers fewer pixels costs more to clip than to fill.
constexpr float minTrianglePixels = 3000.0f;

/// The texture coordinates of the first and the last visible texel of each row, which have the convex hull of them all.
std::vector<glm::vec2> visibleRowEnds(const formats::Image& image) {
    std::vector<glm::vec2> ends;
    for (int y = 0; y < image.height; ++y) {
        int first = 0;
        int last = image.width - 1;
        while (first <= last && image.at(first, y).a == 0) ++first;
        while (first <= last && image.at(last, y).a == 0) --last;
        if (first > last) continue;
        for (const int x : {first, last})
            ends.push_back((glm::vec2(x, y) + 0.5f) / glm::vec2(image.width, image.height));
    }
    return ends;
}

/// An upper bound on the texels that one pixel spans anywhere on a triangle, which decides its mip level.
///
/// `clip` has the corners' View::toClip as columns. Its inverse takes a point (x, y, 1) of the screen to barycentric
/// coordinates over depth, so `uv / depth` and `1 / depth` are linear on the screen. By the quotient rule, the gradient
/// of uv is `depth * (gradient(uv / depth) - uv * gradient(1 / depth))`, and both factors are greatest at a corner.
float maxTexelsPerPixel(const glm::mat3& clip, const glm::mat3x2& uvs, float maxDepth, glm::vec2 textureSize,
                        glm::vec2 halfScreen) {
    const glm::mat3 toBarycentric = glm::inverse(clip);
    const glm::mat3x2 uvGradients = uvs * toBarycentric;
    const glm::vec3 inverseDepthGradients = glm::vec3(1.0f) * toBarycentric;
    float texels = 0.0f;
    for (int corner = 0; corner < 3; ++corner) {
        for (int axis = 0; axis < 2; ++axis) {
            const glm::vec2 gradient = uvGradients[axis] - uvs[corner] * inverseDepthGradients[axis];
            texels = std::max(texels, glm::length(gradient * textureSize) / halfScreen[axis]);
        }
    }
    return texels * maxDepth;
}

}  // namespace

// The candidate edges touch the visible texels from evenly spread directions. We greedily take the one that cuts off
// the most of what is left, counted on a grid of sample points, until none cuts off enough.
AlphaOutline::AlphaOutline(const scene::Texture& texture) : textureSize_(texture.image.width, texture.image.height) {
    if (texture.sampling.repeatU || texture.sampling.repeatV) return;
    const std::vector<glm::vec2> visible = visibleRowEnds(texture.image);
    if (visible.empty()) return;

    constexpr int directions = 32;
    std::vector<Edge> candidates;
    for (int k = 0; k < directions; ++k) {
        const float angle = 2.0f * std::numbers::pi_v<float> * static_cast<float>(k) / directions;
        Edge edge{{std::cos(angle), std::sin(angle)}, std::numeric_limits<float>::lowest()};
        for (const glm::vec2 uv : visible) edge.offset = std::max(edge.offset, glm::dot(edge.normal, uv));
        candidates.push_back(edge);
    }

    constexpr int gridSide = 32;
    constexpr int minPointsCut = gridSide * gridSide / 25;
    constexpr size_t maxEdges = 6;
    std::vector<glm::vec2> points;
    points.reserve(size_t{gridSide} * gridSide);
    for (int i = 0; i < gridSide * gridSide; ++i)
        points.push_back((glm::vec2(i % gridSide, i / gridSide) + 0.5f) / float{gridSide});
    const auto pointsCutBy = [&](const Edge& edge) {
        return std::ranges::count_if(points, [&](glm::vec2 uv) { return glm::dot(edge.normal, uv) > edge.offset; });
    };
    while (edges_.size() < maxEdges) {
        const Edge best = *std::ranges::max_element(candidates, {}, pointsCutBy);
        if (pointsCutBy(best) < minPointsCut) break;
        edges_.push_back(best);
        std::erase_if(points, [&](glm::vec2 uv) { return glm::dot(best.normal, uv) > best.offset; });
    }
}

void AlphaOutline::addTriangles(const View& view, DrawList& list, std::span<const uint32_t> indices,
                                uint32_t baseVertex, bool flipWinding) const {
    for (size_t i = 0; i < indices.size(); i += 3) {
        std::array corners{baseVertex + indices[i], baseVertex + indices[i + 1], baseVertex + indices[i + 2]};
        if (flipWinding) std::swap(corners[1], corners[2]);
        addTriangle(view, list, corners);
    }
}

void AlphaOutline::addTriangle(const View& view, DrawList& list, std::array<uint32_t, 3> corners) const {
    glm::mat3 clip;
    glm::mat3x2 uvs;
    bool isWithinTexture = true;
    for (int k = 0; k < 3; ++k) {
        clip[k] = view.toClip(list.vertices[corners[k]].position);
        uvs[k] = list.vertices[corners[k]].uv;
        isWithinTexture = isWithinTexture && uvs[k] == glm::clamp(uvs[k], 0.0f, 1.0f);
    }
    const glm::vec2 halfScreen = glm::vec2(view.frame.size) / 2.0f;
    const glm::vec3 depths = glm::max(glm::vec3(clip[0].z, clip[1].z, clip[2].z), view.nearPlane);
    const float pixels =
        std::abs(glm::determinant(clip)) / (2.0f * depths.x * depths.y * depths.z) * halfScreen.x * halfScreen.y;
    if (!isWithinTexture || pixels < minTrianglePixels) return list.addTriangle(corners[0], corners[1], corners[2]);

    // GL rounds to the nearest mip level, at 0.5; we round up a little sooner. A visible texel then shows up to one and
    // a half texels of that level away.
    constexpr float roundsUpFrom = 0.45f;
    constexpr float filterReach = 1.5f;
    const float texels =
        maxTexelsPerPixel(clip, uvs, std::max({depths.x, depths.y, depths.z}), textureSize_, halfScreen);
    const float mipLevel = std::ceil(std::log2(std::max(texels, 1.0f)) - roundsUpFrom);
    const glm::vec2 margin = filterReach * std::exp2(mipLevel) / textureSize_;

    DrawList::Polygon polygon{{corners[0], corners[1], corners[2]}};
    for (const Edge& edge : edges_) {
        const float offset = edge.offset + glm::dot(glm::abs(edge.normal), margin);
        const glm::vec3 beyond = edge.normal * uvs - offset;
        const float farthest = std::max({beyond.x, beyond.y, beyond.z});
        const float extent = farthest - std::min({beyond.x, beyond.y, beyond.z});
        // The edge cuts off about (farthest / extent) squared of the triangle, which must be worth the new vertices.
        constexpr float minPixelsCut = 0.1f * minTrianglePixels;
        if (farthest <= 0.0f || farthest * farthest * pixels < minPixelsCut * extent * extent) continue;
        list.clip(polygon, [&](const Vertex& vertex) { return glm::dot(edge.normal, vertex.uv) - offset; });
    }
    list.addPolygon(polygon);
}

AlphaTrimming::AlphaTrimming(const scene::Scene& scene) {
    for (const scene::ShapeModel& model : scene.shapeModels) {
        std::vector<const AlphaOutline*>& byMaterial = byModel_.emplace_back();
        for (size_t slot = 0; slot < model.textures.size(); ++slot) {
            const formats::ShapeBlend blend = model.shape->materials[slot].blend;
            const bool blendsByAlpha =
                blend == formats::ShapeBlend::Translucent || blend == formats::ShapeBlend::Additive;
            const scene::TextureId id = model.textures[slot];
            if (id == scene::noTexture || !blendsByAlpha) continue;
            const AlphaOutline& outline = outlines_.try_emplace(id, scene.textures[id]).first->second;
            if (outline.empty()) continue;
            byMaterial.resize(model.textures.size());
            byMaterial[slot] = &outline;
        }
    }
}

std::span<const AlphaOutline* const> AlphaTrimming::outlinesFor(const View& view, const scene::ShapeInstance& shape,
                                                                float distance) const {
    // A trimmed shape cannot stay in the vertex cache, so it must be several large triangles across to gain anything.
    const float minPixelsAcross = 3.0f * std::sqrt(minTrianglePixels);
    const bool isLarge = glm::length(shape.bounds.size()) * view.focalLength > minPixelsAcross * distance;
    if (!isLarge || shape.model >= byModel_.size()) return {};
    return byModel_[shape.model];
}

}  // namespace render

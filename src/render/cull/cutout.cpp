#include "render/cull/cutout.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace render {

Cutout::Cutout(const scene::Texture& texture) : size_(texture.image.width, texture.image.height) {
    const formats::Image& image = texture.image;
    if (texture.sampling.repeatU || texture.sampling.repeatV) return;
    std::vector<glm::vec2> ends;
    for (int y = 0; y < image.height; ++y) {
        glm::ivec2 shown(0, image.width - 1);
        while (shown.x <= shown.y && image.at(shown.x, y).a == 0) ++shown.x;
        while (shown.x <= shown.y && image.at(shown.y, y).a == 0) --shown.y;
        for (int k = 0; k < 2 && shown.x <= shown.y; ++k) ends.push_back((glm::vec2(shown[k], y) + 0.5f) / size_);
    }
    if (ends.empty()) return;

    constexpr int directions = 32;
    std::vector<Side> candidates;
    for (int k = 0; k < directions; ++k) {
        const float angle = 2.0f * std::numbers::pi_v<float> * static_cast<float>(k) / directions;
        Side side{{std::cos(angle), std::sin(angle)}, -2.0f};
        for (const glm::vec2 end : ends) side.offset = std::max(side.offset, glm::dot(side.normal, end));
        candidates.push_back(side);
    }
    constexpr int gridSide = 32;
    std::vector<glm::vec2> left;
    left.reserve(size_t{gridSide} * gridSide);
    for (int i = 0; i < gridSide * gridSide; ++i)
        left.push_back((glm::vec2(i % gridSide, i / gridSide) + 0.5f) / float{gridSide});
    while (sides_.size() < 6) {
        const auto gain = [&](const Side& side) {
            return std::ranges::count_if(left, [&](glm::vec2 uv) { return glm::dot(side.normal, uv) > side.offset; });
        };
        const Side best = *std::ranges::max_element(candidates, {}, gain);
        if (gain(best) < gridSide * gridSide / 25) break;
        sides_.push_back(best);
        std::erase_if(left, [&](glm::vec2 uv) { return glm::dot(best.normal, uv) > best.offset; });
    }
}

void Cutout::addTriangle(const View& view, DrawList& list, std::array<uint32_t, 3> corners) const {
    glm::mat3 cone;
    glm::mat3x2 uvs;
    bool inside = true;
    for (int k = 0; k < 3; ++k) {
        cone[k] = view.toCone(list.vertices[corners[k]].position);
        uvs[k] = list.vertices[corners[k]].uv;
        inside = inside && uvs[k] == glm::clamp(uvs[k], 0.0f, 1.0f);
    }
    const glm::vec2 half = glm::vec2(view.frame.size) / 2.0f;
    const glm::vec3 depths = glm::max(glm::vec3(cone[0].z, cone[1].z, cone[2].z), view.clipPlanes.x);
    const float pixels = std::abs(glm::determinant(cone)) / (2.0f * depths.x * depths.y * depths.z) * half.x * half.y;
    if (!inside || pixels < leastPixels) return list.addTriangle(corners[0], corners[1], corners[2]);

    // Over the picture, uv / depth and 1 / depth are linear. That bounds the texels in a pixel, and so the mip level.
    const glm::mat3 toShares = glm::inverse(cone);
    const glm::mat3x2 uvSlopes = uvs * toShares;
    const glm::vec3 nearnessSlopes = glm::vec3(1.0f) * toShares;
    float texels = 0.0f;
    for (int k = 0; k < 6; ++k) {
        const int axis = k % 2;
        texels =
            std::max(texels, glm::length((uvSlopes[axis] - uvs[k / 2] * nearnessSlopes[axis]) * size_) / half[axis]);
    }
    texels *= std::max({depths.x, depths.y, depths.z});
    // Filtering reaches one and a half texels of the nearest level.
    const glm::vec2 bleed = 1.5f * std::exp2(std::ceil(std::log2(std::max(texels, 1.0f)) - 0.45f)) / size_;

    DrawList::Outline outline{{corners[0], corners[1], corners[2]}};
    for (const Side& side : sides_) {
        const float offset = side.offset + glm::dot(glm::abs(side.normal), bleed);
        const glm::vec3 beyond = side.normal * uvs - offset;
        const float most = std::max({beyond.x, beyond.y, beyond.z});
        const float span = most - std::min({beyond.x, beyond.y, beyond.z});
        if (most <= 0.0f || most * most * pixels < 0.1f * leastPixels * span * span) continue;
        list.cut(outline, [&](const Vertex& vertex) { return glm::dot(side.normal, vertex.uv) - offset; });
    }
    list.addOutline(outline);
}

}  // namespace render

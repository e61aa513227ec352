#include "scene/sky_images.h"

#include <cmath>
#include <glm/glm.hpp>

namespace scene {

std::optional<glm::vec3> horizonColor(const SkyTextures& ids, std::span<const Texture> textures) {
    // Eye level runs through the middle of a side, and the side's top edge is 45 degrees up.
    const float bandShare = std::tan(glm::radians(10.0f)) / 2.0f;
    constexpr size_t sides = 4;
    glm::dvec3 sum(0.0);
    for (const TextureId id : std::span(ids.faces).first(sides)) {
        if (id == noTexture || textures[id].image.empty()) return {};
        const formats::Image& image = textures[id].image;
        const int end = (image.height + 1) / 2;
        const int rows = std::max(static_cast<int>(bandShare * static_cast<float>(image.height)), 1);
        glm::u64vec3 ofSide(0);
        for (int y = end - rows; y < end; ++y) {
            for (int x = 0; x < image.width; ++x) ofSide += glm::u64vec3(image.at(x, y));
        }
        sum += glm::dvec3(ofSide) / (255.0 * rows * image.width);
    }
    return sum / double{sides};
}

}  // namespace scene

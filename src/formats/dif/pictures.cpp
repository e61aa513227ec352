#include "formats/dif/pictures.h"

#include "base/limits.h"
#include "formats/image/png.h"

namespace formats::dif {

glm::ivec4 clipped(glm::uvec4 rect, const Image& image) {
    const glm::uvec2 size(image.width, image.height);
    const glm::uvec2 corner = glm::min(glm::uvec2(rect), size);
    return {corner, glm::min(glm::uvec2(rect.z, rect.w), size - corner)};
}

Pictures::Pictures(const StoredInterior& stored, const std::string& file, Budget& texels, std::vector<Image>& lightmaps)
    : stored_(stored), file_(file), texelBudget_(texels), places_(stored.lightmaps.size(), -1), lightmaps_(lightmaps) {}

Image Pictures::decode(std::string_view png) {
    texelBudget_.spend(pngPixelCount(png, file_));
    return readImage(png, file_);
}

int Pictures::useLightmap(uint32_t number) {
    if (number >= places_.size()) return -1;
    if (places_[number] < 0) {
        places_[number] = static_cast<int>(lightmaps_.size());
        lightmaps_.push_back(decode(stored_.lightmaps[number]));
    }
    return places_[number];
}

void Pictures::addLights(Budget& budget) {
    for (const Light& light : stored_.lights) {
        if (uint64_t{light.patches.first} + light.patches.count > stored_.lightPatches.size()) continue;
        budget.spend(light.patches.count);
        for (size_t i = 0; i < light.patches.count; ++i) {
            addPatch(stored_.lightPatches[light.patches.first + i], light.color, budget);
        }
    }
}

void Pictures::addPatch(const LightPatch& patch, glm::uvec3 color, Budget& budget) {
    if (patch.surface >= stored_.surfaces.size()) return;
    const Surface& surface = stored_.surfaces[patch.surface];
    if (surface.lightmap >= places_.size() || places_[surface.lightmap] < 0) return;
    Image& lightmap = lightmaps_[places_[surface.lightmap]];
    const glm::ivec4 rect = clipped(surface.lightmapRect, lightmap);
    const auto area = static_cast<size_t>(rect.z) * rect.w;
    // An offset past the intensities is how a state says that it leaves this surface dark.
    if (area == 0 || glm::uvec4(rect) != surface.lightmapRect || !stored_.intensities.holds(patch.firstIntensity, area))
        return;

    budget.spend(area);
    size_t next = patch.firstIntensity;
    for (int y = rect.y; y < rect.y + rect.w; ++y) {
        for (int x = rect.x; x < rect.x + rect.z; ++x) {
            Pixel& texel = lightmap.at(x, y);
            const glm::uvec3 gain = (color * unsigned{stored_.intensities[next++]} + 128U) / 256U;
            texel = Pixel(glm::min(glm::uvec3(texel) + gain, 255U), texel.a);
        }
    }
}

}  // namespace formats::dif

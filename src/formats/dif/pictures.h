// The pictures inside a .dif: decoded when first used, under one limit for them all.
#pragma once

#include <string>
#include <vector>

#include "formats/bounds.h"
#include "formats/dif/stored.h"
#include "formats/image/image.h"

namespace formats::dif {

/// The part of a stored rectangle that lies in `image`.
[[nodiscard]] glm::ivec4 clipped(glm::uvec4 rect, const Image& image);

/// Every function throws base::InputError.
class Pictures {
public:
    /// All must outlive this. The lightmaps that are used are added to `lightmaps`.
    Pictures(const StoredInterior& stored, const std::string& file, Budget& texels, std::vector<Image>& lightmaps);

    [[nodiscard]] Image decode(std::string_view png);

    /// The place in `lightmaps` of that stored lightmap, or -1 if the file has no such one.
    int useLightmap(uint32_t number);
    /// Adds the animated lights to the lightmaps used so far.
    void addLights(Budget& budget);

private:
    void addPatch(const LightPatch& patch, glm::uvec3 color, Budget& budget);

    const StoredInterior& stored_;
    const std::string& file_;
    Budget& texelBudget_;
    std::vector<int> places_;
    std::vector<Image>& lightmaps_;
};

}  // namespace formats::dif

// The textures with the faults of the engine's own builders, for those who want to see what it really made.
#include "fog/fog_texture_rows.h"

namespace fog::rows {
namespace {

int32_t cut(float value) { return static_cast<int32_t>(std::clamp(value, -2e9f, 2e9f)); }

/// A negative sum wraps around and is then capped like a large one.
uint32_t plainTexel(uint32_t color, float amount) {
    return color | std::min(static_cast<uint32_t>(cut(amount * 255.0f)), 255U) << 24U;
}

/// The weighted sum as the engine leaves it: not divided by the weights, and wrapping.
class Blend {
public:
    void add(float amount, glm::vec3 color) {
        const float weight = std::min(amount, 1.0f - sum_);
        color_ += weight * color;
        sum_ += weight;
    }
    [[nodiscard]] uint32_t texel() const {
        return pack(cut(color_.x), cut(color_.y), cut(color_.z), cut(sum_ * 255.0f));
    }

private:
    glm::vec3 color_{0.0f};
    float sum_ = 0.0f;
};

}  // namespace

void buildPlainWithQuirks(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture) {
    const uint32_t color = pack(fog.groundColor());
    for (int j = 0; j < textureSide; ++j) {
        const float perMetre = fog.getFog(1.0f, axes.rowHeight(j) - fog.viewpoint().apparentHeight());
        for (int i = 0; i < textureSide; ++i) {
            const float distance = axes.columnDistance(i);
            rowOf(texture, j)[i] = plainTexel(color, fog.getHaze(distance) + distance * perMetre);
        }
    }
}

void buildSpecialWithQuirks(const TribesFog& fog, const FogTextureAxes& axes, FogTexture& texture) {
    const Sky& sky = fog.sky();
    // The left column forgets the visibility setting; the step between columns does not.
    const float offset = sky.visibleDistance - fog.visibleDistance();
    const float leftDistance = axes.columnDistance(0) + offset;
    for (int j = 0; j < textureSide; ++j) {
        const Crossings crossings = crossingsOf(fog, axes.rowHeight(j));
        if (crossings.count > 2) continue;
        const glm::vec3 first = sky.volumes[crossings.volume[0]].color;
        const glm::vec3 second = sky.volumes[crossings.volume[1]].color;
        for (int i = 0; i < textureSide; ++i) {
            const float distance = axes.columnDistance(i) + offset;
            const float haze = fog.getHaze(distance);
            Blend blend;
            if (crossings.count == 1) {
                blend.add(std::max(distance * crossings.fogPerMetre[0], 0.0f), first * 255.0f);
            } else if (crossings.count == 2) {
                blend.add(distance * crossings.fogPerMetre[0], first);
                blend.add(leftDistance * crossings.fogPerMetre[1], second);
            }
            blend.add(haze, sky.fogColor * 255.0f);
            rowOf(texture, j)[i] = crossings.count == 0 ? plainTexel(pack(fog.groundColor()), haze) : blend.texel();
        }
    }
}

}  // namespace fog::rows

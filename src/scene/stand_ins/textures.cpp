#include <stb_perlin.h>

#include <array>

#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

struct Look {
    std::string_view word;
    glm::vec3 dark;
    glm::vec3 light;
};

// The first word found in a name decides, so what a thing is comes before the world that it is from.
constexpr std::array looks{
    Look{"rockblack", {0.10f, 0.09f, 0.09f}, {0.27f, 0.24f, 0.23f}},
    Look{"rockhot", {0.16f, 0.09f, 0.07f}, {0.52f, 0.22f, 0.10f}},
    Look{"rockblue", {0.36f, 0.41f, 0.48f}, {0.60f, 0.66f, 0.73f}},
    Look{"snowrock", {0.48f, 0.50f, 0.55f}, {0.84f, 0.86f, 0.90f}},
    Look{"mossy", {0.27f, 0.31f, 0.19f}, {0.48f, 0.47f, 0.34f}},
    Look{"desertworld.rock", {0.45f, 0.32f, 0.22f}, {0.70f, 0.55f, 0.39f}},
    Look{"darkrock", {0.19f, 0.18f, 0.18f}, {0.38f, 0.36f, 0.34f}},
    Look{"rock", {0.35f, 0.33f, 0.30f}, {0.61f, 0.58f, 0.53f}},
    Look{"cliff", {0.35f, 0.33f, 0.30f}, {0.61f, 0.58f, 0.53f}},
    Look{"snow", {0.79f, 0.83f, 0.90f}, {0.97f, 0.98f, 1.00f}},
    Look{"grassdark", {0.17f, 0.28f, 0.11f}, {0.32f, 0.44f, 0.18f}},
    Look{"grass", {0.26f, 0.38f, 0.14f}, {0.47f, 0.57f, 0.25f}},
    Look{"orange", {0.68f, 0.45f, 0.25f}, {0.85f, 0.63f, 0.39f}},
    Look{"burnt", {0.52f, 0.37f, 0.24f}, {0.71f, 0.54f, 0.36f}},
    Look{"sand", {0.69f, 0.58f, 0.40f}, {0.86f, 0.76f, 0.56f}},
    Look{"ash", {0.22f, 0.20f, 0.19f}, {0.40f, 0.36f, 0.33f}},
    Look{"crust", {0.15f, 0.12f, 0.11f}, {0.38f, 0.27f, 0.21f}},
    Look{"moon", {0.38f, 0.38f, 0.39f}, {0.60f, 0.60f, 0.61f}},
    Look{"dirt", {0.38f, 0.30f, 0.20f}, {0.58f, 0.48f, 0.33f}},
    Look{"mud", {0.28f, 0.22f, 0.15f}, {0.45f, 0.37f, 0.26f}},
    Look{"lake", {0.33f, 0.31f, 0.22f}, {0.50f, 0.47f, 0.34f}},
    Look{"ice", {0.62f, 0.74f, 0.85f}, {0.86f, 0.93f, 0.98f}},
    Look{"lava", {0.18f, 0.12f, 0.10f}, {0.50f, 0.24f, 0.12f}},
    Look{"leaves", {0.15f, 0.29f, 0.12f}, {0.38f, 0.55f, 0.24f}},
    Look{"twigs", {0.33f, 0.31f, 0.16f}, {0.58f, 0.54f, 0.31f}},
    Look{"bark", {0.25f, 0.18f, 0.12f}, {0.45f, 0.35f, 0.25f}},
    Look{"accent", {0.85f, 0.55f, 0.15f}, {0.98f, 0.70f, 0.25f}},
    Look{"steel", {0.38f, 0.42f, 0.46f}, {0.52f, 0.56f, 0.60f}},
};
constexpr Look earth{"", {0.40f, 0.37f, 0.28f}, {0.60f, 0.56f, 0.44f}};
constexpr Look neutral{"", {0.62f, 0.62f, 0.61f}, {0.74f, 0.74f, 0.73f}};
constexpr std::array liquids{
    Look{"lava", {0.55f, 0.07f, 0.01f}, {1.00f, 0.62f, 0.10f}},
    Look{"oil", {0.04f, 0.04f, 0.05f}, {0.16f, 0.15f, 0.17f}},
    Look{"algae", {0.12f, 0.25f, 0.14f}, {0.25f, 0.40f, 0.24f}},
    Look{"green", {0.12f, 0.25f, 0.14f}, {0.25f, 0.40f, 0.24f}},
    Look{"sand", {0.69f, 0.58f, 0.40f}, {0.86f, 0.76f, 0.56f}},
    Look{"water", {0.10f, 0.24f, 0.33f}, {0.22f, 0.42f, 0.51f}},
};

Look lookOf(std::span<const Look> table, std::string_view name, const Look& otherwise) {
    // Folders name worlds: `lava/wall` is a wall.
    const std::string lower = base::lowerCase(name.substr(name.rfind('/') + 1));
    for (const Look& look : table) {
        if (lower.find(look.word) != std::string::npos) return look;
    }
    return otherwise;
}

/// A grey of the name's own, or an interior without its textures would be one shapeless mass.
Look neutralFor(std::string_view name) {
    uint32_t hash = 0;
    for (const char letter : base::lowerCase(name)) hash = (hash + static_cast<uint8_t>(letter)) * 2654435761U;
    const float shade = 0.6f + 0.5f * static_cast<float>(hash >> 24U) / 255.0f;
    const glm::vec3 tint =
        shade + glm::vec3(1.0f, 0.0f, -1.0f) * (static_cast<float>(hash >> 16U & 255U) / 255.0f - 0.5f) * 0.1f;
    return name == "concrete" ? neutral : Look{"", neutral.dark * tint, neutral.light * tint};
}

template <typename Paint>
formats::Image painted(int side, const Paint& paint) {
    formats::Image image(side, side);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const glm::vec4 color = paint(glm::vec2(x, y) / static_cast<float>(side));
            image.at(x, y) = glm::clamp(color, 0.0f, 1.0f) * 255.0f + 0.5f;
        }
    }
    return image;
}

formats::Image mottled(const Look& look, int side, int frequency, float alpha = 1.0f) {
    return painted(side, [&](glm::vec2 at) {
        const float grain = tilingNoise(at, frequency, 3, 1) * 0.45f + tilingNoise(at, side / 4, 2, 2) * 0.4f;
        return glm::vec4(glm::mix(look.dark, look.light, 0.5f + grain), alpha);
    });
}

/// A white sheet of drops. `alphaAt(point, variation)` paints one: the point runs from -1 to 1 over its cell, and the
/// variation from 0 to 1 over the cells.
template <typename Alpha>
formats::Image dropSheet(const Alpha& alphaAt) {
    constexpr int side = 128;
    constexpr int cells = Precipitation::sheetCells;
    return painted(side, [&](glm::vec2 at) {
        const glm::vec2 place = (at + 0.5f / side) * float{cells};
        const glm::vec2 cell = glm::floor(place);
        return glm::vec4(1.0f, 1.0f, 1.0f,
                         alphaAt(2.0f * (place - cell) - 1.0f, (cell.y * cells + cell.x) / (cells * cells - 1)));
    });
}

/// A streak, which is widest and brightest near its lower end.
float raindropAlpha(glm::vec2 point, float variation) {
    const float width = glm::mix(0.3f, 0.5f, variation) * (0.75f + 0.25f * point.y);
    return (1.0f - glm::smoothstep(0.0f, width, std::abs(point.x))) * glm::smoothstep(-1.0f, -0.2f, point.y) *
           (1.0f - glm::smoothstep(0.7f, 1.0f, point.y));
}

/// A soft, slightly lumpy disc.
float snowflakeAlpha(glm::vec2 point, float variation) {
    const float angle = std::atan2(point.y, point.x);
    const float lumps =
        0.06f * std::sin(3.0f * angle + 40.0f * variation) + 0.04f * std::sin(2.0f * angle + 17.0f * variation);
    return 1.0f -
           glm::smoothstep(0.25f, 1.0f, glm::length(point) / (glm::mix(0.5f, 0.85f, variation) * (1.0f + lumps)));
}

}  // namespace

float tilingNoise(glm::vec2 at, int frequency, int octaves, int seed) {
    float sum = 0.0f;
    float weight = 1.0f;
    for (int octave = 0; octave < octaves; ++octave, frequency *= 2, weight /= 2.0f) {
        const glm::vec2 place = at * static_cast<float>(frequency) + 0.37f;
        sum += weight * stb_perlin_noise3(place.x, place.y, static_cast<float>(seed * 8 + octave) + 0.4f, frequency,
                                          frequency, 0);
    }
    return sum;
}

formats::Image standInTexture(std::string_view name, TextureUse use) {
    switch (use) {
        case TextureUse::Terrain: return mottled(lookOf(looks, name, earth), 256, 8);
        case TextureUse::TerrainDetail: return mottled({"", glm::vec3(0.38f), glm::vec3(0.62f)}, 256, 8, 0.5f);
        case TextureUse::Liquid: return mottled(lookOf(liquids, name, earth), 128, 8);
        case TextureUse::Surface: return mottled(lookOf(looks, name, neutralFor(name)), 32, 4);
        // Faint, or a missing leaf or flare would be a solid card.
        case TextureUse::Translucent: return mottled(neutral, 32, 4, 0.25f);
        case TextureUse::Raindrops: return dropSheet(raindropAlpha);
        case TextureUse::Snowflakes: return dropSheet(snowflakeAlpha);
        case TextureUse::Cloud:
            if (name != standInCloudName) break;
            return painted(256, [](glm::vec2 at) {
                return glm::vec4(1.0f, 1.0f, 1.0f, 0.55f * glm::smoothstep(-0.1f, 0.7f, tilingNoise(at, 2, 6, 3)));
            });
        case TextureUse::Sky:
        case TextureUse::Lightmap: break;
    }
    return {};
}

}  // namespace scene

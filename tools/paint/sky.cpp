#include "paint/sky.h"

#include <array>

#include "kit/noise.h"
#include "kit/random.h"
#include "write/pictures.h"

namespace art {
namespace {

constexpr int faceTexels = 512;

struct BoxFace {
    const char* name;
    vec3 topLeft;
    vec3 right;
    vec3 down;
};

/// In the order of a material list.
constexpr std::array<BoxFace, 6> boxFaces{{
    {"front", {-1, -1, 1}, {2, 0, 0}, {0, 0, -2}},
    {"right", {1, -1, 1}, {0, 2, 0}, {0, 0, -2}},
    {"back", {1, 1, 1}, {-2, 0, 0}, {0, 0, -2}},
    {"left", {-1, 1, 1}, {0, -2, 0}, {0, 0, -2}},
    {"top", {-1, 1, 1}, {2, 0, 0}, {0, -2, 0}},
    {"bottom", {-1, -1, -1}, {2, 0, 0}, {0, 2, 0}},
}};

/// Each cell of a lattice that the unit sphere passes through holds one star, most of them too faint to see.
vec3 starlight(vec3 direction, const Noise& noise, uint32_t seed) {
    constexpr float cells = 70.0f;
    const glm::ivec3 cell(glm::floor(direction * cells));
    Random random(seed + cell.z, ivec2(cell));
    const vec3 star = glm::normalize(vec3(cell) + 0.5f + 0.25f * random.inBall());
    const float galaxy = ramp(0.3f, 0.0f, std::abs(glm::dot(direction, bearing(100.0f, -32.0f))));
    const float brightness = 1.1f * std::pow(random.unit(), mix(30.0f, 12.0f, galaxy));
    const vec3 tint = mix(rgb(0xB8CCFF), rgb(0xFFF0DC), random.unit());
    const float dust = galaxy * ramp(-0.5f, 0.7f, noise.layer(5).solid(direction * 6.0f, 5, 0.65f));
    return tint * brightness * ramp(0.0036f, 0.0f, glm::distance(star, direction)) + rgb(0x1C1E2C) * dust;
}

vec3 clearSky(vec3 direction, const SkyStyle& style, const Noise& noise, uint32_t seed) {
    const float degrees = glm::degrees(std::acos(glm::clamp(glm::dot(direction, style.toSun), -1.0f, 1.0f)));
    vec3 color = mix(style.zenith, style.low, std::pow(1.0f - direction.z, 2.2f));
    color += style.glow * (0.55f * std::exp(-degrees / 38.0f) + 0.7f * std::exp(-degrees / 7.0f));
    vec3 disc = style.disc;
    if (style.night) {
        color += starlight(direction, noise, seed) * ramp(5.0f, 25.0f, degrees);
        disc = mix(disc, rgb(0xC4CEE0), ramp(-0.4f, 0.6f, noise.layer(6).solid(direction * 45.0f, 4, 0.7f)));
    }
    return mix(color, disc, ramp(style.discDegrees + 0.2f, style.discDegrees - 0.1f, degrees));
}

vec3 skyColor(vec3 direction, const SkyStyle& style, uint32_t seed) {
    if (direction.z <= 0.0f) return style.fog;
    const Noise noise(seed);
    vec3 color = clearSky(direction, style, noise, seed);

    // The clouds lie on a shallow dome, so they crowd together towards the horizon.
    const auto onDome = [](vec3 toward) { return vec3(1.9f * vec2(toward) / (toward.z + 0.22f), 0.0f); };
    vec3 place = onDome(direction);
    place += 0.07f * vec3(noise.layer(1).solid(place * 1.7f, 2), noise.layer(2).solid(place * 1.7f, 2), 0.0f);
    const float field = noise.solid(place, 7, 0.6f);
    const float nearSun = ramp(0.45f, 1.0f, glm::dot(direction, style.toSun));
    const float gap = 0.5f * ramp(0.975f, 1.0f, glm::dot(direction, style.toSun));
    const float depth = field + style.cover - 0.5f - gap;
    if (depth > 0.0f) {
        const vec3 sunward = glm::normalize(onDome(style.toSun) - place);
        const float facing = field - noise.solid(place + 0.11f * sunward, 5, 0.6f);
        const float light = saturate(0.72f + 1.3f * facing - 0.95f * depth);
        const vec3 cloud =
            mix(style.cloudShade, style.cloudLit, light) + style.glow * nearSun * (0.06f + 0.4f * light * light);
        color = mix(color, cloud, ramp(0.0f, 0.28f, depth) * ramp(0.02f, 0.16f, direction.z));
    }
    return mix(style.fog, color, ramp(0.0f, 0.14f, direction.z));
}

Picture paintWisps(const SkyStyle& style, uint32_t seed) {
    const Noise noise(seed + 1);
    return Picture::ofUv(ivec2(256), [&](vec2 uv) {
        const float wisp = noise.tiled(noise.warped(uv, 2, 0.12f), {2, 4}, 6, 0.58f);
        return vec4(mix(style.cloudShade, style.cloudLit, 0.7f), 0.3f * ramp(0.05f, 0.7f, wisp));
    });
}

}  // namespace

void addSky(Files& files, const std::string& name, const SkyStyle& style, uint32_t seed) {
    std::string list;
    const auto add = [&](const std::string& part, const Picture& picture) {
        addTexture(files, name + '_' + part, picture);
        list += name + '_' + part + '\n';
    };
    for (const BoxFace& face : boxFaces) {
        // The game puts the middles of the outer texels on the box's edges.
        add(face.name, Picture::ofPoints(ivec2(faceTexels), [&](ivec2 texel) {
                const vec3 point = face.topLeft + face.right * ratio(texel.x, faceTexels - 1) +
                                   face.down * ratio(texel.y, faceTexels - 1);
                return vec4(skyColor(glm::normalize(point), style, seed), 1.0f);
            }));
    }
    add("env", Picture::ofUv(ivec2(128), [&](vec2 uv) {
            const vec2 level = 2.0f * uv - 1.0f;
            const float height = glm::max(0.1f, 1.0f - glm::length(level));
            return vec4(skyColor(glm::normalize(vec3(level, height)), style, seed), 1.0f);
        }));
    add("wisps", paintWisps(style, seed));
    files["assets/textures/" + name + ".dml"] = list;
}

}  // namespace art

#include "scene/water.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "formats/script/values.h"
#include "scene/pose.h"

namespace scene {
namespace {

constexpr float worldOffset = Water::period / 2.0f;

/// Which corners of a block's squares are under water.
class WetPoints {
public:
    WetPoints(const Water& water, const Terrain& terrain)
        : size_(water.patches * water.patchSquares + 1), wet_(static_cast<size_t>(size_.x) * size_.y) {
        for (int b = 0; b < size_.y; ++b) {
            for (int a = 0; a < size_.x; ++a) {
                const float bed = terrain.heightAt(water.corner + glm::vec2(a, b) * Water::squareSize);
                wet_[b * size_.x + a] = bed < water.surface + water.waveMagnitude / 2.0f;
            }
        }
    }

    [[nodiscard]] bool at(glm::ivec2 point) const {
        return point.x >= 0 && point.y >= 0 && point.x < size_.x && point.y < size_.y &&
               wet_[point.y * size_.x + point.x];
    }

    /// Leaves only enclosed basins.
    void drainFromBorder() {
        std::vector<glm::ivec2> open;
        for (int a = 0; a < size_.x; ++a) open.insert(open.end(), {{a, 0}, {a, size_.y - 1}});
        for (int b = 0; b < size_.y; ++b) open.insert(open.end(), {{0, b}, {size_.x - 1, b}});
        while (!open.empty()) {
            const glm::ivec2 p = open.back();
            open.pop_back();
            if (!at(p)) continue;
            wet_[p.y * size_.x + p.x] = false;
            open.insert(open.end(), {{p.x - 1, p.y}, {p.x + 1, p.y}, {p.x, p.y - 1}, {p.x, p.y + 1}});
        }
    }

private:
    glm::ivec2 size_;
    std::vector<bool> wet_;
};

Liquid liquidNamed(std::string_view name) {
    for (const char* lava : {"Lava", "HotLava", "CrustyLava"}) {
        if (base::equalsNoCase(name, lava)) return Liquid::Lava;
    }
    return base::equalsNoCase(name, "Quicksand") ? Liquid::Quicksand : Liquid::Water;
}

/// Keeps a damaged field from overflowing a texture coordinate.
float boundedNumber(const formats::Object& object, std::string_view field, float absent) {
    return std::clamp(object.number(field, absent), -1e4f, 1e4f);
}

TorqueWater readTorqueWater(const formats::Object& object) {
    TorqueWater torque;
    torque.parallax = boundedNumber(object, "SurfaceParallax", torque.parallax);
    const float seconds = object.number("DistortTime", 1.0f / torque.distortionSpeed);
    torque.distortionSpeed = std::abs(seconds) > 1e-4f ? 1.0f / seconds : 0.0f;
    return torque;
}

DepthMask readDepthMask(const formats::Object& object) {
    DepthMask mask;
    const auto read = [&](std::string_view field, float& value) { value = boundedNumber(object, field, value); };
    read("MinAlpha", mask.minAlpha);
    read("MaxAlpha", mask.maxAlpha);
    read("ShoreDepth", mask.shoreDepth);
    read("DepthGradient", mask.gradient);
    read("TessSurface", mask.surfaceRepeats);
    read("TessShore", mask.shoreRepeats);
    read("DistortGridScale", mask.distortionPerMetre);
    read("DistortMag", mask.distortionRepeats);
    read("specularPower", mask.specularPower);
    mask.gradient = std::max(mask.gradient, 1e-4f);
    mask.specularPower = std::max(mask.specularPower, 0.0f);
    mask.usesLight = object.flag("UseLightmap", mask.usesLight);
    mask.invertsLight = object.flag("InvertLightmap", mask.invertsLight);
    const float angle = glm::radians(object.number("FlowAngle", 0.0f));
    mask.flow = boundedNumber(object, "FlowRate", 0.0f) * glm::vec2(std::cos(angle), std::sin(angle));
    if (object.find("specularColor") != nullptr) mask.specularColor = formats::toColor(object.text("specularColor"));
    return mask;
}

/// Takes the two phases, in radians.
glm::vec2 cosineAndSine(glm::dvec2 phase) { return {std::cos(phase.x), std::sin(phase.y)}; }

}  // namespace

bool Water::covers(glm::vec2 point) const {
    const glm::vec2 within = repeats ? glm::mod(point - corner, period) : point - corner;
    const glm::ivec2 patch(glm::floor(within / patchSize()));
    return patch.x >= 0 && patch.y >= 0 && patch.x < patches.x && patch.y < patches.y &&
           wet[patch.y * patches.x + patch.x];
}

float Water::waveAt(glm::vec2 point, double seconds) const {
    if (waveMagnitude == 0.0f) return 0.0f;
    const glm::dvec2 phase = glm::dvec2(point + worldOffset) * 0.05 + seconds;
    return waveMagnitude / 4.0f * static_cast<float>(std::sin(phase.x) + std::sin(phase.y));
}

glm::vec2 Water::swellAt(glm::vec2 point, double seconds) const {
    const glm::dvec2 place = glm::dvec2(point + worldOffset) / 150.0;
    return cosineAndSine(torque ? place + seconds * torque->distortionSpeed
                                : (place + seconds / 2.0) * glm::dvec2(6.0, 6.28));
}

glm::vec2 Water::wobbleAt(glm::vec2 point, double seconds) const {
    const glm::dvec2 place((point + worldOffset) * depthMask->distortionPerMetre);
    return depthMask->distortionRepeats * cosineAndSine(place + seconds * torque->distortionSpeed);
}

Water readWater(const formats::Object& object, formats::Engine engine) {
    const Placement placement = Placement::of(object);
    const bool torque = engine == formats::Engine::Torque;
    const auto number = [&](const char* name, float absent, float maximum) {
        return std::clamp(object.number(name, absent), 0.0f, maximum);
    };

    Water water;
    const glm::vec2 square = glm::trunc((glm::vec2(placement.position) + worldOffset) / Water::squareSize + 0.5f);
    water.corner = glm::clamp(square, 0.0f, 2040.0f) * Water::squareSize - worldOffset;
    const glm::ivec2 squares(glm::vec2(placement.scale) / Water::squareSize + 0.5f);
    water.patchSquares = squares.x <= 128 && squares.y <= 128 ? 4 : 8;
    water.patches = (glm::clamp(squares, 1, 256) + water.patchSquares - 1) / water.patchSquares;
    water.wet.assign(static_cast<size_t>(water.patches.x) * water.patches.y, true);
    water.surface = placement.position.z + placement.scale.z;
    water.waveMagnitude = number("waveMagnitude", 1.0f, 100.0f);
    water.opacity = number("surfaceOpacity", 0.75f, 1.0f);
    water.envMapIntensity = number("envMapIntensity", torque ? 0.4f : 1.0f, 1.0f);
    water.liquid = liquidNamed(base::trimmed(object.text("liquidType")));
    water.fullReflect = object.flag("fullReflect", false);
    water.repeats = object.flag("tile", true);
    water.removeWetEdges = object.flag("removeWetEdges", !torque);
    if (torque) water.torque = readTorqueWater(object);
    if (torque && object.flag("UseDepthMask", true)) water.depthMask = readDepthMask(object);
    return water;
}

void fitToTerrain(Water& water, const Terrain& terrain) {
    WetPoints points(water, terrain);
    if (water.removeWetEdges) points.drainFromBorder();
    const int across = water.patchSquares + 1;
    for (int index = 0; index < water.patches.x * water.patches.y; ++index) {
        const glm::ivec2 first = glm::ivec2(index % water.patches.x, index / water.patches.x) * water.patchSquares;
        bool wet = false;
        for (int k = 0; k < across * across && !wet; ++k) wet = points.at(first + glm::ivec2(k % across, k / across));
        water.wet[index] = wet;
    }
}

}  // namespace scene

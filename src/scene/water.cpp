#include "scene/water.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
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

}  // namespace

bool Water::covers(glm::vec2 point) const {
    const glm::vec2 within = repeats ? glm::mod(point - corner, period) : point - corner;
    const glm::ivec2 patch(glm::floor(within / patchSize()));
    return patch.x >= 0 && patch.y >= 0 && patch.x < patches.x && patch.y < patches.y &&
           wet[patch.y * patches.x + patch.x];
}

float Water::waveAt(glm::vec2 point, double seconds) const {
    const glm::dvec2 phase = glm::dvec2(point + worldOffset) * 0.05 + seconds;
    return waveMagnitude / 4.0f * static_cast<float>(std::sin(phase.x) + std::sin(phase.y));
}

Water readWater(const formats::Object& object) {
    const Placement placement = Placement::of(object);
    const bool torque = object.find("UseDepthMask") != nullptr || object.find("envMapOverTexture") != nullptr;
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
    // Torque's depth mask takes the place of the opacity, which a mapper may then leave at 0.
    if (water.opacity == 0.0f && object.flag("UseDepthMask", false)) water.opacity = number("MaxAlpha", 1.0f, 1.0f);
    water.envMapIntensity = number("envMapIntensity", torque ? 0.4f : 1.0f, 1.0f);
    water.liquid = liquidNamed(base::trimmed(object.text("liquidType")));
    water.fullReflect = object.flag("fullReflect", false);
    water.repeats = object.flag("tile", true);
    water.removeWetEdges = object.flag("removeWetEdges", !torque);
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

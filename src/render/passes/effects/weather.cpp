#include "render/passes/effects/weather.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace render {
namespace {

using scene::Precipitation;

/// Four random numbers from 0 to 1, which a seed decides on every platform. The hash is that of SplitMix64.
glm::dvec4 randomsOf(uint64_t seed) {
    uint64_t bits = (seed + 1) * 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    bits ^= bits >> 31U;
    const auto part = [&](unsigned shift) { return static_cast<uint16_t>(bits >> shift) / 65536.0; };
    return {part(0), part(16), part(32), part(48)};
}

/// The engine starts a drop so many metres below the top of its box.
constexpr double startBelowTop = 5.0;

double fallHeightOf(const Precipitation& weather) { return 2.0 * weather.halfHeight - startBelowTop; }

WeatherPass::Drop makeDrop(const Precipitation& weather, uint64_t seed) {
    const glm::dvec4 random = randomsOf(seed);
    // The engine starts all speeds equally often, but a slow drop stays longer. Of the drops in the air, it is the
    // logarithm of the speed that is uniform.
    const double fastest = std::max<double>(weather.speeds.high, 1e-9);
    const double slowest = std::max<double>(weather.speeds.low, fastest / 100.0);
    // A square of this half width has the area of a circle of radius 1.
    constexpr double squarePerCircle = 0.5 / std::numbers::inv_sqrtpi;
    return {.seed = seed,
            .speed = slowest * std::pow(fastest / slowest, random.x),
            .start = random.y * fallHeightOf(weather),
            .halfWidth = weather.radius * squarePerCircle * std::clamp(2.0 * random.z, 0.01, 1.0)};
}

/// Adds the drops of one Precipitation to a view.
class DropRecorder {
public:
    DropRecorder(const View& view, const Precipitation& weather, DrawList& list)
        : view_(view),
          weather_(weather),
          list_(list),
          top_(weather.halfHeight - startBelowTop),
          fallHeight_(fallHeightOf(weather)),
          across_(view.axes()[0] * weather.halfSize.x),
          toBottom_(view.axes()[1] * -weather.halfSize.y) {
        const scene::SkyBox& sky = view.settings.skyBox;
        // The engine negates the wind's y, and then moves the drops against it.
        if (sky.windAffectsPrecipitation) lean_ = glm::vec2(sky.wind.x, -sky.wind.y) * weather.windDrift;
        // Snow faces the camera. Rain stands upright in the world, and leans along its path.
        bottomToTop_ = weather.kind == Precipitation::Kind::Snow ? -2.0f * toBottom_
                                                                 : glm::vec3(lean_, 1.0f) * (2.0f * weather.halfSize.y);
        dropRadius_ = glm::length(across_) + glm::length(toBottom_) + glm::length(bottomToTop_);
        for (const scene::Water& water : view.scene.waters) {
            if (water.submerges(view.origin, view.frame.time))
                lowestRise_ = std::max(lowestRise_, water.surface + weather.halfSize.y - view.origin.z);
        }
    }

    void add(const WeatherPass::Drop& drop) {
        // Each time that it wraps from the bottom to the top, it starts again as a new drop.
        const double falls = (view_.origin.z + top_ - drop.start + drop.speed * view_.frame.time) / fallHeight_;
        const double lap = std::floor(falls);
        const double fallen = (falls - lap) * fallHeight_;
        const glm::dvec4 random =
            randomsOf(drop.seed + (static_cast<uint64_t>(static_cast<int64_t>(lap)) << 32U) + lapSalt);

        // The engine starts the drops upwind of the camera. The wind carries them by their own fall alone, so that they
        // keep their place in the world when the camera climbs.
        const glm::dvec2 lean(lean_);
        const glm::dvec2 middle = lean * (weather_.radius - fallen);
        const glm::dvec2 fromMiddle = lean * (view_.origin.z + top_ - weather_.radius) - glm::dvec2(view_.origin);
        const glm::dvec2 wrapped = glm::fract(glm::dvec2(random) + fromMiddle / (2.0 * drop.halfWidth));
        const glm::vec3 offset(middle + (2.0 * wrapped - 1.0) * drop.halfWidth, top_ - fallen);
        if (!isInView(offset)) return;

        constexpr double fadeMargin = 20.0;
        const auto alpha = static_cast<float>(1.0 - offset.z / (top_ + fadeMargin));
        const glm::vec3 color =
            weather_.colors[static_cast<size_t>(random.z * static_cast<double>(weather_.colors.size()))];
        addQuad(view_.origin + offset, toBytes({color, alpha}),
                static_cast<int>(random.w * Precipitation::sheetCells * Precipitation::sheetCells));
    }

private:
    /// Keeps a drop's first lap from repeating the random numbers of the drop itself.
    static constexpr uint64_t lapSalt = uint64_t{1} << 31U;

    [[nodiscard]] bool isInView(glm::vec3 offset) const {
        return view_.inFrustum(view_.origin + offset, dropRadius_) && offset.z >= lowestRise_ &&
               std::max(std::abs(offset.x), std::abs(offset.y)) <= weather_.radius &&
               view_.toClip(view_.origin + offset).z < view_.drawDistance;
    }

    void addQuad(glm::vec3 centre, glm::u8vec4 color, int cell) {
        const glm::vec2 firstUv(cell % Precipitation::sheetCells, cell / Precipitation::sheetCells);
        const auto corner = [&](glm::vec2 at) {
            return Vertex{.position = centre + toBottom_ + across_ * (2.0f * at.x - 1.0f) + bottomToTop_ * at.y,
                          .uv = (firstUv + 1.0f - at) / float{Precipitation::sheetCells},
                          .color = color};
        };
        list_.addQuad(corner({0, 0}), corner({1, 0}), corner({1, 1}), corner({0, 1}));
    }

    const View& view_;
    const Precipitation& weather_;
    DrawList& list_;
    double top_;         ///< Metres above the camera at which a drop starts.
    double fallHeight_;  ///< Metres.
    glm::vec3 across_;
    glm::vec3 toBottom_;
    glm::vec3 bottomToTop_{0.0f};
    glm::vec2 lean_{0.0f};  ///< Where a drop was when it was a metre higher.
    float dropRadius_ = 0.0f;
    /// For a camera under water, the drops end on its surface.
    float lowestRise_ = std::numeric_limits<float>::lowest();
};

}  // namespace

WeatherPass::WeatherPass(const scene::Scene& scene) {
    uint64_t seed = 0;
    for (const Precipitation& weather : scene.precipitation) {
        std::vector<Drop>& drops = drops_.emplace_back();
        // In a box that is too low, a drop starts below the floor and is never seen.
        for (int i = 0; i < weather.drops && fallHeightOf(weather) > 0.0; ++i)
            drops.push_back(makeDrop(weather, seed++));
    }
}

void WeatherPass::record(const PassContext& context) const {
    if (!context.view.settings.switches.weather) return;
    DrawList& list = context.lists.blended;
    for (size_t i = 0; i < drops_.size(); ++i) {
        const Precipitation& weather = context.view.scene.precipitation[i];
        DropRecorder recorder(context.view, weather, list);
        for (const Drop& drop : drops_[i]) recorder.add(drop);
        Material material = blendedMaterial(Blend::Alpha, FogRole::None, context.textures[weather.texture]);
        material.dropsFaintPixels = true;
        list.endRun({material, weatherSortKey});
    }
}

}  // namespace render

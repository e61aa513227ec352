#include "analysis/design/soft_mist.h"

#include <fmt/format.h>

#include <cmath>

#include "scene/sky.h"

namespace analysis {
namespace {

/// The share of the fade's depth that each of the two upper volumes takes.
constexpr float fadeShareOfVolume = 0.4f;

}  // namespace

std::array<fog::Volume, fog::maxVolumes> volumesOf(const SoftMist& mist, float lowestGround) {
    const float top = SoftMist::tops.clamp(mist.top);
    const float depth = SoftMist::fadeDepths.clamp(mist.fadeDepth);
    const float visibility = SoftMist::visibilities.clamp(mist.visibility);
    const float upperBoundary = top - fadeShareOfVolume * depth;
    const float lowerBoundary = top - 2.0f * fadeShareOfVolume * depth;
    const float floor = std::floor(std::min({0.0f, lowestGround, top - depth}));
    const float middleVisibility = std::round(visibility * 5.0f / 3.0f * 10.0f) / 10.0f;
    return {{{visibility, floor, lowerBoundary},
             {middleVisibility, lowerBoundary, upperBoundary},
             {visibility * 5.0f, upperBoundary, top}}};
}

Fix editsFor(const SoftMist& mist, float lowestGround, const formats::Object& sky) {
    Fix edits;
    const auto volumes = volumesOf(mist, lowestGround);
    for (size_t i = 0; i < volumes.size(); ++i) {
        edits.push_back(scene::volumeEdit(i, volumes[i]));
        // A volume that waits for a storm would leave a gap in the mist.
        if (const std::string storm = scene::numbered("fogStorm", i); sky.flag(storm, false))
            edits.push_back({storm, "0"});
    }
    return edits;
}

std::optional<SoftMist> softMistIn(const fog::Sky& sky) {
    const fog::Volume& lowest = sky.volumes.front();
    const float top = sky.volumes.back().maxHeight;
    const float depth = (top - lowest.maxHeight) / (2.0f * fadeShareOfVolume);
    const SoftMist mist{top, std::round(depth * 100.0f) / 100.0f, lowest.visibleDistance};
    auto volumes = volumesOf(mist, lowest.minHeight);
    volumes.front().minHeight = lowest.minHeight;
    const auto isNear = [](float a, float b) { return std::abs(a - b) <= 0.01f + 1e-5f * std::abs(a); };
    const auto isSame = [&](const fog::Volume& a, const fog::Volume& b) {
        return isNear(a.visibleDistance, b.visibleDistance) && isNear(a.minHeight, b.minHeight) &&
               isNear(a.maxHeight, b.maxHeight);
    };
    return std::ranges::equal(volumes, sky.volumes, isSame) ? std::optional(mist) : std::nullopt;
}

SoftMist mistForValleys(const GroundHeights& ground) {
    constexpr float minFadeDepth = 30.0f;  // Even level ground gets a mist that a player can be in.
    const float valleyFloor = ground.heightAt(0.1);
    const float depth = std::max(ground.heightAt(0.75) - valleyFloor, minFadeDepth);
    return {.top = std::round(valleyFloor + depth), .fadeDepth = std::round(depth)};
}

}  // namespace analysis

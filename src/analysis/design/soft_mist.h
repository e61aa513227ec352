// Three fog volumes, stacked so that the fog thins out toward its top instead of ending at a hard edge.
#pragma once

#include "analysis/check/finding.h"
#include "analysis/design/ground_heights.h"
#include "base/interval.h"
#include "fog/sky.h"

namespace analysis {

/// Fog that is absent at `top`, grows evenly denser over `fadeDepth`, and has its full density from there down. All
/// three numbers are metres.
struct SoftMist {
    // Within these ranges, the volumes' numbers stay distinct when they are written with six digits.
    static constexpr base::Interval tops{-10'000.0f, 10'000.0f};
    static constexpr base::Interval fadeDepths{1.0f, 10'000.0f};
    static constexpr base::Interval visibilities{1.0f, 20'000.0f};

    float top = 100.0f;
    float fadeDepth = 50.0f;
    float visibility = 250.0f;  ///< At the full density.
};

/// Returns the volumes that come nearest to the mist, lowest first. Each starts exactly where the one below it ends,
/// and the first starts no higher than `lowestGround`. The mist's numbers are clamped to their ranges.
///
/// This is Lloyd-Max quantisation of the density: of all stacks that end at `top` and whose lowest volume has the full
/// density, it has the least squared error over height. In such a stack each upper volume has the mean density of the
/// heights that it covers, and each boundary lies where the density is midway between the two volumes'. For an even
/// fade, that gives densities of 1/5 and 3/5, and boundaries at 2/5 and 4/5 of the fade's depth.
[[nodiscard]] std::array<fog::Volume, fog::maxVolumes> volumesOf(const SoftMist& mist, float lowestGround);

/// Returns the edits that give `sky` those volumes.
[[nodiscard]] Fix editsFor(const SoftMist& mist, float lowestGround, const formats::Object& sky);

/// Returns the mist from which the Sky's volumes were made, if they are those of a mist.
[[nodiscard]] std::optional<SoftMist> softMistIn(const fog::Sky& sky);

/// Returns a mist that fills the valleys of that ground, and leaves its hilltops clear.
[[nodiscard]] SoftMist mistForValleys(const GroundHeights& ground);

}  // namespace analysis

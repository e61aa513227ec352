#include "fog/bans.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fog {
namespace {

constexpr double minUpper = 60.0;

/// How far one sees through the last volume, less what the denser ones above the eye take from that.
double effectiveVisibility(const TribesFog& fog, double eye) {
    // In Torque, a volume's visibility goes toward the Sky's visibleDistance as a storm clears it.
    const auto visibilityOf = [&](const Volume& volume) {
        const double clear = fog.sky().visibleDistance;
        return std::lerp(clear, double{volume.visibleDistance},
                         fog.options().torqueBans ? double{volume.percentage} : 1.0);
    };
    const std::span<const Volume> volumes = fog.sky().volumesInUse();
    const double last = visibilityOf(volumes.back());
    double left = last;
    for (const Volume& volume : volumes.first(volumes.size() - 1)) {
        const double thickness = volume.maxHeight - std::max<double>(volume.minHeight, eye);
        const double visibility = visibilityOf(volume);
        if (visibility < last && visibility != 0.0 && thickness > 0.0) left -= thickness * last / visibility;
    }
    return left;
}

}  // namespace

float skyBoxHalfWidth(float visibleDistance) {
    return std::max(0.95f * visibleDistance / std::numbers::sqrt3_v<float>, 1e-3f);
}

Bans computeBans(const TribesFog& fog) {
    const std::span<const Volume> volumes = fog.sky().volumesInUse();
    const double eye = fog.viewpoint().mirrorHeight.value_or(fog.viewpoint().height);
    double top = 0.0;
    for (const Volume& volume : volumes) top = std::max<double>(top, volume.maxHeight);
    const double depth = top - eye;
    if (volumes.empty() || depth <= 0.0) return {};

    const double box = skyBoxHalfWidth(fog.visibleDistance());
    const double highest = box / std::numbers::sqrt2;
    const double visibility = effectiveVisibility(fog, eye);

    double lower = highest;
    double upper = highest;
    double ring = 1.0;
    double zenith = 1.0;
    if (visibility > depth) {
        const double fadeEnd = box * depth / (0.2 * visibility);
        if (fadeEnd < highest) upper = std::max(fadeEnd, minUpper);
        const double side = std::sqrt(visibility * visibility - depth * depth);
        const double solidEnd = box * depth / side;
        lower = std::min(solidEnd, highest);
        const bool bothHighest = lower == highest && upper == highest;
        ring = bothHighest ? 1.0 : lower / highest;
        zenith = bothHighest ? std::min(1.0, 1.0 - highest / solidEnd) : 0.0;
    }

    const double percentage = volumes.front().percentage;
    lower *= percentage;
    upper = lower >= highest ? highest : std::max(upper * percentage, minUpper);
    const double fade = fog.options().engineQuirks || fog.options().torqueBans ? 1.0 : percentage;
    return {static_cast<float>(lower), static_cast<float>(upper), static_cast<float>(ring * fade),
            static_cast<float>(zenith * fade)};
}

}  // namespace fog

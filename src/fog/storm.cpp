#include "fog/storm.h"

#include <algorithm>
#include <cmath>

namespace fog {
namespace {

bool hasStormVolumes(const Sky& sky) { return std::ranges::any_of(sky.volumes, &Volume::storm); }

bool takesPart(const Sky& sky, size_t index) {
    return index < sky.volumesInUse().size() && (sky.volumes[index].storm || !hasStormVolumes(sky));
}

int countParticipants(const Sky& sky) {
    int count = 0;
    for (size_t i = 0; i < maxVolumes; ++i) count += takesPart(sky, i) ? 1 : 0;
    return count;
}

}  // namespace

float stormLevel(const Sky& sky, const Percentages& percentages) {
    float sum = 0.0f;
    for (size_t i = 0; i < maxVolumes; ++i) sum += takesPart(sky, i) ? percentages[i] : 0.0f;
    const int count = countParticipants(sky);
    return count > 0 ? sum / static_cast<float>(count) : 1.0f;
}

Percentages stormPercentages(const Sky& sky, const std::optional<Storm>& storm, double time) {
    Percentages percentages{};
    for (size_t i = 0; i < maxVolumes; ++i) {
        percentages[i] = sky.volumes[i].storm ? 0.0f : sky.volumes[i].percentage;
        if (storm && storm->from && takesPart(sky, i)) percentages[i] = (*storm->from)[i];
    }
    if (!storm || time < storm->startTime) return percentages;

    const bool thickens = storm->target >= stormLevel(sky, percentages);
    const double share = storm->seconds > 0.0f ? (time - storm->startTime) / storm->seconds : 1.0;
    double turns = share * countParticipants(sky);
    for (size_t step = 0; step < maxVolumes; ++step) {
        const size_t i = thickens ? step : maxVolumes - 1 - step;
        if (!takesPart(sky, i)) continue;
        percentages[i] = std::lerp(percentages[i], storm->target, static_cast<float>(std::clamp(turns, 0.0, 1.0)));
        turns -= 1.0;
    }
    return percentages;
}

Sky withStorm(Sky sky, const std::optional<Storm>& storm, double time) {
    const Percentages percentages = stormPercentages(sky, storm, time);
    for (size_t i = 0; i < maxVolumes; ++i) sky.volumes[i].percentage = percentages[i];
    return sky;
}

}  // namespace fog

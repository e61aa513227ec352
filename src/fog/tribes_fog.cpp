#include "fog/tribes_fog.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace fog {
namespace {

/// Missions hold uninitialised memory such as 1e38. Within this bound no product below overflows.
float sanitized(float value) { return std::isnan(value) ? 0.0f : std::clamp(value, -1e9f, 1e9f); }

glm::vec3 sanitized(glm::vec3 value) { return {sanitized(value.x), sanitized(value.y), sanitized(value.z)}; }

Sky sanitized(Sky sky) {
    sky.visibleDistance = sanitized(sky.visibleDistance);
    sky.fogDistance = sanitized(sky.fogDistance);
    sky.fogColor = glm::clamp(sanitized(sky.fogColor), 0.0f, 1.0f);
    for (Volume& volume : sky.volumes) {
        volume.visibleDistance = sanitized(volume.visibleDistance);
        volume.minHeight = sanitized(volume.minHeight);
        volume.maxHeight = sanitized(volume.maxHeight);
        volume.percentage = std::clamp(sanitized(volume.percentage), 0.0f, 1.0f);
        volume.color = sanitized(volume.color);
    }
    return sky;
}

glm::vec3 wrapped(glm::vec3 color) {
    for (int i = 0; i < 3; ++i) {
        if (color[i] > 1.0f)
            color[i] = static_cast<float>(std::fmod(std::floor(color[i] * 255.0 + 0.5), 256.0) / 255.0);
    }
    return glm::max(color, 0.0f);
}

float heightOf(float rise) { return std::max(std::abs(rise), TribesFog::leastRise); }

}  // namespace

glm::vec3 Volume::unitColor() const { return glm::clamp(hasByteColor() ? color / 255.0f : color, 0.0f, 1.0f); }

TribesFog::TribesFog(const Sky& sky, const Options& options, const Viewpoint& viewpoint)
    : sky_(sanitized(sky)), options_(options), groundColor_(wrapped(sanitized(sky.fogColor))) {
    for (size_t i = 0; i < maxVolumes; ++i) volumeColors_[i] = sky_.volumes[i].unitColor();
    moveTo(viewpoint);
}

void TribesFog::moveTo(const Viewpoint& viewpoint) {
    viewpoint_ = viewpoint;
    if (viewpoint.mirrorHeight) {
        down_ = {};
        up_ = bandsThroughMirror(*viewpoint.mirrorHeight);
        // No real ray falls, but the fog texture filters across rows that do. They get the fog of a level ray.
        if (up_.count > 0 && up_.items[0].gate <= 0.0f && up_.items[0].cap > 0.0f) {
            down_ = {{up_.items[0]}, 1};
            down_.items[0].cap = 1e9f;
        }
    } else {
        up_ = bandsFrom(viewpoint.height, 1.0f);
        down_ = bandsFrom(viewpoint.height, -1.0f);
    }
}

// Downward is upward with every height negated and the volumes taken last to first.
TribesFog::BandList TribesFog::bandsFrom(float height, float direction) const {
    const std::span<const Volume> volumes = sky_.volumesInUse();
    const bool upward = direction > 0.0f;
    const float origin = height * direction;
    float reached = origin;
    float gate = 0.0f;
    BandList list;
    for (size_t step = 0; step < volumes.size(); ++step) {
        const size_t index = upward ? step : volumes.size() - 1 - step;
        const Volume& volume = volumes[index];
        const float nearSide = upward ? volume.minHeight : -volume.maxHeight;
        const float farSide = upward ? volume.maxHeight : -volume.minHeight;
        if (list.count == 0 && farSide <= origin) continue;

        reached = std::max(reached, nearSide);
        gate = std::max(gate, reached - origin);
        const float density = sanitized(volume.percentage / (volume.visibleDistance * options_.visibility));
        list.items[list.count++] = {reached - origin, gate, farSide - reached, density, index};
        reached = farSide;
    }
    return list;
}

// Unfolded, the path is one straight upward ray: first the bands down to the mirror, then those above it.
TribesFog::BandList TribesFog::bandsThroughMirror(float mirrorHeight) const {
    const float drop = std::max(viewpoint_.height - mirrorHeight, 0.0f);
    const BandList down = bandsFrom(viewpoint_.height, -1.0f);
    const BandList up = bandsFrom(mirrorHeight, 1.0f);
    BandList list;
    for (Band band : down.all()) {
        if (band.gate >= drop) break;
        band.cap = std::min(band.cap, drop - band.start);
        list.items[list.count++] = band;
    }
    for (Band band : up.all()) {
        band.start += drop;
        band.gate += drop;
        list.items[list.count++] = band;
    }
    return list;
}

float TribesFog::getFog(float distance, float rise) const {
    float perMetre = 0.0f;
    for (const Band& band : bands(rise)) perMetre += band.fogPerMetre(heightOf(rise));
    return std::min(distance, 1e9f) * perMetre;
}

float TribesFog::getHazeAndFog(float distance, float rise) const {
    if (distance > fogDistance() && distance > visibleDistance()) return 1.0f;
    return std::clamp(getHaze(distance) + getFog(distance, rise), 0.0f, 1.0f);
}

// Every loop is free of branches, so that compilers vectorise it.
void TribesFog::getHazeAndFog(std::span<const float> distances, std::span<const float> rises,
                              std::span<float> amounts) const {
    std::ranges::fill(amounts, 0.0f);
    for (const float direction : {1.0f, -1.0f}) {
        for (const Band band : bands(direction)) {
            for (size_t i = 0; i < amounts.size(); ++i) {
                const float height = heightOf(rises[i]);
                const float inside = std::min(height - band.start, band.cap) * band.density;
                const float met = height >= band.gate ? inside : 0.0f;
                amounts[i] += (rises[i] < 0.0f ? -direction : direction) > 0.0f ? met : 0.0f;
            }
        }
    }
    const float start = fogDistance();
    const float end = visibleDistance();
    for (size_t i = 0; i < amounts.size(); ++i) {
        const float distance = distances[i];
        const float sum =
            hazeBetween(start, end, distance) + std::min(distance, 1e9f) * (amounts[i] / heightOf(rises[i]));
        const float amount = std::min(std::max(sum, 0.0f), 1.0f);
        amounts[i] = distance > std::max(start, end) ? 1.0f : amount;
    }
}

Sample TribesFog::sample(float distance, float rise) const {
    if (!blendsColors()) return {sky_.fogColor, getHazeAndFog(distance, rise)};

    glm::vec3 color(0.0f);
    float sum = 0.0f;
    const auto add = [&](float amount, glm::vec3 itsColor) {
        const float weight = std::max(std::min(amount, 1.0f - sum), 0.0f);
        color += weight * itsColor;
        sum += weight;
    };
    for (const Band& band : bands(rise)) add(distance * band.fogPerMetre(heightOf(rise)), volumeColors_[band.volume]);
    add(getHaze(distance), sky_.fogColor);
    return {sum > 0.0f ? glm::min(color / sum, 1.0f) : sky_.fogColor, std::min(sum, 1.0f)};
}

bool TribesFog::isBoxFogVisible(float nearestDistance, float lowestZ, float highestZ) const {
    if (nearestDistance > fogDistance() && nearestDistance > visibleDistance()) return false;

    // Between band edges, fog per metre is `a + b / rise`: its least value lies at an edge or at an end of the box.
    const float lowRise = lowestZ - viewpoint_.apparentHeight();
    const float highRise = highestZ - viewpoint_.apparentHeight();
    float minFog = getFog(nearestDistance, lowRise);
    const auto consider = [&](float rise) {
        minFog = std::min(minFog, getFog(nearestDistance, std::clamp(rise, lowRise, highRise)));
    };
    consider(highRise);
    for (const float direction : {1.0f, -1.0f}) {
        consider(direction * leastRise);
        for (const Band& band : bands(direction)) {
            // Negative fog thins with distance, so the nearest point proves nothing.
            if (band.cap < 0.0f || band.density < 0.0f) return true;
            consider(direction * band.start);
            consider(direction * (band.start + band.cap));
        }
    }
    constexpr float roundingMargin = 1e-3f;
    return getHaze(nearestDistance) + minFog < 1.0f + roundingMargin;
}

// The engine's box test, faults included. It keeps a box if it finds one point whose volume fog fits in what the haze
// leaves over. It tries only the box's nearer and farther end in height, and counts only the first band on the way.
//
// - A box wholly above or below the camera is kept if its nearer end lies before that band, or if the fog up to either
//   end is thin enough.
// - A box that spans the camera's height is kept if the camera is in no volume, or if the fog is thin enough either on
//   a level ray or on a ray to an end that sticks out of the camera's volume.
bool TribesFog::engineKeepsBox(float nearestDistance, float lowestZ, float highestZ) const {
    if (nearestDistance >= visibleDistance()) return false;
    const float fogLeft = 1.0f - getHaze(nearestDistance);
    // Says whether the fog is thin enough on a ray that passes through the whole band to the box's farther end.
    const auto clearsBand = [&](const Band& band, float nearEnd, float farEnd) {
        const float slant = std::sqrt(nearestDistance * nearestDistance + farEnd * farEnd - nearEnd * nearEnd);
        return band.density * band.cap / heightOf(farEnd) * slant < fogLeft;
    };
    const float low = lowestZ - viewpoint_.apparentHeight();
    const float high = highestZ - viewpoint_.apparentHeight();

    if (low > 0.0f || high < 0.0f) {
        if (bands(high).empty()) return true;
        const Band& band = bands(high).front();
        const float nearEnd = low > 0.0f ? low : -high;
        const float farEnd = low > 0.0f ? high : -low;
        const float top = band.start + band.cap;
        return nearEnd < band.start ||
               (nearEnd < top && band.density * nearestDistance * (nearEnd - band.start) / nearEnd < fogLeft) ||
               (farEnd >= top && clearsBand(band, nearEnd, farEnd));
    }

    bool inVolume = false;
    for (const float direction : {1.0f, -1.0f}) {
        if (bands(direction).empty() || bands(direction).front().start > 0.0f) continue;
        inVolume = true;
        const Band& band = bands(direction).front();
        const float end = direction > 0.0f ? high : -low;
        if (band.density * nearestDistance < fogLeft || (end > band.cap && clearsBand(band, 0.0f, end))) return true;
    }
    return !inVolume;
}

}  // namespace fog

#include "render/cull/horizon.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace render {
namespace {

using scene::Terrain;

constexpr float lowest = std::numeric_limits<float>::lowest();
constexpr float highest = std::numeric_limits<float>::max();
constexpr int farthestStep = 2048;

/// The least and greatest distance along `axis`, counted the way of `sign`, of a rectangle around the origin.
glm::vec2 aheadOf(glm::vec2 low, glm::vec2 high, int axis, float sign) {
    return sign > 0.0f ? glm::vec2(low[axis], high[axis]) : glm::vec2(-high[axis], -low[axis]);
}

/// The least and greatest direction of a rectangle that lies wholly ahead.
glm::vec2 directionsOf(glm::vec2 ahead, float lowAside, float highAside) {
    return {lowAside / (lowAside < 0.0f ? ahead.x : ahead.y), highAside / (highAside > 0.0f ? ahead.x : ahead.y)};
}

/// The first of `count` fans that those directions touch, and one past the last.
glm::ivec2 fansOf(glm::vec2 directions, int count) {
    const glm::vec2 places = (glm::clamp(directions, -2.0f, 2.0f) + 1.0f) * (static_cast<float>(count) / 2.0f);
    return {std::max(static_cast<int>(places.x - 0.01f), 0), std::min(static_cast<int>(places.y + 1.01f), count)};
}

/// The directions within a quarter that the picture covers; none if the first is above the second.
glm::vec2 directionsInView(const View& view, int axis, float sign) {
    const glm::mat3 axes = view.axes();
    const glm::vec2 forward(axes[2]);
    const float spare = glm::dot(forward, forward) - std::abs(glm::dot(glm::vec2(axes[1]), forward)) * view.slope.y;
    // Straight up or down is in the picture.
    if (spare <= 1e-3f) return {-1.0f, 1.0f};
    const float half = std::atan(view.slope.x * glm::length(forward) / spare);
    const float middle = std::atan2(forward[1 - axis], sign * forward[axis]);
    constexpr float edge = std::numbers::pi_v<float> / 4.0f + 0.01f;
    return glm::tan(glm::clamp(glm::vec2(middle - half, middle + half), -1.2f * edge, 1.2f * edge));
}

}  // namespace

Horizon::Horizon(const Terrain& terrain) : terrain_(terrain), range_(terrain.range()) {
    for (size_t i = 0; i < terrain.holes.size(); ++i) {
        if (terrain.holes[i]) holes_.emplace_back(i % Terrain::side, i / Terrain::side);
    }
    for (int step = 0; step <= farthestStep; step += 1 + step / 40) {
        fenceAtStep_.resize(step, static_cast<int>(fenceSteps_.size()) - 1);
        fenceSteps_.push_back(step);
    }
    fenceAtStep_.push_back(static_cast<int>(fenceSteps_.size()) - 1);
}

// Rays start on the near plane, not at the eye.
bool Horizon::startsAboveGround(const View& view) const {
    const float radius = view.clipPlanes.x * glm::length(glm::vec3(view.slope, 1.0f));
    if (radius > terrain_.squareSize) return false;
    const bool home = glm::clamp(place_, 1.0f, Terrain::side - 1.0f) == place_;
    if (!terrain_.repeats && !home) return false;

    glm::vec2 heights(highest, lowest);
    const glm::ivec2 corner = glm::ivec2(glm::floor(place_)) - 1;
    for (int k = 0; k < 16; ++k) {
        const float height = terrain_.height(corner.x + k % 4, corner.y + k / 4);
        heights = {std::min(heights.x, height), std::max(heights.y, height)};
    }
    const float steepest = 2.0f * (heights.y - heights.x) / terrain_.squareSize;
    return eye_.z - terrain_.heightAt(eye_) > radius * (1.0f + steepest);
}

bool Horizon::trace(const View& view, const GroundTolerance& tolerance) {
    eye_ = view.origin;
    place_ = terrain_.toGrid(eye_);
    if (!startsAboveGround(view)) return false;
    for (Quarter& quarter : quarters_) trace(quarter, view, tolerance);
    return true;
}

Horizon::Row Horizon::firstOpenings(const Quarter& quarter) const {
    const int aside = 1 - quarter.axis;
    Row openings;
    openings.fill(highest);
    for (const glm::vec2 corner : holes_) {
        constexpr float margin = 0.1f;
        const glm::vec2 low = corner - place_ - margin;
        const glm::vec2 high = corner - place_ + 1.0f + margin;
        glm::vec2 ahead = aheadOf(low, high, quarter.axis, quarter.sign);
        if (ahead.y <= 0.0f) continue;
        ahead.x = std::max(ahead.x, 1e-6f);
        const glm::ivec2 met = fansOf(directionsOf(ahead, low[aside], high[aside]), fans);
        for (int fan = met.x; fan < met.y; ++fan) openings[fan] = std::min(openings[fan], ahead.x);
    }
    return openings;
}

void Horizon::trace(Quarter& quarter, const View& view, const GroundTolerance& tolerance) {
    const int axis = quarter.axis;
    const float q = terrain_.squareSize;
    const int firstLine = static_cast<int>(std::floor(place_[axis])) + (quarter.sign > 0.0f ? 2 : -1);
    quarter.firstFence = std::abs(static_cast<float>(firstLine) - place_[axis]);
    quarter.fansInView = fansOf(directionsInView(view, axis, quarter.sign), fans);
    quarter.rows.clear();
    if (quarter.fansInView.x >= quarter.fansInView.y) return;

    // The ground ends on a sphere, so a fence counts only if all that is before it lies inside.
    const float tallest = std::max(range_.high - eye_.z, eye_.z - range_.low);
    const float inside = std::max(view.drawDistance - 2.0f * q, tallest);
    const float levelReach = std::sqrt(inside * inside - tallest * tallest) / q;
    const float heightGap = std::max(eye_.z - range_.high, 0.0f);
    const auto edgeOf = [](int fan) { return static_cast<float>(fan) * (2.0f / fans) - 1.0f; };
    Row ends = firstOpenings(quarter);
    Row sags{};
    for (int fan = 0; fan < fans; ++fan) {
        const float secant = std::sqrt(1.0f + std::max(edgeOf(fan) * edgeOf(fan), edgeOf(fan + 1) * edgeOf(fan + 1)));
        ends[fan] = std::min(ends[fan], levelReach / secant);
        sags[fan] = q * secant;
    }

    Row steepest;
    steepest.fill(lowest);
    for (const int step : fenceSteps_) {
        const float ahead = quarter.firstFence + static_cast<float>(step);
        if (ahead > levelReach) break;
        const int line = firstLine + (quarter.sign > 0.0f ? step : -step);
        if (!terrain_.repeats && (line < 0 || line > Terrain::side)) break;
        const auto height = [&](int point) {
            if (!terrain_.repeats && (point < 0 || point > Terrain::side)) return -1e9f;
            return axis == 0 ? terrain_.height(line, point) : terrain_.height(point, line);
        };
        const float errorPerMetre = tolerance.slopeAt(ahead * q * std::numbers::sqrt2_v<float> + heightGap);
        int point = 0;
        const auto heightAtEdge = [&](int fan) {
            const float along = place_[1 - axis] + edgeOf(fan) * ahead;
            point = static_cast<int>(along);
            if (static_cast<float>(point) > along) --point;
            return glm::mix(height(point), height(point + 1), along - static_cast<float>(point));
        };
        float before = heightAtEdge(quarter.fansInView.x);
        for (int fan = quarter.fansInView.x; fan < quarter.fansInView.y; ++fan) {
            const int first = point + 1;
            float least = std::exchange(before, heightAtEdge(fan + 1));
            for (int between = first; between <= point; ++between) least = std::min(least, height(between));
            const float rise = std::min(least, before) - eye_.z - errorPerMetre * heightGap;
            if (ahead < ends[fan]) steepest[fan] = std::max(steepest[fan], rise / ahead - errorPerMetre * sags[fan]);
        }
        quarter.rows.push_back(steepest);
    }
}

bool Horizon::hides(const Quarter& quarter, glm::vec2 ahead, glm::vec2 directions, float rise) const {
    const glm::ivec2 met = glm::clamp(fansOf(directions, fans), quarter.fansInView.x,
                                      std::max(quarter.fansInView.x, quarter.fansInView.y));
    if (met.x >= met.y) return true;
    const float steps = ahead.x - quarter.firstFence - 0.01f;
    if (steps < 0.0f || quarter.rows.empty()) return false;
    const auto step = static_cast<size_t>(std::min(steps, static_cast<float>(fenceAtStep_.size() - 1)));
    const Row& row = quarter.rows[std::min<size_t>(fenceAtStep_[step], quarter.rows.size() - 1)];
    const float steepness = rise / (rise > 0.0f ? ahead.x : ahead.y);
    return std::all_of(row.begin() + met.x, row.begin() + met.y, [&](float stopped) { return steepness < stopped; });
}

bool Horizon::hides(const base::Box& box) const {
    const float perMetre = 1.0f / terrain_.squareSize;
    const glm::vec2 low = glm::vec2(box.min - eye_) * perMetre;
    const glm::vec2 high = glm::vec2(box.max - eye_) * perMetre;
    for (const Quarter& quarter : quarters_) {
        const int aside = 1 - quarter.axis;
        const glm::vec2 ahead = aheadOf(low, high, quarter.axis, quarter.sign);
        const bool outside = ahead.y < low[aside] || ahead.y < -high[aside] || ahead.y < 0.0f;
        if (outside) continue;
        if (ahead.x <= 0.0f || !hides(quarter, ahead, directionsOf(ahead, low[aside], high[aside]), box.max.z - eye_.z))
            return false;
    }
    return true;
}

}  // namespace render

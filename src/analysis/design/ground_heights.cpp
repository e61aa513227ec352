#include "analysis/design/ground_heights.h"

#include <algorithm>
#include <cmath>

#include "scene/mission_area.h"

namespace analysis {

GroundHeights::GroundHeights(const scene::Terrain& terrain, const formats::Mission& mission) {
    if (const std::optional<base::Box> area = scene::missionAreaOf(mission)) {
        const glm::ivec2 first = glm::ceil(terrain.toGrid(area->min));
        const glm::ivec2 last = glm::floor(terrain.toGrid(area->max));
        // The terrain repeats, so an area of any size is sampled well enough by a bounded number of points.
        const glm::ivec2 stride = 1 + (last - first) / (2 * scene::Terrain::side);
        for (int j = first.y; j <= last.y; j += stride.y) {
            for (int i = first.x; i <= last.x; i += stride.x) {
                if (terrain.hasSquare(i, j)) sorted_.push_back(terrain.height(i, j));
            }
        }
    }
    if (sorted_.empty()) sorted_ = terrain.heights;
    std::ranges::sort(sorted_);
}

float GroundHeights::heightAt(double share) const {
    const double rank = std::clamp(share, 0.0, 1.0) * static_cast<double>(sorted_.size() - 1);
    const auto below = static_cast<size_t>(rank);
    return std::lerp(sorted_[below], sorted_[std::min(below + 1, sorted_.size() - 1)],
                     static_cast<float>(rank - std::floor(rank)));
}

float GroundHeights::mapTo(const GroundHeights& other, float height) const {
    if (height <= sorted_.front()) return other.sorted_.front() + (height - sorted_.front());
    if (height >= sorted_.back()) return other.sorted_.back() + (height - sorted_.back());
    const auto above = std::ranges::lower_bound(sorted_, height);
    const auto below = above - 1;
    const double rank = static_cast<double>(below - sorted_.begin()) + (height - *below) / (*above - *below);
    return other.heightAt(rank / static_cast<double>(sorted_.size() - 1));
}

}  // namespace analysis

#include "render/ground/mesh.h"

#include <algorithm>
#include <numbers>

namespace render {
namespace {

using scene::Terrain;

constexpr int side = Terrain::side;
/// Squares by which the lens moves at a time.
constexpr float lensStep = 2.0f;
/// An edge is split within this many half lengths of the camera, however flat the ground: distance is not linear along
/// it, and fog is looked up by distance. It also makes the corners of every patch vertices of its neighbours.
constexpr float fogReach = 12.0f;
/// In half lengths of its edge, how far a split's descendants lie from it.
constexpr float nestingRadius = 1.0f + std::numbers::sqrt2_v<float>;

/// Whether the middle of a square lies in a counter-clockwise triangle, or on its edge.
bool holdsSquare(const std::array<glm::ivec2, 3>& points, glm::ivec2 square) {
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
        const glm::ivec2 edge = points[(k + 1) % 3] - points[k];
        const glm::ivec2 toMiddle = 2 * (square - points[k]) + 1;
        return edge.x * toMiddle.y >= edge.y * toMiddle.x;
    });
}

}  // namespace

GroundLens::GroundLens(const View& view, const GroundBounds& bounds)
    : place(glm::round(view.scene.terrain->toGrid(view.origin) / lensStep) * lensStep),
      heightGap(std::floor(bounds.squaresAboveOrBelow(view.origin.z) / lensStep) * lensStep),
      // Short enough that an edge cut at the draw distance strays under a square from that sphere.
      longestHalfEdge(std::sqrt(2.0f * view.drawDistance / view.scene.terrain->squareSize)),
      tolerance(view, *view.scene.terrain, bounds) {}

GroundCutter::GroundCutter(const Terrain& terrain, const GroundBounds& bounds)
    : terrain_(terrain), bounds_(bounds), slots_(size_t{side + 1} * (side + 1)) {}

PatchMesh GroundCutter::cut(const GroundLens& lens, const Patch& patch) {
    lens_ = &lens;
    patch_ = patch;
    if (++stamp_ == 0) {
        std::ranges::fill(slots_, Slot{});
        stamp_ = 1;
    }
    mesh_.positions.clear();
    mesh_.indices.clear();
    mesh_.groups.clear();
    const int n = patch.squares();
    const std::array<glm::ivec2, 5> corners{{{0, 0}, {n, 0}, {n, n}, {0, n}, {0, 0}}};
    std::array<size_t, 4> sides{0, 1, 2, 3};
    std::ranges::sort(sides, {}, [&](size_t k) {
        return glm::length(glm::vec2(patch.corner + (corners[k] + corners[k + 1]) / 2 - lens.place));
    });
    for (const size_t k : sides) refine(patch.corner + n / 2, patch.corner + corners[k], patch.corner + corners[k + 1]);
    return mesh_;
}

void GroundCutter::refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right) {
    const glm::ivec2 sum = left + right;
    if (((sum.x | sum.y) & 1) == 0) {
        const glm::ivec2 middle = sum / 2;
        const float half = glm::length(glm::vec2(right - middle));
        constexpr float lensError = lensStep / std::numbers::sqrt2_v<float>;
        const float byError = lens_->tolerance.reachOf(bounds_.diamondAt(middle).error) / terrain_.squareSize +
                              nestingRadius * half + lensError;
        const float reach = std::max(byError, fogReach * half);
        const glm::vec3 away(middle - lens_->place, lens_->heightGap);
        if (half > lens_->longestHalfEdge || glm::dot(away, away) < reach * reach) {
            // The half on the camera's side first, so that what it hides is never shaded.
            const bool leftFirst = glm::dot(glm::vec2(away), glm::vec2(right - left)) > 0.0f;
            if (leftFirst) refine(middle, apex, left);
            refine(middle, right, apex);
            if (!leftFirst) refine(middle, apex, left);
            return;
        }
    }
    if (isInHole({apex, left, right})) return;
    if (mesh_.indices.size() % (3 * PatchMesh::groupSize) == 0) mesh_.groups.emplace_back();
    for (const glm::ivec2 point : {apex, left, right}) {
        mesh_.indices.push_back(vertexAt(point));
        mesh_.groups.back().add(mesh_.positions[mesh_.indices.back()]);
    }
}

// A large triangle is left out only if all of it is open, so that holes too far to be drawn finely close up.
bool GroundCutter::isInHole(const std::array<glm::ivec2, 3>& points) const {
    if (terrain_.holes.empty()) return false;
    const glm::ivec2 low = glm::min(points[0], glm::min(points[1], points[2]));
    const glm::ivec2 high = glm::max(points[0], glm::max(points[1], points[2]));
    for (int y = low.y; y < high.y; ++y) {
        for (int x = low.x; x < high.x; ++x) {
            if (terrain_.hasSquare(x, y) && holdsSquare(points, {x, y})) return false;
        }
    }
    return true;
}

uint32_t GroundCutter::vertexAt(glm::ivec2 point) {
    const glm::ivec2 local = point - patch_.corner;
    Slot& slot = slots_[local.y * (patch_.squares() + 1) + local.x];
    if (slot.stamp != stamp_) {
        slot = {stamp_, static_cast<uint32_t>(mesh_.positions.size())};
        mesh_.positions.emplace_back(terrain_.toWorld(point), terrain_.height(point.x, point.y));
    }
    return slot.vertex;
}

}  // namespace render

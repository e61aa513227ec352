#include "render/passes/terrain/tessellator.h"

#include <algorithm>
#include <numbers>

namespace render {
namespace {

/// The squares by which the LOD camera moves at a time, and so the farthest that it can be from the real one.
constexpr float lodCameraStep = 2.0f;
constexpr float lodCameraOffset = lodCameraStep / std::numbers::sqrt2_v<float>;
/// An edge splits within this many half lengths of the camera, however flat the terrain: distance is not linear along
/// an edge, and fog is looked up by distance. It also makes the corners of every patch vertices of its neighbours.
constexpr float fogSplitDistance = 12.0f;
/// How far a midpoint's descendants can lie from it, in half lengths of its edge. Each generation lies 1 / sqrt(2) as
/// far from its parent as the last, and this is the sum of that series.
constexpr float nestingRadius = 1.0f + std::numbers::sqrt2_v<float>;

/// Whether the centre of a grid square lies in a counter-clockwise triangle, or on its edge.
bool containsSquare(const std::array<glm::ivec2, 3>& corners, glm::ivec2 square) {
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
        const glm::ivec2 edge = corners[(k + 1) % 3] - corners[k];
        const glm::ivec2 toCentre = 2 * (square - corners[k]) + 1;
        return edge.x * toCentre.y >= edge.y * toCentre.x;
    });
}

}  // namespace

LodCamera::LodCamera(const View& view, const PatchBounds& bounds, const MeshErrors& errors)
    : verticalSquares(std::floor(bounds.squaresOutsideHeights(view.origin.z) / lodCameraStep) * lodCameraStep),
      // A chord of this half length strays less than one square from the sphere on which the terrain ends.
      maxHalfEdge(std::sqrt(2.0f * view.drawDistance / view.scene.terrain->squareSize)),
      allowedError(view, errors) {
    const glm::ivec2 point(glm::round(view.scene.terrain->toGrid(view.origin) / lodCameraStep) * lodCameraStep);
    gridX = point.x;
    gridY = point.y;
}

Tessellator::Tessellator(const scene::Terrain& terrain, const MeshErrors& errors)
    : terrain_(terrain), errors_(errors), slots_(size_t{scene::Terrain::side + 1} * (scene::Terrain::side + 1)) {}

PatchMesh Tessellator::tessellate(const LodCamera& camera, const Patch& patch) {
    camera_ = &camera;
    patch_ = patch;
    if (++stamp_ == 0) {
        std::ranges::fill(slots_, VertexSlot{});
        stamp_ = 1;
    }
    mesh_.positions.clear();
    mesh_.indices.clear();
    mesh_.clusterBounds.clear();
    const int width = patch.squares();
    const std::array<glm::ivec2, 5> corners{{{0, 0}, {width, 0}, {width, width}, {0, width}, {0, 0}}};
    std::array<size_t, 4> sides{0, 1, 2, 3};
    std::ranges::sort(sides, {}, [&](size_t k) {
        return glm::length(
            glm::vec2(patch.corner + (corners[k] + corners[k + 1]) / 2 - glm::ivec2(camera.gridX, camera.gridY)));
    });
    for (const size_t k : sides)
        refine(patch.corner + width / 2, patch.corner + corners[k], patch.corner + corners[k + 1]);
    return mesh_;
}

bool Tessellator::splits(glm::ivec2 midpoint, float halfEdge) const {
    if (halfEdge > camera_->maxHalfEdge) return true;
    const float errorRadius = camera_->allowedError.distanceAllowing(errors_.at(midpoint)) / terrain_.squareSize +
                              nestingRadius * halfEdge + lodCameraOffset;
    const float radius = std::max(errorRadius, fogSplitDistance * halfEdge);
    const glm::vec3 offset(midpoint.x - camera_->gridX, midpoint.y - camera_->gridY, camera_->verticalSquares);
    return glm::dot(offset, offset) < radius * radius;
}

void Tessellator::refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right) {
    const glm::ivec2 midpoint = (left + right) / 2;
    const bool midpointIsOnGrid = 2 * midpoint == left + right;
    if (midpointIsOnGrid && splits(midpoint, glm::length(glm::vec2(right - midpoint)))) {
        // The half on the camera's side comes first, so that the depth test rejects what it hides.
        const glm::vec2 fromCamera(midpoint.x - camera_->gridX, midpoint.y - camera_->gridY);
        const bool leftIsNearer = glm::dot(fromCamera, glm::vec2(right - left)) > 0.0f;
        if (leftIsNearer) refine(midpoint, apex, left);
        refine(midpoint, right, apex);
        if (!leftIsNearer) refine(midpoint, apex, left);
        return;
    }
    if (isInHole({apex, left, right})) return;
    if (mesh_.indices.size() % (3 * PatchMesh::clusterSize) == 0) mesh_.clusterBounds.emplace_back();
    for (const glm::ivec2 point : {apex, left, right}) {
        mesh_.indices.push_back(vertexAt(point));
        mesh_.clusterBounds.back().add(mesh_.positions[mesh_.indices.back()]);
    }
}

// A large triangle is left out only if all of it is open, so a hole that is too far to be drawn finely closes up.
bool Tessellator::isInHole(const std::array<glm::ivec2, 3>& corners) const {
    if (terrain_.holes.empty()) return false;
    const glm::ivec2 low = glm::min(corners[0], glm::min(corners[1], corners[2]));
    const glm::ivec2 high = glm::max(corners[0], glm::max(corners[1], corners[2]));
    for (int y = low.y; y < high.y; ++y) {
        for (int x = low.x; x < high.x; ++x) {
            if (terrain_.hasSquare(x, y) && containsSquare(corners, {x, y})) return false;
        }
    }
    return true;
}

uint32_t Tessellator::vertexAt(glm::ivec2 point) {
    const glm::ivec2 local = point - patch_.corner;
    VertexSlot& slot = slots_[local.y * (patch_.squares() + 1) + local.x];
    if (slot.stamp != stamp_) {
        slot = {stamp_, static_cast<uint32_t>(mesh_.positions.size())};
        mesh_.positions.emplace_back(terrain_.toWorld(point), terrain_.height(point.x, point.y));
    }
    return slot.index;
}

}  // namespace render

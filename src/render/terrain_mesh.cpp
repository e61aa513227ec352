#include "render/terrain_mesh.h"

#include <algorithm>
#include <numbers>

namespace render {
namespace {

using scene::Terrain;

constexpr int side = Terrain::side;
constexpr float pixelsOfError = 1.5f;
/// An edge is split within this many half lengths of the camera, however flat the ground: distance is not linear along
/// it, and fog is looked up by distance. It also makes the corners of every patch vertices of its neighbours.
constexpr float fogReach = 12.0f;
/// In half lengths of its edge, how far a split's descendants lie from it.
constexpr float nestingRadius = 1.0f + std::numbers::sqrt2_v<float>;

/// In its own widths, how near a patch must be to give way to four: about where a texel grows past a pixel and a half.
float splitReachOf(const View& view) { return std::clamp(view.focalLength / 430.0f, 0.75f, 2.5f); }

void sortByDistance(std::vector<SeenPatch>& patches) {
    std::ranges::sort(patches, {}, [](const SeenPatch& seen) {
        return std::tuple(seen.distance, seen.patch.level, seen.patch.corner.x, seen.patch.corner.y);
    });
}

}  // namespace

TerrainMesh::TerrainMesh(const Terrain& terrain)
    : terrain_(terrain),
      range_(terrain.range()),
      errors_(formats::terrainPoints),
      slots_(size_t{side + 1} * (side + 1)) {
    measureErrors();
    measureHeights();
}

void TerrainMesh::measureErrors() {
    const auto error = [&](glm::ivec2 point) -> float& { return errors_[Terrain::indexOf(point.x, point.y)]; };
    const auto height = [&](glm::ivec2 point) { return terrain_.height(point.x, point.y); };
    // The rim of a hole must stay where it is for as long as the hole can be seen.
    for (int i = 0; i < formats::terrainPoints && !terrain_.holes.empty(); ++i) {
        const glm::ivec2 point(i % side, i / side);
        int open = 0;
        for (int k = 0; k < 4; ++k) open += terrain_.holes[Terrain::indexOf(point.x - k % 2, point.y - k / 2)] ? 1 : 0;
        if (open > 0 && (open < 4 || point.x == 0 || point.y == 0)) error(point) = 2.0f * terrain_.squareSize;
    }
    const auto measure = [&](glm::ivec2 middle, glm::ivec2 toEnd) {
        float& own = error(middle);
        own = std::max(own, std::abs(height(middle) - (height(middle - toEnd) + height(middle + toEnd)) / 2.0f));
        if (std::abs(toEnd.x) + std::abs(toEnd.y) == 1) return;
        const glm::ivec2 across(-toEnd.y, toEnd.x);
        for (const glm::ivec2 child : {(toEnd + across) / 2, (toEnd - across) / 2}) {
            own = std::max({own, error(middle + child), error(middle - child)});
        }
    };
    for (int half = 1; half < side; half *= 2) {
        const int cells = side / (2 * half);
        for (int i = 0; i < cells * cells; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % cells, i / cells) * (2 * half);
            measure(corner + glm::ivec2(half, 0), {half, 0});
            measure(corner + glm::ivec2(0, half), {0, half});
        }
        for (int i = 0; i < cells * cells; ++i) {
            const glm::ivec2 cell(i % cells, i / cells);
            measure(cell * (2 * half) + half, {half, (cell.x + cell.y) % 2 == 0 ? half : -half});
        }
    }
}

void TerrainMesh::measureHeights() {
    for (int level = 0; level < Patch::levels; ++level) {
        const int squares = Patch{.level = level}.squares();
        const int count = side / squares;
        for (int i = 0; i < count * count; ++i) {
            const glm::ivec2 corner = glm::ivec2(i % count, i / count) * squares;
            glm::vec2 range(terrain_.height(corner.x, corner.y));
            for (int y = corner.y; y <= corner.y + squares; ++y) {
                for (int x = corner.x; x <= corner.x + squares; ++x) {
                    range = {std::min(range.x, terrain_.height(x, y)), std::max(range.y, terrain_.height(x, y))};
                }
            }
            heightRanges_[level].push_back(range);
        }
    }
}

base::Box TerrainMesh::boundsOf(const Patch& patch) const {
    const glm::ivec2 cell = (patch.corner & (side - 1)) / patch.squares();
    const glm::vec2 range = heightRanges_[patch.level][cell.y * (side / patch.squares()) + cell.x];
    return {{terrain_.toWorld(patch.corner), range.x}, {terrain_.toWorld(patch.corner + patch.squares()), range.y}};
}

TerrainMesh::Lens TerrainMesh::lensOf(const View& view) const {
    const float q = terrain_.squareSize;
    return {.place = terrain_.toGrid(view.origin),
            .heightGap = std::max({view.origin.z - range_.high, range_.low - view.origin.z, 0.0f}) / q,
            .errorReach = view.focalLength / (pixelsOfError * q),
            // Short enough that an edge cut at the draw distance strays under a square from that sphere.
            .longestHalfEdge = std::sqrt(2.0f * view.drawDistance / q)};
}

/// Calls `visit(patch, splits)` from whole blocks downward; it returns whether to go on into a patch that splits.
template <typename Visit>
void TerrainMesh::descend(const View& view, float splitReach, const Visit& visit) const {
    const Lens lens = lensOf(view);
    const auto step = [&](const auto& self, const Patch& patch) -> void {
        const glm::vec2 nearest =
            glm::clamp(lens.place, glm::vec2(patch.corner), glm::vec2(patch.corner + patch.squares()));
        const float distance = glm::length(glm::vec3(nearest - lens.place, lens.heightGap));
        const bool splits = patch.level > 0 && distance < splitReach * static_cast<float>(patch.squares());
        if (!visit(patch, splits) || !splits) return;
        for (int k = 0; k < 4; ++k)
            self(self, {patch.corner + glm::ivec2(k % 2, k / 2) * (patch.squares() / 2), patch.level - 1});
    };
    const float reach = view.drawDistance / terrain_.squareSize;
    const glm::ivec2 first(terrain_.repeats ? glm::floor((lens.place - reach) / float{side}) : glm::vec2(0.0f));
    const glm::ivec2 last(terrain_.repeats ? glm::floor((lens.place + reach) / float{side}) : glm::vec2(0.0f));
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) step(step, {glm::ivec2(x, y) * side, Patch::levels - 1});
    }
}

void TerrainMesh::choose(const View& view, std::vector<SeenPatch>& seen) const {
    seen.clear();
    descend(view, splitReachOf(view), [&](const Patch& patch, bool splits) {
        const base::Box bounds = boundsOf(patch);
        const Sight sight = view.sightOf(bounds);
        if (sight != Sight::None && !splits) seen.push_back({patch, bounds.distanceTo(view.origin), sight});
        return sight != Sight::None;
    });
    sortByDistance(seen);
}

void TerrainMesh::chooseAhead(const View& view, std::vector<SeenPatch>& ahead) const {
    ahead.clear();
    constexpr float lead = 1.15f;
    descend(view, splitReachOf(view) * lead, [&](const Patch& patch, bool /*splits*/) {
        const float distance = boundsOf(patch).distanceTo(view.origin);
        if (distance < view.drawDistance * lead) ahead.push_back({patch, distance});
        return distance < view.drawDistance * lead;
    });
    sortByDistance(ahead);
}

std::span<const std::array<uint32_t, 3>> TerrainMesh::triangulate(const View& view, const Patch& patch,
                                                                  DrawList& list) {
    lens_ = lensOf(view);
    patch_ = patch;
    list_ = &list;
    if (++stamp_ == 0) {
        std::ranges::fill(slots_, Slot{});
        stamp_ = 1;
    }
    triangles_.clear();
    const int n = patch.squares();
    const std::array<glm::ivec2, 5> corners{{{0, 0}, {n, 0}, {n, n}, {0, n}, {0, 0}}};
    std::array<size_t, 4> sides{0, 1, 2, 3};
    std::ranges::sort(sides, {}, [&](size_t k) {
        return glm::distance(glm::vec2(patch.corner + (corners[k] + corners[k + 1]) / 2), lens_.place);
    });
    for (const size_t k : sides) refine(patch.corner + n / 2, patch.corner + corners[k], patch.corner + corners[k + 1]);
    return triangles_;
}

void TerrainMesh::refine(glm::ivec2 apex, glm::ivec2 left, glm::ivec2 right) {
    const glm::ivec2 sum = left + right;
    if (((sum.x | sum.y) & 1) == 0) {
        const glm::ivec2 middle = sum / 2;
        const float half = glm::length(glm::vec2(right - middle));
        const float byError = errors_[Terrain::indexOf(middle.x, middle.y)] * lens_.errorReach + nestingRadius * half;
        const float reach = std::max(byError, fogReach * half);
        const glm::vec3 away(glm::vec2(middle) - lens_.place, lens_.heightGap);
        if (half > lens_.longestHalfEdge || glm::dot(away, away) < reach * reach) {
            // The half on the camera's side first, so that what it hides is never shaded.
            const bool leftFirst = glm::dot(glm::vec2(away), glm::vec2(right - left)) > 0.0f;
            if (leftFirst) refine(middle, apex, left);
            refine(middle, right, apex);
            if (!leftFirst) refine(middle, apex, left);
            return;
        }
    }
    const glm::ivec2 square(glm::floor(glm::vec2(apex + sum) / 3.0f));
    if (terrain_.hasSquare(square.x, square.y)) triangles_.push_back({vertexAt(apex), vertexAt(left), vertexAt(right)});
}

uint32_t TerrainMesh::vertexAt(glm::ivec2 point) {
    const glm::ivec2 local = point - patch_.corner;
    Slot& slot = slots_[local.y * (patch_.squares() + 1) + local.x];
    if (slot.stamp != stamp_) {
        slot = {stamp_, list_->nextVertex()};
        list_->vertices.push_back({{terrain_.toWorld(point), terrain_.height(point.x, point.y)}});
    }
    return slot.vertex;
}

}  // namespace render

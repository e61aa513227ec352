#include "render/ground/mesh.h"

#include <algorithm>
#include <numbers>

namespace render {
namespace {

using scene::Terrain;

constexpr int side = Terrain::side;
constexpr float pixelsOfError = 2.0f;
/// An edge is split within this many half lengths of the camera, however flat the ground: distance is not linear along
/// it, and fog is looked up by distance. It also makes the corners of every patch vertices of its neighbours.
constexpr float fogReach = 12.0f;
/// In half lengths of its edge, how far a split's descendants lie from it.
constexpr float nestingRadius = 1.0f + std::numbers::sqrt2_v<float>;

/// In its own widths, how near a patch must be to give way to four: about where a texel grows past a pixel and a half.
float splitReachOf(const View& view) { return std::clamp(view.focalLength / 430.0f, 0.75f, 2.5f); }

/// Whether the middle of a square lies in a counter-clockwise triangle, or on its edge.
bool holdsSquare(const std::array<glm::ivec2, 3>& points, glm::ivec2 square) {
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
        const glm::ivec2 edge = points[(k + 1) % 3] - points[k];
        const glm::ivec2 toMiddle = 2 * (square - points[k]) + 1;
        return edge.x * toMiddle.y >= edge.y * toMiddle.x;
    });
}

void sortByDistance(std::vector<SeenPatch>& patches) {
    std::ranges::sort(patches, {}, [](const SeenPatch& seen) {
        return std::tuple(seen.distance, seen.patch.level, seen.patch.corner.x, seen.patch.corner.y);
    });
}

}  // namespace

TerrainMesh::TerrainMesh(const Terrain& terrain, const GroundBounds& bounds)
    : terrain_(terrain), bounds_(bounds), range_(terrain.range()), slots_(size_t{side + 1} * (side + 1)) {}

float TerrainMesh::errorPerMetre(const View& view) { return pixelsOfError / view.focalLength; }

TerrainMesh::Lens TerrainMesh::lensOf(const View& view) const {
    const float q = terrain_.squareSize;
    return {.place = terrain_.toGrid(view.origin),
            .heightGap = std::max({view.origin.z - range_.high, range_.low - view.origin.z, 0.0f}) / q,
            .errorReach = 1.0f / (errorPerMetre(view) * q),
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

void TerrainMesh::choose(const View& view, const Culler& culler, std::vector<SeenPatch>& seen) const {
    seen.clear();
    descend(view, splitReachOf(view), [&](const Patch& patch, bool splits) {
        const base::Box bounds = bounds_.boundsOf(patch);
        const Sight sight = culler.sightOf(bounds);
        if (sight != Sight::None && !splits) seen.push_back({patch, bounds.distanceTo(view.origin), sight});
        return sight != Sight::None;
    });
    sortByDistance(seen);
}

void TerrainMesh::chooseAhead(const View& view, std::vector<SeenPatch>& ahead) const {
    ahead.clear();
    constexpr float lead = 1.15f;
    descend(view, splitReachOf(view) * lead, [&](const Patch& patch, bool /*splits*/) {
        const float distance = bounds_.boundsOf(patch).distanceTo(view.origin);
        if (distance < view.drawDistance * lead) ahead.push_back({patch, distance});
        return distance < view.drawDistance * lead;
    });
    sortByDistance(ahead);
}

std::span<const std::array<uint32_t, 3>> TerrainMesh::triangulate(const View& view, const Culler& culler,
                                                                  const Patch& patch, DrawList& list) {
    lens_ = lensOf(view);
    eye_ = view.origin;
    culler_ = &culler;
    patch_ = patch;
    patchBottom_ = bounds_.boundsOf(patch).min.z;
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
        const Diamond& diamond = bounds_.diamondAt(middle);
        const float byError = diamond.error * lens_.errorReach + nestingRadius * half;
        const float reach = std::max(byError, fogReach * half);
        const glm::vec3 away(glm::vec2(middle) - lens_.place, lens_.heightGap);
        if (half > lens_.longestHalfEdge || glm::dot(away, away) < reach * reach) {
            // Every other size, where the triangle fills half of its box and so do its quarters.
            if (left.x != right.x && left.y != right.y &&
                culler_->hides({{terrain_.toWorld(glm::min(left, right)), patchBottom_},
                                {terrain_.toWorld(glm::max(left, right)), diamond.top}}))
                return;
            // The half on the camera's side first, so that what it hides is never shaded.
            const bool leftFirst = glm::dot(glm::vec2(away), glm::vec2(right - left)) > 0.0f;
            if (leftFirst) refine(middle, apex, left);
            refine(middle, right, apex);
            if (!leftFirst) refine(middle, apex, left);
            return;
        }
    }
    addTriangle({apex, left, right});
}

void TerrainMesh::addTriangle(const std::array<glm::ivec2, 3>& points) {
    std::array<glm::vec3, 3> corners;
    base::Box box;
    for (size_t k = 0; k < 3; ++k) {
        corners[k] = {terrain_.toWorld(points[k]), terrain_.height(points[k].x, points[k].y)};
        box.add(corners[k]);
    }
    // One that is nearly edge on stays, since rounding its corners to the picture may turn it over.
    const glm::vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const glm::vec3 ray = corners[0] - eye_;
    const float away = glm::dot(normal, ray);
    if (away > 0.0f && away * away > 1e-4f * glm::dot(normal, normal) * glm::dot(ray, ray)) return;
    if (culler_->hides(box) || isInHole(points)) return;
    triangles_.push_back(
        {vertexAt(points[0], corners[0]), vertexAt(points[1], corners[1]), vertexAt(points[2], corners[2])});
}

// A large triangle is left out only if all of it is open, so that holes too far to be drawn finely close up.
bool TerrainMesh::isInHole(const std::array<glm::ivec2, 3>& points) const {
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

uint32_t TerrainMesh::vertexAt(glm::ivec2 point, glm::vec3 position) {
    const glm::ivec2 local = point - patch_.corner;
    Slot& slot = slots_[local.y * (patch_.squares() + 1) + local.x];
    if (slot.stamp != stamp_) {
        slot = {stamp_, list_->nextVertex()};
        list_->vertices.push_back({position});
    }
    return slot.vertex;
}

}  // namespace render

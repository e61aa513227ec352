#include "render/passes/water/mirror_plane.h"

#include <algorithm>

namespace render {
namespace {

struct MirrorCandidate {
    MirrorPlane plane;
    float distance;  ///< Metres to its nearest vertex.
};

MirrorCandidate measureWater(const View& view, float surface, const WaterMesh& mesh) {
    const glm::mat4 viewProjection = view.projection * view.viewMatrix;
    MirrorCandidate candidate{{surface, {glm::vec2(1.0f), glm::vec2(-1.0f)}}, view.drawDistance};
    for (const Vertex& vertex : mesh.vertices()) {
        candidate.distance = std::min(candidate.distance, glm::distance(vertex.position, view.origin));
        const glm::vec4 clip = viewProjection * glm::vec4(vertex.position, 1.0f);
        // A corner behind the camera puts its cell across the bottom edge of the screen.
        const ScreenRect bottomEdge{{-1.0f, -1.0f}, {1.0f, -1.0f}};
        const glm::vec2 ndc = glm::vec2(clip) / std::max(clip.w, view.nearPlane);
        candidate.plane.rect = candidate.plane.rect.united(clip.w > view.nearPlane ? ScreenRect{ndc, ndc} : bottomEdge);
    }
    return candidate;
}

}  // namespace

std::optional<MirrorPlane> chooseMirrorPlane(const View& view, std::span<const WaterMesh> meshes) {
    std::vector<MirrorCandidate> candidates;
    for (size_t i = 0; i < meshes.size(); ++i) {
        const scene::Water& water = view.scene.waters[i];
        if (!view.settings.switches.reflectsIn(water) || view.origin.z <= water.surface || meshes[i].indices().empty())
            continue;
        const MirrorCandidate candidate = measureWater(view, water.surface, meshes[i]);
        if (!view.fogPlan.isCompleteOn(candidate.distance, {water.surface, water.surface}))
            candidates.push_back(candidate);
    }
    if (candidates.empty()) return {};

    MirrorPlane plane = std::ranges::min(candidates, {}, &MirrorCandidate::distance).plane;
    for (const MirrorCandidate& other : candidates) {
        if (other.plane.height == plane.height) plane.rect = plane.rect.united(other.plane.rect);
    }
    constexpr float rippleMargin = 0.04f;  // Ripples read the reflection a little outside the water's own rectangle.
    plane.rect = plane.rect.grown(glm::vec2(rippleMargin)).intersected({});
    if (plane.rect.low.x >= plane.rect.high.x || plane.rect.low.y >= plane.rect.high.y) return {};
    return plane;
}

}  // namespace render

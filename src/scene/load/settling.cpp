#include "scene/load/settling.h"

#include <algorithm>

#include "scene/rays/ray_caster.h"

namespace scene {
namespace {

/// Returns the space that each missing interior may have filled. Its size is not known, so this is a generous guess.
std::vector<base::Box> spacesOfMissingInteriors(const LoadReport& loadReport) {
    constexpr float metresFromOrigin = 100.0f;
    std::vector<base::Box> spaces;
    spaces.reserve(loadReport.missingInteriors.size());
    for (const Placement& interior : loadReport.missingInteriors) {
        const base::Box local{glm::vec3(-metresFromOrigin), glm::vec3(metresFromOrigin)};
        spaces.push_back(local.transformed(interior.matrix()));
    }
    return spaces;
}

class ItemDropper {
public:
    explicit ItemDropper(const Scene& scene)
        : scene_(scene), rays_(scene), spaces_(spacesOfMissingInteriors(scene.loadReport)), spaceBvh_(spaces_) {}

    /// Returns the metres that the item falls, or nothing if that depends on something that is missing.
    [[nodiscard]] std::optional<float> fallOf(const ShapeInstance& item) const {
        // The ray starts a little above the item, in case the mapper sank it into the floor.
        constexpr float lift = 0.5f;
        const Ray down{item.origin + glm::vec3(0.0f, 0.0f, lift), {0.0f, 0.0f, -1.0f}};
        const std::optional<Hit> hit = rays_.cast(down, base::limits::coordinate, Obstacles::Support);
        const float bottom = scene_.shapeModels[item.model].bounds.min.z * item.toWorld[2].z;
        const float fall = hit ? std::max(hit->distance - lift + bottom, 0.0f) : 0.0f;

        const bool landsOnStandIn = hit && hit->surface == Surface::Terrain && scene_.loadReport.terrainIsStandIn;
        constexpr float negligibleFall = 0.05f;
        const bool isResting = hit && !landsOnStandIn && fall < negligibleFall;
        if (isResting) return fall;
        if (landsOnStandIn || mayMeetMissingInterior(down, hit ? hit->distance : base::limits::coordinate)) return {};
        return fall;
    }

private:
    [[nodiscard]] bool mayMeetMissingInterior(const Ray& down, float depth) const {
        bool meets = false;
        spaceBvh_.forEachOn(down, depth, [&](uint32_t index) {
            const base::Box& space = spaces_[index];
            const float nearestZ = std::clamp(space.centre().z, down.from.z - depth, down.from.z);
            if (space.distanceTo({glm::vec2(down.from), nearestZ}) > 0.0f) return;
            meets = true;
            depth = 0.0f;
        });
        return meets;
    }

    const Scene& scene_;
    RayCaster rays_;
    std::vector<base::Box> spaces_;
    Bvh spaceBvh_;
};

base::Box worldBoundsOf(const ShapeInstance& shape, base::Box bounds) {
    if (shape.spins && !bounds.empty()) {
        const float reach = glm::length(glm::vec2(glm::max(-bounds.min, bounds.max)));
        bounds = {{-reach, -reach, bounds.min.z}, {reach, reach, bounds.max.z}};
    }
    return bounds.transformed(shape.toWorld);
}

}  // namespace

void settleShapes(Scene& scene) {
    // Items hold nothing up, so moving them does not outdate the dropper's rays.
    const ItemDropper dropper(scene);
    for (ShapeInstance& shape : scene.shapes) {
        const base::Box& modelBounds = scene.shapeModels[shape.model].bounds;
        const std::optional<float> fall = shape.falls && !modelBounds.empty() ? dropper.fallOf(shape) : 0.0f;
        shape.toWorld[3].z -= fall.value_or(0.0f);
        shape.origin.z -= fall.value_or(0.0f);
        shape.bounds = worldBoundsOf(shape, modelBounds);
        if (shape.object) scene.equipment[*shape.object] = {shape.origin, shape.bounds, !fall};
    }
    std::erase_if(scene.shapes, [](const ShapeInstance& shape) { return shape.bounds.empty() || !shape.isInGameType; });
}

}  // namespace scene

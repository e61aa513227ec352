#include "render/culling/culler.h"

#include <algorithm>

#include "base/bisect.h"

namespace render {

// Fog culling.
//
// A fully fogged object cannot simply be left out: it still shows as a silhouette against any sky that is not fully
// fogged. So we first find the distance past which fog is complete at every height of the scene. An object beyond it is
// culled only if it also lies below the lowest sky ring, where the sky has the very same colour.
Culler::Culler(const View& view, const SceneExtent& extent, const Horizon* horizon)
    : view_(view), horizon_(horizon), enclosure_(findEnclosure(view)), terrainOpenings_(findTerrainOpenings(view)) {
    const auto isAllFogged = [&](float distance) { return isFullyFogged(distance, extent.heights); };
    if (!isAllFogged(view.drawDistance)) return;
    constexpr int halvings = 8;
    fullFogDistance_ = base::bisect(0.0f, view.drawDistance, halvings, isAllFogged);
    // A fully fogged object still hides the rain and snow behind it.
    const float weatherReach = view.settings.switches.weather ? extent.weatherReach : 0.0f;
    if (view.fogPlan.foggedObjectsMatchSky)
        clearColorDistance_ = std::max(fullFogDistance_ + extent.maxFogSampleOffset, weatherReach);
}

Culler Culler::forTerrain() const {
    Culler culler = *this;
    culler.enclosure_.reset();
    culler.terrainOpenings_.reset();
    if (terrainOpenings_) culler.enclosure_ = {terrainOpenings_->openings, 0.0f};
    return culler;
}

std::optional<base::PixelRect> Culler::terrainRect() const {
    return terrainOpenings_ ? std::optional(terrainOpenings_->openings.toPixels(view_.frame.size)) : std::nullopt;
}

bool Culler::isBehindTerrain(const base::Box& box) const {
    if (horizon_ == nullptr || !horizon_->hides(box)) return false;
    // Terrain that runs through the camera's room may not be drawn, and then hides nothing in that interior.
    return !terrainOpenings_ || box.distanceTo(view_.origin) > terrainOpenings_->maxDepth;
}

bool Culler::isFullyFogged(float nearestDistance, fog::HeightRange heights) const {
    const FogPlan& plan = view_.fogPlan;
    if (!plan.cullsFoggedBoxes) return false;
    // Filtering of the fog texture reaches one texel beyond the box, and the texture ends at the draw distance.
    const glm::vec2 texel = plan.textureAxes ? plan.textureAxes->texelMetres() : glm::vec2(0.0f);
    return plan.isCompleteOn(std::max(std::min(nearestDistance, view_.drawDistance) - texel.x, 0.0f),
                             {heights.low - texel.y, heights.high + texel.y});
}

bool Culler::isBehindWalls(const base::Box& box) const {
    const ScreenBounds bounds = view_.screenBoundsOf(box);
    const bool isBeyondInterior = bounds.inverseDepth * enclosure_->maxDepth < 1.0f;
    return isBeyondInterior && bounds.rect.intersected(enclosure_->openings).empty();
}

bool Culler::isBelowSkyRings(const base::Box& box) const {
    // A ring's height on the unit sphere is the sine of its elevation.
    const float rise = box.max.z - view_.origin.z;
    const float distance = glm::length(glm::vec2(box.distanceTo({glm::vec2(view_.origin), box.max.z}), rise));
    return rise < view_.fogPlan.skyRings.front().height * distance;
}

bool Culler::hides(const base::Box& box) const {
    const float nearestDistance = box.distanceTo(view_.origin);
    if (nearestDistance >= view_.drawDistance) return true;
    if (nearestDistance >= clearColorDistance_ && isBelowSkyRings(box)) return true;
    return isOccluded(box);
}

Visibility Culler::visibilityOf(const base::Box& box) const {
    if (hides(box)) return Visibility::Hidden;
    return isFullyFogged(box.distanceTo(view_.origin), {box.min.z, box.max.z}) ? Visibility::FullyFogged
                                                                               : Visibility::Visible;
}

bool Culler::engineDrops(const base::Box& box) const {
    const std::optional<fog::TribesFog>& dropping = view_.fogPlan.objectDroppingFog;
    return dropping && !dropping->engineKeepsBox(box.distanceTo(view_.frame.camera.position), box.min.z, box.max.z);
}

Visibility Culler::visibilityOfObject(const base::Box& box) const {
    return view_.fogPlan.technique == FogTechnique::Engine ? Visibility::Visible : visibilityOf(box);
}

bool Culler::hidesInterior(const base::Box& box) const {
    return view_.fogPlan.technique == FogTechnique::Engine ? isOccluded(box) : hides(box);
}

}  // namespace render

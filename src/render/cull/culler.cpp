#include "render/cull/culler.h"

#include <algorithm>

#include "base/bisect.h"

namespace render {

Culler::Culler(const View& view, const SceneExtent& extent, const Horizon* horizon, std::optional<Room> room)
    : view_(view), horizon_(horizon), room_(room) {
    const fog::TribesFog* tribes = view.fog.model().tribes();
    if (tribes != nullptr && view.settings.switches.fog && view.settings.switches.dropsObjects) {
        droppingFog_.emplace(tribes->sky(), tribes->options(), fog::Viewpoint{view.frame.camera.position.z});
    }
    const auto allFogged = [&](float distance) { return isWhollyFogged(distance, extent.heights); };
    if (tribes == nullptr || !allFogged(view.drawDistance)) return;
    foggedDistance_ = base::bisect(0.0f, view.drawDistance, 8, allFogged);
    const bool oneColor = tribes->groundColor() == tribes->sky().fogColor;
    if (oneColor && view.skyIsFlatBelowRings() && view.scene.cells.cells().empty())
        blankDistance_ = foggedDistance_ + extent.fogSlack;
}

bool Culler::isWhollyFogged(float nearest, fog::HeightRange heights) const {
    const fog::TribesFog* tribes = view_.fog.model().tribes();
    if (tribes == nullptr || !view_.settings.switches.fog || !view_.settings.switches.fogCulling) return false;
    if (!view_.textureAxes) return !tribes->isBoxFogVisible(nearest, heights.low, heights.high);
    // The engine's own special texture does not keep to the fog's arithmetic.
    if (tribes->options().specialFog && tribes->options().engineQuirks) return false;
    // Filtering reaches a texel beyond the box, and the texture ends at visibleDistance.
    const glm::vec2 texel = view_.textureAxes->texelMetres();
    return !tribes->isBoxFogVisible(std::max(std::min(nearest, view_.drawDistance) - texel.x, 0.0f),
                                    heights.low - texel.y, heights.high + texel.y);
}

bool Culler::isShutOut(const base::Box& box) const {
    const Footprint footprint = view_.footprintOf(box);
    return footprint.nearness * room_->depth < 1.0f && footprint.rect.within(room_->opening).empty();
}

bool Culler::hides(const base::Box& box) const {
    const float nearest = box.distanceTo(view_.origin);
    if (nearest >= view_.drawDistance) return true;
    if (nearest >= blankDistance_) {
        const float rise = box.max.z - view_.origin.z;
        const float slant = glm::length(glm::vec2(box.distanceTo({glm::vec2(view_.origin), box.max.z}), rise));
        if (rise < view_.skyRings.front().height * slant) return true;
    }
    return isOutOfSight(box);
}

Sight Culler::sightOf(const base::Box& box) const {
    if (hides(box)) return Sight::None;
    return isWhollyFogged(box.distanceTo(view_.origin), {box.min.z, box.max.z}) ? Sight::Fogged : Sight::Clear;
}

bool Culler::engineDrops(const base::Box& box) const {
    return droppingFog_ &&
           !droppingFog_->engineKeepsBox(box.distanceTo(view_.frame.camera.position), box.min.z, box.max.z);
}

}  // namespace render

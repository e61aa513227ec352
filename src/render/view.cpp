#include "render/view.h"

#include <algorithm>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "base/limits.h"

namespace render {
namespace {

glm::mat4 viewMatrix(const scene::Pose& camera, const std::optional<MirrorPlane>& mirror) {
    const glm::mat4 turn(glm::transpose(glm::mat3(camera.right(), camera.up(), -camera.forward())));
    const glm::mat4 direct = glm::translate(turn, -camera.position);
    if (!mirror) return direct;
    return glm::scale(glm::translate(direct, {0.0f, 0.0f, 2.0f * mirror->height}), {1.0f, 1.0f, -1.0f});
}

glm::vec2 slopeOf(const Frame& frame) {
    return std::tan(glm::radians(frame.fov) / 2.0f) * glm::vec2(frame.size) / static_cast<float>(frame.size.x);
}

std::optional<fog::FogTextureAxes> axesOf(const fog::Model& model, const scene::Scene& scene,
                                          const Switches& switches) {
    if (model.tribes() == nullptr || !switches.fog || switches.perPixel) return {};
    return fog::FogTextureAxes(*model.tribes(), scene.groundRange);
}

}  // namespace

fog::Atmosphere atmosphereOf(const scene::Scene& scene, const Settings& settings, double time) {
    fog::Atmosphere atmosphere = settings.sky.atmosphere;
    atmosphere.sky = fog::withStorm(atmosphere.sky, settings.storm, time);
    atmosphere.options = settings.options;
    atmosphere.terrain = scene.groundRange;
    return atmosphere;
}

fog::CameraFog fogOf(const scene::Scene& scene, const Settings& settings, const Frame& frame,
                     std::optional<float> mirrorHeight) {
    fog::Atmosphere atmosphere = atmosphereOf(scene, settings, frame.time);
    // The fog view is white fog on a black world.
    if (settings.switches.fogView) {
        atmosphere.sky.fogColor = glm::vec3(1.0f);
        for (fog::Volume& volume : atmosphere.sky.volumes) volume.color = glm::vec3(1.0f);
    }
    return {atmosphere,
            scene.cells,
            settings.switches.mergeCells ? fog::CellBlend::Rooms : fog::CellBlend::EachCell,
            {frame.camera.position, frame.camera.forward(), mirrorHeight}};
}

SceneExtent::SceneExtent(const scene::Scene& scene) : heights(scene.groundRange) {
    const auto add = [&](const base::Box& box, glm::vec3 anchor) {
        heights = {std::min({heights.low, box.min.z, anchor.z}), std::max({heights.high, box.max.z, anchor.z})};
        fogSlack = std::max(fogSlack, box.farthestFrom(anchor));
    };
    for (const scene::ShapeInstance& shape : scene.shapes) add(shape.bounds, shape.origin);
    for (const scene::InteriorInstance& interior : scene.interiors) add(interior.bounds, interior.bounds.min);
    for (const scene::ForceField& field : scene.forceFields) {
        add(base::Box{glm::vec3(0.0f), glm::vec3(1.0f)}.transformed(field.toWorld), field.toWorld[3]);
    }
    for (const scene::PointLight& light : scene.lights) {
        add({light.position - light.radius, light.position + light.radius}, light.position);
    }
    for (const scene::Water& water : scene.waters) {
        const glm::vec3 corner(water.corner, water.surface - water.waveMagnitude);
        add({corner, corner + glm::vec3(glm::vec2(water.patchSize()), 2.0f * water.waveMagnitude)}, corner);
    }
}

View::View(const scene::Scene& shown, const SceneExtent& extent, const Settings& chosen, const Frame& moment,
           std::optional<MirrorPlane> plane)
    : scene(shown),
      settings(chosen),
      frame(moment),
      mirror(plane),
      fog(fogOf(scene, settings, frame, mirror ? std::optional(mirror->height) : std::nullopt)),
      origin(fog.origin()),
      drawDistance(std::clamp(fog.model().drawDistance(), 0.0f, base::limits::viewDistance)),
      slope(slopeOf(frame)),
      focalLength(static_cast<float>(frame.size.x) / (2.0f * slope.x)),
      // The near plane recedes in long views, or shorelines would flicker. Nothing but the sky comes near the far one.
      clipPlanes(std::clamp(drawDistance / 5000.0f, 0.1f, 1.0f),
                 2.0f * (drawDistance + std::min(extent.fogSlack, base::limits::viewDistance)) + 100.0f),
      toView(viewMatrix(frame.camera, mirror)),
      projection(glm::perspective(2.0f * std::atan(slope.y), slope.x / slope.y, clipPlanes.x, clipPlanes.y)),
      skyRings(settings.switches.fog && settings.switches.bans && settings.sky.drawBans ? fog.model().skyRings()
                                                                                        : std::vector<fog::SkyRing>()),
      textureAxes(axesOf(fog.model(), scene, settings.switches)),
      blankDistance_(std::numeric_limits<float>::max()) {
    const glm::mat4 toClip = projection * toView;
    const ScreenRect rect = mirror ? mirror->rect : ScreenRect{};
    for (int axis = 0; axis < 2; ++axis) {
        planes_[2 * axis] = glm::row(toClip, axis) - rect.low[axis] * glm::row(toClip, 3);
        planes_[2 * axis + 1] = rect.high[axis] * glm::row(toClip, 3) - glm::row(toClip, axis);
    }
    planes_[4] = mirror ? glm::vec4(0.0f, 0.0f, 1.0f, -mirror->height) : glm::row(toClip, 3);
    for (glm::vec4& each : planes_) each /= glm::length(glm::vec3(each));

    if (!skyIsFlatBelowRings() || !scene.cells.cells().empty() || !isWhollyFogged(drawDistance, extent.heights)) return;
    glm::vec2 bracket(0.0f, drawDistance);
    for (int halving = 0; halving < 8; ++halving) {
        const float middle = (bracket.x + bracket.y) / 2.0f;
        (isWhollyFogged(middle, extent.heights) ? bracket.y : bracket.x) = middle;
    }
    blankDistance_ = bracket.y + extent.fogSlack;
}

glm::mat3 View::axes() const {
    const glm::mat3 toWorld = glm::transpose(glm::mat3(toView));
    return {toWorld[0], toWorld[1], -toWorld[2]};
}

glm::u8vec4 View::fogColor() const { return toBytes(glm::vec4(fog.model().sample({}).color, 1.0f)); }

bool View::skyIsFlatBelowRings() const {
    const fog::TribesFog* tribes = fog.model().tribes();
    return !skyRings.empty() && skyRings.front().alpha >= 1.0f && (tribes == nullptr || !tribes->blendsColors());
}

bool View::inFrustum(const base::Box& box) const {
    return std::ranges::all_of(planes_, [&](glm::vec4 plane) {
        const glm::vec3 inmost = glm::mix(box.min, box.max, glm::greaterThan(glm::vec3(plane), glm::vec3(0.0f)));
        return glm::dot(glm::vec3(plane), inmost) + plane.w >= 0.0f;
    });
}

bool View::inFrustum(glm::vec3 centre, float radius) const {
    return std::ranges::all_of(
        planes_, [&](glm::vec4 plane) { return glm::dot(glm::vec3(plane), centre) + plane.w >= -radius; });
}

bool View::isWhollyFogged(float nearest, fog::HeightRange heights) const {
    const fog::TribesFog* tribes = fog.model().tribes();
    if (tribes == nullptr || !settings.switches.fog) return false;
    if (!textureAxes) return !tribes->isBoxFogVisible(nearest, heights.low, heights.high);
    // The engine's own special texture does not keep to the fog's arithmetic.
    if (tribes->options().specialFog && tribes->options().engineQuirks) return false;
    // Filtering reaches a texel beyond the box, and the texture ends at visibleDistance.
    const glm::vec2 texel = textureAxes->texelMetres();
    return !tribes->isBoxFogVisible(std::max(std::min(nearest, drawDistance) - texel.x, 0.0f), heights.low - texel.y,
                                    heights.high + texel.y);
}

bool View::isWhollyFogged(const base::Box& box) const {
    return isWhollyFogged(box.distanceTo(origin), {box.min.z, box.max.z});
}

Sight View::sightOf(const base::Box& box) const {
    const float nearest = box.distanceTo(origin);
    if (nearest >= drawDistance || !inFrustum(box)) return Sight::None;
    if (!settings.switches.fogCulling || !isWhollyFogged(box)) return Sight::Clear;
    if (nearest < blankDistance_) return Sight::Fogged;

    const float rise = box.max.z - origin.z;
    const float level = box.distanceTo({origin.x, origin.y, box.max.z});
    const bool underBan = rise < skyRings.front().height * std::hypot(level, rise);
    return underBan ? Sight::None : Sight::Fogged;
}

}  // namespace render

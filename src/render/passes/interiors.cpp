#include "render/passes/interiors.h"

#include <algorithm>

#include "render/cull/zone_sight.h"

namespace render {
namespace {

/// By the engine's rule, which minds the size of the last level's sphere in the picture.
size_t chooseLevel(const View& view, const formats::Interior& interior, glm::vec3 localEye, float scale) {
    if (interior.levels.size() == 1 || interior.levels.front().box.distanceTo(localEye) == 0.0f) return 0;
    const glm::vec4 sphere = interior.levels.back().sphere;
    const float pixels = sphere.w / glm::distance(glm::vec3(sphere), localEye) * view.focalLength * scale;
    size_t level = 0;
    while (level + 1 < interior.levels.size() && !(interior.levels[level].minPixels < pixels)) ++level;
    return level;
}

/// One building, as one view sees it.
class SeenBuilding {
public:
    SeenBuilding(const View& view, const Culler& culler, const scene::InteriorInstance& placed)
        : instance(placed),
          model(view.scene.interiorModels[instance.model]),
          eye(glm::inverse(instance.toWorld) * glm::vec4(view.origin, 1.0f)),
          level(chooseLevel(view, *model.interior, eye, base::greatestScale(instance.toWorld))),
          zones(view, model.interior->levels[level], instance.toWorld),
          view_(view),
          culler_(culler),
          spread_(glm::abs(instance.toWorld[0]), glm::abs(instance.toWorld[1]), glm::abs(instance.toWorld[2])) {}

    const scene::InteriorInstance& instance;
    const scene::InteriorModel& model;
    const glm::vec4 eye;  ///< In its own space.
    const size_t level;
    const ZoneSight zones;

    /// Depth from a plane can leave a building clear that true distance would hide.
    [[nodiscard]] static bool hides(const View& view, const Culler& culler, const base::Box& box) {
        return view.textureAxes ? culler.isOutOfSight(box) : culler.hides(box);
    }

    [[nodiscard]] glm::vec3 toWorld(glm::vec3 point) const { return instance.toWorld * glm::vec4(point, 1.0f); }
    [[nodiscard]] bool faces(const BuildingFace& face) const { return glm::dot(face.plane, eye) >= 0.0f; }
    [[nodiscard]] bool shows(const base::Box& box, int zone) const {
        return shows(box.centre(), box.size() / 2.0f, zone);
    }
    [[nodiscard]] bool shows(const BuildingFace& face) const {
        return shows(face.centre, face.halfSize, face.surface->zone);
    }

private:
    [[nodiscard]] bool shows(glm::vec3 centre, glm::vec3 halfSize, int zone) const {
        const ScreenRect opening = zones.rectOf(zone);
        if (opening.empty()) return false;
        const base::Box box{toWorld(centre) - spread_ * halfSize, toWorld(centre) + spread_ * halfSize};
        return (opening == ScreenRect{} || !view_.footprintOf(box).rect.within(opening).empty()) &&
               !hides(view_, culler_, box);
    }

    const View& view_;
    const Culler& culler_;
    glm::mat3 spread_;
};

class BuildingWriter {
public:
    BuildingWriter(const Stage& stage, const SceneTextures& textures, const SeenBuilding& building)
        : stage_(stage),
          textures_(textures),
          building_(building),
          fog_(
              stage.fogger.buildingFog(building.model.interior->levels[building.level].box, building.instance.toWorld)),
          sight_(stage.fogger.followsEngine() ? Sight::Clear : stage.culler.sightOf(building.instance.bounds)),
          turnedOver_(glm::determinant(glm::mat3(building.instance.toWorld)) < 0.0f) {}

    void write(const BuildingPart& part) const {
        if (!building_.shows(part.bounds, part.kind().zone)) return;
        const formats::InteriorSurface& kind = part.kind();
        const Material material = materialOf(kind);
        if (!stage_.software.faceCulling && !kind.translucent) {
            const VertexStore::Range kept = keep(&part, part.faces);
            stage_.fogger.fogBuilding(stage_.store.tint(kept), material, fog_);
            stage_.solids.addTriangles(part.indices, kept.first, turnedOver_);
            return stage_.solids.endKeptRun(material,
                                            solidOrder(building_.instance.bounds.distanceTo(stage_.view.origin)));
        }
        for (size_t group = 0; group < part.groups.size(); ++group) {
            if (!building_.shows(part.groups[group], kind.zone)) continue;
            const size_t end = std::min((group + 1) * BuildingPart::groupSize, part.faces.size());
            for (size_t i = group * BuildingPart::groupSize; i < end; ++i) write(part, part.faces[i], material);
        }
    }

private:
    void write(const BuildingPart& part, const BuildingFace& face, const Material& material) const {
        if (!building_.faces(face) || !building_.shows(face)) return;
        const VertexStore::Range range = keep(&face, {&face, 1});
        const Points points = stage_.store.tint(range);
        stage_.fogger.fogBuilding(points, material, fog_);
        const bool solid = material.blend == Blend::Solid;
        DrawList& list = solid ? stage_.solids : stage_.blends;
        list.addTriangles(std::span(part.indices).subspan(face.firstIndex, face.indexCount),
                          range.first - face.firstVertex, turnedOver_);
        const float distance = glm::distance(building_.toWorld(face.centre), stage_.view.origin);
        list.endKeptRun(stage_.fogger.withoutHiddenTextures(material, points),
                        solid ? solidOrder(distance) : -distance);
    }

    [[nodiscard]] scene::LightmapPlace lightmapOf(const formats::InteriorSurface& kind) const {
        return kind.lightmap >= 0 ? building_.instance.lightmaps[kind.lightmap] : scene::LightmapPlace{};
    }

    [[nodiscard]] Material materialOf(const formats::InteriorSurface& kind) const {
        Material material{.blend = kind.translucent ? Blend::Alpha : Blend::Solid, .writesDepth = !kind.translucent};
        if (sight_ == Sight::Clear || kind.translucent) {
            material.base = textures_[building_.model.textures[kind.material]];
            material.second = textures_[lightmapOf(kind).atlas];
        }
        return stage_.fogger.finish(material);
    }

    [[nodiscard]] VertexStore::Range keep(const void* key, std::span<const BuildingFace> faces) const {
        return stage_.store.keep({&building_.instance, key}, [&] {
            const scene::LightmapPlace lightmap = lightmapOf(*faces.front().surface);
            for (const BuildingFace& face : faces) {
                for (const formats::InteriorVertex& vertex : building_.model.interior->stripOf(*face.surface)) {
                    stage_.store.add({building_.toWorld(vertex.position), vertex.uv,
                                      vertex.lightmapUv * lightmap.scale + lightmap.offset},
                                     glm::u8vec4(255));
                }
            }
        });
    }

    const Stage& stage_;
    const SceneTextures& textures_;
    const SeenBuilding& building_;
    Fogger::BuildingFog fog_;
    Sight sight_;
    bool turnedOver_;  ///< By a mirroring scale.
};

}  // namespace

InteriorPass::InteriorPass(const scene::Scene& scene, const SceneTextures& textures) : textures_(textures) {
    for (const scene::InteriorModel& model : scene.interiorModels) {
        std::vector<std::vector<BuildingPart>>& levels = parts_.emplace_back(model.interior->levels.size());
        for (size_t level = 0; level < levels.size(); ++level) levels[level] = partsOf(*model.interior, level);
    }
}

void InteriorPass::add(const Stage& stage) const {
    const View& view = stage.view;
    for (const scene::InteriorInstance& instance : view.scene.interiors) {
        if (instance.bounds.distanceTo(view.origin) >= view.drawDistance ||
            SeenBuilding::hides(view, stage.culler, instance.bounds) || stage.culler.engineDrops(instance.bounds))
            continue;
        const SeenBuilding building(view, stage.culler, instance);
        const BuildingWriter writer(stage, textures_, building);
        for (const BuildingPart& part : parts_[instance.model][building.level]) writer.write(part);
    }
}

std::optional<Room> roomOf(const View& view) {
    for (const scene::InteriorInstance& instance : view.scene.interiors) {
        if (instance.bounds.distanceTo(view.origin) > 0.0f) continue;
        const formats::InteriorLevel& level = view.scene.interiorModels[instance.model].interior->levels.front();
        const ScreenRect outdoors = ZoneSight(view, level, instance.toWorld).rectOf(0);
        const float depth = instance.bounds.farthestFrom(view.origin);
        if (outdoors != ScreenRect{} && depth < view.drawDistance) return Room{outdoors, depth};
    }
    return {};
}

}  // namespace render

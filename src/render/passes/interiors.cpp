#include "render/passes/interiors.h"

#include <algorithm>

namespace render {
namespace {

auto materialKey(const formats::InteriorSurface& surface) {
    return std::tuple(surface.translucent, surface.material, surface.lightmap);
}

/// By the engine's rule, which minds the size of the last level's sphere in the picture.
size_t chooseLevel(const View& view, const formats::Interior& interior, glm::vec3 localEye, float scale) {
    if (interior.levels.size() == 1 || interior.levels.front().box.distanceTo(localEye) == 0.0f) return 0;
    const glm::vec4 sphere = interior.levels.back().sphere;
    const float pixels = sphere.w / glm::distance(glm::vec3(sphere), localEye) * view.focalLength * scale;
    size_t level = 0;
    while (level + 1 < interior.levels.size() && !(interior.levels[level].minPixels < pixels)) ++level;
    return level;
}

void addStrip(DrawList& list, std::span<const formats::InteriorVertex> strip, const glm::mat4& toWorld,
              const scene::LightmapPlace& lightmap, bool mirrored) {
    const uint32_t first = list.nextVertex();
    for (const formats::InteriorVertex& vertex : strip) {
        list.vertices.push_back({.position = toWorld * glm::vec4(vertex.position, 1.0f),
                                 .uv = vertex.uv,
                                 .secondUv = vertex.lightmapUv * lightmap.scale + lightmap.offset});
    }
    for (uint32_t k = 0; k + 2 < strip.size(); ++k) {
        // The file winds its first triangle clockwise, and each one after it the other way.
        const uint32_t swap = (k % 2 == 0) != mirrored ? 1 : 0;
        list.addTriangle(first + k + swap, first + k + 1 - swap, first + k + 2);
    }
}

}  // namespace

InteriorPass::InteriorPass(const scene::Scene& scene, const SceneTextures& textures) : textures_(textures) {
    for (const scene::InteriorModel& model : scene.interiorModels) {
        std::vector<std::vector<Face>>& levels = faces_.emplace_back();
        for (size_t level = 0; level < model.interior->levels.size(); ++level) {
            std::vector<Face>& faces = levels.emplace_back();
            for (const formats::InteriorSurface& surface : model.interior->surfacesOf(level)) {
                if (surface.vertexCount < 3) continue;
                const base::Box bounds = model.interior->boundsOf(surface);
                const float offset = -glm::dot(surface.normal, model.interior->stripOf(surface)[0].position);
                faces.push_back({&surface, glm::vec4(surface.normal, offset), bounds.centre(), bounds.size() / 2.0f});
            }
            std::ranges::stable_sort(faces, {}, [](const Face& face) { return materialKey(*face.surface); });
        }
    }
}

void InteriorPass::add(const Stage& stage) const {
    for (const scene::InteriorInstance& instance : stage.view.scene.interiors) {
        if (!stage.culler.engineDrops(instance.bounds)) addInterior(stage, instance);
    }
}

void InteriorPass::addInterior(const Stage& stage, const scene::InteriorInstance& instance) const {
    const View& view = stage.view;
    // Depth from a plane can leave a building clear that true distance would hide.
    const bool exact = !stage.fogger.followsEngine();
    const auto hides = [&](const base::Box& box) {
        return exact ? stage.culler.hides(box) : stage.culler.isOutOfSight(box);
    };
    if (instance.bounds.distanceTo(view.origin) >= view.drawDistance || hides(instance.bounds)) return;
    const Sight sight = exact ? stage.culler.sightOf(instance.bounds) : Sight::Clear;

    const scene::InteriorModel& model = view.scene.interiorModels[instance.model];
    const glm::vec4 eye = glm::inverse(instance.toWorld) * glm::vec4(view.origin, 1.0f);
    const glm::mat3 axes(instance.toWorld);
    const glm::mat3 spread(glm::abs(axes[0]), glm::abs(axes[1]), glm::abs(axes[2]));
    const bool mirrored = glm::determinant(axes) < 0.0f;

    const size_t level = chooseLevel(view, *model.interior, eye, base::greatestScale(axes));
    const Fogger::BuildingFog fog = stage.fogger.buildingFog(model.interior->levels[level].box, instance.toWorld);
    const std::vector<Face>& faces = faces_[instance.model][level];
    for (auto face = faces.begin(); face != faces.end();) {
        const formats::InteriorSurface& kind = *face->surface;
        const scene::LightmapPlace lightmap =
            kind.lightmap >= 0 ? instance.lightmaps[kind.lightmap] : scene::LightmapPlace{};
        Material material{.blend = kind.translucent ? Blend::Alpha : Blend::Solid, .writesDepth = !kind.translucent};
        if (sight == Sight::Clear || kind.translucent) {
            material.base = textures_[model.textures[kind.material]];
            material.second = textures_[lightmap.atlas];
        }
        material = stage.fogger.finish(material);

        DrawList& list = kind.translucent ? stage.blends : stage.solids;
        for (; face != faces.end() && materialKey(*face->surface) == materialKey(kind); ++face) {
            if (glm::dot(face->plane, eye) < 0.0f) continue;
            const glm::vec3 centre(instance.toWorld * glm::vec4(face->centre, 1.0f));
            const glm::vec3 halfSize = spread * face->halfSize;
            if (hides({centre - halfSize, centre + halfSize})) continue;
            const float distance = glm::distance(centre, view.origin);
            const uint32_t first = list.nextVertex();
            addStrip(list, model.interior->stripOf(*face->surface), instance.toWorld, lightmap, mirrored);
            stage.fogger.fogBuilding(list.verticesFrom(first), material, fog);
            list.endRun(stage.fogger.withoutHiddenTextures(material, list.verticesFrom(first)),
                        kind.translucent ? -distance : solidOrder(distance));
        }
    }
}

}  // namespace render

#include "render/passes/interiors/interior_pass.h"

#include <algorithm>

#include "render/software/fogged_triangles.h"

namespace render {
namespace {

/// The engine's rule, which goes by the size on the screen of the last level's bounding sphere.
size_t chooseInteriorLod(const View& view, const formats::Interior& interior, glm::vec3 localEye, float scale) {
    if (interior.levels.size() == 1 || interior.levels.front().box.distanceTo(localEye) == 0.0f) return 0;
    const glm::vec4 sphere = interior.levels.back().sphere;
    const float pixels = sphere.w / glm::distance(glm::vec3(sphere), localEye) * view.focalLength * scale;
    size_t level = 0;
    while (level + 1 < interior.levels.size() && !(interior.levels[level].minPixels < pixels)) ++level;
    return level;
}

/// Records one interior in one view.
class InteriorRecorder {
public:
    InteriorRecorder(const PassContext& context, const scene::InteriorInstance& instance)
        : context_(context),
          instance_(instance),
          model_(context.view.scene.interiorModels[instance.model]),
          localEye_(glm::inverse(instance.toWorld) * glm::vec4(context.view.origin, 1.0f)),
          level_(chooseInteriorLod(context.view, *model_.interior, localEye_, base::greatestScale(instance.toWorld))),
          portals_(context.view, model_.interior->levels[level_], instance.toWorld),
          fog_(context.fog.interiorFogOf(model_.interior->levels[level_].box, instance.toWorld)),
          visibility_(context.culler.visibilityOfObject(instance.bounds)),
          toWorldExtent_(glm::abs(instance.toWorld[0]), glm::abs(instance.toWorld[1]), glm::abs(instance.toWorld[2])),
          flipWinding_(glm::determinant(glm::mat3(instance.toWorld)) < 0.0f) {}

    [[nodiscard]] size_t level() const { return level_; }

    void record(const FaceGroup& group) const {
        const formats::InteriorSurface& surface = group.firstSurface();
        if (!isVisible(group.bounds, surface.zone)) return;
        const Material material = materialOf(surface);
        // Blended faces must be sorted one by one in any case.
        if (!surface.translucent && !context_.software.faceCulling) return recordWhole(group, material);
        for (size_t cluster = 0; cluster < group.clusterBounds.size(); ++cluster) {
            if (!isVisible(group.clusterBounds[cluster], surface.zone)) continue;
            const size_t end = std::min((cluster + 1) * FaceGroup::clusterSize, group.faces.size());
            for (size_t i = cluster * FaceGroup::clusterSize; i < end; ++i) recordFace(group, group.faces[i], material);
        }
    }

private:
    [[nodiscard]] glm::vec3 toWorld(glm::vec3 point) const { return instance_.toWorld * glm::vec4(point, 1.0f); }

    [[nodiscard]] bool isVisible(const base::Box& box, int zone) const {
        return isVisible(box.centre(), box.size() / 2.0f, zone);
    }

    [[nodiscard]] bool isVisible(glm::vec3 centre, glm::vec3 halfSize, int zone) const {
        const ScreenRect zoneRect = portals_.rectOf(zone);
        if (zoneRect.empty()) return false;
        const base::Box box{toWorld(centre) - toWorldExtent_ * halfSize, toWorld(centre) + toWorldExtent_ * halfSize};
        return (zoneRect == ScreenRect{} || !context_.view.screenBoundsOf(box).rect.intersected(zoneRect).empty()) &&
               !context_.culler.hidesInterior(box);
    }

    void recordWhole(const FaceGroup& group, const Material& material) const {
        const VertexCache::Range range = cacheFaces(&group, group.faces);
        context_.fog.fogInterior(context_.caches.objects.use(range), material, fog_);
        context_.lists.opaque.addTriangles(group.indices, range.first, flipWinding_);
        context_.lists.opaque.endRun(
            {material, opaqueSortKey(instance_.bounds.distanceTo(context_.view.origin)), VertexSource::ObjectCache});
    }

    void recordFace(const FaceGroup& group, const InteriorFace& face, Material material) const {
        const bool facesCamera = glm::dot(face.plane, localEye_) >= 0.0f;
        if (!facesCamera || !isVisible(face.centre, face.halfSize, face.surface->zone)) return;
        const VertexCache::Range range = cacheFaces(&face, {&face, 1});
        const VertexSpans vertices = context_.caches.objects.use(range);
        context_.fog.fogInterior(vertices, material, fog_);
        if (context_.software.foggedTriangleCulling)
            material = simplifyIfFullyFogged(context_.view, material, vertices);

        const bool isOpaque = material.blend == Blend::Opaque;
        DrawList& list = isOpaque ? context_.lists.opaque : context_.lists.blended;
        list.addTriangles(std::span(group.indices).subspan(face.firstIndex, face.indexCount),
                          range.first - face.firstVertex, flipWinding_);
        const float distance = glm::distance(toWorld(face.centre), context_.view.origin);
        list.endRun(
            {material, isOpaque ? opaqueSortKey(distance) : blendedSortKey(distance), VertexSource::ObjectCache});
    }

    [[nodiscard]] scene::LightmapPlace lightmapOf(const formats::InteriorSurface& surface) const {
        return surface.lightmap >= 0 ? instance_.lightmaps[surface.lightmap] : scene::LightmapPlace{};
    }

    [[nodiscard]] Material materialOf(const formats::InteriorSurface& surface) const {
        Material material{.blend = surface.translucent ? Blend::Alpha : Blend::Opaque,
                          .writesDepth = !surface.translucent};
        if (visibility_ == Visibility::Visible || surface.translucent) {
            material.base = context_.textures[model_.textures[surface.material]];
            material.second = context_.textures[lightmapOf(surface).atlas];
        }
        return context_.fog.withFog(material);
    }

    /// All light is in the lightmap, so the vertices are white.
    [[nodiscard]] VertexCache::Range cacheFaces(const void* key, std::span<const InteriorFace> faces) const {
        return context_.caches.objects.findOrAdd({&instance_, key}, [&] {
            const scene::LightmapPlace lightmap = lightmapOf(*faces.front().surface);
            for (const InteriorFace& face : faces) {
                for (const formats::InteriorVertex& vertex : model_.interior->stripOf(*face.surface)) {
                    context_.caches.objects.add(
                        {toWorld(vertex.position), vertex.uv, vertex.lightmapUv * lightmap.scale + lightmap.offset},
                        glm::u8vec4(255));
                }
            }
        });
    }

    const PassContext& context_;
    const scene::InteriorInstance& instance_;
    const scene::InteriorModel& model_;
    glm::vec4 localEye_;
    size_t level_;
    PortalVisibility portals_;
    VertexFog::InteriorFog fog_;
    Visibility visibility_;
    glm::mat3 toWorldExtent_;  ///< Takes the half size of a local box to that of the world's box round it.
    bool flipWinding_;         ///< A mirroring scale turns every triangle over.
};

}  // namespace

InteriorPass::InteriorPass(const scene::Scene& scene) {
    for (const scene::InteriorModel& model : scene.interiorModels) {
        std::vector<Level>& levels = levelsByModel_.emplace_back(model.interior->levels.size());
        for (size_t level = 0; level < levels.size(); ++level) levels[level] = groupFaces(*model.interior, level);
    }
}

void InteriorPass::record(const PassContext& context) const {
    const View& view = context.view;
    for (const scene::InteriorInstance& instance : view.scene.interiors) {
        if (instance.bounds.distanceTo(view.origin) >= view.drawDistance ||
            context.culler.hidesInterior(instance.bounds) || context.culler.engineDrops(instance.bounds))
            continue;
        const InteriorRecorder recorder(context, instance);
        for (const FaceGroup& group : levelsByModel_[instance.model][recorder.level()]) recorder.record(group);
    }
}

}  // namespace render

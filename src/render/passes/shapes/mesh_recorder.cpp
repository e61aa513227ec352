#include "render/passes/shapes/mesh_recorder.h"

#include <algorithm>

namespace render {
namespace {

class MeshRecorder {
public:
    MeshRecorder(const PassContext& context, const VisibleShape& shape, const MeshParts& parts,
                 const glm::mat4& toWorld)
        : context_(context),
          shape_(shape),
          parts_(parts),
          mesh_(parts.mesh),
          toWorld_(toWorld),
          determinant_(glm::determinant(glm::mat3(toWorld))),
          source_(shape.isStatic && shape.outlines.empty() && mesh_.billboard == formats::Billboard::No
                      ? VertexSource::ObjectCache
                      : VertexSource::List) {}

    void record() {
        const bool isCollapsed = !(std::abs(determinant_) > 1e-20f);
        if (isCollapsed) return;
        if (!mesh_.clusters.empty()) return recordSorted();
        for (size_t i = 0; i < mesh_.primitives.size(); ++i) recordPrimitive(i);
    }

private:
    /// A sorted mesh stores its primitives in several back-to-front orders. Each cluster has a plane, and the side of
    /// it that the camera is on chooses the next cluster.
    void recordSorted() {
        const glm::vec3 localEye(glm::inverse(toWorld_) * glm::vec4(context_.view.origin, 1.0f));
        // A valid walk draws no primitive twice. This budget cuts short one that goes round in circles.
        size_t budget = mesh_.indices.size() + mesh_.primitives.size();
        int next = mesh_.startCluster;
        for (size_t step = 0; next >= 0 && step < mesh_.clusters.size(); ++step) {
            const formats::ShapeCluster& cluster = mesh_.clusters[next];
            for (uint32_t i = cluster.firstPrimitive; i < cluster.endPrimitive; ++i) {
                const size_t cost = mesh_.primitives[i].indexCount + 1;
                if (cost > budget) return;
                budget -= cost;
                recordPrimitive(i);
            }
            next = glm::dot(cluster.normal, localEye) > cluster.offset ? cluster.front : cluster.back;
        }
    }

    void recordPrimitive(size_t index) {
        const formats::ShapePrimitive& primitive = mesh_.primitives[index];
        if (primitive.indexCount == 0) return;
        Material material = primitiveMaterial(*shape_.model.shape, mesh_, primitive.material);
        const bool isOpaque = material.blend == Blend::Opaque;
        const bool textureIsHidden = isOpaque && shape_.visibility == Visibility::FullyFogged;
        if (primitive.material >= 0 && !textureIsHidden)
            material.base = shape_.textures[shape_.model.textures[primitive.material]];

        DrawList& list = isOpaque ? context_.lists.opaque : context_.lists.blended;
        const MeshParts::Part& part = parts_.parts[parts_.partOfPrimitive[index]];
        std::optional<uint32_t>& first = firstVertexOfPart_[parts_.partOfPrimitive[index]];
        if (!first) first = source_ == VertexSource::ObjectCache ? cacheVertices(part) : streamVertices(part, list);
        addTriangles(primitive, *first - part.firstVertex, list);
        list.endRun({context_.fog.withFog(material),
                     isOpaque ? opaqueSortKey(shape_.distance) : blendedSortKey(shape_.distance), source_,
                     shape_.rect});
    }

    void addTriangles(const formats::ShapePrimitive& primitive, uint32_t baseVertex, DrawList& list) const {
        const auto indices = std::span(mesh_.indices).subspan(primitive.firstIndex, primitive.indexCount);
        const bool flipWinding = determinant_ < 0.0f;  // A mirroring scale turns every triangle over.
        // Transparent pixels that write their depth hide things, so they cannot be trimmed away.
        const bool mayTrim = primitive.material >= 0 && !shape_.outlines.empty() && !mesh_.alwaysWriteDepth;
        if (const AlphaOutline* outline = mayTrim ? shape_.outlines[primitive.material] : nullptr) {
            outline->addTriangles(context_.view, list, indices, baseVertex, flipWinding);
        } else {
            list.addTriangles(indices, baseVertex, flipWinding);
        }
    }

    // These two fog the part's vertices, and return the index of the first.

    uint32_t cacheVertices(const MeshParts::Part& part) const {
        VertexCache& cache = context_.caches.objects;
        const VertexCache::Range range = cache.findOrAdd({&shape_.instance, &part}, [&] {
            forEachLitVertex(
                part, [&](const StaticAttributes& attributes, glm::u8vec4 light) { cache.add(attributes, light); });
        });
        context_.fog.fogShape(cache.use(range), part.material, shape_.instance.origin);
        return range.first;
    }

    uint32_t streamVertices(const MeshParts::Part& part, DrawList& list) const {
        const uint32_t first = list.nextVertex();
        forEachLitVertex(part, [&](const StaticAttributes& attributes, glm::u8vec4 light) {
            list.vertices.push_back({.position = attributes.position, .uv = attributes.uv, .color = light});
        });
        context_.fog.fogShape(list.verticesFrom(first), part.material, shape_.instance.origin);
        return first;
    }

    /// Calls `add(attributes, light)` for each of the part's vertices, in world space.
    template <typename Add>
    void forEachLitVertex(const MeshParts::Part& part, const Add& add) const {
        const glm::mat3 normalMatrix = glm::transpose(glm::inverse(glm::mat3(toWorld_)));
        const float alpha = part.material.blend == Blend::Opaque ? 1.0f : mesh_.visibility;
        for (uint32_t i = part.firstVertex; i < part.endVertex; ++i) {
            const formats::ShapeVertex& vertex = mesh_.vertices[i];
            const glm::vec3 position(toWorld_ * glm::vec4(vertex.position, 1.0f));
            glm::vec3 light(1.0f);
            if (!part.selfLit) {
                const glm::vec3 normal = glm::normalize(normalMatrix * vertex.normal);
                light = glm::vec3(0.0f);
                for (const scene::Sun& sun : shape_.instance.suns)
                    light += sun.ambient + sun.color * std::max(0.0f, -glm::dot(normal, sun.direction));
                for (const scene::PointLight& pointLight : shape_.instance.lights)
                    light += pointLight.on(position, normal);
            }
            add({position, vertex.uv}, toBytes({light, alpha}));
        }
    }

    const PassContext& context_;
    const VisibleShape& shape_;
    const MeshParts& parts_;
    const formats::ShapeMesh& mesh_;
    glm::mat4 toWorld_;
    float determinant_;
    VertexSource source_;
    std::array<std::optional<uint32_t>, MeshParts::maxParts> firstVertexOfPart_{};
};

}  // namespace

void recordMesh(const PassContext& context, const VisibleShape& shape, const MeshParts& parts,
                const glm::mat4& toWorld) {
    MeshRecorder(context, shape, parts, toWorld).record();
}

}  // namespace render

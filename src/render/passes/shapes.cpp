#include "render/passes/shapes.h"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <numbers>

namespace render {
namespace {

using formats::ShapeMesh;

/// Null for a shape too small to see. The engine's rules, in which the picture's width enters twice.
const formats::ShapeDetail* chooseDetail(const View& view, const formats::Shape& shape,
                                         const scene::ShapeInstance& instance) {
    const float scale = base::greatestScale(instance.toWorld);
    const float distance = std::max(glm::distance(view.origin, instance.origin), 0.01f);
    constexpr float leastInMirror = 4.0f;  // Ripples leave nothing of a smaller one.
    const float pixelsAcross = glm::length(instance.bounds.size()) * view.focalLength / distance;
    if (shape.details.empty() || pixelsAcross < (view.mirror ? leastInMirror : 1.0f)) return nullptr;

    const float k = view.focalLength * scale / distance * static_cast<float>(view.frame.size.x) / 640.0f;
    const formats::ShapeDetail* chosen = &shape.details.front();
    for (const formats::ShapeDetail& detail : shape.details) {
        if (!shape.chooseByError || 10.0f * detail.averageError * k < 5.0f) chosen = &detail;
        if (!shape.chooseByError && detail.size < k * shape.radius) break;
    }
    return chosen;
}

glm::mat4 billboardTransform(const View& view, formats::Billboard kind, const glm::mat4& posed) {
    const glm::mat3 camera = view.axes();
    glm::mat3 axes(camera[0], camera[2], camera[1]);
    if (kind == formats::Billboard::Upright && glm::length(glm::vec3(posed[2])) > 0.0f) {
        const glm::vec3 z = glm::normalize(glm::vec3(posed[2]));
        const bool alongAxis = std::abs(glm::dot(camera[2], z)) > 0.99f;
        const glm::vec3 x =
            glm::normalize(alongAxis ? glm::cross(glm::cross(z, camera[0]), z) : glm::cross(camera[2], z));
        axes = {x, glm::cross(z, x), z};
    } else if (view.mirror) {
        axes[0] = -axes[0];
    }
    glm::mat4 transform(axes);
    transform[3] = posed[3];
    return transform;
}

/// What all the meshes of one shape have in common, in one view.
struct SeenShape {
    const scene::ShapeInstance& instance;
    const scene::ShapeModel& model;
    const SceneTextures& textures;
    Sight sight;
    float distance;
    ScreenRect rect;
    std::span<const Cutout* const> cutouts;  ///< Empty unless it is large enough for them.
    bool keepable;                           ///< Its vertices are the same in every frame.
};

/// Adds one mesh of one shape.
class MeshWriter {
public:
    MeshWriter(const Stage& stage, const SeenShape& shape, const ShapeParts& parts, const glm::mat4& toWorld)
        : stage_(stage),
          shape_(shape),
          parts_(parts),
          mesh_(parts.mesh),
          toWorld_(toWorld),
          determinant_(glm::determinant(glm::mat3(toWorld))),
          kept_(shape.keepable && mesh_.billboard == formats::Billboard::No) {}

    void write() {
        if (!(std::abs(determinant_) > 1e-20f)) return;
        if (mesh_.clusters.empty()) {
            for (size_t i = 0; i < mesh_.primitives.size(); ++i) write(i);
            return;
        }
        const glm::vec3 eye(glm::inverse(toWorld_) * glm::vec4(stage_.view.origin, 1.0f));
        // A sound walk draws no primitive twice; one that goes round in circles is cut short.
        size_t left = mesh_.indices.size() + mesh_.primitives.size();
        int next = mesh_.startCluster;
        for (size_t step = 0; next >= 0 && step < mesh_.clusters.size(); ++step) {
            const formats::ShapeCluster& cluster = mesh_.clusters[next];
            for (uint32_t i = cluster.firstPrimitive; i < cluster.endPrimitive; ++i) {
                const size_t cost = mesh_.primitives[i].indexCount + 1;
                if (cost > left) return;
                left -= cost;
                write(i);
            }
            next = glm::dot(cluster.normal, eye) > cluster.offset ? cluster.front : cluster.back;
        }
    }

private:
    void write(size_t number) {
        const formats::ShapePrimitive& primitive = mesh_.primitives[number];
        Material material = materialOf(*shape_.model.shape, mesh_, primitive.material);
        if (primitive.indexCount == 0 ||
            (material.blend == Blend::Subtractive && stage_.view.settings.switches.fogView))
            return;
        const bool solid = material.blend == Blend::Solid;
        if (primitive.material >= 0 && !(solid && shape_.sight == Sight::Fogged))
            material.base = shape_.textures[shape_.model.textures[primitive.material]];

        DrawList& list = solid ? stage_.solids : stage_.blends;
        const ShapeParts::Part& part = parts_.parts[parts_.partOf[number]];
        std::optional<uint32_t>& first = firstVertex_[parts_.partOf[number]];
        if (!first) first = kept_ ? keep(part) : stream(part, list);
        addTriangles(primitive, *first - part.firstVertex, list);
        material = stage_.fogger.finish(material);
        const float order = solid ? solidOrder(shape_.distance) : -shape_.distance;
        if (!kept_) return list.endRun(material, order, shape_.rect);
        list.endKeptRun(material, order, shape_.rect);
    }

    void addTriangles(const formats::ShapePrimitive& primitive, uint32_t first, DrawList& list) const {
        const auto indices = std::span(mesh_.indices).subspan(primitive.firstIndex, primitive.indexCount);
        // A mirroring scale turns the winding over.
        const bool turnedOver = determinant_ < 0.0f;
        // Clear pixels that write their depth hide things.
        const bool trimmed = primitive.material >= 0 && !shape_.cutouts.empty() && !mesh_.alwaysWriteDepth;
        const Cutout* const cutout = trimmed ? shape_.cutouts[primitive.material] : nullptr;
        if (cutout == nullptr) return list.addTriangles(indices, first, turnedOver);
        const size_t second = turnedOver ? 2 : 1;
        for (size_t i = 0; i < indices.size(); i += 3) {
            cutout->addTriangle(stage_.view, list,
                                {first + indices[i], first + indices[i + second], first + indices[i + 3 - second]});
        }
    }

    uint32_t keep(const ShapeParts::Part& part) const {
        VertexStore& store = stage_.store;
        const VertexStore::Range range = store.keep({&shape_.instance, &part}, [&] {
            light(part, [&](const Form& form, glm::u8vec4 color) { store.add(form, color); });
        });
        stage_.fogger.fogObject(store.tint(range), part.kind, shape_.instance.origin);
        return range.first;
    }

    uint32_t stream(const ShapeParts::Part& part, DrawList& list) const {
        const uint32_t first = list.nextVertex();
        light(part, [&](const Form& form, glm::u8vec4 color) {
            list.vertices.push_back({.position = form.position, .uv = form.uv, .color = color});
        });
        stage_.fogger.fogObject(list.verticesFrom(first), part.kind, shape_.instance.origin);
        return first;
    }

    /// Calls `add(form, colour)` for each of the part's vertices.
    template <typename Add>
    void light(const ShapeParts::Part& part, const Add& add) const {
        const scene::Sun& sun = stage_.view.scene.suns.front();
        const glm::mat3 toWorldNormal = glm::transpose(glm::inverse(glm::mat3(toWorld_)));
        const glm::vec3 sunColor = sun.color * shape_.instance.sunShare;
        const float alpha = part.kind.blend == Blend::Solid ? 1.0f : mesh_.visibility;
        for (uint32_t i = part.firstVertex; i < part.endVertex; ++i) {
            const formats::ShapeVertex& vertex = mesh_.vertices[i];
            const glm::vec3 position(toWorld_ * glm::vec4(vertex.position, 1.0f));
            glm::vec3 light(1.0f);
            if (!part.selfLit) {
                const glm::vec3 normal = glm::normalize(toWorldNormal * vertex.normal);
                light = sun.ambient + sunColor * std::max(0.0f, -glm::dot(normal, sun.direction));
                for (const scene::PointLight& lamp : shape_.instance.lights) light += lamp.on(position, normal);
            }
            add({position, vertex.uv}, toBytes({light, alpha}));
        }
    }

    const Stage& stage_;
    const SeenShape& shape_;
    const ShapeParts& parts_;
    const ShapeMesh& mesh_;
    glm::mat4 toWorld_;
    float determinant_;
    bool kept_;
    std::array<std::optional<uint32_t>, ShapeParts::mostParts> firstVertex_{};
};

}  // namespace

ShapePass::Model::Model(const scene::ShapeModel& shapeModel, const SceneTextures& itsTextures)
    : source(shapeModel), textures(itsTextures) {
    for (const formats::ShapeDetail& detail : source.shape->details) {
        std::vector<ShapeParts>& meshes = details.emplace_back();
        for (const ShapeMesh& mesh : detail.meshes) meshes.emplace_back(*source.shape, mesh);
    }
}

ShapePass::ShapePass(const scene::Scene& scene, const SceneTextures& textures, const RenderTuning& tuning)
    : figureTextures_(figure_.textures, TextureUploader(tuning)) {
    for (const scene::ShapeModel& source : scene.shapeModels) {
        Model& model = models_.emplace_back(source, textures);
        for (size_t slot = 0; slot < source.textures.size() && tuning.software.alphaTrimming; ++slot) {
            const formats::ShapeBlend blend = source.shape->materials[slot].blend;
            const scene::TextureId id = source.textures[slot];
            if (id == scene::noTexture ||
                (blend != formats::ShapeBlend::Translucent && blend != formats::ShapeBlend::Additive))
                continue;
            const Cutout& cutout = cutouts_.try_emplace(id, scene.textures[id]).first->second;
            if (!cutout.isWorthUsing()) continue;
            model.cutouts.resize(source.textures.size());
            model.cutouts[slot] = &cutout;
        }
    }
    constexpr float groupSize = 128.0f;
    std::map<std::pair<int, int>, Group> byCell;
    for (const scene::ShapeInstance& shape : scene.shapes) {
        const glm::ivec2 cell(glm::floor(shape.origin / groupSize));
        Group& group = byCell[{cell.x, cell.y}];
        group.bounds.add(shape.bounds);
        group.shapes.push_back(&shape);
    }
    for (auto& entry : byCell) groups_.push_back(std::move(entry.second));
}

void ShapePass::add(const Stage& stage) const {
    for (const Group& group : groups_) {
        if (stage.culler.hides(group.bounds)) continue;
        for (const scene::ShapeInstance* shape : group.shapes) {
            if (!stage.culler.hides(shape->bounds)) addShape(stage, models_[shape->model], *shape, shape->spins);
        }
    }
    if (stage.view.frame.figure) addFigure(stage, *stage.view.frame.figure);
}

void ShapePass::addShape(const Stage& stage, const Model& model, const scene::ShapeInstance& shape, bool moves) {
    const View& view = stage.view;
    const formats::ShapeDetail* detail = chooseDetail(view, *model.source.shape, shape);
    if (detail == nullptr || stage.culler.engineDrops(shape.bounds) || stage.fogger.hidesShapeAt(shape.origin)) return;
    const Sight sight = stage.fogger.followsEngine() ? Sight::Clear : stage.culler.sightOf(shape.bounds);
    if (sight == Sight::None) return;

    constexpr double secondsPerTurn = 3.0;
    const auto angle = static_cast<float>(glm::fract(view.frame.time / secondsPerTurn) * 2.0 * std::numbers::pi);
    const glm::mat4 toWorld = shape.spins ? glm::rotate(shape.toWorld, -angle, {0.0f, 0.0f, 1.0f}) : shape.toWorld;
    const float distance = shape.bounds.distanceTo(view.origin);
    const bool trimmed =
        !model.cutouts.empty() && !view.settings.switches.wire &&
        glm::length(shape.bounds.size()) * view.focalLength > 3.0f * std::sqrt(Cutout::leastPixels) * distance;
    const SeenShape seen{shape,
                         model.source,
                         model.textures,
                         sight,
                         distance,
                         view.footprintOf(shape.bounds).rect,
                         trimmed ? std::span(model.cutouts) : std::span<const Cutout* const>(),
                         !moves && !trimmed};
    for (const ShapeParts& parts : model.details[detail - model.source.shape->details.data()]) {
        const glm::mat4 posed = toWorld * parts.mesh.toShape;
        const formats::Billboard billboard = parts.mesh.billboard;
        MeshWriter(stage, seen, parts,
                   billboard == formats::Billboard::No ? posed : billboardTransform(view, billboard, posed))
            .write();
    }
}

void ShapePass::addFigure(const Stage& stage, glm::vec3 feet) const {
    const scene::Pose facing{.yaw = scene::Pose::looking(feet, stage.view.frame.camera.position - feet).yaw};
    const glm::mat4 toWorld = scene::Placement{feet, {facing.right(), facing.forward(), facing.up()}}.matrix();
    addShape(stage, figureModel_,
             {.toWorld = toWorld, .origin = feet, .bounds = figure_.model.bounds.transformed(toWorld)}, true);
}

}  // namespace render

#include "render/passes/shapes.h"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <numbers>

namespace render {
namespace {

using formats::ShapeBlend;
using formats::ShapeMesh;

/// Null for a shape too small to see. The engine's rules, in which the picture's width enters twice.
const formats::ShapeDetail* chooseDetail(const View& view, const formats::Shape& shape,
                                         const scene::ShapeInstance& instance) {
    const float scale = base::greatestScale(instance.toWorld);
    const float distance = std::max(glm::distance(view.origin, instance.origin), 0.01f);
    const float pixelsAcross = glm::length(instance.bounds.size()) * view.focalLength / distance;
    if (shape.details.empty() || pixelsAcross < 1.0f) return nullptr;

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

/// Adds one mesh of one shape. Its vertices are lit and fogged once for each way that its materials need them.
class MeshWriter {
public:
    MeshWriter(const Stage& stage, const scene::ShapeModel& model, const SceneTextures& textures,
               const scene::ShapeInstance& instance, const ShapeMesh& mesh, const glm::mat4& toWorld, Sight sight)
        : stage_(stage),
          textures_(textures),
          instance_(instance),
          model_(model),
          mesh_(mesh),
          toWorld_(toWorld),
          determinant_(glm::determinant(glm::mat3(toWorld))),
          distance_(instance.bounds.distanceTo(stage.view.origin)),
          sight_(sight) {}

    void write() {
        if (!(std::abs(determinant_) > 1e-20f)) return;
        if (mesh_.clusters.empty()) {
            for (const formats::ShapePrimitive& primitive : mesh_.primitives) write(primitive);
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
                write(mesh_.primitives[i]);
            }
            next = glm::dot(cluster.normal, eye) > cluster.offset ? cluster.front : cluster.back;
        }
    }

private:
    [[nodiscard]] Material materialOf(int slot) const {
        const ShapeBlend blend = slot < 0 ? ShapeBlend::Opaque : model_.shape->materials[slot].blend;
        Material material{.base = slot < 0 ? 0 : textures_[model_.textures[slot]]};
        if (blend == ShapeBlend::Opaque && mesh_.visibility > 0.99f) {
            if (sight_ == Sight::Fogged) material.base = 0;
            return material;
        }
        material.blend = blend == ShapeBlend::Additive      ? Blend::Additive
                         : blend == ShapeBlend::Subtractive ? Blend::Subtractive
                                                            : Blend::Alpha;
        material.role = material.blend == Blend::Alpha ? FogRole::Mix : FogRole::Fade;
        material.writesDepth = mesh_.alwaysWriteDepth;
        return material;
    }

    void write(const formats::ShapePrimitive& primitive) {
        const Material material = materialOf(primitive.material);
        if (material.blend == Blend::Subtractive && stage_.view.settings.switches.fogView) return;
        const bool selfLit = primitive.material >= 0 && model_.shape->materials[primitive.material].selfLit;
        const bool solid = material.blend == Blend::Solid;
        DrawList& list = solid ? stage_.solids : stage_.blends;
        std::optional<uint32_t>& first = firstVertex_[(solid                           ? 0
                                                       : material.role == FogRole::Mix ? 2
                                                                                       : 4) +
                                                      (selfLit ? 1 : 0)];
        if (!first) {
            first = list.nextVertex();
            addVertices(list, selfLit, solid ? 1.0f : mesh_.visibility);
            stage_.fogger.fogObject(list.verticesFrom(*first), material, instance_.origin);
        }
        // A mirroring scale turns the winding over.
        const int second = determinant_ > 0.0f ? 1 : 2;
        for (uint32_t i = 0; i < primitive.indexCount; i += 3) {
            const uint32_t* corners = &mesh_.indices[primitive.firstIndex + i];
            list.addTriangle(*first + corners[0], *first + corners[second], *first + corners[3 - second]);
        }
        list.endRun(stage_.fogger.finish(material), solid ? solidOrder(distance_) : -distance_);
    }

    void addVertices(DrawList& list, bool selfLit, float alpha) const {
        const scene::Sun& sun = stage_.view.scene.suns.front();
        const glm::mat3 toWorldNormal = glm::transpose(glm::inverse(glm::mat3(toWorld_)));
        const glm::vec3 sunColor = sun.color * instance_.sunShare;
        for (const formats::ShapeVertex& vertex : mesh_.vertices) {
            const glm::vec3 position(toWorld_ * glm::vec4(vertex.position, 1.0f));
            glm::vec3 light(1.0f);
            if (!selfLit) {
                const glm::vec3 normal = glm::normalize(toWorldNormal * vertex.normal);
                light = sun.ambient + sunColor * std::max(0.0f, -glm::dot(normal, sun.direction));
                for (const scene::PointLight& lamp : instance_.lights) light += lamp.on(position, normal);
            }
            list.vertices.push_back({.position = position, .uv = vertex.uv, .color = toBytes({light, alpha})});
        }
    }

    const Stage& stage_;
    const SceneTextures& textures_;
    const scene::ShapeInstance& instance_;
    const scene::ShapeModel& model_;
    const ShapeMesh& mesh_;
    glm::mat4 toWorld_;
    float determinant_;
    float distance_;
    Sight sight_;
    std::array<std::optional<uint32_t>, 6> firstVertex_{};
};

void addShape(const Stage& stage, const scene::ShapeModel& model, const SceneTextures& textures,
              const scene::ShapeInstance& shape) {
    const View& view = stage.view;
    if (stage.culler.engineDrops(shape.bounds) || stage.fogger.hidesShapeAt(shape.origin)) return;
    const Sight sight = stage.fogger.followsEngine() ? Sight::Clear : stage.culler.sightOf(shape.bounds);
    const formats::ShapeDetail* detail = chooseDetail(view, *model.shape, shape);
    if (sight == Sight::None || detail == nullptr) return;

    constexpr double secondsPerTurn = 3.0;
    const auto angle = static_cast<float>(glm::fract(view.frame.time / secondsPerTurn) * 2.0 * std::numbers::pi);
    const glm::mat4 toWorld = shape.spins ? glm::rotate(shape.toWorld, -angle, {0.0f, 0.0f, 1.0f}) : shape.toWorld;
    for (const ShapeMesh& mesh : detail->meshes) {
        const glm::mat4 posed = toWorld * mesh.toShape;
        MeshWriter(stage, model, textures, shape, mesh,
                   mesh.billboard == formats::Billboard::No ? posed : billboardTransform(view, mesh.billboard, posed),
                   sight)
            .write();
    }
}

}  // namespace

ShapePass::ShapePass(const scene::Scene& scene, const SceneTextures& textures) : textures_(textures) {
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
            if (!stage.culler.hides(shape->bounds))
                addShape(stage, stage.view.scene.shapeModels[shape->model], textures_, *shape);
        }
    }
    if (stage.view.frame.figure) addFigure(stage, *stage.view.frame.figure);
}

void ShapePass::addFigure(const Stage& stage, glm::vec3 feet) const {
    const scene::Pose facing{.yaw = scene::Pose::looking(feet, stage.view.frame.camera.position - feet).yaw};
    const glm::mat4 toWorld = scene::Placement{feet, {facing.right(), facing.forward(), facing.up()}}.matrix();
    addShape(stage, figure_.model, figureTextures_,
             {.toWorld = toWorld, .origin = feet, .bounds = figure_.model.bounds.transformed(toWorld)});
}

}  // namespace render

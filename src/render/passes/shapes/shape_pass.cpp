#include "render/passes/shapes/shape_pass.h"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <numbers>

namespace render {
namespace {

/// Returns the index of the shape's detail level, or nothing for a shape that is too small to see.
std::optional<size_t> chooseShapeLod(const View& view, const formats::Shape& shape,
                                     const scene::ShapeInstance& instance) {
    const float distance = std::max(glm::distance(view.origin, instance.origin), 0.01f);
    const float pixelsAcross = glm::length(instance.bounds.size()) * view.focalLength / distance;
    if (shape.details.empty() || pixelsAcross < view.lod.minShapePixels) return {};

    // The rest is the engine's rule. The screen's width enters it twice: in the focal length, and against 640 pixels.
    constexpr float referenceWidth = 640.0f;
    const float pixelsPerMetre = view.focalLength * base::greatestScale(instance.toWorld) / distance *
                                 static_cast<float>(view.frame.size.x) / referenceWidth;
    size_t chosen = 0;
    for (size_t i = 0; i < shape.details.size(); ++i) {
        if (shape.chooseByError) {
            // The coarsest level whose error stays under half a pixel.
            if (10.0f * shape.details[i].averageError * pixelsPerMetre < 5.0f) chosen = i;
        } else {
            // The finest level that is meant for a smaller radius on the screen.
            chosen = i;
            if (shape.details[i].size < pixelsPerMetre * shape.radius) break;
        }
    }
    return chosen;
}

/// Turns a mesh toward the camera: wholly, or only about its own upright axis.
glm::mat4 billboardTransform(const View& view, formats::Billboard kind, const glm::mat4& posed) {
    const glm::mat3 camera = view.axes();
    glm::mat3 axes(camera[0], camera[2], camera[1]);
    if (kind == formats::Billboard::Upright && glm::length(glm::vec3(posed[2])) > 0.0f) {
        const glm::vec3 z = glm::normalize(glm::vec3(posed[2]));
        const bool looksAlongAxis = std::abs(glm::dot(camera[2], z)) > 0.99f;
        const glm::vec3 x =
            glm::normalize(looksAlongAxis ? glm::cross(glm::cross(z, camera[0]), z) : glm::cross(camera[2], z));
        axes = {x, glm::cross(z, x), z};
    } else if (view.mirror) {
        axes[0] = -axes[0];  // A mirrored camera's axes are left-handed.
    }
    glm::mat4 transform(axes);
    transform[3] = posed[3];
    return transform;
}

glm::mat4 spun(const glm::mat4& toWorld, double time) {
    constexpr double secondsPerTurn = 3.0;
    const auto angle = static_cast<float>(glm::fract(time / secondsPerTurn) * 2.0 * std::numbers::pi);
    return glm::rotate(toWorld, -angle, {0.0f, 0.0f, 1.0f});
}

}  // namespace

ShapePass::Model::Model(const scene::ShapeModel& shapeModel) : source(shapeModel) {
    for (const formats::ShapeDetail& detail : source.shape->details) {
        std::vector<MeshParts>& meshes = meshesByLod.emplace_back();
        for (const formats::ShapeMesh& mesh : detail.meshes) meshes.emplace_back(*source.shape, mesh);
    }
}

ShapePass::ShapePass(const scene::Scene& scene, const gl::TextureUploader& uploader,
                     const SoftwareOptimizations& software)
    : trimming_(software.alphaTrimming ? AlphaTrimming(scene) : AlphaTrimming()),
      figureTextures_(figure_.textures, uploader) {
    for (const scene::ShapeModel& source : scene.shapeModels) models_.emplace_back(source);
    constexpr float clusterMetres = 128.0f;
    std::map<std::pair<int, int>, Cluster> byCell;
    for (const scene::ShapeInstance& shape : scene.shapes) {
        const glm::ivec2 cell(glm::floor(shape.origin / clusterMetres));
        Cluster& cluster = byCell[{cell.x, cell.y}];
        cluster.bounds.add(shape.bounds);
        cluster.shapes.push_back(&shape);
    }
    for (auto& entry : byCell) clusters_.push_back(std::move(entry.second));
}

void ShapePass::record(const PassContext& context) const {
    for (const Cluster& cluster : clusters_) {
        if (context.culler.hides(cluster.bounds)) continue;
        for (const scene::ShapeInstance* shape : cluster.shapes) {
            if (!context.culler.hides(shape->bounds)) recordShape(context, *shape, /*isFigure=*/false);
        }
    }
    if (context.view.frame.figure) recordFigure(context, *context.view.frame.figure);
}

void ShapePass::recordShape(const PassContext& context, const scene::ShapeInstance& shape, bool isFigure) const {
    const View& view = context.view;
    const Model& model = isFigure ? figureModel_ : models_[shape.model];
    const std::optional<size_t> lod = chooseShapeLod(view, *model.source.shape, shape);
    if (!lod || context.culler.engineDrops(shape.bounds) || context.fog.hidesShapeAt(shape.origin)) return;
    const Visibility visibility = context.culler.visibilityOfObject(shape.bounds);
    if (visibility == Visibility::Hidden) return;

    VisibleShape visible{.instance = shape,
                         .model = model.source,
                         .textures = isFigure ? figureTextures_ : context.textures,
                         .visibility = visibility,
                         .distance = shape.bounds.distanceTo(view.origin),
                         .rect = view.screenBoundsOf(shape.bounds).rect,
                         .isStatic = !isFigure && !shape.spins};
    if (context.software.alphaTrimming && !isFigure)
        visible.outlines = trimming_.outlinesFor(view, shape, visible.distance);
    const glm::mat4 toWorld = shape.spins ? spun(shape.toWorld, view.frame.time) : shape.toWorld;
    for (const MeshParts& parts : model.meshesByLod[*lod]) {
        const glm::mat4 posed = toWorld * parts.mesh.toShape;
        const formats::Billboard billboard = parts.mesh.billboard;
        recordMesh(context, visible, parts,
                   billboard == formats::Billboard::No ? posed : billboardTransform(view, billboard, posed));
    }
}

void ShapePass::recordFigure(const PassContext& context, glm::vec3 feet) const {
    const scene::Pose facing{.yaw = scene::Pose::looking(feet, context.view.frame.camera.position - feet).yaw};
    const glm::mat4 toWorld = scene::Placement{feet, {facing.right(), facing.forward(), facing.up()}}.matrix();
    recordShape(context,
                {.toWorld = toWorld,
                 .origin = feet,
                 .bounds = figure_.model.bounds.transformed(toWorld),
                 .suns = context.view.scene.suns},
                /*isFigure=*/true);
}

}  // namespace render

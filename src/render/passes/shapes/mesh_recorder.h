// Lights, fogs and records one mesh of one shape.
#pragma once

#include "render/passes/pass_context.h"
#include "render/passes/shapes/mesh_parts.h"
#include "render/software/alpha_trimming.h"

namespace render {

/// What all the meshes of one shape have in common, in one view.
struct VisibleShape {
    const scene::ShapeInstance& instance;
    const scene::ShapeModel& model;
    const SceneTextures& textures;
    Visibility visibility;
    float distance;  ///< Metres from the camera to its bounding box.
    ScreenRect rect;
    std::span<const AlphaOutline* const> outlines;  ///< See AlphaTrimming::outlinesFor.
    bool isStatic;                                  ///< It stands the same way in every frame.
};

/// `toWorld` places the mesh.
void recordMesh(const PassContext& context, const VisibleShape& shape, const MeshParts& parts,
                const glm::mat4& toWorld);

}  // namespace render

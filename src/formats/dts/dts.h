// Reads a .dts shape (versions 15 to 24) and poses it: what comes out is triangles, with no animation left.
// Every index is in range and every number finite.
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "base/box.h"

namespace formats {

enum class ShapeBlend { Opaque, Translucent, Additive, Subtractive };

struct ShapeMaterial {
    std::string name;
    std::string frameList;  ///< The .ifl file that supplies the picture, or "".
    ShapeBlend blend = ShapeBlend::Opaque;
    bool repeatU = true;
    bool repeatV = true;
    bool selfLit = false;
    bool mipmaps = true;
    bool clearBorder = false;  ///< The border texels of every smaller mip level are transparent.
};

struct ShapeVertex {
    glm::vec3 position{0.0f};
    glm::vec3 normal{0.0f, 0.0f, 1.0f};  ///< Of unit length.
    glm::vec2 uv{0.0f};
};

/// A run of ShapeMesh::indices: a triangle list, counter-clockwise from the front, with no repeated index.
struct ShapePrimitive {
    int material = -1;  ///< -1: untextured, white and opaque.
    uint32_t firstIndex = 0;
    uint32_t indexCount = 0;
};

/// One step of a sorted mesh's back-to-front walk.
struct ShapeCluster {
    uint32_t firstPrimitive = 0;
    uint32_t endPrimitive = 0;
    glm::vec3 normal{0.0f};
    float offset = 0.0f;
    int front = -1;  ///< The next cluster when `dot(normal, camera) > offset`; negative ends the walk.
    int back = -1;
};

enum class Billboard { No, Facing, Upright };

struct ShapeMesh {
    glm::mat4 toShape{1.0f};  ///< From the space of the vertices and clusters.
    std::vector<ShapeVertex> vertices;
    std::vector<uint32_t> indices;
    std::vector<ShapePrimitive> primitives;
    std::vector<ShapeCluster> clusters;  ///< Empty unless the mesh is sorted.
    int startCluster = -1;
    bool alwaysWriteDepth = false;
    Billboard billboard = Billboard::No;
    float visibility = 1.0f;  ///< Above 0.01: hidden objects are left out.
};

struct ShapeDetail {
    float size = 0.0f;           ///< Pixels.
    float averageError = -1.0f;  ///< Metres; see Shape::chooseByError.
    std::vector<ShapeMesh> meshes;
};

struct ShapeNode {
    std::string name;
    int parent = -1;  ///< An earlier node, or -1.
    glm::mat4 local{1.0f};
    glm::mat4 toShape{1.0f};
};

struct Shape {
    int version = 0;
    float radius = 0.0f;
    bool chooseByError = false;  ///< Details are chosen by their error, not their size.
    std::vector<ShapeNode> nodes;
    std::vector<ShapeMaterial> materials;
    std::vector<ShapeDetail> details;  ///< The visible ones, largest first. Some may draw nothing, but never all.
};

enum class ShapePose {
    Default,
    Intact,  ///< At the first keyframe of its `Visibility` sequence, as objects with a datablock are shown.
};

/// Throws base::InputError.
[[nodiscard]] Shape readShape(std::string_view bytes, const std::string& file, ShapePose pose = ShapePose::Default);

/// Every stored triangle counts, each ordering of a sorted mesh included.
[[nodiscard]] size_t countTriangles(const ShapeDetail& detail);
/// Around the triangles, in shape space, with billboards unturned.
[[nodiscard]] base::Box boundsOf(const ShapeDetail& detail);

}  // namespace formats

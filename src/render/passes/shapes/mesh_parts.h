// A mesh of a shape, divided by how its vertices are lit and fogged. A vertex that both an opaque and a glowing
// primitive use needs other colours for each, so each part gets its own copy of its vertices.
#pragma once

#include "formats/dts/dts.h"
#include "render/core/material.h"

namespace render {

struct MeshParts {
    struct Part {
        Material material{};  ///< That of one of its primitives, without the texture.
        bool selfLit = false;
        uint32_t firstVertex = 0;  ///< With endVertex, the range of the mesh's vertices that its primitives use.
        uint32_t endVertex = 0;
    };

    /// A part is opaque, translucent or glowing, and self-lit or not.
    static constexpr size_t maxParts = 6;

    const formats::ShapeMesh& mesh;
    std::vector<Part> parts;
    std::vector<uint8_t> partOfPrimitive;

    /// `source` must outlive this.
    MeshParts(const formats::Shape& shape, const formats::ShapeMesh& source);
};

/// The material of a primitive, without its texture. `slot` is ShapePrimitive::material.
[[nodiscard]] Material primitiveMaterial(const formats::Shape& shape, const formats::ShapeMesh& mesh, int slot);

}  // namespace render

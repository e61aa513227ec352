// A mesh of a shape, sorted by the ways in which its vertices are lit and fogged.
#pragma once

#include "formats/dts/dts.h"
#include "render/draw/material.h"

namespace render {

struct ShapeParts {
    /// The vertices that the primitives of one such way use.
    struct Part {
        Material kind{};  ///< That of one of them, with no texture.
        bool selfLit = false;
        uint32_t firstVertex = 0;
        uint32_t endVertex = 0;
    };

    static constexpr size_t mostParts = 6;

    const formats::ShapeMesh& mesh;
    std::vector<Part> parts;
    std::vector<uint8_t> partOf;  ///< For each primitive.

    /// `source` must outlive this.
    ShapeParts(const formats::Shape& shape, const formats::ShapeMesh& source);
};

/// With no texture. `slot` is that of a formats::ShapePrimitive.
[[nodiscard]] Material materialOf(const formats::Shape& shape, const formats::ShapeMesh& mesh, int slot);

}  // namespace render

#include "render/passes/shape_parts.h"

#include <algorithm>
#include <span>

namespace render {

Material materialOf(const formats::Shape& shape, const formats::ShapeMesh& mesh, int slot) {
    using formats::ShapeBlend;
    const ShapeBlend blend = slot < 0 ? ShapeBlend::Opaque : shape.materials[slot].blend;
    if (blend == ShapeBlend::Opaque && mesh.visibility > 0.99f) return {};
    const bool mixes = blend == ShapeBlend::Opaque || blend == ShapeBlend::Translucent;
    return {.blend = mixes                           ? Blend::Alpha
                     : blend == ShapeBlend::Additive ? Blend::Additive
                                                     : Blend::Subtractive,
            .role = mixes ? FogRole::Mix : FogRole::Fade,
            .writesDepth = mesh.alwaysWriteDepth};
}

ShapeParts::ShapeParts(const formats::Shape& shape, const formats::ShapeMesh& source) : mesh(source) {
    for (const formats::ShapePrimitive& primitive : mesh.primitives) {
        const Material kind = materialOf(shape, mesh, primitive.material);
        const bool selfLit = primitive.material >= 0 && shape.materials[primitive.material].selfLit;
        auto part = std::ranges::find_if(parts, [&](const Part& other) {
            return other.selfLit == selfLit && other.kind.role == kind.role &&
                   (other.kind.blend == Blend::Solid) == (kind.blend == Blend::Solid);
        });
        if (part == parts.end())
            part = parts.insert(part, {kind, selfLit, static_cast<uint32_t>(mesh.vertices.size())});
        partOf.push_back(static_cast<uint8_t>(part - parts.begin()));
        for (const uint32_t index : std::span(mesh.indices).subspan(primitive.firstIndex, primitive.indexCount)) {
            part->firstVertex = std::min(part->firstVertex, index);
            part->endVertex = std::max(part->endVertex, index + 1);
        }
    }
}

}  // namespace render

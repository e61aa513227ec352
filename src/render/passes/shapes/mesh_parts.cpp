#include "render/passes/shapes/mesh_parts.h"

#include <algorithm>
#include <span>

namespace render {

Material primitiveMaterial(const formats::Shape& shape, const formats::ShapeMesh& mesh, int slot) {
    using formats::ShapeBlend;
    constexpr float opaqueFromVisibility = 0.99f;
    const ShapeBlend blend = slot < 0 ? ShapeBlend::Opaque : shape.materials[slot].blend;
    if (blend == ShapeBlend::Opaque && mesh.visibility > opaqueFromVisibility) return {};
    if (blend == ShapeBlend::Opaque || blend == ShapeBlend::Translucent)
        return {.blend = Blend::Alpha, .role = FogRole::Mix, .writesDepth = mesh.alwaysWriteDepth};
    return {.blend = blend == ShapeBlend::Additive ? Blend::Additive : Blend::Subtractive,
            .role = FogRole::Fade,
            .writesDepth = mesh.alwaysWriteDepth};
}

MeshParts::MeshParts(const formats::Shape& shape, const formats::ShapeMesh& source) : mesh(source) {
    for (const formats::ShapePrimitive& primitive : mesh.primitives) {
        const Material material = primitiveMaterial(shape, mesh, primitive.material);
        const bool selfLit = primitive.material >= 0 && shape.materials[primitive.material].selfLit;
        auto part = std::ranges::find_if(parts, [&](const Part& other) {
            return other.selfLit == selfLit && other.material.role == material.role &&
                   (other.material.blend == Blend::Opaque) == (material.blend == Blend::Opaque);
        });
        if (part == parts.end())
            part = parts.insert(part, {material, selfLit, static_cast<uint32_t>(mesh.vertices.size())});
        partOfPrimitive.push_back(static_cast<uint8_t>(part - parts.begin()));
        for (const uint32_t index : std::span(mesh.indices).subspan(primitive.firstIndex, primitive.indexCount)) {
            part->firstVertex = std::min(part->firstVertex, index);
            part->endVertex = std::max(part->endVertex, index + 1);
        }
    }
}

}  // namespace render

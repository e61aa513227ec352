// Draws each water block with the layers of its engine, and with its environment map or its reflection.
#pragma once

#include "render/passes/pass_context.h"
#include "render/passes/water/water_mesh.h"

namespace render {

/// Each view needs its own.
class WaterPass {
public:
    explicit WaterPass(const scene::Scene& scene);

    /// Builds the meshes of the water that a view sees. The other functions use them.
    void cull(const View& view, const Culler& culler);
    /// One for each of the scene's waters.
    [[nodiscard]] std::span<const WaterMesh> meshes() const { return meshes_; }

    void record(const PassContext& context) const;
    /// Instead of that, one opaque layer that shows only the fog on the surface.
    void recordFogOnly(const PassContext& context) const;

private:
    std::vector<float> meanTextureAlphas_;
    std::vector<WaterMesh> meshes_;
};

}  // namespace render

// What `bench` measures against, since absolute times say little on a shared machine.
#pragma once

#include "fog/fog_texture.h"
#include "render/gl/objects.h"
#include "render/software/optimizations.h"

namespace app {

/// The least that a frame of fogged terrain can cost: a clear, and one full-screen quad with a texture, filtered as
/// the terrain's are, and the fog texture as a decal.
class FloorFrame {
public:
    FloorFrame(const fog::FogTexture& fog, const render::RenderTuning& tuning);
    void draw(glm::ivec2 size) const;

private:
    render::gl::Texture terrain_;
    render::gl::Texture fog_;
};

/// Builds the plain fog texture by the engine's method: a band walk for each row, then each column's fog scaled from
/// the last.
void buildReferenceFogTexture(const fog::TribesFog& fog, fog::HeightRange terrain, fog::FogTexture& texture);

}  // namespace app

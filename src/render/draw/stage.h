// What a pass draws into.
#pragma once

#include "render/cull/culler.h"
#include "render/draw/draw_list.h"
#include "render/draw/fogger.h"
#include "render/draw/vertex_store.h"
#include "render/software/optimizations.h"

namespace render {

struct Stage {
    const View& view;
    const Culler& culler;
    const SoftwareOptimizations& software;
    const Fogger& fogger;
    const fog::FogTexture* groundFog;  ///< Null if the view has none.
    VertexStore& store;
    DrawList& solids;
    DrawList& blends;  ///< Drawn after the sky and the water, farthest first.
};

}  // namespace render

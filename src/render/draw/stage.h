// What a pass draws into.
#pragma once

#include "render/cull/culler.h"
#include "render/draw/fogger.h"

namespace render {

struct Stage {
    const View& view;
    const Culler& culler;
    const Fogger& fogger;
    DrawList& solids;
    DrawList& blends;  ///< Drawn after the sky and the water, farthest first.
};

}  // namespace render

// What a pass draws into.
#pragma once

#include "render/culler.h"
#include "render/fogger.h"

namespace render {

struct Stage {
    const View& view;
    const Culler& culler;
    const Fogger& fogger;
    DrawList& solids;
    DrawList& blends;  ///< Drawn after the sky and the water, farthest first.
};

}  // namespace render

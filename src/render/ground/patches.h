// Divides the ground into the patches that a camera needs: small ones nearby, and ever larger ones farther off.
#pragma once

#include "render/cull/culler.h"
#include "render/ground/bounds.h"

namespace render {

struct SeenPatch {
    Patch patch;
    float distance = 0.0f;
    Sight sight = Sight::Clear;
};

/// Those that the view sees, nearest first.
[[nodiscard]] std::vector<SeenPatch> patchesSeen(const View& view, const GroundBounds& bounds, const Culler& culler);
/// Those that it would see after any turn or a short flight, nearest first.
[[nodiscard]] std::vector<SeenPatch> patchesAhead(const View& view, const GroundBounds& bounds);

}  // namespace render

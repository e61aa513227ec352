// Sky bans: the rings of fog colour that the engine draws over the sky box, so that the sky meets fogged terrain.
#pragma once

#include "fog/tribes_fog.h"

namespace fog {

/// All below `lower` is solid fog. Alpha runs from 1 there to `ring` at `upper`, and on to `zenith` overhead.
struct Bans {
    float lower = 0.0f;  ///< Metres above the camera, on the sphere of radius skyBoxHalfWidth.
    float upper = 60.0f;
    float ring = 0.0f;
    float zenith = 0.0f;
};

[[nodiscard]] float skyBoxHalfWidth(float visibleDistance);

/// In a mirror, they are those that the water sees.
[[nodiscard]] Bans computeBans(const TribesFog& fog);

}  // namespace fog

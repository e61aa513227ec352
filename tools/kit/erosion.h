// Weathering of a repeating height field, in metres.
#pragma once

#include "kit/grid.h"

namespace art {

struct Rain {
    int drops = 60'000;
    float capacity = 0.5f;  ///< Metres of soil that a drop can carry for each metre that it falls in a step.
};

/// Hydraulic erosion: drops cut gullies on the way down and leave fans where they slow.
void erodeByRain(Field& heights, const Rain& rain, uint32_t seed);

/// Thermal erosion: ground slides wherever it stands more than `steepest` (metres, by point) above a neighbour.
void erodeBySliding(Field& heights, const Field& steepest, int rounds);

}  // namespace art

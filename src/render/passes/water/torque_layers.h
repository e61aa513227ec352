// Torque's water, which the sun tints. None of its layers has fog, which one more layer lays over them all.
#pragma once

#include "render/passes/water/water_layers.h"

namespace render {

/// Adds the two layers of water that has no depth mask.
void addTorqueSurface(const WaterLayers& layers);

/// Adds the layers of water that has one: two of the surface, the shore, the sun's highlight, and the environment
/// map if there is one. An `envMap` of 0 is plain white, as any texture is that the mission does not name.
void addMaskedWater(const WaterLayers& layers, std::optional<GLuint> envMap);

}  // namespace render

#pragma once

#include "write/bytes.h"

namespace art {

/// Adds every .dts, and the textures of all shapes and buildings.
void addShapes(Files& files);

}  // namespace art

#pragma once

#include "formats/ter.h"

namespace art {

/// A .ter of version 3, with up to eight materials.
[[nodiscard]] std::string writeTerrain(const formats::TerrainFile& terrain);

}  // namespace art

// Reads a .ter height field. Grids are indexed `j * terrainSide + i`, with i along +X and j along +Y.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace formats {

inline constexpr int terrainSide = 256;
inline constexpr int terrainPoints = terrainSide * terrainSide;

struct TerrainMaterial {
    std::string name;
    std::vector<uint8_t> weights;  ///< One for each grid point.
};

struct TerrainFile {
    int version = 0;
    std::vector<float> heights;  ///< Metres, one for each grid point.
    std::vector<TerrainMaterial> materials;
};

/// Throws base::InputError.
[[nodiscard]] TerrainFile readTerrain(std::string_view bytes, const std::string& file);

}  // namespace formats

#include "formats/ter.h"

#include <fmt/core.h>

#include "formats/byte_reader.h"

namespace formats {
namespace {

constexpr unsigned materialSlots = 8;
constexpr float stepsPerMetre = 32.0f;

/// Version 1 has no weights: each point is wholly of the slot in the low bits of its flags.
std::vector<uint8_t> weightsOfSlot(const PackedArray<uint8_t>& flags, unsigned slot) {
    std::vector<uint8_t> weights(terrainPoints);
    for (size_t i = 0; i < weights.size(); ++i) weights[i] = flags[i] % materialSlots == slot ? 255 : 0;
    return weights;
}

}  // namespace

TerrainFile readTerrain(std::string_view bytes, const std::string& file) {
    ByteReader reader(bytes, file);
    TerrainFile terrain{.version = reader.u8()};
    if (terrain.version < 1 || terrain.version > 4) reader.failOnVersion(terrain.version, "terrains of version 1 to 4");
    const PackedArray<uint16_t> heights = reader.array<uint16_t>(terrainPoints);
    const PackedArray<uint8_t> flags = reader.array<uint8_t>(terrainPoints);
    for (unsigned slot = 0; slot < materialSlots; ++slot) {
        // Its stored length says whether a slot is in use, whatever the name holds.
        const bool used = !reader.rest().starts_with('\0');
        TerrainMaterial material{.name = reader.shortString()};
        if (!used) continue;
        if (terrain.version == 1) material.weights = weightsOfSlot(flags, slot);
        terrain.materials.push_back(std::move(material));
    }
    if (terrain.version > 1) {
        for (TerrainMaterial& material : terrain.materials) {
            const std::string_view weights = reader.take(terrainPoints);
            material.weights.assign(weights.begin(), weights.end());
        }
    }
    terrain.heights.resize(terrainPoints);
    for (size_t i = 0; i < heights.size(); ++i) terrain.heights[i] = static_cast<float>(heights[i]) / stepsPerMetre;
    return terrain;
}

}  // namespace formats

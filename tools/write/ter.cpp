#include "write/ter.h"

#include "write/bytes.h"

namespace art {

std::string writeTerrain(const formats::TerrainFile& terrain) {
    constexpr size_t materialSlots = 8;
    Bytes bytes;
    bytes.u8(3);
    for (const float metres : terrain.heights) bytes.u16(std::lround(glm::clamp(metres * 32.0f, 0.0f, 65535.0f)));
    bytes.zeros(formats::terrainPoints);  // The material flags, which only version 1 needs.
    for (size_t i = 0; i < materialSlots; ++i)
        bytes.text(i < terrain.materials.size() ? terrain.materials[i].name : "");
    for (const formats::TerrainMaterial& material : terrain.materials) {
        for (const uint8_t weight : material.weights) bytes.u8(weight);
    }
    bytes.u32(0, 0);  // Two empty editor scripts.
    return bytes.data;
}

}  // namespace art

#include "formats/ter.h"
#include "fuzz.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        const formats::TerrainFile terrain = formats::readTerrain(bytes, "input");
        fuzz::require(terrain.heights.size() == formats::terrainPoints, "each point has a height");
        for (const formats::TerrainMaterial& material : terrain.materials) {
            fuzz::require(material.weights.size() == formats::terrainPoints, "each point has a weight");
        }
    });
}

// Writes small .dif files. The defaults are one sunlit floor, 4 m square at a height of 2 m.
#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "sample_files.h"

namespace test {

struct InteriorSpec {
    struct Surface {
        uint32_t firstWinding = 0;
        uint32_t windingCount = 4;
        uint16_t plane = 0;
        uint16_t material = 1;
        uint32_t textureAxes = 0;
        uint8_t flags = 0x10;
        uint16_t lightmapWord = 0x00C4;  ///< x over 8, y over 16.
        glm::vec2 lightmapOffset{0.125f, 0.25f};
        glm::uvec4 rect{1, 2, 4, 2};
        uint32_t lightmap = 0;
    };
    /// One state, with one patch on the first surface.
    struct Light {
        uint16_t flags = 1;
        glm::uvec3 color{255, 128, 0};
        uint32_t firstIntensity = 0;
    };
    /// One strip of a square, doubled in size and then moved 10 m along X.
    struct StaticMesh {
        bool translucent = false;
        std::string texture;  ///< A PNG file, or nothing.
        std::vector<uint16_t> indices{0, 1, 2, 3};
        size_t strips = 1;
    };

    int version = 0;
    int levels = 1;                ///< All alike, but that each shows from half the pixels of the one before.
    int movingParts = 0;           ///< Like the levels too.
    bool lightDirections = false;  ///< As TGEA writes version 0.
    bool longSurfaces = false;
    bool preview = false;
    int border = -1;  ///< Negative leaves the extension out.
    glm::vec4 plane{0, 0, 1, -2};
    std::vector<glm::vec3> points{{0, 0, 2}, {0, 4, 2}, {4, 0, 2}, {4, 4, 2}};
    std::vector<uint32_t> windings{0, 1, 2, 3};
    std::vector<std::string> materials{"NULL", "lush/floor"};
    std::vector<Surface> surfaces = std::vector<Surface>(1);
    std::vector<std::vector<uint16_t>> zones{{0}};
    std::vector<std::string> lightmaps{plainPng(8, 8, {10, 200, 30, 255})};
    std::vector<Light> lights;
    std::vector<uint8_t> intensities{0, 64, 128, 255, 255, 255, 255, 255};
    std::vector<uint32_t> mirroredSurfaces;
    std::vector<StaticMesh> staticMeshes;
};

[[nodiscard]] std::string interiorFile(const InteriorSpec& spec);

/// Every kind of part that the version has.
[[nodiscard]] InteriorSpec fullInterior(int version);

}  // namespace test

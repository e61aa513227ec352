#include "scene/terrain.h"

#include <algorithm>

namespace scene {

float Terrain::heightAt(glm::vec2 world) const {
    const glm::dvec2 grid = glm::dvec2(world) / double{squareSize} + side / 2.0;
    const glm::ivec2 square(glm::floor(grid));
    const glm::vec2 within(grid - glm::dvec2(square));
    const float u = within.x;
    const float v = within.y;
    const float a = height(square.x, square.y);
    const float b = height(square.x + 1, square.y);
    const float c = height(square.x, square.y + 1);
    const float d = height(square.x + 1, square.y + 1);
    // Diagonals alternate like a chessboard.
    if ((square.x + square.y) % 2 == 0) return u > v ? a + u * (b - a) + v * (d - b) : a + u * (d - c) + v * (c - a);
    return u + v < 1.0f ? a + u * (b - a) + v * (c - a) : d + (1.0f - u) * (c - d) + (1.0f - v) * (b - d);
}

glm::vec3 Terrain::normal(int i, int j) const {
    return glm::normalize(
        glm::vec3(height(i - 1, j) - height(i + 1, j), height(i, j - 1) - height(i, j + 1), 2.0f * squareSize));
}

glm::vec3 Terrain::normalAt(glm::vec2 world) const {
    const glm::ivec2 at(glm::floor(toGrid(world)));
    const glm::vec2 within = glm::fract(toGrid(world));
    return glm::normalize(glm::mix(glm::mix(normal(at.x, at.y), normal(at.x + 1, at.y), within.x),
                                   glm::mix(normal(at.x, at.y + 1), normal(at.x + 1, at.y + 1), within.x), within.y));
}

bool Terrain::hasSquare(int i, int j) const {
    const bool home = i >= 0 && i < side && j >= 0 && j < side;
    return home ? holes.empty() || !holes[indexOf(i, j)] : repeats;
}

bool Terrain::isSolidAt(glm::vec2 world) const {
    const glm::ivec2 square(glm::floor(toGrid(world)));
    return hasSquare(square.x, square.y);
}

fog::HeightRange Terrain::range() const {
    const auto [low, high] = std::ranges::minmax(heights);
    return {low, high};
}

std::vector<bool> holesFrom(std::span<const int> runs) {
    if (runs.empty()) return {};
    std::vector<bool> holes(formats::terrainPoints);
    for (const int run : runs) {
        const auto bits = static_cast<uint32_t>(run);
        const uint32_t first = bits & 0xFFFFU;
        const uint32_t end = std::min<uint32_t>(first + (bits >> 16U), formats::terrainPoints);
        std::fill(holes.begin() + first, holes.begin() + end, true);
    }
    return holes;
}

}  // namespace scene

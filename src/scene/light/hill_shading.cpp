#include "scene/light/hill_shading.h"

#include <algorithm>
#include <utility>

namespace scene {
namespace {

constexpr int samplesPerSquare = 4;
constexpr int samplesPerSide = samplesPerSquare * Terrain::side;

/// One value for each sample of a step. The four samples of a square are worked out at once, as a vector.
using SampleRow = std::array<glm::vec4, Terrain::side>;

/// The weights of a square's corners in the four samples of one step. The corners are those before the step and
/// then those after it, each pair by rows.
using CornerWeights = glm::mat4;

constexpr glm::vec4 fractionsAcross(0.0f, 0.25f, 0.5f, 0.75f);

/// `along` is the step's fraction of a square. The diagonal of an even square starts at its first corner.
CornerWeights heightWeights(float along, bool isEven) {
    const glm::vec4 across = fractionsAcross;
    const glm::vec4 last = isEven ? glm::min(across, along) : glm::max(across + along - 1.0f, 0.0f);
    return {1.0f - along - across + last, across - last, along - last, last};
}

/// The engine does not blend normals bilinearly: a corner's weight falls to 0 at the distance of one square.
CornerWeights normalWeights(float along) {
    const auto weight = [](float gapAlong, glm::vec4 gapAcross) {
        return glm::max(1.0f - glm::sqrt(gapAlong * gapAlong + gapAcross * gapAcross), 0.0f);
    };
    return {weight(along, fractionsAcross), weight(along, 1.0f - fractionsAcross),
            weight(1.0f - along, fractionsAcross), weight(1.0f - along, 1.0f - fractionsAcross)};
}

/// The engine gives a grid point the normal of one triangle, in the square that starts there.
glm::vec3 pointNormal(const Terrain& terrain, glm::ivec2 point) {
    const auto height = [&](int right, int up) { return terrain.height(point.x + right, point.y + up); };
    const int row = (point.x + point.y) % 2 == 0 ? 1 : 0;
    return glm::normalize(glm::vec3(height(0, row) - height(1, row), height(0, 0) - height(0, 1), terrain.squareSize));
}

}  // namespace

/// The squares that four steps of the sweep cross.
struct HillShading::Column {
    struct Square {
        glm::vec4 heights;
        std::array<glm::vec4, 3> normals;  ///< The corners' x, y and z.
    };

    std::array<Square, Terrain::side> squares;
    bool startsEven = true;

    [[nodiscard]] SampleRow heightsAt(float along) const {
        const std::array weights{heightWeights(along, startsEven), heightWeights(along, !startsEven)};
        SampleRow heights;
        for (size_t row = 0; row < squares.size(); ++row) heights[row] = weights[row % 2] * squares[row].heights;
        return heights;
    }

    /// Lambert's cosine, for light that travels in that direction.
    [[nodiscard]] SampleRow cosinesAt(float along, glm::vec3 direction) const {
        const CornerWeights weights = normalWeights(along);
        SampleRow cosines;
        for (size_t row = 0; row < squares.size(); ++row) {
            const glm::vec4 x = weights * squares[row].normals[0];
            const glm::vec4 y = weights * squares[row].normals[1];
            const glm::vec4 z = weights * squares[row].normals[2];
            cosines[row] = (x * direction.x + y * direction.y + z * direction.z) / -glm::sqrt(x * x + y * y + z * z);
        }
        return cosines;
    }
};

HillShading::HillShading(const Terrain& terrain, const Sun& sun)
    : terrain_(&terrain),
      axis_(sun.mainAxis()),
      isBackward_(sun.direction[axis_] < 0.0f),
      sunlight_(size_t{Terrain::lightSide} * Terrain::lightSide),
      shadowHeights_(sunlight_.size()) {
    sweep(sun.direction);
}

// A backward sweep starts on the last grid point and in the last texel, which lie half a square apart. So its light is
// stored a texel late, as in the engine.
template <typename Position>
Position HillShading::toSweep(Position position, int last) const {
    if (axis_ == 1) std::swap(position.x, position.y);
    if (isBackward_) position.x = static_cast<decltype(position.x)>(last) - position.x;
    return position;
}

glm::ivec2 HillShading::gridPointOf(glm::ivec2 position) const {
    if (isBackward_) position.x = Terrain::side - 1 - position.x;
    if (axis_ == 1) std::swap(position.x, position.y);
    return position;
}

HillShading::Column HillShading::columnAt(int step) const {
    Column column;
    const glm::ivec2 first = gridPointOf({step, 0});
    column.startsEven = (first.x + first.y) % 2 == 0;
    for (int row = 0; row < Terrain::side; ++row) {
        for (int next = 0; next < 2; ++next) {
            const glm::ivec2 point = gridPointOf({step + next, row});
            const float height = terrain_->height(point.x, point.y);
            const glm::vec3 normal = pointNormal(*terrain_, point);
            // A point is a corner of the square in its own row, and of that in the row before.
            for (int back = 0; back < 2; ++back) {
                Column::Square& square = column.squares[(row - back) & (Terrain::side - 1)];
                square.heights[2 * next + back] = height;
                for (int c = 0; c < 3; ++c) square.normals[c][2 * next + back] = normal[c];
            }
        }
    }
    return column;
}

void HillShading::sweep(glm::vec3 direction) {
    const float run = std::max(std::abs(direction[axis_]), 1e-6f);
    const float drift = direction[1 - axis_] / run;
    const float fallPerSquare = -direction.z / run * terrain_->squareSize;
    const fog::HeightRange range = terrain_->range();
    const float longestShadow = fallPerSquare > 0.0f ? (range.high - range.low) / fallPerSquare + 1.0f : Terrain::side;

    // It has one more sample at each end, which repeats that of the other end.
    std::vector<float> carried(samplesPerSide + 2, -1e6f);
    std::vector<float> shadow(samplesPerSide);
    const size_t upwind = drift > 0.0f ? 0 : 2;
    for (int step = -static_cast<int>(std::min<float>(longestShadow, Terrain::side)); step < Terrain::side; ++step) {
        const Column column = columnAt(step);
        for (int part = 0; part < samplesPerSquare; ++part) {
            const float along = static_cast<float>(part) / samplesPerSquare;
            const SampleRow heights = column.heightsAt(along);
            for (size_t i = 0; i < shadow.size(); ++i)
                shadow[i] =
                    glm::mix(carried[i + 1], carried[i + upwind], std::abs(drift)) - fallPerSquare / samplesPerSquare;
            for (size_t row = 0; row < heights.size(); ++row) {
                for (int k = 0; k < samplesPerSquare; ++k)
                    carried[4 * row + k + 1] = std::max(shadow[4 * row + k], heights[row][k]);
            }
            carried.front() = carried[samplesPerSide];
            carried.back() = carried[1];
            if (step < 0) continue;

            const SampleRow cosines = column.cosinesAt(along, direction);
            const size_t first = static_cast<size_t>(2 * step + part / 2) * Terrain::lightSide;
            for (size_t row = 0; row < cosines.size(); ++row) {
                glm::vec4 lit = glm::max(cosines[row], 0.0f);
                for (int k = 0; k < samplesPerSquare; ++k)
                    lit[k] = heights[row][k] >= shadow[4 * row + k] ? lit[k] / 4.0f : 0.0f;
                sunlight_[first + 2 * row] += lit[0] + lit[1];
                sunlight_[first + 2 * row + 1] += lit[2] + lit[3];
            }
            for (size_t row = 0; part % 2 == 0 && row < Terrain::lightSide; ++row)
                shadowHeights_[first + row] = shadow[2 * row];
        }
    }
}

float HillShading::sunlightOn(glm::ivec2 texel) const {
    return sunlight_[indexOf(toSweep(texel, Terrain::lightSide - 1))];
}

Parallelogram HillShading::groundOf(glm::ivec2 texel) const {
    const glm::ivec2 position = toSweep(texel, Terrain::lightSide - 1);
    const auto height = [&](int along, int across) {
        const glm::ivec2 point = gridPointOf(position / 2 + glm::ivec2(along, across));
        return terrain_->height(point.x, point.y);
    };
    // The ground is the plane of one triangle of the square: that of the texel's first sample.
    const glm::ivec2 half = position % 2;
    const glm::ivec2 first = gridPointOf(position / 2);
    const bool isEven = (first.x + first.y) % 2 == 0;
    const bool isSecond = isEven ? half.x > half.y : half.x + half.y == 2;
    const int row = isEven != isSecond ? 1 : 0;
    const int step = isSecond ? 1 : 0;
    glm::vec2 rise = glm::vec2(height(1, row) - height(0, row), height(step, 1) - height(step, 0)) / 2.0f;
    const float start = height(step, row) + glm::dot(rise, glm::vec2(half - 2 * glm::ivec2(step, row)));
    // These are two faults of the engine. One triangle's slope has the wrong sign, and the slopes along and across the
    // sweep are laid along X and Y whichever way it runs.
    if (isSecond && !isEven) rise.x = -rise.x;
    const float size = terrain_->squareSize / 2.0f;
    return {{terrain_->placeOfLight(texel), start}, {{{size, 0.0f, rise.x}, {0.0f, size, rise.y}}}};
}

float HillShading::clearanceAt(glm::vec3 point) const {
    const glm::vec2 position = toSweep(terrain_->toGrid(point), Terrain::side - 1) * 2.0f;
    const glm::ivec2 first(glm::floor(position));
    const glm::vec2 within = glm::fract(position);
    const auto alongRow = [&](int row) {
        return glm::mix(shadowHeights_[indexOf({first.x, row})], shadowHeights_[indexOf({first.x + 1, row})], within.x);
    };
    const float shadow = glm::mix(alongRow(first.y), alongRow(first.y + 1), within.y);
    const float edge = terrain_->squareSize / 8.0f;
    return glm::clamp(1.0f + (point.z - shadow) / edge, 0.0f, 1.0f);
}

}  // namespace scene

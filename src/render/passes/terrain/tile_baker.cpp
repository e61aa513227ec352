#include "render/passes/terrain/tile_baker.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "base/parallel.h"

namespace render {

using scene::Terrain;

namespace {

/// Makes the next mip level of a tile. The engine rounds the mean of four 5-bit texels down, so each level of textured
/// ground is darker than the one before. We take off what that loses on average, and so leave out its banding: half of
/// the spread of the four texels, and at most 3/8 of a 5-bit step.
void halveAndDarken(const formats::Image& image, formats::Image& half) {
    constexpr int maxLoss = 3;
    if (half.empty()) half = formats::Image(image.width / 2, image.height / 2);
    const size_t rowBytes = image.width * sizeof(formats::Pixel);
    std::array<uint8_t, TileBaker::side * sizeof(formats::Pixel)> means;
    for (int y = 0; y < half.height; ++y) {
        const auto* upper = reinterpret_cast<const uint8_t*>(&image.at(0, 2 * y));
        const uint8_t* lower = upper + rowBytes;
        // This is done for every texel and its neighbour, since that vectorises. Every second result is kept.
        constexpr size_t next = sizeof(formats::Pixel);
        for (size_t i = 0; i + next < rowBytes; ++i) {
            const uint8_t low = std::min({upper[i], upper[i + next], lower[i], lower[i + next]});
            const uint8_t high = std::max({upper[i], upper[i + next], lower[i], lower[i + next]});
            const auto mean = static_cast<uint8_t>((upper[i] + upper[i + next] + lower[i] + lower[i + next] + 2) / 4);
            const uint8_t loss = std::min<uint8_t>(static_cast<uint8_t>(high - low) / 2, maxLoss);
            means[i] = mean - std::min<uint8_t>(loss, mean - low);
        }
        for (int x = 0; x < half.width; ++x) std::memcpy(&half.at(x, y), &means[2 * next * x], next);
    }
}

}  // namespace

/// Bilinear samples of a grid along the rows of a patch. Two rows of the grid are kept, already stretched to the
/// patch's width, so most rows cost one vectorised blend.
class TileBaker::RowSampler {
public:
    /// `grid` has `gridSide` squared values, `stride` bytes apart. `columns` are positions in it, counted from
    /// `corner`.
    RowSampler(const uint8_t* grid, size_t stride, int gridSide, glm::ivec2 corner, const Row& columns)
        : grid_(grid), stride_(stride), gridSide_(gridSide), corner_(corner), columns_(&columns) {}

    void sample(float row, Row& out) {
        const int upper = static_cast<int>(row);
        if (upper != upperRow_) {
            if (upper == upperRow_ + 1) {
                upper_ = lower_;
            } else {
                stretch(upper, upper_);
            }
            stretch(upper + 1, lower_);
            upperRow_ = upper;
        }
        const float share = row - static_cast<float>(upper);
        for (int x = 0; x < side; ++x) out[x] = upper_[x] + (lower_[x] - upper_[x]) * share;
    }

private:
    void stretch(int row, Row& out) const {
        const int mask = gridSide_ - 1;
        const uint8_t* values = grid_ + static_cast<size_t>((corner_.y + row) & mask) * gridSide_ * stride_;
        for (int x = 0; x < side; ++x) {
            const int column = static_cast<int>((*columns_)[x]);
            const float left = values[((corner_.x + column) & mask) * stride_];
            const float right = values[((corner_.x + column + 1) & mask) * stride_];
            out[x] = (left + (right - left) * ((*columns_)[x] - static_cast<float>(column))) * (1.0f / 255.0f);
        }
    }

    const uint8_t* grid_;
    size_t stride_;
    int gridSide_;
    glm::ivec2 corner_;
    const Row* columns_;
    int upperRow_ = -2;
    Row upper_{};
    Row lower_{};
};

void TileBaker::writeRow(const std::array<Row, 3>& color, const std::array<Row, 3>& light, const Row& weight,
                         formats::Pixel* out) {
    std::array<uint32_t, side> packed;
    for (int x = 0; x < side; ++x) {
        const float scale = 1.0f / (weight[x] > 1.0f ? weight[x] : 1.0f);
        const auto channel = [&](int c) {
            // Never negative, so adding a half rounds; lround would keep the loop from being vectorised.
            const float lit = litChannel(color[c][x] * scale, light[c][x]);
            const float raised = (lit > 0.0f ? lit : 0.0f) + 0.5f;
            const auto byte = static_cast<uint32_t>(static_cast<int32_t>(raised));
            return byte << (std::endian::native == std::endian::little ? 8 * c : 24 - 8 * c);
        };
        packed[x] = channel(0) | channel(1) | channel(2) | std::bit_cast<uint32_t>(formats::Pixel(0, 0, 0, 255));
    }
    std::ranges::transform(packed, out, [](uint32_t texel) { return std::bit_cast<formats::Pixel>(texel); });
}

TileBaker::TileBaker(const scene::Scene& scene) : terrain_(*scene.terrain), patterns_(terrain_.materials.size()) {
    base::parallelFor(patterns_.size(), [&](size_t i) {
        const formats::Image& source = scene.textures[terrain_.materials[i].texture].image;

        formats::Image image =
            source.width == side && source.height == side ? source : formats::resized(source, side, side);
        for (int level = 0; level < Patch::levels; ++level) {
            if (level > 0) halve(formats::Image(image), image);
            patterns_[i][level] = patternOf(image);
        }
    });
}

TileBaker::Pattern TileBaker::patternOf(const formats::Image& image) {
    Pattern pattern(image.height);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < side; ++x) {
            for (int c = 0; c < 3; ++c) pattern[y][c][x] = image.at(x & (image.width - 1), y)[c];
        }
    }
    return pattern;
}

bool TileBaker::uses(const Patch& patch, const scene::TerrainMaterial& material) {
    for (int y = 0; y <= patch.squares(); ++y) {
        for (int x = 0; x <= patch.squares(); ++x) {
            if (material.weights[Terrain::indexOf(patch.corner.x + x, patch.corner.y + y)] != 0) return true;
        }
    }
    return false;
}

void TileBaker::addPointLights(std::span<const scene::PointLight> pointLights, const Row& gridX, float gridY,
                               glm::ivec2 corner, std::array<Row, 3>& light) const {
    const float rowY = terrain_.toWorld(glm::vec2(corner) + gridY).y;
    const auto reachesRow = [&](const scene::PointLight& pointLight) {
        return std::abs(rowY - pointLight.position.y) <= pointLight.radius;
    };
    std::vector<scene::PointLight> onRow;
    std::ranges::copy_if(pointLights, std::back_inserter(onRow), reachesRow);
    for (int x = 0; x < side && !onRow.empty(); ++x) {
        const glm::vec2 position = terrain_.toWorld(glm::vec2(corner) + glm::vec2(gridX[x], gridY));
        const auto reaches = [&](const scene::PointLight& pointLight) {
            return glm::distance(position, glm::vec2(pointLight.position)) <= pointLight.radius;
        };
        if (std::ranges::none_of(onRow, reaches)) continue;
        const glm::vec3 point(position, terrain_.heightAt(position));
        const glm::vec3 normal = terrain_.normalAt(position);
        glm::vec3 sum(light[0][x], light[1][x], light[2][x]);
        // Once the light is full, no point light can add to it.
        for (size_t i = 0; i < onRow.size() && sum != glm::vec3(1.0f); ++i)
            sum = glm::min(sum + onRow[i].on(point, normal), 1.0f);
        for (int c = 0; c < 3; ++c) light[c][x] = sum[c];
    }
}

void TileBaker::bake(const Patch& patch, std::span<const scene::PointLight> pointLights, TileImage& image) const {
    Row squares;
    Row halfSquares;
    for (int x = 0; x < side; ++x) {
        // As in the engine, a texel has the weights and the light of its corner.
        squares[x] = static_cast<float>(x * patch.squares()) / side;
        halfSquares[x] = 2.0f * squares[x];
    }
    std::vector<std::pair<RowSampler, const Pattern*>> layers;
    for (size_t i = 0; i < patterns_.size(); ++i) {
        const scene::TerrainMaterial& material = terrain_.materials[i];
        if (!uses(patch, material)) continue;
        layers.emplace_back(RowSampler(material.weights.data(), 1, Terrain::side, patch.corner, squares),
                            &patterns_[i][patch.level]);
    }
    const auto lightChannel = [&](int c) {
        return RowSampler(reinterpret_cast<const uint8_t*>(terrain_.light.pixels.data()) + c, sizeof(formats::Pixel),
                          Terrain::lightSide, patch.corner * 2, halfSquares);
    };
    std::array lights{lightChannel(0), lightChannel(1), lightChannel(2)};

    if (image[0].empty()) image[0] = formats::Image(side, side);
    for (int y = 0; y < side; ++y) {
        std::array<Row, 3> color{};
        Row sum{};
        for (auto& [sampler, pattern] : layers) {
            Row weight;
            sampler.sample(squares[y], weight);
            const auto& texels = (*pattern)[y % pattern->size()];
            for (int x = 0; x < side; ++x) sum[x] += weight[x];
            for (int c = 0; c < 3; ++c) {
                for (int x = 0; x < side; ++x) color[c][x] += weight[x] * static_cast<float>(texels[c][x]);
            }
        }
        std::array<Row, 3> light;
        for (int c = 0; c < 3; ++c) lights[c].sample(halfSquares[y], light[c]);
        addPointLights(pointLights, squares, squares[y], patch.corner, light);
        writeRow(color, light, sum, &image[0].at(0, y));
    }
    for (size_t level = 1; level < image.size(); ++level) halveAndDarken(image[level - 1], image[level]);
}

}  // namespace render

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/glm.hpp>

#include "formats/image/image.h"

namespace formats {
namespace {

struct Tap {
    int source = 0;
    float weight = 0.0f;
};

/// For each new pixel along one axis, the old ones under it, weighted by overlap. That is a box filter when
/// shrinking; the footprint is never under one old pixel wide, which makes it linear interpolation when growing.
std::vector<std::vector<Tap>> tapsFor(int oldSize, int newSize) {
    const double scale = static_cast<double>(oldSize) / newSize;
    const double footprint = std::max(scale, 1.0);
    std::vector<std::vector<Tap>> taps(newSize);
    for (int i = 0; i < newSize; ++i) {
        const double low = (i + 0.5) * scale - footprint / 2.0;
        const double high = low + footprint;
        for (int source = static_cast<int>(std::floor(low)); source < high; ++source) {
            const double overlap = std::min<double>(high, source + 1) - std::max<double>(low, source);
            taps[i].push_back({std::clamp(source, 0, oldSize - 1), static_cast<float>(overlap / footprint)});
        }
    }
    return taps;
}

/// Two channels at a time, each in 16 bits.
Pixel mean(Pixel a, Pixel b, Pixel c, Pixel d) {
    constexpr uint32_t lanes = 0x00FF00FF;
    uint32_t even = 0x00020002;
    uint32_t odd = 0x00020002;
    for (const Pixel pixel : {a, b, c, d}) {
        even += std::bit_cast<uint32_t>(pixel) & lanes;
        odd += std::bit_cast<uint32_t>(pixel) >> 8U & lanes;
    }
    return std::bit_cast<Pixel>((even >> 2U & lanes) | (odd >> 2U & lanes) << 8U);
}

}  // namespace

void halve(const Image& image, Image& half) {
    half.width = std::max(image.width / 2, 1);
    half.height = std::max(image.height / 2, 1);
    half.pixels.resize(static_cast<size_t>(half.width) * half.height);
    const int width = half.width;
    for (int y = 0; y < half.height; ++y) {
        const Pixel* upper = &image.at(0, 2 * y);
        const Pixel* lower = &image.at(0, std::min(2 * y + 1, image.height - 1));
        Pixel* out = &half.at(0, y);
        if (image.width == 1) *out = mean(*upper, *upper, *lower, *lower);
        for (int x = 0; x < width && image.width > 1; ++x) {
            out[x] = mean(upper[2 * x], upper[2 * x + 1], lower[2 * x], lower[2 * x + 1]);
        }
    }
}

Image resized(const Image& image, int width, int height) {
    if (width == image.width && height == image.height) return image;
    Image result(width, height);
    if (image.empty() || result.empty()) return result;
    const std::vector<std::vector<Tap>> across = tapsFor(image.width, width);
    const std::vector<std::vector<Tap>> down = tapsFor(image.height, height);
    std::vector<glm::vec4> row;
    for (int y = 0; y < height; ++y) {
        row.assign(image.width, glm::vec4(0.0f));
        for (const Tap& tap : down[y]) {
            for (int x = 0; x < image.width; ++x) row[x] += glm::vec4(image.at(x, tap.source)) * tap.weight;
        }
        for (int x = 0; x < width; ++x) {
            glm::vec4 sum(0.5f);
            for (const Tap& tap : across[x]) sum += row[tap.source] * tap.weight;
            result.at(x, y) = Pixel(glm::min(sum, 255.0f));
        }
    }
    return result;
}

}  // namespace formats

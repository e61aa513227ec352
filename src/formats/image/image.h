// Pictures in memory, and to and from their file formats.
#pragma once

#include <glm/ext/vector_uint4_sized.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace formats {

using Pixel = glm::u8vec4;  ///< Red, green, blue, alpha.

/// Row 0 is the top one.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Pixel> pixels;

    Image() = default;
    Image(int columns, int rows, Pixel fill = {0, 0, 0, 255})
        : width(columns), height(rows), pixels(static_cast<size_t>(columns) * rows, fill) {}

    [[nodiscard]] bool empty() const { return pixels.empty(); }
    [[nodiscard]] Pixel& at(int x, int y) { return pixels[static_cast<size_t>(y) * width + x]; }
    [[nodiscard]] const Pixel& at(int x, int y) const { return pixels[static_cast<size_t>(y) * width + x]; }
    bool operator==(const Image&) const = default;
};

/// PNG, JPEG, GIF, BMP or .bm8, told apart by content. Safe on several threads. Throws base::InputError.
[[nodiscard]] Image readImage(std::string_view bytes, const std::string& file);

/// Of such a picture, from its header alone. Throws base::InputError.
[[nodiscard]] size_t pixelCount(std::string_view bytes, const std::string& file);

enum class Channels { Rgb, Rgba };
[[nodiscard]] std::string encodePng(const Image& image, Channels channels);

/// Without its alpha.
[[nodiscard]] std::string encodeJpeg(const Image& image);
/// Whether a file that starts so is of a kind that those two write.
[[nodiscard]] bool isPngOrJpeg(std::string_view start);

/// Filtered to a new size, each channel on its own.
[[nodiscard]] Image resized(const Image& image, int width, int height);

/// Half the size each way, each texel the mean of four.
void halve(const Image& image, Image& half);

}  // namespace formats

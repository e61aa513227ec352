#include "formats/image/image.h"

#include <fmt/core.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <cstring>
#include <memory>
#include <stdexcept>

#include "base/error.h"
#include "base/limits.h"
#include "formats/bounds.h"
#include "formats/image/bm8.h"
#include "formats/image/png.h"

namespace formats {
namespace {

[[noreturn]] void failToDecode(const std::string& file) {
    const char* reason = stbi_failure_reason();
    throw base::InputError(file, fmt::format("has a damaged picture ({})", reason != nullptr ? reason : "unreadable"));
}

[[noreturn]] void failToEncode(const Image& image) {
    throw std::runtime_error(fmt::format("cannot encode a picture of {} x {} pixels", image.width, image.height));
}

void append(void* text, void* data, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(data), size);
}

size_t decodersPixelCount(std::string_view bytes, const std::string& file) {
    int width = 0;
    int height = 0;
    int channels = 0;
    if (stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()), &width,
                              &height, &channels) == 0)
        failToDecode(file);
    // A BMP that is stored top row first has a negative height.
    checkImageSize(file, width, std::abs(int64_t{height}));
    return static_cast<size_t>(width) * std::abs(height);
}

Image decode(std::string_view bytes, const std::string& file) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(bytes.size());
    int width = 0;
    int height = 0;
    int channels = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, size, &width, &height, &channels, STBI_rgb_alpha), stbi_image_free);
    if (!pixels) failToDecode(file);
    Image image(width, height);
    std::memcpy(static_cast<void*>(image.pixels.data()), pixels.get(), image.pixels.size() * sizeof(Pixel));
    return image;
}

/// A scan can take ten bytes to ask for and a pass over every pixel to do.
size_t countJpegScans(std::string_view bytes) {
    constexpr std::string_view marker("\xFF\xDA\0", 3);
    size_t count = 0;
    for (size_t at = bytes.find(marker); at != std::string_view::npos; at = bytes.find(marker, at + 1)) ++count;
    return count;
}

}  // namespace

size_t pixelCount(std::string_view bytes, const std::string& file) {
    checkLimit(file, bytes.size(), base::limits::fileBytes, "bytes");
    if (bytes.starts_with(pngSignature)) return pngPixelCount(bytes, file);
    if (looksLikeBm8(bytes)) return bm8PixelCount(bytes, file);
    const bool jpeg = bytes.starts_with("\xFF\xD8");
    if (jpeg) checkLimit(file, countJpegScans(bytes), base::limits::jpegScans, "JPEG scans");
    if (jpeg || bytes.starts_with("GIF8") || bytes.starts_with("BM")) return decodersPixelCount(bytes, file);
    throw base::InputError(
        file, bytes.empty() ? "is not a picture: the file is empty" : "is not a PNG, JPEG, GIF, BMP or .bm8 picture");
}

Image readImage(std::string_view bytes, const std::string& file) {
    static_cast<void>(pixelCount(bytes, file));  // It refuses what is of no known kind, or too large.
    if (bytes.starts_with(pngSignature)) return decode(unpackPng(bytes, file), file);
    return looksLikeBm8(bytes) ? readBm8(bytes, file) : decode(bytes, file);
}

std::string encodePng(const Image& image, Channels channels) {
    const int perPixel = channels == Channels::Rgb ? 3 : 4;
    std::vector<uint8_t> bytes(image.pixels.size() * perPixel);
    for (size_t i = 0; i < image.pixels.size(); ++i) std::memcpy(&bytes[i * perPixel], &image.pixels[i], perPixel);

    std::string png;
    if (image.empty() ||
        stbi_write_png_to_func(append, &png, image.width, image.height, perPixel, bytes.data(), 0) == 0) {
        failToEncode(image);
    }
    return png;
}

std::string encodeJpeg(const Image& image) {
    constexpr int quality = 92;  // Above 90 the colours keep their full resolution.
    std::string jpeg;
    if (image.empty() ||
        stbi_write_jpg_to_func(append, &jpeg, image.width, image.height, 4, image.pixels.data(), quality) == 0)
        failToEncode(image);
    return jpeg;
}

bool isPngOrJpeg(std::string_view start) {
    return start.starts_with(pngSignature) || start.starts_with("\xFF\xD8\xFF");
}

}  // namespace formats

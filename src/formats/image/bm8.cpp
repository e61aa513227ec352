#include "formats/image/bm8.h"

#include "formats/bounds.h"
#include "formats/byte_reader.h"

namespace formats {
namespace {

struct Bm8Header {
    size_t allLevelBytes;
    uint32_t width;
    uint32_t height;
};

Bm8Header readBm8Header(ByteReader& reader, const std::string& file) {
    const Bm8Header header{reader.u32(), reader.u32(), reader.u32()};
    checkImageSize(file, header.width, header.height);
    return header;
}

}  // namespace

bool looksLikeBm8(std::string_view bytes) {
    constexpr size_t bytesPerPixelWord = 3;
    return PackedArray<uint32_t>(bytes).valueOr(bytesPerPixelWord, 0) == 1;
}

size_t bm8PixelCount(std::string_view bytes, const std::string& file) {
    ByteReader reader(bytes, file);
    const Bm8Header header = readBm8Header(reader, file);
    return size_t{header.width} * header.height;
}

Image readBm8(std::string_view bytes, const std::string& file) {
    ByteReader reader(bytes, file);
    const auto [allLevelBytes, width, height] = readBm8Header(reader, file);
    reader.u32();        // Bytes per pixel.
    reader.skipList(4);  // Where each level starts; the largest comes first.
    reader.u32();        // The palette's version.
    const bool hasAlpha = reader.u32() != 0;
    const PackedArray<Pixel> palette = reader.array<Pixel>(256);
    const PackedArray<uint8_t> indices = ByteReader(reader.take(allLevelBytes), file).array<uint8_t>(width * height);

    Image image(static_cast<int>(width), static_cast<int>(height));
    for (size_t i = 0; i < indices.size(); ++i) {
        image.pixels[i] = palette[indices[i]];
        if (!hasAlpha) image.pixels[i].a = 255;
    }
    return image;
}

}  // namespace formats

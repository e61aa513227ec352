#include "sample_files.h"

#include <stb_image_write.h>

#include "bytes.h"
#include "formats/ter.h"

namespace test {
namespace {

std::string bigEndian(size_t value) { return Bytes().u8(value >> 24U).u8(value >> 16U).u8(value >> 8U).u8(value).data; }

}  // namespace

std::string repeated(std::string_view piece, size_t times) {
    std::string text;
    for (size_t i = 0; i < times; ++i) text += piece;
    return text;
}

std::string terrainFile(int version, const std::array<std::string, 8>& slots) {
    Bytes out;
    out.u8(version);
    for (size_t i = 0; i < formats::terrainPoints; ++i) out.u16(i);
    for (size_t i = 0; i < formats::terrainPoints; ++i) out.u8(i % 8 | 0x80U);
    for (const std::string& name : slots) out.shortString(name);
    for (size_t slot = 0; slot < slots.size() && version > 1; ++slot) {
        if (!slots[slot].empty()) out.raw(std::string(formats::terrainPoints, static_cast<char>(10 + slot)));
    }
    if (version > 2) out.fillerList(1).fillerList(1);
    return out.data;
}

std::string plainPng(int width, int height, formats::Pixel color) {
    return encodePng(formats::Image(width, height, color), formats::Channels::Rgba);
}

std::string pngChunk(std::string_view type, std::string_view data) {
    return Bytes().raw(bigEndian(data.size())).raw(type).raw(data).filler(4).data;
}

std::string rawPng(uint32_t width, uint32_t height, int colorType, std::string_view rows,
                   std::string_view otherChunks) {
    const std::string header =
        Bytes().raw(bigEndian(width)).raw(bigEndian(height)).u8(8).u8(colorType).u16(0).u8(0).data;
    return Bytes().raw("\x89PNG\r\n\x1A\n").raw(pngChunk("IHDR", header)).raw(otherChunks).data +
           pngChunk("IDAT", rows) + pngChunk("IEND", "");
}

std::string packedZeros(size_t size) {
    std::string stream = "\x78\x01";
    size_t bits = 0;
    const auto putCode = [&](std::string_view code) {
        for (const char bit : code) {
            if (bits % 8 == 0) stream += '\0';
            stream.back() = static_cast<char>(stream.back() | (bit - '0') << bits++ % 8);
        }
    };
    // One block with the fixed codes: a zero, then "repeat the last byte 258 times" over and over, then the end.
    putCode("11000110000");
    for (size_t made = 1; made < size; made += 258) putCode("1100010100000");
    putCode("0000000");
    return stream + std::string(4, '\0');
}

std::string bm8File(uint32_t width, uint32_t height, bool hasAlpha) {
    const uint32_t pixels = std::min(width * height, 1024U);
    Bytes out;
    out.put(pixels + 1, width, height, 1, 2, 0, pixels, 1, hasAlpha ? 1 : 0);
    for (size_t entry = 0; entry < 256; ++entry) out.u8(entry).u8(255 - entry).u8(7).u8(100);
    for (size_t i = 0; i < pixels; ++i) out.u8(i);
    return out.filler(1).data;
}

std::string bmpFile(int width, int height) {
    return Bytes()
        .raw("BM")
        .put(62, 0, 54, 40, width, height)
        .u16(1)
        .u16(24)
        .put(0, 8, 0, 0, 0, 0, 0xFF0000, 0xFF)
        .data;
}

std::string gifFile(int width, int height) {
    Bytes out;
    out.raw("GIF89a").u16(width).u16(height).u8(0x80).u16(0).u8(255).u8(128).u8(0).filler(3);
    return out.raw(",").put(0).u16(1).u16(1).u8(0).raw("\x02\x02\x44\x01").u8(0).raw(";").data;
}

std::string jpegFile() {
    const formats::Image image(16, 8, {200, 100, 50, 255});
    std::string jpeg;
    const auto append = [](void* target, void* data, int size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    };
    stbi_write_jpg_to_func(append, &jpeg, image.width, image.height, 4, image.pixels.data(), 95);
    return jpeg;
}

std::string binaryMaterialList(const std::vector<std::string>& names) {
    Bytes out;
    out.u8(1).count(names.size());
    for (const std::string& name : names) out.shortString(name);
    return out.data;
}

std::string toUtf16(std::u16string_view text, ByteOrder order) {
    Bytes out;
    for (const char16_t unit : text) order == ByteOrder::Little ? out.u16(unit) : out.u8(unit >> 8U).u8(unit);
    return out.data;
}

}  // namespace test

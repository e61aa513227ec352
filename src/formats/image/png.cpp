#include "formats/image/png.h"

#include <stb_image.h>

#include <algorithm>

#include "formats/bounds.h"

namespace formats {
namespace {

struct Chunk {
    std::string_view type;
    std::string_view data;
};

struct PngHeader {
    std::string_view data;
    size_t width = 0;
    size_t height = 0;
    size_t bitsPerPixel = 0;
};

uint32_t readBigEndian(ByteReader& reader) {
    uint32_t value = 0;
    for (int i = 0; i < 4; ++i) value = value << 8U | reader.u8();
    return value;
}

Chunk readChunk(ByteReader& reader) {
    const size_t length = readBigEndian(reader);
    const Chunk chunk{reader.take(4), reader.take(length)};
    reader.u32();  // The checksum.
    return chunk;
}

void readSignature(ByteReader& reader) {
    if (reader.take(pngSignature.size()) != pngSignature)
        reader.fail("is damaged: a PNG picture is not where it should be");
}

PngHeader readPngHeader(ByteReader& reader, const std::string& file) {
    readSignature(reader);
    const Chunk chunk = readChunk(reader);
    if (chunk.type != "IHDR") reader.fail("is damaged: a PNG picture has no header");
    ByteReader fields(chunk.data, file);
    const uint32_t width = readBigEndian(fields);
    const uint32_t height = readBigEndian(fields);
    checkImageSize(file, width, height);
    const size_t bitsPerChannel = std::min<size_t>(fields.u8(), 16);
    const unsigned colorType = fields.u8();
    const size_t channels = colorType == 6 ? 4 : colorType == 2 ? 3 : colorType == 4 ? 2 : 1;
    return {chunk.data, width, height, channels * bitsPerChannel};
}

/// With a checksum of 0, which the decoder does not look at.
void appendChunk(std::string& png, const Chunk& chunk) {
    for (int shift = 24; shift >= 0; shift -= 8) png += static_cast<char>(chunk.data.size() >> shift);
    png.append(chunk.type).append(chunk.data).append(4, '\0');
}

std::string inflate(const ByteReader& reader, std::string_view packed, const PngHeader& header) {
    // Interlacing adds up to four bytes a row, and some encoders leave a little more.
    const size_t needed = header.height * (header.width * header.bitsPerPixel / 8 + 8) + 1024;
    constexpr uint64_t bestDeflateRatio = 1032;
    std::string rows(std::min<uint64_t>(needed, packed.size() * bestDeflateRatio), '\0');
    const int size = stbi_zlib_decode_buffer(rows.data(), static_cast<int>(rows.size()), packed.data(),
                                             static_cast<int>(packed.size()));
    if (size <= 0) reader.fail("is damaged: a PNG picture's data is corrupt, or more than its size can hold");
    rows.resize(size);
    return rows;
}

/// A zlib stream of blocks that are stored as they are.
void appendStored(std::string& png, std::string_view rows) {
    appendChunk(png, {"IDAT", "\x78\x01"});
    std::string block;
    while (!rows.empty()) {
        const size_t size = std::min<size_t>(rows.size(), UINT16_MAX);
        const char last = size == rows.size() ? 1 : 0;
        block = {last, static_cast<char>(size), static_cast<char>(size >> 8U), static_cast<char>(~size),
                 static_cast<char>(~size >> 8U)};
        appendChunk(png, {"IDAT", block.append(rows.substr(0, size))});
        rows.remove_prefix(size);
    }
    appendChunk(png, {"IDAT", std::string(4, '\0')});
}

}  // namespace

std::string_view takePng(ByteReader& reader) {
    const std::string_view start = reader.rest();
    readSignature(reader);
    while (readChunk(reader).type != "IEND") {
    }
    return start.substr(0, start.size() - reader.rest().size());
}

size_t pngPixelCount(std::string_view png, const std::string& file) {
    ByteReader reader(png, file);
    const PngHeader header = readPngHeader(reader, file);
    return header.width * header.height;
}

std::string unpackPng(std::string_view png, const std::string& file) {
    ByteReader reader(png, file);
    const PngHeader header = readPngHeader(reader, file);
    std::string unpacked(pngSignature);
    appendChunk(unpacked, {"IHDR", header.data});
    std::string packed;
    for (Chunk chunk = readChunk(reader); chunk.type != "IEND"; chunk = readChunk(reader)) {
        if (chunk.type == "IDAT") packed += chunk.data;
        if (chunk.type == "PLTE" || chunk.type == "tRNS") appendChunk(unpacked, chunk);
    }
    const std::string rows = inflate(reader, packed, header);
    unpacked.reserve(unpacked.size() + rows.size() + rows.size() / 1024 + 1024);
    appendStored(unpacked, rows);
    appendChunk(unpacked, {"IEND", ""});
    return unpacked;
}

}  // namespace formats

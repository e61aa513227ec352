#include "zip_file.h"

#include "bytes.h"
#include "sample_files.h"

namespace test {
namespace {

uint32_t checksum(std::string_view bytes) {
    uint32_t sum = UINT32_MAX;
    for (const char byte : bytes) {
        sum ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) sum = sum >> 1U ^ ((sum & 1U) != 0 ? 0xEDB88320 : 0);
    }
    return ~sum;
}

std::string packed(const ZipEntry& entry) {
    if (!entry.deflated) return entry.bytes;
    const std::string zlib = packedZeros(entry.bytes.size());
    return zlib.substr(2, zlib.size() - 6);
}

}  // namespace

std::string zipFile(const std::vector<ZipEntry>& entries) {
    Bytes out;
    Bytes directory;
    for (const ZipEntry& entry : entries) {
        const std::string data = packed(entry);
        Bytes header;
        header.u16(20).u16(0).u16(entry.deflated ? 8 : 0).put(0, checksum(entry.bytes)).count(data.size());
        header.count(entry.claimedSize.value_or(entry.bytes.size())).u16(entry.name.size()).u16(0);
        directory.raw("PK\1\2").u16(20).raw(header.data).u16(0).put(0, 0).count(out.data.size()).raw(entry.name);
        out.raw("PK\3\4").raw(header.data).raw(entry.name).raw(data);
    }
    const uint64_t start = out.data.size();
    const uint64_t size = directory.data.size();
    const uint64_t count = entries.size();
    out.raw(directory.data);
    if (count > UINT16_MAX) {
        out.raw("PK\6\6").put(uint64_t{44}).u16(45).u16(45).put(0, 0, count, count, size, start);
        out.raw("PK\6\7").put(0, start + size, 1);
    }
    const size_t shortCount = std::min<size_t>(count, UINT16_MAX);
    return out.raw("PK\5\6").put(0).u16(shortCount).u16(shortCount).count(size).count(start).u16(0).data;
}

}  // namespace test

#include "vfs/archive_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text.h"
#include "vfs/disk.h"

namespace vfs {
namespace {

using namespace std::string_view_literals;

struct Signature {
    size_t offset = 0;
    std::string_view bytes;
    std::string_view format;
};

constexpr std::array<Signature, 9> otherFormats{{{0, "Rar!\x1A\x07", "a RAR"},
                                                 {0, "7z\xBC\xAF\x27\x1C", "a 7z"},
                                                 {0, "\x1F\x8B\x08", "a gzip"},
                                                 {4, "1AY&SY", "a bzip2"},
                                                 {0, "\xFD\x37zXZ", "an xz"},
                                                 {0, "\x28\xB5\x2F\xFD", "a Zstandard"},
                                                 {0, "MSCF\0"sv, "a CAB"},
                                                 {7, "**ACE**", "an ACE"},
                                                 {257, "ustar", "a tar"}}};

// The layout of a zip, from PKWARE's APPNOTE.TXT. Offsets and sizes are in bytes.
constexpr std::string_view endRecordSignature = "PK\5\6";
constexpr size_t endRecordSize = 22;
constexpr std::string_view entrySignature = "PK\1\2";
constexpr size_t entryHeaderSize = 46;
constexpr uint32_t seeZip64 = UINT32_MAX;  ///< Stands for a number that is kept in a Zip64 record.

uint32_t littleEndianAt(std::string_view bytes, size_t offset, size_t size) {
    uint32_t value = 0;
    for (size_t i = size; i-- > 0;) value = value << 8U | static_cast<unsigned char>(bytes[offset + i]);
    return value;
}

/// Walks the central directory as the engine does, and returns what stops it, or "".
std::string faultInEntries(std::string_view directory, size_t count) {
    for (size_t entry = 0; entry < count; ++entry) {
        if (directory.size() < entryHeaderSize || !directory.starts_with(entrySignature))
            return "the game cannot mount this archive, because its table of contents is not where the archive says";
        const auto field = [&](size_t offset, size_t size) { return littleEndianAt(directory, offset, size); };
        const uint32_t method = field(10, 2);
        const uint32_t nameSize = field(28, 2);
        const std::string name = base::toUtf8(directory.substr(entryHeaderSize, nameSize));
        if ((field(8, 2) & 1U) != 0) return fmt::format("the game cannot read {}, because it is encrypted", name);
        if (method != 0 && method != 8)
            return fmt::format("the game does not see {}, because it is packed by another method than Deflate", name);
        if (field(20, 4) == seeZip64 || field(24, 4) == seeZip64 || field(42, 4) == seeZip64)
            return fmt::format("the game cannot read {}, because it is stored in the Zip64 format", name);
        // The engine does not skip an entry's comment, and takes it for the next entry.
        if (field(32, 2) > 0 && entry + 1 < count)
            return fmt::format("the game cannot mount this archive, because {} has a comment in it", name);
        directory.remove_prefix(std::min<size_t>(entryHeaderSize + nameSize + field(30, 2), directory.size()));
    }
    return "";
}

std::string faultInArchive(const std::filesystem::path& archive) {
    const uint64_t size = sizeOfFile(archive, base::limits::archiveBytes);
    // The engine takes the last bytes of the file for the end record, and searches no further.
    const std::string end = readPart(archive, size - std::min<uint64_t>(size, endRecordSize), endRecordSize);
    if (end.size() < endRecordSize || !end.starts_with(endRecordSignature))
        return "the game cannot mount this archive, because it ends with a comment or other extra bytes";
    const uint32_t count = littleEndianAt(end, 10, 2);
    const uint32_t start = littleEndianAt(end, 16, 4);
    if (start == seeZip64 || count == UINT16_MAX)
        return "the game cannot mount this archive, because it is in the Zip64 format";
    const uint64_t rest = size - std::min<uint64_t>(start, size);
    return faultInEntries(readPart(archive, size - rest, std::min<uint64_t>(rest, base::limits::archiveIndexBytes)),
                          count);
}

}  // namespace

void refuseOtherFormats(const std::filesystem::path& path) {
    constexpr size_t tarBlock = 512;
    const std::string start = readStart(path, tarBlock);
    if (start.starts_with("PK")) return;
    for (const Signature& signature : otherFormats) {
        if (start.size() < signature.offset ||
            start.compare(signature.offset, signature.bytes.size(), signature.bytes) != 0)
            continue;
        throw base::InputError(base::labelOf(path),
                               fmt::format("is {} file, which neither the game nor fogdemo reads. Unpack it, and pack "
                                           "it again as a zip; a .vl2 is a zip under another name",
                                           signature.format));
    }
    const std::string text = base::lowerCase(base::trimmed(start));
    if (text.starts_with("<!doctype html") || text.starts_with("<html"))
        throw base::InputError(base::labelOf(path), "is a web page, as a failed download leaves; download it again");
}

std::optional<base::Diagnostic> checkArchiveFormat(const std::filesystem::path& archive) {
    try {
        const std::string fault = faultInArchive(archive);
        if (fault.empty()) return {};
        return base::Diagnostic{base::labelOf(archive), 0, base::Severity::Warning, "archive-format",
                                fault + ". Pack it again as a plain zip: Deflate, with no comment and no password."};
    } catch (const base::InputError&) {
        return {};  // Whoever lists the archive tells of it.
    }
}

}  // namespace vfs

#include "formats/byte_reader.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"

namespace formats {

void ByteReader::require(size_t count, size_t itemBytes) const {
    if (itemBytes != 0 && count > rest_.size() / itemBytes) {
        fail(fmt::format("is cut short or damaged: {} more bytes are needed, and {} are left",
                         uint64_t{count} * itemBytes, rest_.size()));
    }
}

std::string_view ByteReader::take(size_t count, size_t itemBytes) {
    require(count, itemBytes);
    const std::string_view taken = rest_.substr(0, count * itemBytes);
    rest_.remove_prefix(taken.size());
    return taken;
}

float ByteReader::f32() { return finiteOrZero(read<float>()); }

std::string ByteReader::shortString() {
    const std::string_view text = take(u8());
    return base::toUtf8(text.substr(0, text.find('\0')));
}

size_t ByteReader::partCount(std::string_view things) {
    const size_t count = u32();
    checkLimit(file_, count, base::limits::modelParts, things);
    return count;
}

size_t ByteReader::partCount(std::string_view things, size_t itemBytes) {
    const size_t count = partCount(things);
    require(count, itemBytes);
    return count;
}

void ByteReader::fail(const std::string& problem) const { throw base::InputError(std::string(file_), problem); }

void ByteReader::failOnVersion(uint32_t version, std::string_view known) const {
    fail(fmt::format("claims version {}, which fogdemo does not read; it reads {}", version, known));
}

}  // namespace formats

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace test {

/// A binary file in the making. Each value takes the size of its type: 4 bytes for a plain `int`.
struct Bytes {
    std::string data;

    template <typename... Values>
    Bytes& put(const Values&... values) {
        static_assert((std::is_trivially_copyable_v<Values> && ...));
        (data.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
        return *this;
    }

    template <typename T>
    Bytes& all(const std::vector<T>& values) {
        for (const T& value : values) put(value);
        return *this;
    }

    template <typename T>
    Bytes& list(const std::vector<T>& values) {
        return count(values.size()).all(values);
    }

    Bytes& count(size_t number) { return put(static_cast<uint32_t>(number)); }
    Bytes& u8(size_t number) { return put(static_cast<uint8_t>(number)); }
    Bytes& u16(size_t number) { return put(static_cast<uint16_t>(number)); }
    Bytes& shortString(std::string_view text) { return u8(text.size()).raw(text); }

    Bytes& raw(std::string_view text) {
        data += text;
        return *this;
    }

    /// Bytes that no reader should use. Not zeros, which a slipped cursor would take for empty lists.
    Bytes& filler(size_t size) { return raw(std::string(size, '\x5A')); }
    Bytes& fillerList(size_t itemBytes) { return count(2).filler(2 * itemBytes); }
};

}  // namespace test

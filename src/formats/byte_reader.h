// The one way that binary files are read: every access is checked, and a failure is a base::InputError.
#pragma once

#include <bit>
#include <cassert>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>

namespace formats {

static_assert(std::endian::native == std::endian::little, "Values are copied from little-endian files as they are");

/// Values that lie end to end in a file, at any alignment. A view: sharing one costs nothing.
template <typename T>
class PackedArray {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    PackedArray() = default;
    explicit PackedArray(std::string_view bytes) : bytes_(bytes) {}

    [[nodiscard]] size_t size() const { return bytes_.size() / sizeof(T); }
    [[nodiscard]] bool holds(size_t first, size_t count) const { return first <= size() && count <= size() - first; }

    [[nodiscard]] T operator[](size_t index) const {
        assert(index < size());
        T value{};
        std::memcpy(static_cast<void*>(&value), &bytes_[index * sizeof(T)], sizeof(T));
        return value;
    }

    [[nodiscard]] T valueOr(size_t index, T otherwise) const { return index < size() ? (*this)[index] : otherwise; }

private:
    std::string_view bytes_;
};

/// A cursor over bytes. They and the file's name must outlive it.
class ByteReader {
public:
    ByteReader(std::string_view bytes, std::string_view file) : rest_(bytes), file_(file) {}

    [[nodiscard]] std::string_view rest() const { return rest_; }

    /// The next `count` items of `itemBytes` each.
    std::string_view take(size_t count, size_t itemBytes = 1);

    template <typename T>
    PackedArray<T> array(size_t count) {
        return PackedArray<T>(take(count, sizeof(T)));
    }

    template <typename T>
    T read() {
        return array<T>(1)[0];
    }

    uint8_t u8() { return read<uint8_t>(); }
    uint16_t u16() { return read<uint16_t>(); }
    uint32_t u32() { return read<uint32_t>(); }
    int32_t i32() { return read<int32_t>(); }
    /// Always finite: anything else reads as 0.
    float f32();

    /// A 32-bit count, then that many values.
    template <typename T>
    PackedArray<T> list() {
        return array<T>(u32());
    }

    void skipList(size_t itemBytes) { take(u32(), itemBytes); }

    /// An 8-bit length, then that many bytes, as UTF-8 and cut at any zero byte.
    std::string shortString();

    /// A 32-bit count of `things`, which is at most base::limits::modelParts.
    size_t partCount(std::string_view things);
    /// The same for things that follow here, each in at least `itemBytes`.
    size_t partCount(std::string_view things, size_t itemBytes);

    [[noreturn]] void fail(const std::string& problem) const;
    /// For a file that may well be sound. `known` is like "shapes of version 15 to 24".
    [[noreturn]] void failOnVersion(uint32_t version, std::string_view known) const;

private:
    void require(size_t count, size_t itemBytes) const;

    std::string_view rest_;
    std::string_view file_;
};

}  // namespace formats

// Builds the little-endian byte strings that the game's files are made of.
#pragma once

#include <bit>
#include <map>
#include <string>
#include <string_view>

#include "kit/maths.h"

namespace art {

/// Contents by path, from the root of the project.
using Files = std::map<std::string, std::string>;

/// Each call appends all its arguments, cut to the width that it names.
struct Bytes {
    std::string data;

    template <typename... Whole>
    void u8(Whole... values) {
        (append(static_cast<uint32_t>(values), 1), ...);
    }
    template <typename... Whole>
    void u16(Whole... values) {
        (append(static_cast<uint32_t>(values), 2), ...);
    }
    template <typename... Whole>
    void u32(Whole... values) {
        (append(static_cast<uint32_t>(values), 4), ...);
    }
    /// Floats, and vectors of them.
    template <typename... Real>
    void f32(Real... values) {
        (appendReal(values), ...);
    }

    void zeros(size_t count) { data.append(count, '\0'); }

    /// After a byte that holds its length.
    void text(std::string_view name) {
        u8(name.size());
        data += name;
    }

private:
    void append(uint32_t value, int width) {
        for (int i = 0; i < width; ++i, value >>= 8U) data.push_back(static_cast<char>(value & 255U));
    }

    void appendReal(float value) { append(std::bit_cast<uint32_t>(value), 4); }

    template <int Length>
    void appendReal(glm::vec<Length, float> vector) {
        for (int i = 0; i < Length; ++i) appendReal(vector[i]);
    }
};

}  // namespace art

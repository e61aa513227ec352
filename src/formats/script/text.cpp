#include "formats/script/text.h"

#include <algorithm>
#include <bit>

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"

namespace formats {
namespace {

constexpr size_t stride = 64;
constexpr char32_t highSurrogates = 0xD800;
constexpr char32_t lowSurrogates = 0xDC00;
constexpr char32_t surrogateCount = 0x400;
constexpr char32_t firstPaired = 0x10000;
constexpr char32_t replacementCharacter = 0xFFFD;

bool among(char32_t unit, char32_t surrogates) { return unit >= surrogates && unit < surrogates + surrogateCount; }

/// The UTF-16 units of the characters that start in this piece of UTF-8.
uint32_t unitsOf(std::string_view piece) {
    uint32_t units = 0;
    for (const char c : piece) {
        const int leadingOnes = std::countl_one(static_cast<unsigned char>(c));
        units += leadingOnes == 1 ? 0 : leadingOnes == 4 ? 2 : 1;
    }
    return units;
}

}  // namespace

ScriptText::ScriptText(std::string_view bytes, const std::string& file) {
    checkLimit(file, bytes.size(), base::limits::textFileBytes, "bytes");
    if (bytes.starts_with(utf8Mark)) {
        markBytes_ = utf8Mark.size();
    } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        markBytes_ = 2;
        encoding_ = bytes[0] == '\xFF' ? Encoding::Utf16Little : Encoding::Utf16Big;
    } else if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        // A script starts with an ASCII character, so without a mark its zero byte gives UTF-16 away.
        encoding_ = bytes[1] == 0 ? Encoding::Utf16Little : Encoding::Utf16Big;
    }
    stored_ = bytes.substr(markBytes_);
    if (encoding_ == Encoding::EightBit) {
        stored_ = stored_.substr(0, stored_.find('\0'));
    } else {
        convertUtf16();
    }
    unread_ = bytes.substr(fileOffset(text().size()));
}

Nul ScriptText::endsAtNul() const {
    if (!unread_.starts_with('\0')) return Nul::None;
    return unread_.find_first_not_of(std::string_view("\0 \t\r\n", 5)) == std::string_view::npos ? Nul::Padding
                                                                                                 : Nul::BeforeText;
}

void ScriptText::convertUtf16() {
    const size_t high = encoding_ == Encoding::Utf16Little ? 1 : 0;
    const auto unit = [&](size_t index) -> char32_t {
        if (2 * index + 1 >= stored_.size()) return 0;
        return static_cast<unsigned char>(stored_[2 * index + high]) * 256U +
               static_cast<unsigned char>(stored_[2 * index + 1 - high]);
    };
    for (size_t i = 0; unit(i) != 0; ++i) {
        char32_t character = unit(i);
        if (among(character, highSurrogates) && among(unit(i + 1), lowSurrogates)) {
            character = firstPaired + (character - highSurrogates) * surrogateCount + (unit(++i) - lowSurrogates);
        } else if (among(character, highSurrogates) || among(character, lowSurrogates)) {
            character = replacementCharacter;
        }
        base::appendUtf8(converted_, character);
    }
    uint32_t units = 0;
    for (size_t offset = 0; offset <= converted_.size(); offset += stride) {
        unitsBefore_.push_back(units);
        units += unitsOf(text().substr(offset, stride));
    }
}

size_t ScriptText::fileOffset(size_t offset) const {
    if (encoding_ == Encoding::EightBit) return markBytes_ + offset;
    const size_t within = offset % stride;
    return markBytes_ + size_t{2} * (unitsBefore_[offset / stride] + unitsOf(text().substr(offset - within, within)));
}

std::string ScriptText::toStored(std::string_view piece) const {
    if (encoding_ == Encoding::EightBit) return std::string(piece);
    std::string stored;
    const auto append = [&](char32_t unit) {
        const auto low = static_cast<char>(unit & 0xFFU);
        const auto high = static_cast<char>(unit >> 8U);
        stored += encoding_ == Encoding::Utf16Little ? std::string{low, high} : std::string{high, low};
    };
    for (const char32_t character : codePoints(piece)) {
        if (character < firstPaired) {
            append(character);
        } else {
            append(highSurrogates + (character - firstPaired) / surrogateCount);
            append(lowSurrogates + (character - firstPaired) % surrogateCount);
        }
    }
    return stored;
}

std::string_view takeLine(std::string_view& text) {
    const auto end = std::ranges::find_if(text, [](char c) { return c == '\r' || c == '\n'; });
    const std::string_view line = text.substr(0, end - text.begin());
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
    return line;
}

std::u32string codePoints(std::string_view text) {
    std::u32string characters;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const int leadingOnes = std::countl_one(byte);
        if (leadingOnes == 1) {
            characters.back() = characters.back() << 6U | (byte & 0x3FU);
        } else {
            characters += static_cast<char32_t>(byte & (0x7FU >> leadingOnes));
        }
    }
    return characters;
}

}  // namespace formats

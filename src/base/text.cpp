#include "base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace base {
namespace {

char lowerChar(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// The length of the well-formed UTF-8 sequence that starts `bytes`, or 0.
size_t sequenceLength(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80) return 1;
    if (lead < 0xC2 || lead > 0xF4) return 0;
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (bytes.size() < length) return 0;
    char32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; ++i) {
        const auto next = static_cast<unsigned char>(bytes[i]);
        if ((next & 0xC0U) != 0x80) return 0;
        value = value << 6U | (next & 0x3FU);
    }
    const bool overlong = (length == 3 && value < 0x800) || (length == 4 && value < 0x10000);
    const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    return overlong || surrogate || value > 0x10FFFF ? 0 : length;
}

}  // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), lowerChar);
    return lower;
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

bool equalsNoCase(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, [](char x, char y) { return lowerChar(x) == lowerChar(y); });
}

bool endsWithNoCase(std::string_view text, std::string_view ending) {
    return text.size() >= ending.size() && equalsNoCase(text.substr(text.size() - ending.size()), ending);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view space = " \t\v\f\r\n";
    const size_t first = text.find_first_not_of(space);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::vector<std::string> words;
    for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size())))
        words.emplace_back(text.substr(0, text.find_first_of(" \t\v\f\r\n")));
    return words;
}

std::string counted(size_t count, const char* noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b.size(); ++j) {
            diagonal = std::exchange(
                row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (lowerChar(letter) != lowerChar(b[j - 1]))}));
        }
    }
    return row.back();
}

std::string nearestNames(std::string_view wanted, const std::vector<std::string>& names) {
    std::vector<std::pair<size_t, std::string>> ranked;
    ranked.reserve(names.size());
    for (const std::string& name : names) {
        ranked.emplace_back(
            lowerCase(name).find(lowerCase(wanted)) != std::string::npos ? 0 : editDistance(wanted, name), name);
    }
    std::ranges::sort(ranked);
    std::string text;
    for (size_t i = 0; i < std::min<size_t>(ranked.size(), 3); ++i) text += (i > 0 ? ", " : "") + ranked[i].second;
    return text;
}

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty()) {
        const size_t length = sequenceLength(bytes);
        if (length == 0) return false;
        bytes.remove_prefix(length);
    }
    return true;
}

void appendUtf8(std::string& text, char32_t codePoint) {
    const int following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leadBits{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leadBits[following] | codePoint >> (6 * following));
    for (int i = following - 1; i >= 0; --i) text += static_cast<char>(0x80U | (codePoint >> (6 * i) & 0x3FU));
}

char32_t fromWindows1252(unsigned char byte) {
    // Only 0x80 to 0x9F differ from Latin-1.
    constexpr std::array<char32_t, 32> high{0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021,
                                            0x2C6,  0x2030, 0x160,  0x2039, 0x152,  0x8D,   0x17D,  0x8F,
                                            0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                            0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    return byte >= 0x80 && byte < 0xA0 ? high[byte - 0x80] : char32_t{byte};
}

std::string toUtf8(std::string_view bytes) {
    if (isUtf8(bytes)) return std::string(bytes);
    std::string text;
    for (const char byte : bytes) appendUtf8(text, fromWindows1252(static_cast<unsigned char>(byte)));
    return text;
}

std::string printable(std::string_view bytes) {
    std::string text;
    // Character by character: a message may join a UTF-8 path to a Windows-1252 name.
    while (!bytes.empty()) {
        const size_t length = std::max<size_t>(sequenceLength(bytes), 1);
        const std::string character = toUtf8(bytes.substr(0, length));
        const auto last = static_cast<unsigned char>(character.back());
        const bool c0 = last < 0x20 || last == 0x7F;
        const bool c1 = character.size() == 2 && character[0] == '\xC2' && last < 0xA0;
        text += c0 || c1 ? fmt::format("\\x{:02X}", last) : character;
        bytes.remove_prefix(length);
    }
    return text;
}

}  // namespace base

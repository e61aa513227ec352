// Text helpers. Case is ASCII case only, as in the engine, and nothing here depends on the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace base {

[[nodiscard]] std::string lowerCase(std::string_view text);
/// With its first letter in upper case, so that a message for a terminal can stand as a sentence.
[[nodiscard]] std::string capitalised(std::string text);
[[nodiscard]] bool equalsNoCase(std::string_view a, std::string_view b);
[[nodiscard]] bool endsWithNoCase(std::string_view text, std::string_view ending);
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Splits a text at white space.
[[nodiscard]] std::vector<std::string> wordsOf(std::string_view text);
/// "1 note", "2 notes".
[[nodiscard]] std::string counted(size_t count, const char* noun);

/// How many letters must be changed, added or dropped to make one of the other, in any letter case.
[[nodiscard]] size_t editDistance(std::string_view a, std::string_view b);
/// The three that are most like `wanted`, with commas between them.
[[nodiscard]] std::string nearestNames(std::string_view wanted, const std::vector<std::string>& names);

[[nodiscard]] bool isUtf8(std::string_view bytes);
void appendUtf8(std::string& text, char32_t codePoint);
[[nodiscard]] char32_t fromWindows1252(unsigned char byte);

/// `bytes` unchanged if they are valid UTF-8, else converted from Windows-1252.
[[nodiscard]] std::string toUtf8(std::string_view bytes);

/// Valid UTF-8 on one line, with each control character spelt `\xHH`, so that a name cannot drive a terminal.
[[nodiscard]] std::string printable(std::string_view bytes);

}  // namespace base

// A text file as its editor saved it, seen as 8-bit text, with the way back to the stored bytes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace formats {

/// The byte-order mark of UTF-8.
inline constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

enum class Encoding { EightBit, Utf16Little, Utf16Big };

/// Whether a NUL ends the text early, and whether there is more after it.
enum class Nul { None, Padding, BeforeText };

class ScriptText {
public:
    /// `bytes` must outlive this. Throws base::InputError past base::limits::textFileBytes.
    ScriptText(std::string_view bytes, const std::string& file);

    [[nodiscard]] Encoding encoding() const { return encoding_; }
    [[nodiscard]] bool hasUtf8Mark() const { return markBytes_ == utf8Mark.size(); }
    /// After any byte-order mark and up to any NUL. UTF-16 comes as UTF-8, and 8-bit text as it is.
    [[nodiscard]] std::string_view text() const { return encoding_ == Encoding::EightBit ? stored_ : converted_; }

    [[nodiscard]] Nul endsAtNul() const;
    /// Where the character at `offset` in text() lies in the file.
    [[nodiscard]] size_t fileOffset(size_t offset) const;
    /// The bytes to store so that text() gives `piece`.
    [[nodiscard]] std::string toStored(std::string_view piece) const;

private:
    void convertUtf16();

    Encoding encoding_ = Encoding::EightBit;
    size_t markBytes_ = 0;
    std::string_view stored_;
    std::string_view unread_;
    std::string converted_;
    std::vector<uint32_t> unitsBefore_;  ///< The UTF-16 units before each stride of `converted_`.
};

/// Removes the first line of `text` with its CR, LF or CRLF, and returns it without.
std::string_view takeLine(std::string_view& text);

/// `text` must be valid UTF-8.
[[nodiscard]] std::u32string codePoints(std::string_view text);

}  // namespace formats

// Splits the game's script language into tokens. It never fails: what it cannot make out is a token too.
#pragma once

#include <string>
#include <string_view>

namespace formats {

enum class TokenKind {
    End,
    Word,  ///< An identifier or a keyword.
    Variable,
    Number,
    String,
    Symbol,    ///< One character of anything else.
    Unclosed,  ///< A string to the end of its line, or a comment to the end of the file.
};

struct Token {
    TokenKind kind = TokenKind::End;
    std::string_view text;  ///< As written, quotes included.
    size_t offset = 0;
    int line = 1;
    int blockCommentLine = 0;  ///< Where the first `/* */` between this token and the last begins; 0 without one.

    [[nodiscard]] size_t end() const { return offset + text.size(); }
    [[nodiscard]] bool is(char symbol) const { return kind == TokenKind::Symbol && text[0] == symbol; }
    [[nodiscard]] bool is(std::string_view word) const { return kind == TokenKind::Word && text == word; }
    [[nodiscard]] bool isOneOf(std::string_view symbols) const {
        return kind == TokenKind::Symbol && symbols.find(text[0]) != std::string_view::npos;
    }
};

/// A cursor over text that outlives it. Copy it to look ahead.
class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) { advance(); }

    [[nodiscard]] const Token& token() const { return token_; }
    [[nodiscard]] const Token& previous() const { return previous_; }
    [[nodiscard]] bool atEnd() const { return token_.kind == TokenKind::End; }

    void advance();
    /// Advances if the token is that symbol.
    bool accept(char symbol);

private:
    [[nodiscard]] char peek(size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    void step();
    void skipSpaceAndComments();
    TokenKind scanToken();
    TokenKind scanString();
    void scanNumber();
    void scanVariable();

    std::string_view text_;
    size_t at_ = 0;
    int line_ = 1;
    Token token_;
    Token previous_;
};

/// Whether the language reserves `word`, so that it cannot stand as a name or a bare value.
[[nodiscard]] bool isKeyword(std::string_view word);

/// The bytes that a String token stands for.
[[nodiscard]] std::string unquoted(std::string_view token);

}  // namespace formats

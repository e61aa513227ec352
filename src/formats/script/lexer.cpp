#include "formats/script/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace formats {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isHexDigit(char c) { return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'); }
bool startsWord(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool continuesWord(char c) { return startsWord(c) || isDigit(c); }
bool endsLine(char c) { return c == '\n' || c == '\r' || c == '\0'; }
bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

}  // namespace

void Lexer::advance() {
    previous_ = token_;
    token_.blockCommentLine = 0;
    skipSpaceAndComments();
    token_.offset = at_;
    token_.line = line_;
    token_.kind = scanToken();
    token_.text = text_.substr(token_.offset, at_ - token_.offset);
}

bool Lexer::accept(char symbol) {
    if (!token_.is(symbol)) return false;
    advance();
    return true;
}

void Lexer::step() {
    if (peek() == '\n' || (peek() == '\r' && peek(1) != '\n')) ++line_;
    ++at_;
}

void Lexer::skipSpaceAndComments() {
    while (true) {
        if (isSpace(peek())) {
            step();
        } else if (peek() == '/' && peek(1) == '/') {
            while (!endsLine(peek())) ++at_;
        } else if (peek() == '/' && peek(1) == '*') {
            const size_t close = text_.find("*/", at_ + 2);
            if (close == std::string_view::npos) return;
            if (token_.blockCommentLine == 0) token_.blockCommentLine = line_;
            while (at_ < close + 2) step();
        } else {
            return;
        }
    }
}

TokenKind Lexer::scanToken() {
    if (at_ == text_.size()) return TokenKind::End;
    const char first = peek();
    if (first == '"' || first == '\'') return scanString();
    if (startsWord(first)) {
        while (continuesWord(peek())) ++at_;
        return TokenKind::Word;
    }
    if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
        scanNumber();
        return TokenKind::Number;
    }
    if ((first == '$' || first == '%') && startsWord(peek(1))) {
        scanVariable();
        return TokenKind::Variable;
    }
    if (first == '/' && peek(1) == '*') {
        at_ = text_.size();
        return TokenKind::Unclosed;
    }
    ++at_;
    return TokenKind::Symbol;
}

TokenKind Lexer::scanString() {
    const char quote = text_[at_++];
    while (!endsLine(peek())) {
        const char c = text_[at_++];
        if (c == quote) return TokenKind::String;
        if (c == '\\' && !endsLine(peek())) ++at_;
    }
    return TokenKind::Unclosed;
}

void Lexer::scanNumber() {
    const auto skipWhile = [this](size_t prefix, bool (*belongs)(char)) {
        at_ += prefix;
        while (belongs(peek())) ++at_;
    };
    if (peek() == '0' && (peek(1) == 'x' || peek(1) == 'X') && isHexDigit(peek(2))) return skipWhile(2, isHexDigit);
    skipWhile(0, isDigit);
    if (peek() == '.' && !startsWord(peek(1))) skipWhile(1, isDigit);
    const size_t beforeExponent = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if ((peek() == 'e' || peek() == 'E') && isDigit(peek(beforeExponent))) skipWhile(beforeExponent, isDigit);
}

void Lexer::scanVariable() {
    // Colons may stand anywhere inside a variable's name, but not at its end.
    ++at_;
    while (continuesWord(peek()) || peek() == ':') ++at_;
    while (text_[at_ - 1] == ':') --at_;
}

bool isKeyword(std::string_view word) {
    static constexpr std::array<std::string_view, 22> keywords{
        "NL",  "SPC",      "TAB", "break",     "case", "continue", "datablock", "default", "do",     "else", "false",
        "for", "function", "if",  "namespace", "new",  "or",       "package",   "return",  "switch", "true", "while"};
    return std::ranges::binary_search(keywords, word);
}

std::string unquoted(std::string_view token) {
    std::string_view rest = token.substr(1, token.size() - 2);
    std::string bytes;
    for (size_t slash = rest.find('\\'); slash != std::string_view::npos; slash = rest.find('\\')) {
        bytes += rest.substr(0, slash);
        const char code = rest[slash + 1];
        rest.remove_prefix(slash + 2);
        if (code == 'x' && rest.size() >= 2 && isHexDigit(rest[0]) && isHexDigit(rest[1])) {
            unsigned char byte = 0;
            const std::string_view digits = rest.substr(0, 2);
            std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16);
            bytes += static_cast<char>(byte);
            rest.remove_prefix(2);
        } else if (code == 'c' && rest.substr(0, 1).find_first_of("0123456789rpo") == 0) {
            rest.remove_prefix(1);  // A text colour, which only the game's own fonts can show.
        } else {
            bytes += code == 'n' ? '\n' : code == 'r' ? '\r' : code == 't' ? '\t' : code;
        }
    }
    bytes += rest;
    return bytes;
}

}  // namespace formats

#include "formats/script/fields.h"

#include <fmt/core.h>

#include <cstdint>

#include "base/text.h"

namespace formats {
namespace {

/// Up to a `;` or a closing bracket that is outside all brackets. A `;` inside only `(` or `[` ends it too, so that
/// one forgotten `)` does not swallow the file. True if the brackets matched and no string was left open.
bool skipExpression(Lexer& lexer) {
    size_t braces = 0;
    size_t others = 0;
    for (; !lexer.atEnd(); lexer.advance()) {
        const Token& token = lexer.token();
        if (token.kind == TokenKind::Unclosed) return false;
        if (braces == 0 && (token.isOneOf(";}") || (others == 0 && token.isOneOf(")]")))) break;
        if (token.is('{')) ++braces;
        if (token.is('}')) --braces;
        if (braces == 0 && token.isOneOf("([")) ++others;
        if (braces == 0 && token.isOneOf(")]")) --others;
    }
    return braces == 0 && others == 0;
}

/// From after the `[` up to the `]`. Nothing unless every index is a constant.
std::optional<std::string> readIndices(Lexer& lexer) {
    std::string folded;
    while (const std::optional<std::string> index = readConstant(lexer)) {
        folded += *index;
        if (lexer.token().is(']')) return folded;
        if (!lexer.accept(',')) break;
        folded += '_';
    }
    skipExpression(lexer);
    return std::nullopt;
}

/// Each of these returns what it wanted and did not find, or "".
std::string_view readTarget(Lexer& lexer, Assignment& assignment) {
    if (lexer.token().kind != TokenKind::Word) return "a field or an object";
    std::string name(lexer.token().text);
    lexer.advance();
    if (lexer.accept('[')) {
        const std::optional<std::string> indices = readIndices(lexer);
        if (!lexer.accept(']')) return "`]`";
        name = indices ? name + *indices : "";
    }
    assignment.nameEnd = lexer.previous().end();
    if (!lexer.accept('=')) return "`=` after the field's name";
    assignment.name = std::move(name);
    return "";
}

std::string_view readValue(Lexer& lexer, Assignment& assignment) {
    assignment.valueBegin = lexer.token().offset;
    assignment.value = readConstant(lexer);
    if (!assignment.value) {
        const Token& token = lexer.token();
        if (token.kind != TokenKind::Word && token.kind != TokenKind::Variable && token.kind != TokenKind::String &&
            !token.isOneOf("(-!~")) {
            return "a value";
        }
    }
    if (!assignment.value || lexer.token().isOneOf("+-*/%&|^<>=!?.:$([")) {
        assignment.value.reset();
        if (!skipExpression(lexer)) return "a closing bracket";
    }
    assignment.valueEnd = lexer.previous().end();
    return "";
}

}  // namespace

SyntaxError expected(const Lexer& lexer, std::string_view wanted) {
    const Token& token = lexer.token();
    if (token.kind == TokenKind::Unclosed) {
        return {token.line, token.text[0] == '/' ? "this comment has no closing `*/`"
                                                 : "this string has no closing quote on its line"};
    }
    if (lexer.atEnd()) return {lexer.previous().line, fmt::format("expected {}, but the file ends", wanted)};
    if (static_cast<unsigned char>(token.text[0]) > 0x7F) {
        return {token.line, fmt::format("expected {}, found a character that only strings and comments may hold, such "
                                        "as a curly quote or a no-break space",
                                        wanted)};
    }
    return {token.line,
            fmt::format("expected {}, found `{}`", wanted, base::printable(token.text.substr(0, shownBytes)))};
}

bool skipStatement(Lexer& lexer) {
    for (skipExpression(lexer); !lexer.atEnd() && !lexer.token().is('}'); skipExpression(lexer)) {
        lexer.advance();
        if (lexer.previous().is(';')) return true;
        // An open string has swallowed its line's `;`.
        if (lexer.previous().kind == TokenKind::Unclosed) break;
    }
    return false;
}

Assignment readAssignment(Lexer& lexer) {
    Assignment assignment{.line = lexer.token().line, .nameBegin = lexer.token().offset};
    std::string_view wanted = readTarget(lexer, assignment);
    if (wanted.empty()) wanted = readValue(lexer, assignment);
    if (wanted.empty() && !lexer.accept(';')) {
        wanted = "`;` after the value";
        // The usual slip. What follows is sound, so keep both it and this field.
        if (lexer.token().line > lexer.previous().line || lexer.token().is('}')) {
            assignment.error = {lexer.previous().line, "a `;` is missing after the value"};
            wanted = "";
        }
    }
    if (!wanted.empty()) {
        assignment = {.error = expected(lexer, wanted)};
        skipStatement(lexer);
    }
    assignment.end = lexer.previous().end();
    return assignment;
}

}  // namespace formats

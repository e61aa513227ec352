#include "formats/script/constants.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <cstdint>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace formats {
namespace {

/// A field reads hexadecimal text as garbage, but the script hands it the decimal.
std::string numberText(std::string_view token) {
    if (!token.starts_with("0x") && !token.starts_with("0X")) return std::string(token);
    uint32_t value = UINT32_MAX;
    std::from_chars(token.data() + 2, token.data() + token.size(), value, 16);
    return std::to_string(value);
}

bool appendLiteral(Lexer& lexer, std::string& bytes) {
    const bool negative = lexer.accept('-');
    const Token& token = lexer.token();
    if (negative && token.kind != TokenKind::Number) return false;
    if (token.kind == TokenKind::Number) {
        if (negative) bytes += '-';
        bytes += numberText(token.text);
    } else if (token.kind == TokenKind::String) {
        bytes += unquoted(token.text);
    } else if (token.is("true") || token.is("false")) {
        bytes += token.is("true") ? '1' : '0';
    } else if (token.kind == TokenKind::Word && !isKeyword(token.text)) {
        bytes += token.text;
    } else {
        return false;
    }
    lexer.advance();
    return true;
}

/// What the token puts between two values, if it joins them.
std::optional<std::string_view> glueOf(const Token& token) {
    if (token.is('@')) return "";
    if (token.is("SPC")) return " ";
    if (token.is("TAB")) return "\t";
    if (token.is("NL")) return "\n";
    return std::nullopt;
}

std::optional<std::string> readJoined(Lexer& lexer, int depth);

/// Text as it was written, or the result of a sum.
struct Value {
    std::string text;
    std::optional<double> number;  ///< Unset for text that is not wholly a number.

    static Value ofText(std::string text) {
        float number = 0.0f;
        const NumberScan scan = scanNumbers(text, {&number, 1});
        const bool whole = scan.count == 1 && scan.rest.empty();
        return {std::move(text), whole ? std::optional<double>(number) : std::nullopt};
    }

    /// The engine prints a result with six digits.
    static Value ofNumber(double number) { return {fmt::format("{:g}", number), number}; }
};

std::optional<double> calculate(char operation, double a, double b) {
    switch (operation) {
        case '+': return a + b;
        case '-': return a - b;
        case '*': return a * b;
        case '/': return b != 0.0 ? std::optional(a / b) : std::nullopt;
        default: return std::abs(b) >= 1.0 ? std::optional(std::fmod(std::trunc(a), std::trunc(b))) : std::nullopt;
    }
}

std::optional<Value> readFactor(Lexer& lexer, int depth) {
    if (depth > base::limits::nesting) return {};
    if (lexer.accept('-')) {
        const std::optional<Value> value = readFactor(lexer, depth + 1);
        return value && value->number ? std::optional(Value::ofNumber(-*value->number)) : std::nullopt;
    }
    std::optional<std::string> text(std::in_place);
    if (lexer.accept('(')) {
        text = readJoined(lexer, depth + 1);
        if (!lexer.accept(')')) return {};
    } else if (!appendLiteral(lexer, *text)) {
        return {};
    }
    return text ? std::optional(Value::ofText(std::move(*text))) : std::nullopt;
}

/// A run of products joined by `+` and `-`; or, with `product`, of factors joined by `*`, `/` and `%`.
std::optional<Value> readSum(Lexer& lexer, int depth, bool product = false) {
    const auto readPart = [&] { return product ? readFactor(lexer, depth) : readSum(lexer, depth, true); };
    std::optional<Value> value = readPart();
    while (value && lexer.token().isOneOf(product ? "*/%" : "+-")) {
        const char operation = lexer.token().text[0];
        lexer.advance();
        const std::optional<Value> right = readPart();
        if (!value->number || !right || !right->number) return {};
        const std::optional<double> result = calculate(operation, *value->number, *right->number);
        if (!result || !std::isfinite(*result)) return {};
        value = Value::ofNumber(*result);
    }
    return value;
}

/// A literal keeps its spelling. Where a sum turns out to need running, the lexer is left after its first literal.
bool appendPart(Lexer& lexer, int depth, std::string& bytes) {
    Lexer whole = lexer;
    std::string literal;
    const bool isLiteral = appendLiteral(lexer, literal);
    if (!isLiteral || lexer.token().isOneOf("+-*/%")) {
        if (const std::optional<Value> sum = readSum(whole, depth)) {
            lexer = whole;
            bytes += sum->text;
            return true;
        }
    }
    bytes += literal;
    return isLiteral;
}

std::optional<std::string> readJoined(Lexer& lexer, int depth) {
    std::string bytes;
    while (appendPart(lexer, depth, bytes)) {
        const std::optional<std::string_view> glue = glueOf(lexer.token());
        if (!glue) return bytes;
        bytes += *glue;
        lexer.advance();
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> readConstant(Lexer& lexer) {
    const std::optional<std::string> bytes = readJoined(lexer, 0);
    return bytes ? std::optional(base::toUtf8(*bytes)) : std::nullopt;
}

}  // namespace formats

// The part of the grammar that objects and datablocks share: `name[index] = value;`, with constant values.
#pragma once

#include <optional>
#include <string>

#include "formats/script/constants.h"
#include "formats/script/lexer.h"

namespace formats {

struct SyntaxError {
    int line = 0;
    std::string message;
};

/// How much of a token a message quotes.
inline constexpr size_t shownBytes = 40;

/// "expected WANTED, found ..." about the lexer's token.
[[nodiscard]] SyntaxError expected(const Lexer& lexer, std::string_view wanted);

/// Moves past the next `;` outside all brackets, or up to a `}` outside them. True if it found the `;`.
bool skipStatement(Lexer& lexer);

/// Offsets are in the lexer's text.
struct Assignment {
    std::string name;                  ///< With its index folded in; empty if that or the syntax hides it.
    std::optional<std::string> value;  ///< Only a constant.
    int line = 0;
    size_t nameBegin = 0;
    size_t nameEnd = 0;
    size_t valueBegin = 0;
    size_t valueEnd = 0;
    size_t end = 0;  ///< After the `;`.
    std::optional<SyntaxError> error;
};

/// Reads one statement of a body, from a token that is neither `}` nor the end. Always moves on.
Assignment readAssignment(Lexer& lexer);

}  // namespace formats

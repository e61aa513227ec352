// Works out the values that need nothing but the text: literals, arithmetic on numbers, and the joining of either.
#pragma once

#include <optional>

#include "formats/script/lexer.h"

namespace formats {

/// Reads such values joined by `@`, `SPC`, `TAB` or `NL`, as UTF-8. Stops at the first token that is no part of that.
std::optional<std::string> readConstant(Lexer& lexer);

}  // namespace formats

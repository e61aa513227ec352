// Finds where the engine's own parser stops reading a script. It builds nothing: mis_parser.h, which forgives much
// more, reads the objects.
#pragma once

#include <string>
#include <vector>

#include "formats/script/engine.h"

namespace formats {

struct GrammarFault {
    int line = 0;
    std::string message;
    /// Where the top-level statement with the fault begins. The engine runs only the statements before that one.
    size_t statementOffset = 0;
    int statementLine = 0;
};

struct GrammarReport {
    std::vector<GrammarFault> faults;  ///< In the order of the text. The engine stops at the first.
    /// Whether the search ended at the last fault, because what follows it could not be made out.
    bool gaveUp = false;
};

[[nodiscard]] GrammarReport checkGrammar(std::string_view text, Engine engine);

}  // namespace formats

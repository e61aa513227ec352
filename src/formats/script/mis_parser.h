// Reads the objects of a mission, and goes on past syntax errors. mis.h and mis_edit.h are its public faces.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/script/fields.h"
#include "formats/script/mis.h"
#include "formats/script/text.h"

namespace formats {

/// Where the parts of an object lie in the script's text.
struct ObjectLayout {
    size_t begin = 0;                 ///< At `new`.
    size_t headerEnd = 0;             ///< After `)`.
    std::optional<size_t> bodyBegin;  ///< After `{`.
    std::optional<size_t> firstChild;
    std::vector<Assignment> assignments;  ///< Those whose value is no constant too.
};

struct ParsedMission {
    Mission mission;
    std::optional<ObjectLayout> sky;  ///< The last.
    std::vector<size_t> rootOffsets;  ///< Where each top-level object begins.
    std::vector<SyntaxError> slips;   ///< What had to be skipped or guessed. It is not all that stops the game.
};

/// Returns the part of `text` that is the value of a header comment, such as `// DisplayName = Marsh`, or "".
[[nodiscard]] std::string_view headerValueIn(std::string_view text, std::string_view key);

/// Throws base::InputError past a limit.
[[nodiscard]] ParsedMission parseMission(const ScriptText& script, const std::string& file);

}  // namespace formats

// The mission grammar. mis.h and mis_edit.h are its public faces.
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
};

/// Fills in the objects and the syntax errors. Throws base::InputError past a limit.
[[nodiscard]] ParsedMission parseMission(const ScriptText& script, const std::string& file);

}  // namespace formats

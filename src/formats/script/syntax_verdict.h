// Says what the game makes of a mission's syntax: where it stops reading, and whether the mission loads all the same.
#pragma once

#include "formats/script/mis_parser.h"

namespace formats {

/// Adds the diagnostics of code "syntax" to the mission, by the rules of its engine, and sets its `damage`.
void judgeSyntax(const ScriptText& script, ParsedMission& parsed);

}  // namespace formats

// The game does not compile a mission first. It runs each whole top-level statement before the first syntax error, and
// nothing from there on. So an error before the end of the mission's objects loses the mission, and a later one does
// not.
#include "formats/script/syntax_verdict.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/grammar.h"

namespace formats {
namespace {

/// Where the last top-level object begins that the mission cannot do without: MissionGroup, or the one that holds the
/// Sky. Without a MissionGroup, all of them count.
size_t lastNeededRoot(const ParsedMission& parsed) {
    const Mission& mission = parsed.mission;
    const Object* sky = mission.sky();
    size_t roots = 0;
    size_t needed = 0;
    bool hasGroup = false;
    for (const Object& object : mission.objects) {
        if (object.parent < 0) ++roots;
        const bool isGroup = base::equalsNoCase(object.name, "MissionGroup");
        hasGroup = hasGroup || isGroup;
        if (isGroup || &object == sky) needed = roots;
    }
    return parsed.rootOffsets[(hasGroup ? needed : roots) - 1];
}

/// The errors that stop the game, in order. The grammar says whether and where it stops. Our own reader goes on where
/// the grammar gives up, and often knows the cause better, as with a bracket that is never closed.
std::vector<SyntaxError> errorsOf(const GrammarReport& grammar, const std::vector<SyntaxError>& slips) {
    std::vector<SyntaxError> errors;
    errors.reserve(grammar.faults.size());
    for (const GrammarFault& fault : grammar.faults) errors.push_back({fault.line, fault.message});
    if (!grammar.gaveUp) return errors;

    const GrammarFault& last = grammar.faults.back();
    const auto firstSlip =
        std::ranges::find_if(slips, [&](const SyntaxError& slip) { return slip.line >= last.statementLine; });
    if (firstSlip != slips.end() && firstSlip->line <= last.line) errors.pop_back();
    errors.insert(errors.end(), firstSlip, slips.end());
    std::ranges::stable_sort(errors, {}, &SyntaxError::line);
    return errors;
}

}  // namespace

void judgeSyntax(const ScriptText& script, ParsedMission& parsed) {
    Mission& mission = parsed.mission;
    const GrammarReport grammar = checkGrammar(script.text(), mission.engine);
    const auto add = [&](int line, base::Severity severity, const char* code, std::string message) {
        mission.diagnostics.push_back({mission.file, line, severity, code, std::move(message)});
    };
    mission.hasUtf8Mark = script.hasUtf8Mark();
    if (mission.hasUtf8Mark) {
        add(1, base::Severity::Error, "syntax",
            "the file starts with a byte-order mark, which Notepad adds when it saves as UTF-8. The game stops reading "
            "there, so the mission does not load. Remove the mark, or save the file as ANSI.");
    }
    for (const SyntaxError& slip : parsed.slips) {
        if (grammar.gaveUp && slip.line >= grammar.faults.back().statementLine) break;
        add(slip.line, base::Severity::Warning, "bad-object", "fogdemo cannot follow this line: " + slip.message);
    }
    if (grammar.faults.empty()) return;

    const size_t neededOffset = lastNeededRoot(parsed);
    const GrammarFault& first = grammar.faults.front();
    const bool losesMission = first.statementOffset <= neededOffset;
    std::string outcome = losesMission ? "The game stops reading here, so the mission does not load"
                                       : fmt::format(
                                             "The mission loads, but the game stops reading at line {}, and "
                                             "runs nothing from there on",
                                             first.statementLine);
    const base::Severity severity = losesMission ? base::Severity::Error : base::Severity::Warning;
    size_t count = 0;
    for (const SyntaxError& error : errorsOf(grammar, parsed.slips)) {
        if (count++ == base::limits::syntaxErrors) {
            add(error.line, severity, "syntax", "there are more syntax errors from here on");
            break;
        }
        add(error.line, severity, "syntax", fmt::format("{}. {}.", error.message, outcome));
        outcome = "The game would stop here too";
    }
    if (grammar.gaveUp && !parsed.slips.empty() && grammar.faults.back().statementOffset <= neededOffset)
        mission.damage = base::Diagnostic{mission.file, parsed.slips.front().line, base::Severity::Error, "syntax",
                                          parsed.slips.front().message};
}

}  // namespace formats

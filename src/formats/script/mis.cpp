#include "formats/script/mis.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "formats/script/syntax_verdict.h"
#include "formats/script/values.h"

namespace formats {
namespace {

/// Torque names files by paths from the mod or from the mission, and Tribes 2 by paths within a folder of their kind.
Engine engineByFileNames(const Mission& mission) {
    const bool isTorque = std::ranges::any_of(mission.objects, [](const Object& object) {
        return std::ranges::any_of(std::array{"materialList", "terrainFile", "interiorFile"}, [&](const char* field) {
            const std::string name = base::lowerCase(base::trimmed(object.text(field)));
            return name.starts_with("~/") || name.starts_with("./") || name.starts_with("add-ons/") ||
                   name.find("/data/") != std::string::npos;
        });
    });
    return isTorque ? Engine::Torque : Engine::Tribes2;
}

int lastLineOf(std::string_view text) {
    int line = 1;
    for (; text.find_first_of("\r\n") != std::string_view::npos; takeLine(text)) ++line;
    return line;
}

[[noreturn]] void refuseWithoutObjects(const ScriptText& script, const ParsedMission& parsed, bool isEmpty) {
    const std::string& file = parsed.mission.file;
    if (script.endsAtNul() != Nul::None)
        throw base::InputError(file, "is not a mission: a NUL byte ends it before any object",
                               lastLineOf(script.text()));
    // An open bracket or comment can hide them all, and then it is the better thing to tell.
    if (!parsed.slips.empty() && script.text().find("new ") != std::string_view::npos)
        throw base::InputError(file, parsed.slips.front().message, parsed.slips.front().line);
    throw base::InputError(file, isEmpty ? "is not a mission: the file is empty"
                                         : "is not a mission: it has no object such as `new SimGroup(...)`");
}

}  // namespace

bool Object::isA(std::string_view otherClass) const { return base::equalsNoCase(className, otherClass); }

const Field* Object::find(std::string_view fieldName) const {
    const auto found = std::find_if(fields.rbegin(), fields.rend(),
                                    [&](const Field& field) { return base::equalsNoCase(field.name, fieldName); });
    return found == fields.rend() ? nullptr : &*found;
}

const Field* Object::findComputed(std::string_view fieldName) const {
    const auto found =
        std::ranges::find_if(computed, [&](const Field& field) { return base::equalsNoCase(field.name, fieldName); });
    return found == computed.end() ? nullptr : &*found;
}

int Object::lineOf(std::string_view fieldName) const {
    const Field* field = findComputed(fieldName);
    if (field == nullptr) field = find(fieldName);
    return field != nullptr ? field->line : line;
}

std::string_view Object::text(std::string_view fieldName) const {
    const Field* field = find(fieldName);
    return field == nullptr ? std::string_view() : field->value;
}

float Object::number(std::string_view fieldName, float absent) const {
    const Field* field = find(fieldName);
    return field != nullptr ? toFloat(field->value) : absent;
}

bool Object::flag(std::string_view fieldName, bool absent) const {
    const Field* field = find(fieldName);
    return field != nullptr ? toBool(field->value) : absent;
}

glm::vec3 Object::color(std::string_view fieldName, glm::vec3 absent) const {
    const Field* field = find(fieldName);
    return field != nullptr ? glm::vec3(toColor(field->value)) : absent;
}

const Object* Mission::first(std::string_view className) const {
    const auto found = std::ranges::find_if(objects, [&](const Object& object) { return object.isA(className); });
    return found == objects.end() ? nullptr : &*found;
}

const Object* Mission::sky() const {
    const auto found =
        std::find_if(objects.rbegin(), objects.rend(), [](const Object& object) { return object.isA("Sky"); });
    return found == objects.rend() ? nullptr : &*found;
}

Mission readMission(std::string_view bytes, const std::string& file, std::optional<Engine> engine) {
    const ScriptText script(bytes, file);
    ParsedMission parsed = parseMission(script, file);
    Mission& mission = parsed.mission;
    if (mission.objects.empty()) refuseWithoutObjects(script, parsed, bytes.empty());
    mission.engine = engine ? *engine : engineByFileNames(mission);
    judgeSyntax(script, parsed);
    if (script.endsAtNul() != Nul::None) {
        const bool harmless = script.endsAtNul() == Nul::Padding && mission.diagnostics.empty();
        mission.diagnostics.insert(
            mission.diagnostics.begin(),
            {file, lastLineOf(script.text()), harmless ? base::Severity::Note : base::Severity::Warning, "nul-byte",
             "the game stops reading at the NUL byte here, and so does fogdemo; delete that byte"});
    }
    mission.displayName = base::toUtf8(headerValueIn(script.text(), "DisplayName"));
    mission.gameTypes = base::wordsOf(base::toUtf8(headerValueIn(script.text(), "MissionTypes")));
    if (script.encoding() != Encoding::EightBit) {
        mission.diagnostics.insert(mission.diagnostics.begin(),
                                   {file, 1, base::Severity::Warning, "encoding",
                                    "the file is UTF-16, which the game cannot read; save it again as ANSI, or as "
                                    "UTF-8 without a byte-order mark"});
    }
    return std::move(mission);
}

}  // namespace formats

#include "formats/script/mis.h"

#include <algorithm>

#include "base/text.h"
#include "formats/script/mis_parser.h"
#include "formats/script/values.h"

namespace formats {
namespace {

std::string findDisplayName(std::string_view text) {
    while (!text.empty()) {
        const std::string_view line = base::trimmed(takeLine(text));
        if (!line.starts_with("//")) continue;
        const size_t equals = line.find('=');
        if (equals != std::string_view::npos &&
            base::equalsNoCase(base::trimmed(line.substr(2, equals - 2)), "DisplayName")) {
            return base::toUtf8(base::trimmed(line.substr(equals + 1)));
        }
    }
    return "";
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

Mission readMission(std::string_view bytes, const std::string& file) {
    const ScriptText script(bytes, file);
    Mission mission = parseMission(script, file).mission;
    if (script.endsAtNul() != Nul::None) {
        int line = 1;
        for (std::string_view rest = script.text(); rest.find_first_of("\r\n") != std::string_view::npos;
             takeLine(rest))
            ++line;
        if (mission.objects.empty())
            throw base::InputError(file, "is not a mission: a NUL byte ends it before any object", line);
        const bool harmless = script.endsAtNul() == Nul::Padding && mission.diagnostics.empty();
        mission.diagnostics.insert(
            mission.diagnostics.begin(),
            {file, line, harmless ? base::Severity::Note : base::Severity::Warning, "nul-byte",
             "the game stops reading at the NUL byte here, and so does fogdemo; delete that byte"});
    }
    if (mission.objects.empty()) {
        // An open bracket or comment can hide them all, and then it is the better thing to tell.
        if (!mission.diagnostics.empty() && script.text().find("new ") != std::string_view::npos) {
            throw base::InputError(file, mission.diagnostics.front().message, mission.diagnostics.front().line);
        }
        throw base::InputError(file, bytes.empty() ? "is not a mission: the file is empty"
                                                   : "is not a mission: it has no object such as `new SimGroup(...)`");
    }
    mission.displayName = findDisplayName(script.text());
    if (script.encoding() != Encoding::EightBit) {
        mission.diagnostics.insert(mission.diagnostics.begin(),
                                   {file, 1, base::Severity::Warning, "encoding",
                                    "the file is UTF-16, which the game cannot read; save it again as ANSI, or as "
                                    "UTF-8 without a byte-order mark"});
    }
    return mission;
}

}  // namespace formats

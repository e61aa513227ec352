#include "app/look.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "analysis/check/field_values.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace app {
namespace {

using render::Reflections;
using render::Switches;

/// A flag that gives a field of one part of a Look a value.
template <auto Part, auto Field, auto Value>
constexpr LookFlag flag(const char* name, const char* help) {
    return {name, help, [](Look& look) { look.*Part.*Field = Value; },
            [](const Look& look) { return look.*Part.*Field == Value; }};
}

constexpr std::array allLookFlags{
    flag<&Look::options, &fog::Options::specialFog, true>(
        "special-fog", "Give each fog volume its own colour, which the game does not"),
    flag<&Look::options, &fog::Options::engineQuirks, true>("engine-quirks",
                                                            "Keep the faults of the engine's specialFog"),
    flag<&Look::switches, &Switches::perPixel, true>("per-pixel",
                                                     "Work out the fog for each pixel, instead of the classic way"),
    flag<&Look::switches, &Switches::mergeCells, true>("merge-cells", "Join touching, equal fog cells into rooms"),
    flag<&Look::switches, &Switches::ssao, true>("ssao", "Darken creases"),
    flag<&Look::switches, &Switches::reflections, Reflections::All>("reflections", "Let all water mirror the scene"),
    flag<&Look::switches, &Switches::reflections, Reflections::None>("no-reflections",
                                                                     "Let no water mirror, even with fullReflect"),
    flag<&Look::switches, &Switches::fog, false>("no-fog", "Draw no fog"),
    flag<&Look::switches, &Switches::bans, false>("no-bans", "Draw no bans: the rings of fog over the sky"),
    LookFlag{"no-cull", "Draw what fog hides, and what the engine drops",
             [](Look& look) { look.switches.fogCulling = look.switches.dropsObjects = false; },
             [](const Look& look) { return !look.switches.dropsObjects; }},
    flag<&Look::switches, &Switches::horizonCulling, false>("no-hill-cull", "Draw what the ground hides"),
};

constexpr std::string_view qualityWord = "visibility=";

std::vector<std::string> wordsOf(const std::string& side) {
    std::vector<std::string> words;
    std::istringstream text(side);
    for (std::string word; std::getline(text, word, '+');) words.push_back(word);
    return words;
}

float qualityIn(std::string_view word) {
    float quality = 0.0f;
    const auto scan = formats::scanNumbers(word.substr(qualityWord.size()), {&quality, 1});
    if (scan.rest.empty() && quality >= 0.5f && quality <= 1.0f) return quality;
    throw UsageError(fmt::format("--compare needs a visibility from 0.5 to 1, not \"{}\"", word));
}

void applyWord(const std::string& word, Look& look, formats::Object& sky) {
    if (word == "saved" || word == "edited") return;
    const std::string name = word == "special" ? "special-fog" : word;
    const auto flag = std::ranges::find(allLookFlags, name, &LookFlag::name);
    if (flag != allLookFlags.end()) {
        flag->apply(look);
    } else if (word == "plain") {
        look.options.specialFog = false;
    } else if (word == "classic") {
        look.switches.perPixel = false;
    } else if (word.starts_with(qualityWord)) {
        look.options.visibility = qualityIn(word);
    } else if (fog::findModelKind(word) != nullptr) {
        look.model = word;
    } else if (word.find('=') != std::string::npos) {
        const formats::FieldEdit edit = parseEdit(word);
        sky.fields.push_back({edit.foldedName(), edit.value});
    } else {
        std::string allowed = "saved, edited, visibility=M, plain, classic, ";
        for (const LookFlag& each : allLookFlags) allowed += std::string(each.name) + ", ";
        throw UsageError(fmt::format(
            "--compare does not know \"{}\". Each side is one or more of these, joined by +: {}{}, FIELD=VALUE", word,
            allowed, fog::modelNames()));
    }
}

}  // namespace

std::span<const LookFlag> lookFlags() { return allLookFlags; }

Comparison Comparison::parse(const std::string& text) {
    const size_t comma = text.find(',');
    Comparison comparison =
        comma == std::string::npos ? Comparison{"", text} : Comparison{text.substr(0, comma), text.substr(comma + 1)};
    if (text.empty()) comparison = {"plain", "special-fog"};
    for (const std::string& side : {comparison.left, comparison.right})
        static_cast<void>(Look{}.settings({}, {}, side));
    return comparison;
}

std::string Comparison::titleOf(const std::string& side) {
    std::string title;
    for (const std::string& word : wordsOf(side)) {
        const float quality = word.starts_with(qualityWord) ? qualityIn(word) : 0.0f;
        title += title.empty() ? "" : " + ";
        title += quality == 0.5f ? "lowest quality" : quality == 1.0f ? "full quality" : word;
    }
    return title.empty() ? "as set" : title;
}

Edits Comparison::edits() const {
    Edits found;
    for (const std::string& word : wordsOf(left + '+' + right)) {
        if (word.find('=') != std::string::npos && !word.starts_with(qualityWord)) found.push_back(parseEdit(word));
    }
    return found;
}

render::Settings Look::settings(const formats::Object& sky) const {
    render::Settings result{scene::readAtmosphere(sky, distances), scene::readSkyBox(sky), storm, switches};
    result.atmosphere.options = options;
    if (model) result.atmosphere.model = *model;
    return result;
}

render::Settings Look::settings(const formats::Mission& mission, const formats::Object& sky,
                                const std::string& side) const {
    const std::vector<std::string> words = wordsOf(side);
    Look changed = *this;
    formats::Object object = std::ranges::count(words, "saved") > 0 ? scene::skyObject(mission) : sky;
    for (const std::string& word : words) applyWord(word, changed, object);
    return changed.settings(object);
}

formats::FieldEdit parseEdit(const std::string& text) {
    const size_t equals = text.find('=');
    if (equals == std::string::npos) throw UsageError(fmt::format("--set needs FIELD=VALUE, not \"{}\"", text));
    formats::FieldEdit edit{std::string(base::trimmed(text.substr(0, equals))), base::toUtf8(text.substr(equals + 1))};
    if (!formats::isFieldName(edit.name))
        throw UsageError(fmt::format("\"{}\" cannot be the name of a field", edit.name));
    if (const auto finding = analysis::checkField({edit.name, edit.value})) throw UsageError(finding->message);
    return edit;
}

}  // namespace app

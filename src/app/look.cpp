#include "app/look.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "base/text.h"
#include "survey/sky_fields.h"

namespace app {
namespace {

using render::Mirrors;
using render::Switches;

/// A flag that gives a field of one part of a Look a value.
template <auto Part, auto Field, auto Value>
constexpr LookFlag flag(const char* name, const char* help) {
    return {name, help, [](Look& look) { look.*Part.*Field = Value; },
            [](const Look& look) { return look.*Part.*Field == Value; }};
}

constexpr std::array flags{
    flag<&Look::options, &fog::Options::specialFog, true>("special-fog", "Give each fog volume its own colour"),
    flag<&Look::options, &fog::Options::engineQuirks, true>("engine-quirks",
                                                            "Keep the faults of the engine's specialFog"),
    flag<&Look::switches, &Switches::perPixel, true>("per-pixel", "Work out the fog for each pixel"),
    flag<&Look::switches, &Switches::mergeCells, true>("merge-cells", "Join touching, equal fog cells into rooms"),
    flag<&Look::switches, &Switches::ssao, true>("ssao", "Darken creases"),
    flag<&Look::switches, &Switches::mirrors, Mirrors::All>("reflections", "Let all water mirror the scene"),
    flag<&Look::switches, &Switches::mirrors, Mirrors::None>("no-reflections",
                                                             "Let no water mirror, even with fullReflect"),
    flag<&Look::switches, &Switches::fog, false>("no-fog", "Draw no fog"),
    flag<&Look::switches, &Switches::bans, false>("no-bans", "Draw no fog over the sky"),
    LookFlag{"no-cull", "Draw what fog hides, and what the engine drops",
             [](Look& look) { look.switches.fogCulling = look.switches.dropsObjects = false; },
             [](const Look& look) { return !look.switches.dropsObjects; }},
    flag<&Look::switches, &Switches::hillCulling, false>("no-hill-cull", "Draw what the ground hides"),
};

void applyWord(const std::string& word, Look& look, formats::Object& sky) {
    const std::string name = word == "special" ? "special-fog" : word;
    const auto flag = std::ranges::find(flags, name, &LookFlag::name);
    if (flag != flags.end()) {
        flag->apply(look);
    } else if (word == "plain") {
        look.options.specialFog = false;
    } else if (word == "classic") {
        look.switches.perPixel = false;
    } else if (fog::findModelKind(word) != nullptr) {
        look.model = word;
    } else if (word.find('=') != std::string::npos) {
        const formats::FieldEdit edit = parseEdit(word);
        sky.fields.push_back({edit.foldedName(), edit.value});
    } else {
        std::string allowed = "plain, classic, ";
        for (const LookFlag& each : flags) allowed += std::string(each.name) + ", ";
        throw UsageError(fmt::format(
            "--compare does not know \"{}\". Each side is one or more of these, joined by +: {}{}, FIELD=VALUE", word,
            allowed, fog::modelNames()));
    }
}

}  // namespace

std::span<const LookFlag> lookFlags() { return flags; }

Comparison Comparison::parse(const std::string& text) {
    const size_t comma = text.find(',');
    Comparison comparison =
        comma == std::string::npos ? Comparison{"", text} : Comparison{text.substr(0, comma), text.substr(comma + 1)};
    if (text.empty()) comparison = {"plain", "special-fog"};
    for (const std::string& side : {comparison.left, comparison.right}) static_cast<void>(Look{}.settings({}, side));
    return comparison;
}

Edits Comparison::edits() const {
    Edits found;
    std::istringstream words(left + '+' + right);
    for (std::string word; std::getline(words, word, '+');) {
        if (word.find('=') != std::string::npos) found.push_back(parseEdit(word));
    }
    return found;
}

render::Settings Look::settings(const formats::Object& sky, const std::string& side) const {
    Look changed = *this;
    formats::Object object = sky;
    std::istringstream words(side);
    for (std::string word; std::getline(words, word, '+');) applyWord(word, changed, object);

    render::Settings result{scene::readSky(object, distances), changed.options, storm, changed.switches};
    if (changed.model) result.sky.atmosphere.model = *changed.model;
    return result;
}

formats::FieldEdit parseEdit(const std::string& text) {
    const size_t equals = text.find('=');
    if (equals == std::string::npos) throw UsageError(fmt::format("--set needs FIELD=VALUE, not \"{}\"", text));
    formats::FieldEdit edit{std::string(base::trimmed(text.substr(0, equals))), base::toUtf8(text.substr(equals + 1))};
    if (!formats::isFieldName(edit.name))
        throw UsageError(fmt::format("\"{}\" cannot be the name of a field", edit.name));
    if (const auto finding = survey::checkField({edit.name, edit.value})) throw UsageError(finding->message);
    return edit;
}

}  // namespace app

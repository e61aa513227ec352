#include "app/look.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "base/text.h"
#include "survey/sky_check.h"

namespace app {
namespace {

constexpr std::array flags{
    LookFlag{"special-fog", "Give each fog volume its own colour",
             [](Look& l) -> bool& { return l.options.specialFog; }, true},
    LookFlag{"engine-quirks", "Keep the faults of the engine's specialFog",
             [](Look& l) -> bool& { return l.options.engineQuirks; }, true},
    LookFlag{"per-pixel", "Work out the fog for each pixel", [](Look& l) -> bool& { return l.switches.perPixel; },
             true},
    LookFlag{"merge-cells", "Join touching, equal fog cells into rooms",
             [](Look& l) -> bool& { return l.switches.mergeCells; }, true},
    LookFlag{"ssao", "Darken creases", [](Look& l) -> bool& { return l.switches.ssao; }, true},
    LookFlag{"no-fog", "Draw no fog", [](Look& l) -> bool& { return l.switches.fog; }, false},
    LookFlag{"no-bans", "Draw no fog over the sky", [](Look& l) -> bool& { return l.switches.bans; }, false},
    LookFlag{"no-cull", "Turn off fog culling", [](Look& l) -> bool& { return l.switches.fogCulling; }, false},
    LookFlag{"no-hill-cull", "Draw what the ground hides", [](Look& l) -> bool& { return l.switches.hillCulling; },
             false},
    LookFlag{"no-reflections", "Let water mirror nothing", [](Look& l) -> bool& { return l.switches.reflections; },
             false},
};

void applyWord(const std::string& word, Look& look, formats::Object& sky) {
    const std::string name = word == "special" ? "special-fog" : word;
    const auto flag = std::ranges::find(flags, name, &LookFlag::name);
    if (flag != flags.end()) {
        flag->in(look) = flag->sets;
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

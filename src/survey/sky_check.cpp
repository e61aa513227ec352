#include "survey/sky_check.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace survey {
namespace {

using base::Diagnostic;
using base::Severity;
using formats::Field;

struct NumericField {
    std::string name;
    size_t count = 1;
    std::string_view wants = "one number";
    bool mayBeUnused = false;
    std::optional<glm::vec2> allowed{};
};

std::vector<NumericField> numericFields() {
    constexpr std::string_view color = "red, green and blue";
    std::vector<NumericField> fields{{"visibleDistance"},      {"fogDistance"},
                                     {"high_visibleDistance"}, {"high_fogDistance"},
                                     {"fogColor", 3, color},   {"fogAngle", 2, "two angles in degrees"}};
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        fields.push_back({scene::numbered("fogVolume", i), 3, "visibility, floor and ceiling", true});
        fields.push_back({scene::numbered("fogVolumeColor", i), 3, color});
    }
    for (const fog::Setting& setting : scene::allModelSettings()) {
        fields.push_back({.name = std::string(setting.name), .mayBeUnused = true, .allowed = setting.allowed});
    }
    return fields;
}

std::optional<Diagnostic> checkNumbers(const Field& field, const NumericField& rule) {
    std::array<float, 3> numbers{};
    const formats::NumberScan scan = formats::scanNumbers(field.value, std::span(numbers).first(rule.count));
    const bool comma = scan.rest.starts_with(',');
    const bool unusedVolume = rule.count > 1 && scan.count > 0 && fog::Volume{numbers[0]}.endsList() && !comma;
    if (rule.mayBeUnused && (unusedVolume || base::trimmed(field.value).empty())) return {};

    if (scan.count < rule.count || comma || (rule.count == 1 && !scan.rest.empty())) {
        std::string read;
        for (size_t i = 0; i < scan.count; ++i) read += fmt::format("{}{}", i > 0 ? " " : "only ", numbers[i]);
        return Diagnostic{.line = field.line,
                          .code = "bad-number",
                          .message = fmt::format("{} is \"{}\", of which the game reads {}. Write {}{}", rule.name,
                                                 field.value, read.empty() ? "nothing" : read, rule.wants,
                                                 comma ? ", with points for decimals and no commas." : ".")};
    }
    if (rule.allowed && (numbers[0] < rule.allowed->x || numbers[0] > rule.allowed->y)) {
        return Diagnostic{.line = field.line,
                          .code = "bad-setting",
                          .message = fmt::format("{} is {}, but must be from {:.0f} to {:.0f}.", rule.name, numbers[0],
                                                 rule.allowed->x, rule.allowed->y)};
    }
    return {};
}

std::optional<Diagnostic> checkAgainst(const Field& field, const std::vector<NumericField>& rules) {
    const std::string word = base::lowerCase(base::trimmed(field.value));
    if (base::equalsNoCase(field.name, "fogModel") && !word.empty() && fog::findModelKind(word) == nullptr) {
        return Diagnostic{
            .line = field.line,
            .code = "bad-setting",
            .message = fmt::format("\"{}\" is not a fog model. Use one of {}.", field.value, fog::modelNames())};
    }
    for (const NumericField& rule : rules) {
        if (base::equalsNoCase(field.name, rule.name)) return checkNumbers(field, rule);
    }
    return {};
}

class Findings {
public:
    explicit Findings(const formats::Object& sky) : sky_(sky) {}

    void add(const std::string& field, Severity severity, const char* code, std::string message) {
        const Field* found = sky_.find(field);
        all.push_back({"", found != nullptr ? found->line : sky_.line, severity, code, std::move(message)});
    }

    std::vector<Diagnostic> all;

private:
    const formats::Object& sky_;
};

void checkVolume(const fog::Sky& sky, size_t index, Findings& findings) {
    const fog::Volume& volume = sky.volumes[index];
    const std::string name = scene::numbered("fogVolume", index);
    const size_t used = sky.volumesInUse().size();
    if (index >= used) {
        if (volume.endsList()) return;
        findings.add(name, Severity::Warning, "volume-ignored",
                     fmt::format("{0} never shows: the game stops at {1}, which is unused. Move its numbers to {1}, "
                                 "or make it \"0 0 0\".",
                                 name, scene::numbered("fogVolume", used)));
        return;
    }
    if (volume.minHeight > volume.maxHeight) {
        findings.add(name, Severity::Warning, "volume-inverted",
                     fmt::format("{0} has its floor ({1}) above its ceiling ({2}), so the game shows no fog there, or "
                                 "takes fog away. Write \"{3} {2} {1}\".",
                                 name, volume.minHeight, volume.maxHeight, volume.visibleDistance));
    }
    if (index > 0 && volume.minHeight < sky.volumes[index - 1].maxHeight) {
        findings.add(name, Severity::Warning, "volume-overlap",
                     fmt::format("{} starts at {}, below the top of {} ({}), so the game shows other fog from above "
                                 "than from below. List volumes lowest first, each above the last.",
                                 name, volume.minHeight, scene::numbered("fogVolume", index - 1),
                                 sky.volumes[index - 1].maxHeight));
    }
    if (volume.hasByteColor()) {
        const std::string color = scene::numbered("fogVolumeColor", index);
        const glm::vec3 unit = volume.unitColor();
        findings.add(color, Severity::Note, "color-scale",
                     fmt::format("{} is on the 0-255 scale, which the engine's specialFog would garble; plain fog "
                                 "ignores it. Write \"{:.3g} {:.3g} {:.3g} 1\".",
                                 color, unit.r, unit.g, unit.b));
    }
}

}  // namespace

std::optional<Diagnostic> checkField(const Field& field) { return checkAgainst(field, numericFields()); }

std::vector<Diagnostic> checkSky(const formats::Object& sky, const std::string& file) {
    Findings findings(sky);
    const std::vector<NumericField> rules = numericFields();
    for (const Field& field : sky.fields) {
        const auto finding = checkAgainst(field, rules);
        if (finding && sky.find(field.name) == &field) findings.all.push_back(*finding);
    }
    const fog::Sky fog = scene::readSky(sky).atmosphere.sky;
    for (size_t i = 0; i < fog::maxVolumes; ++i) checkVolume(fog, i, findings);
    if (fog.fogDistance > fog.visibleDistance) {
        findings.add("fogDistance", Severity::Warning, "no-haze",
                     fmt::format("fogDistance ({}) is beyond visibleDistance ({}), so the game cuts the world off "
                                 "without fading it. Lower fogDistance, say to {:.0f}.",
                                 fog.fogDistance, fog.visibleDistance, fog.visibleDistance / 2.0f));
    }
    for (Diagnostic& finding : findings.all) finding.file = file;
    std::ranges::stable_sort(findings.all, {}, &Diagnostic::line);
    return findings.all;
}

std::vector<std::string> skyFieldNames() {
    std::vector<std::string> names;
    for (const NumericField& field : numericFields()) names.push_back(field.name);
    names.insert(names.end(), {"fogModel", "noRenderBans", "materialList", "useSkyTextures", "SkySolidColor",
                               "renderBottomTexture", "windVelocity"});
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        names.insert(names.end(), {scene::numbered("fogStorm", i), scene::numbered("cloudSpeed", i),
                                   fmt::format("cloudHeightPer[{}]", i)});
    }
    return names;
}

void requireDrawable(const scene::Sky& sky, const formats::Object& object, const std::string& file) {
    const float distance = sky.atmosphere.sky.visibleDistance;
    if (distance <= base::limits::viewDistance) return;
    const Field* field = object.find("visibleDistance");
    throw base::InputError(file,
                           fmt::format("visibleDistance is {}, past the limit of {} m; --set visibleDistance={} shows "
                                       "the mission all the same",
                                       distance, base::limits::viewDistance, base::limits::viewDistance),
                           field != nullptr ? field->line : 0);
}

}  // namespace survey

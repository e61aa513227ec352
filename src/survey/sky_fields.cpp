#include "survey/sky_fields.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace survey {
namespace {

using base::Diagnostic;
using formats::Field;

struct NumericField {
    std::string name;
    size_t count = 1;
    std::string_view wants = "one number";
    bool mayBeUnused = false;
    std::optional<glm::vec2> allowed{};
};

std::vector<NumericField> listNumericFields() {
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

const std::vector<NumericField>& numericFields() {
    static const std::vector<NumericField> fields = listNumericFields();
    return fields;
}

const NumericField* ruleOf(std::string_view name) {
    const auto found = std::ranges::find_if(
        numericFields(), [&](const NumericField& rule) { return base::equalsNoCase(name, rule.name); });
    return found == numericFields().end() ? nullptr : &*found;
}

std::vector<std::string> fogFieldNames() {
    std::vector<std::string> names;
    for (const NumericField& field : numericFields()) names.push_back(field.name);
    names.insert(names.end(), {"fogModel", "noRenderBans"});
    for (size_t i = 0; i < fog::maxVolumes; ++i) names.push_back(scene::numbered("fogStorm", i));
    return names;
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

}  // namespace

std::optional<Diagnostic> checkField(const Field& field) {
    const std::string word = base::lowerCase(base::trimmed(field.value));
    if (base::equalsNoCase(field.name, "fogModel") && !word.empty() && fog::findModelKind(word) == nullptr) {
        return Diagnostic{
            .line = field.line,
            .code = "bad-setting",
            .message = fmt::format("\"{}\" is not a fog model. Use one of {}.", field.value, fog::modelNames())};
    }
    const NumericField* rule = ruleOf(field.name);
    return rule != nullptr ? checkNumbers(field, *rule) : std::nullopt;
}

std::vector<std::string> likelyValues(const Field& field) {
    const NumericField* rule = ruleOf(field.name);
    if (rule == nullptr) return {""};
    std::array<float, 4> numbers{};
    const formats::NumberScan scan = formats::scanNumbers(field.value, numbers);
    if (field.value.find(',') == std::string::npos) {
        if (scan.count < rule->count) return {};
        return {
            fmt::format("{}", rule->allowed ? std::clamp(numbers[0], rule->allowed->x, rule->allowed->y) : numbers[0])};
    }
    // A comma is a decimal point, or stands between numbers; the wrong reading gives too many or too few.
    std::vector<std::string> values;
    for (const char meant : {'.', ' '}) {
        std::string value = field.value;
        std::ranges::replace(value, ',', meant);
        const formats::NumberScan read = formats::scanNumbers(value, numbers);
        if (read.rest.empty() && !checkField({field.name, value}) && values.empty())
            values.push_back(fmt::format("{}", fmt::join(numbers.begin(), numbers.begin() + read.count, " ")));
    }
    return values;
}

std::vector<std::string> skyFieldNames() {
    std::vector<std::string> names = fogFieldNames();
    names.insert(names.end(),
                 {"materialList", "useSkyTextures", "SkySolidColor", "renderBottomTexture", "windVelocity"});
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        names.insert(names.end(), {scene::numbered("cloudSpeed", i), fmt::format("cloudHeightPer[{}]", i)});
    }
    return names;
}

bool isFogField(std::string_view name) {
    return std::ranges::any_of(fogFieldNames(),
                               [&](const std::string& known) { return base::equalsNoCase(name, known); });
}

std::optional<std::string> fogFieldLike(std::string_view name) {
    std::optional<std::string> nearest;
    size_t least = name.size() > 8 ? 3 : 2;
    for (const std::string& known : fogFieldNames()) {
        const size_t distance = name.size() < known.size() + least ? base::editDistance(name, known) : least;
        if (distance < least) nearest = known;
        least = std::min(least, distance);
    }
    return least > 0 ? nearest : std::nullopt;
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

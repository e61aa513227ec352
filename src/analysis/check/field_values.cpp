#include "analysis/check/field_values.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace analysis {
namespace {

using base::Diagnostic;
using formats::Field;
using scene::SkyField;
using scene::SkyFieldType;

/// What the game must be able to read of a field that holds numbers.
struct NumberForm {
    size_t count = 1;
    std::string_view description = "one number";
    bool mayBeUnused = false;
};

/// Only the fields that affect the fog are checked.
std::optional<NumberForm> numberFormOf(const SkyField* field) {
    if (field == nullptr || !field->affectsFog) return {};
    switch (field->type) {
        case SkyFieldType::Number: return NumberForm{};
        case SkyFieldType::ModelSetting: return NumberForm{.mayBeUnused = true};
        case SkyFieldType::Color: return NumberForm{3, "red, green and blue"};
        case SkyFieldType::Volume: return NumberForm{3, "visibility, floor and ceiling", true};
        case SkyFieldType::AnglePair: return NumberForm{2, "two angles in degrees"};
        default: return {};
    }
}

std::optional<Diagnostic> checkNumbers(const Field& field, const SkyField& known, const NumberForm& form) {
    std::array<float, 3> numbers{};
    const formats::NumberScan scan = formats::scanNumbers(field.value, std::span(numbers).first(form.count));
    const bool comma = scan.rest.starts_with(',');
    const bool unusedVolume = form.count > 1 && scan.count > 0 && fog::Volume{numbers[0]}.endsList() && !comma;
    if (form.mayBeUnused && (unusedVolume || base::trimmed(field.value).empty())) return {};

    if (scan.count < form.count || comma || (form.count == 1 && !scan.rest.empty())) {
        std::string read;
        for (size_t i = 0; i < scan.count; ++i) read += fmt::format("{}{}", i > 0 ? " " : "only ", numbers[i]);
        return Diagnostic{.line = field.line,
                          .code = "bad-number",
                          .message = fmt::format("{} is \"{}\", of which the game reads {}. Write {}{}", known.name,
                                                 field.value, read.empty() ? "nothing" : read, form.description,
                                                 comma ? ", with points for decimals and no commas." : ".")};
    }
    if (known.range && !known.range->contains(numbers[0])) {
        return Diagnostic{.line = field.line,
                          .code = "bad-setting",
                          .message = fmt::format("{} is {}, but must be from {:.0f} to {:.0f}.", known.name, numbers[0],
                                                 known.range->low, known.range->high)};
    }
    return {};
}

}  // namespace

std::optional<Diagnostic> checkField(const Field& field) {
    const SkyField* known = scene::findSkyField(field.name);
    if (known == nullptr) return {};
    const std::string word = base::lowerCase(base::trimmed(field.value));
    if (known->type == SkyFieldType::ModelName && !word.empty() && fog::findModelKind(word) == nullptr) {
        return Diagnostic{
            .line = field.line,
            .code = "bad-setting",
            .message = fmt::format("\"{}\" is not a fog model. Use one of {}.", field.value, fog::modelNames())};
    }
    const std::optional<NumberForm> form = numberFormOf(known);
    return form ? checkNumbers(field, *known, *form) : std::nullopt;
}

std::vector<std::string> likelyValues(const Field& field) {
    const SkyField* known = scene::findSkyField(field.name);
    const std::optional<NumberForm> form = numberFormOf(known);
    if (!form) return {""};
    std::array<float, 4> numbers{};
    const formats::NumberScan scan = formats::scanNumbers(field.value, numbers);
    if (field.value.find(',') == std::string::npos) {
        if (scan.count < form->count) return {};
        return {fmt::format("{}", known->range ? known->range->clamp(numbers[0]) : numbers[0])};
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

std::optional<std::string> fogFieldLike(std::string_view name) {
    std::optional<std::string> nearest;
    size_t minDistance = name.size() > 8 ? 3 : 2;
    for (const SkyField& field : scene::skyFields()) {
        if (!field.affectsFog) continue;
        const std::string& known = field.name;
        const size_t distance =
            name.size() < known.size() + minDistance ? base::editDistance(name, known) : minDistance;
        if (distance < minDistance) nearest = known;
        minDistance = std::min(minDistance, distance);
    }
    return minDistance > 0 ? nearest : std::nullopt;
}

void requireDrawable(const formats::Object& object, scene::Distances distances, const std::string& file) {
    const float distance = scene::readAtmosphere(object, distances).sky.visibleDistance;
    if (distance <= base::limits::viewDistance) return;
    const char* name = distances == scene::Distances::High && object.number("high_visibleDistance", 0.0f) > 0.0f
                           ? "high_visibleDistance"
                           : "visibleDistance";
    const Field* field = object.find(name);
    throw base::InputError(file,
                           fmt::format("{0} is {1}, past the limit of {2} m; --set {0}={2} shows "
                                       "the mission all the same",
                                       name, distance, base::limits::viewDistance),
                           field != nullptr ? field->line : 0);
}

}  // namespace analysis

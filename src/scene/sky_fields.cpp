#include "scene/sky_fields.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/text.h"
#include "fog/model.h"

namespace scene {
namespace {

/// Each model declares its own settings, so that the fog library stands alone.
void addModelSettings(std::vector<SkyField>& fields) {
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        const std::unique_ptr<fog::Model> model = kind.make({}, {});
        for (const fog::Setting& setting : model->settings()) {
            if (std::ranges::count(fields, setting.name, &SkyField::name) > 0) continue;
            fields.push_back({.name = std::string(setting.name),
                              .type = SkyFieldType::ModelSetting,
                              .range = base::Interval{setting.allowed.x, setting.allowed.y},
                              .affectsFog = true});
        }
    }
}

std::vector<SkyField> makeSkyFields() {
    using enum SkyFieldType;
    using enum SkyPart;
    std::vector<SkyField> fields{
        {.name = "visibleDistance", .type = Number, .part = Fog, .defaultValue = "250", .affectsFog = true},
        {.name = "fogDistance", .type = Number, .part = Fog, .defaultValue = "250", .affectsFog = true},
        {.name = "high_visibleDistance", .type = Number, .part = Fog, .affectsFog = true},
        {.name = "high_fogDistance", .type = Number, .part = Fog, .affectsFog = true},
        {.name = "fogColor", .type = Color, .part = Fog, .defaultValue = "0.5 0.5 0.5 1", .affectsFog = true},
        {.name = "fogAngle", .type = AnglePair, .defaultValue = "5 15", .affectsFog = true},
    };
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        fields.push_back({.name = numbered("fogVolume", i),
                          .type = Volume,
                          .part = Fog,
                          .defaultValue = "0 0 0",
                          .affectsFog = true});
        fields.push_back({.name = numbered("fogVolumeColor", i),
                          .type = Color,
                          .part = Fog,
                          .fallbackField = "fogColor",
                          .affectsFog = true});
    }
    addModelSettings(fields);
    fields.push_back({.name = "fogModel", .type = ModelName, .affectsFog = true});
    fields.push_back({.name = "noRenderBans", .type = Flag, .part = Box, .affectsFog = true, .isTorqueOnly = true});
    for (size_t i = 0; i < fog::maxVolumes; ++i)
        fields.push_back(
            {.name = numbered("fogStorm", i), .type = Flag, .part = Fog, .affectsFog = true, .isTorqueOnly = true});

    fields.push_back({.name = "materialList", .type = Text, .part = Box, .needsReload = true});
    fields.push_back({.name = "useSkyTextures", .type = Flag, .part = Box, .defaultValue = "1"});
    fields.push_back({.name = "SkySolidColor", .type = Color, .part = Box, .defaultValue = "0 1 0 1"});
    fields.push_back({.name = "renderBottomTexture", .type = Flag, .part = Box, .needsReload = true});
    fields.push_back({.name = "windVelocity", .type = Vector, .part = Box, .defaultValue = "1 0 0"});
    fields.push_back({.name = "windEffectPrecipitation", .type = Flag, .part = Box});
    constexpr std::array cloudSpeeds{"0.0001", "0.0002", "0.0003"};
    for (size_t i = 0; i < cloudSpeeds.size(); ++i) {
        fields.push_back(
            {.name = numbered("cloudSpeed", i), .type = Number, .part = Box, .defaultValue = cloudSpeeds[i]});
        // To the engine, an array's name without an index is its first element.
        fields.push_back({.name = fmt::format("cloudHeightPer[{}]", i),
                          .type = Number,
                          .part = Box,
                          .fallbackField = i == 0 ? "cloudHeightPer" : "",
                          .range = base::Interval{-10.0f, 10.0f}});
    }
    return fields;
}

/// As formats::Field has it: `a[1]` is `a1`.
std::string foldedName(std::string_view name) {
    std::string folded(name);
    std::erase_if(folded, [](char letter) { return letter == '[' || letter == ']'; });
    return folded;
}

}  // namespace

std::span<const SkyField> skyFields() {
    static const std::vector<SkyField> fields = makeSkyFields();
    return fields;
}

const SkyField* findSkyField(std::string_view name) {
    static const auto byName = [] {
        std::map<std::string, const SkyField*> fields;
        for (const SkyField& field : skyFields()) fields[base::lowerCase(foldedName(field.name))] = &field;
        return fields;
    }();
    const auto found = byName.find(base::lowerCase(foldedName(name)));
    return found == byName.end() ? nullptr : found->second;
}

std::string valueInForce(const formats::Object& sky, std::string_view name) {
    if (const formats::Field* given = sky.find(foldedName(name))) return given->value;
    const SkyField* field = findSkyField(name);
    if (field == nullptr) return "";
    return field->fallbackField.empty() ? field->defaultValue : valueInForce(sky, field->fallbackField);
}

std::string numbered(std::string_view family, size_t index) { return std::string(family) + std::to_string(index + 1); }

}  // namespace scene

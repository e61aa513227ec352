#include "scene/sky.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "formats/script/values.h"

namespace scene {
namespace {

using formats::Field;
using formats::Object;

/// Reads the fields of one Sky, with the defaults and the ranges of the table.
struct SkyReader {
    const Object& sky;

    [[nodiscard]] std::string text(std::string_view name) const {
        return std::string(base::trimmed(valueInForce(sky, name)));
    }
    [[nodiscard]] bool flag(std::string_view name) const { return formats::toBool(valueInForce(sky, name)); }
    [[nodiscard]] glm::vec4 color(std::string_view name) const { return formats::toColor(valueInForce(sky, name)); }
    [[nodiscard]] float number(std::string_view name) const {
        const float value = formats::toFloat(valueInForce(sky, name));
        const std::optional<base::Interval>& range = findSkyField(name)->range;
        return range ? range->clamp(value) : value;
    }
    /// The components that the text leaves out have those of the default.
    [[nodiscard]] glm::vec3 vector(std::string_view name) const {
        return formats::toVec3(valueInForce(sky, name),
                               formats::toVec3(findSkyField(name)->defaultValue, glm::vec3(0.0f)));
    }
};

fog::Sky readFog(const SkyReader& reader, Distances distances) {
    const auto distance = [&](const std::string& name) {
        return reader.number(distanceFieldInForce(reader.sky, name, distances));
    };
    fog::Sky sky{distance("visibleDistance"), distance("fogDistance"), reader.color("fogColor")};
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        const glm::vec3 numbers = reader.vector(numbered("fogVolume", i));
        sky.volumes[i] = {.visibleDistance = numbers[0],
                          .minHeight = numbers[1],
                          .maxHeight = numbers[2],
                          .color = reader.color(numbered("fogVolumeColor", i)),
                          .storm = reader.flag(numbered("fogStorm", i))};
    }
    return sky;
}

}  // namespace

std::string distanceFieldInForce(const Object& sky, const std::string& plainField, Distances distances) {
    const std::string high = "high_" + plainField;
    return distances == Distances::High && SkyReader{sky}.number(high) > 0.0f ? high : plainField;
}

fog::Atmosphere readAtmosphere(const Object& sky, Distances distances) {
    const SkyReader reader{sky};
    fog::Atmosphere atmosphere{.sky = readFog(reader, distances)};
    const std::string model = base::lowerCase(reader.text("fogModel"));
    if (fog::findModelKind(model) != nullptr) atmosphere.model = model;
    for (const SkyField& field : skyFields()) {
        if (field.type == SkyFieldType::ModelSetting && !reader.text(field.name).empty())
            atmosphere.settings[field.name] = reader.number(field.name);
    }
    // Real files often have 0 or garbage here, and do not mean it.
    const float alpha = reader.color("fogColor").a;
    atmosphere.opacity = alpha > 0.0f && alpha <= 1.0f ? alpha : 1.0f;
    atmosphere.fogAngle = reader.vector("fogAngle");
    return atmosphere;
}

SkyBox readSkyBox(const Object& sky) {
    const SkyReader reader{sky};
    SkyBox box{.materialList = reader.text("materialList"),
               .useTextures = reader.flag("useSkyTextures"),
               .drawBottom = reader.flag("renderBottomTexture"),
               .drawBans = !reader.flag("noRenderBans"),
               .solidColor = glm::clamp(glm::vec3(reader.color("SkySolidColor")), 0.0f, 1.0f)};
    for (size_t i = 0; i < box.clouds.size(); ++i)
        box.clouds[i] = {reader.number("cloudHeightPer" + std::to_string(i)), reader.number(numbered("cloudSpeed", i))};
    const glm::dvec2 wind(reader.vector("windVelocity"));
    box.wind = wind == glm::dvec2(0.0) ? wind : glm::normalize(wind);
    box.windAffectsPrecipitation = reader.flag("windEffectPrecipitation");
    return box;
}

Object skyObject(const formats::Mission& mission, std::span<const formats::FieldEdit> edits) {
    const Object* found = mission.sky();
    return withEdits(found != nullptr
                         ? *found
                         : Object{.className = "Sky", .fields = {{"visibleDistance", "1000"}, {"fogDistance", "500"}}},
                     edits);
}

Object withEdits(Object sky, std::span<const formats::FieldEdit> edits) {
    for (const formats::FieldEdit& edit : edits) {
        const std::string name = edit.foldedName();
        const auto isEdited = [&](const Field& field) { return base::equalsNoCase(field.name, name); };
        std::erase_if(sky.computed, isEdited);
        if (edit.removes) {
            std::erase_if(sky.fields, isEdited);
        } else {
            sky.fields.push_back({name, edit.value});
        }
    }
    return sky;
}

formats::FieldEdit volumeEdit(size_t index, const fog::Volume& volume) {
    return {numbered("fogVolume", index),
            fmt::format("{:g} {:g} {:g}", volume.visibleDistance, volume.minHeight, volume.maxHeight)};
}

formats::FieldEdit removalOf(const Object& sky, const std::string& field) {
    formats::FieldEdit edit{field, "", true};
    edit.value = valueInForce(withEdits(sky, {&edit, 1}), field);
    return edit;
}

}  // namespace scene

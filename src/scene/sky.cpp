#include "scene/sky.h"

#include <algorithm>

#include "base/text.h"
#include "formats/script/values.h"

namespace scene {
namespace {

using formats::Field;
using formats::Object;

fog::Sky readFog(const Object& object, Distances distances) {
    fog::Sky sky;
    const auto distance = [&](const std::string& name, float absent) {
        const float high = distances == Distances::High ? object.number("high_" + name, 0.0f) : 0.0f;
        return high > 0.0f ? high : object.number(name, absent);
    };
    sky.visibleDistance = distance("visibleDistance", sky.visibleDistance);
    sky.fogDistance = distance("fogDistance", sky.fogDistance);
    sky.fogColor = object.color("fogColor", sky.fogColor);
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        const glm::vec3 slab = formats::toVec3(object.text(numbered("fogVolume", i)), {-1.0f, 0.0f, 0.0f});
        sky.volumes[i] = {.visibleDistance = slab.x,
                          .minHeight = slab.y,
                          .maxHeight = slab.z,
                          .color = object.color(numbered("fogVolumeColor", i), sky.fogColor),
                          .storm = object.flag(numbered("fogStorm", i), false)};
    }
    return sky;
}

void readModel(const Object& object, fog::Atmosphere& atmosphere) {
    const std::string model = base::lowerCase(base::trimmed(object.text("fogModel")));
    if (fog::findModelKind(model) != nullptr) atmosphere.model = model;
    for (const fog::Setting& setting : allModelSettings()) {
        const std::string_view text = object.text(setting.name);
        if (!base::trimmed(text).empty()) atmosphere.settings[std::string(setting.name)] = formats::toFloat(text);
    }
    // Real files often have 0 or garbage here, and do not mean it.
    const float alpha = formats::toColor(object.text("fogColor")).a;
    atmosphere.opacity = alpha > 0.0f && alpha <= 1.0f ? alpha : 1.0f;
    atmosphere.fogAngle = formats::toVec3(object.text("fogAngle"), glm::vec3(atmosphere.fogAngle, 0.0f));
}

}  // namespace

std::string numbered(std::string_view family, size_t index) { return std::string(family) + std::to_string(index + 1); }

std::vector<fog::Setting> allModelSettings() {
    std::vector<fog::Setting> all;
    for (const fog::ModelKind& kind : fog::modelKinds()) {
        const auto model = kind.make({}, {});
        for (const fog::Setting& setting : model->settings()) {
            if (std::ranges::find(all, setting.name, &fog::Setting::name) == all.end()) all.push_back(setting);
        }
    }
    return all;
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
        sky.fields.push_back({edit.foldedName(), edit.value});
        std::erase_if(sky.computed,
                      [&](const Field& field) { return base::equalsNoCase(field.name, sky.fields.back().name); });
    }
    return sky;
}

std::string valueInForce(const Object& object, const std::string& field) {
    if (const Field* found = object.find(field)) return found->value;
    const std::string name = base::lowerCase(field);
    if (name.starts_with("fogvolumecolor")) return valueInForce(object, "fogColor");
    if (name == "visibledistance" || name == "fogdistance") return "250";
    if (name == "fogcolor") return "0.5 0.5 0.5 1";
    if (name == "fogangle") return "5 15";
    return name.starts_with("fogvolume") ? "0 0 0" : "";
}

Sky readSky(const Object& object, Distances distances) {
    Sky sky;
    sky.atmosphere.sky = readFog(object, distances);
    readModel(object, sky.atmosphere);
    sky.materialList = base::trimmed(object.text("materialList"));
    sky.useTextures = object.flag("useSkyTextures", sky.useTextures);
    sky.drawBottom = object.flag("renderBottomTexture", sky.drawBottom);
    sky.drawBans = !object.flag("noRenderBans", false);
    sky.solidColor = glm::clamp(object.color("SkySolidColor", sky.solidColor), 0.0f, 1.0f);
    for (size_t i = 0; i < sky.clouds.size(); ++i) {
        const float unindexed = i == 0 ? object.number("cloudHeightPer", 0.0f) : 0.0f;
        const float height = object.number("cloudHeightPer" + std::to_string(i), unindexed);
        sky.clouds[i] = {std::clamp(height, -10.0f, 10.0f),
                         object.number(numbered("cloudSpeed", i), sky.clouds[i].speed)};
    }
    const glm::dvec2 wind(formats::toVec3(object.text("windVelocity"), {1.0f, 0.0f, 0.0f}));
    sky.wind = wind == glm::dvec2(0.0) ? wind : glm::normalize(wind);
    return sky;
}

bool isForTorque(const formats::Mission& mission) {
    return std::ranges::any_of(mission.objects, [](const Object& object) {
        return std::ranges::any_of(std::array{"materialList", "terrainFile", "interiorFile"}, [&](const char* field) {
            const std::string name = base::lowerCase(base::trimmed(object.text(field)));
            return name.starts_with("~/") || name.starts_with("./") || name.starts_with("add-ons/") ||
                   name.find("/data/") != std::string::npos;
        });
    });
}

}  // namespace scene

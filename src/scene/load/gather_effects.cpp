// Force fields, rain and snow, which their datablocks describe.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.h"
#include "formats/dml.h"
#include "formats/script/values.h"
#include "scene/load/gather.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

/// Returns the sheet of drops, which is the first picture of the datablock's material list.
TextureId dropTexture(Gatherer& gatherer, const formats::Datablock& block, Precipitation::Kind kind) {
    const TextureUse use = kind == Precipitation::Kind::Rain ? TextureUse::Raindrops : TextureUse::Snowflakes;
    const std::string_view listName = base::trimmed(block.text("materiallist"));
    if (listName.empty()) return gatherer.standInTexture("drops", use);
    const Lookup list = gatherer.finder.file(listName, "textures", Gatherer::folderOf(block, "materiallist"));
    const std::vector<std::string> names = gatherer.fetch(
        list, [](const vfs::File& file) { return formats::readMaterialList(file.read(), file.label()); });
    return names.empty() ? gatherer.standInTexture("drops", use)
                         : gatherer.texture(gatherer.finder.textureOf(names.front(), list.path), use);
}

}  // namespace

void gatherForceField(Gatherer& gatherer, const formats::Object& object, const Placement& placement) {
    const std::string_view name = base::trimmed(object.text("dataBlock"));
    const formats::Datablock& found = gatherer.datablock(name);
    const formats::Datablock block = found.className.empty() ? standInForceField(name) : found;
    const auto number = [&](std::string_view field, float absent) {
        return std::clamp(block.number(field, absent), -100.0f, 100.0f);
    };
    ForceField field{.toWorld = placement.matrix()};
    if (block.fields.contains("color"))
        field.color = glm::clamp(formats::toColor(block.text("color")), -100.0f, 100.0f);
    field.opacity = number("basetranslucency", field.opacity);
    field.repeatsPerMetre = {number("umapping", field.repeatsPerMetre.x), number("vmapping", field.repeatsPerMetre.y)};
    field.scrollSpeed = number("scrollspeed", field.scrollSpeed);
    field.framesPerSecond = std::trunc(std::max(number("framespersec", field.framesPerSecond), 0.0f));

    constexpr int maxFrames = 5;
    field.frames.resize(std::clamp(static_cast<int>(number("numframes", maxFrames)), 1, maxFrames), noTexture);
    for (size_t i = 0; i < field.frames.size(); ++i) {
        const std::string key = fmt::format("texture{}", i);
        const std::string_view picture = base::trimmed(block.text(key));
        if (picture.empty()) continue;
        field.frames[i] =
            gatherer.texture(gatherer.finder.texture(picture, Gatherer::folderOf(block, key)), TextureUse::Translucent);
    }
    gatherer.scene.forceFields.push_back(std::move(field));
}

bool gatherPrecipitation(Gatherer& gatherer, const formats::Object& object) {
    const std::string_view name = base::trimmed(object.text("dataBlock"));
    if (name.empty() || Precipitation::isOfLaterClass(object)) return false;
    const formats::Datablock& found = gatherer.datablock(name);
    const formats::Datablock block = found.className.empty() ? standInPrecipitation(name) : found;
    std::optional<Precipitation> precipitation = readPrecipitation(object, block);
    if (!precipitation) return false;
    precipitation->texture = dropTexture(gatherer, block, precipitation->kind);
    gatherer.scene.precipitation.push_back(*std::move(precipitation));
    return true;
}

}  // namespace scene

#include "base/limits.h"
#include "formats/bounds.h"
#include "formats/dml.h"
#include "scene/load/gather.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

// The lines of a sky's material list, counted from 0. The first five are the sides and the top.
constexpr size_t bottomLine = 5;
constexpr size_t environmentMapLine = 6;
constexpr size_t firstCloudLine = 7;
constexpr size_t skyLines = 10;

SkyTextures gatherSky(Gatherer& gatherer, const SkyBox& sky) {
    const formats::Object* object = gatherer.text.mission.sky();
    gatherer.line = object != nullptr ? object->line : 0;
    if (sky.materialList.empty()) return {};
    const Lookup list = gatherer.finder.file(sky.materialList, "textures", gatherer.text.source.folder);
    const std::vector<std::string> names = gatherer.fetch(
        list, [](const vfs::File& file) { return formats::readMaterialList(file.read(), file.label()); });

    SkyTextures textures{sky.materialList};
    const auto picture = [&](size_t line, TextureUse use, Sampling sampling) {
        if (line >= names.size()) return noTexture;
        return gatherer.texture(gatherer.finder.textureOf(names[line], list.path), use, sampling);
    };
    for (size_t face = 0; face < (sky.drawBottom ? 6U : 5U); ++face) {
        textures.faces[face] = picture(face, TextureUse::Sky, clampedSampling);
    }
    for (size_t layer = 0; layer < textures.clouds.size(); ++layer) {
        textures.clouds[layer] = picture(firstCloudLine + layer, TextureUse::Cloud, {});
    }
    textures.standInClouds = names.empty();
    if (names.empty()) textures.clouds[0] = gatherer.standInTexture(std::string(standInCloudName), TextureUse::Cloud);
    return textures;
}

}  // namespace

void gatherSkies(Gatherer& gatherer, const SkyBox& own, std::span<const SkyBox> others) {
    const auto gather = [&](SkyBox sky) {
        for (const SkyBox& other : others) sky.drawBottom |= other.materialList == sky.materialList && other.drawBottom;
        return gatherSky(gatherer, sky);
    };
    gatherer.scene.sky = gather(own);
    for (const SkyBox& other : others) {
        if (other.materialList != own.materialList) gatherer.scene.otherSkies[other.materialList] = gather(other);
    }
}

SkyFiles findSkyFiles(const MissionSource& source, const std::string& materialList) {
    const AssetFinder finder(*source.tree);
    const Lookup list = finder.file(materialList, "textures", source.folder);
    if (list.file == nullptr) return {.missing = {list.wanted}};
    SkyFiles files{.list = list.path, .found = {*list.file}};
    std::vector<std::string> names;
    try {
        names = formats::readMaterialList(list.file->read(), list.file->label());
    } catch (const base::InputError&) {
        return files;  // Loading the images tells of it.
    }
    for (size_t line = 0; line < std::min(names.size(), skyLines); ++line) {
        const Lookup image = finder.textureOf(names[line], list.path);
        const auto isThatFile = [&](const vfs::File& file) { return file.label() == image.file->label(); };
        if (image.file != nullptr) {
            if (std::ranges::none_of(files.found, isThatFile)) files.found.push_back(*image.file);
        } else if (line != bottomLine && line != environmentMapLine) {
            files.missing.push_back(image.wanted);
        }
    }
    return files;
}

SkyImages loadSkyImages(const MissionText& text, const std::string& materialList,
                        std::vector<base::Diagnostic>& problems) {
    AssetCache cache;
    Scene scene;
    Gatherer gatherer{text, cache, scene};
    SkyTextures ids = gatherSky(gatherer, {.materialList = materialList, .drawBottom = true});
    formats::checkLimit(text.mission.file, countPixels(scene.textures), base::limits::scenePixels,
                        "pixels in the textures of its sky");
    problems.insert(problems.end(), scene.loadReport.problems.begin(), scene.loadReport.problems.end());
    decodeTextures(scene.textures, problems);
    ids.horizon = horizonColor(ids, scene.textures);
    return {std::move(ids), std::move(scene.textures)};
}

}  // namespace scene

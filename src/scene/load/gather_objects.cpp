#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "base/limits.h"
#include "base/text.h"
#include "formats/dml.h"
#include "formats/script/values.h"
#include "scene/load/classes.h"
#include "scene/load/gather.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

using formats::Datablock;
using formats::Object;
using formats::ShapePose;

base::Box boundsOfAllDetails(const formats::Shape& shape) {
    base::Box bounds;
    for (const formats::ShapeDetail& detail : shape.details) {
        bounds.add(formats::boundsOf(detail));
        for (const formats::ShapeMesh& mesh : detail.meshes) {
            if (mesh.billboard == formats::Billboard::No) continue;
            float reach = 0.0f;
            for (const formats::ShapeVertex& vertex : mesh.vertices)
                reach = std::max(reach, glm::length(vertex.position));
            bounds.add(base::Box{glm::vec3(mesh.toShape[3]) - reach, glm::vec3(mesh.toShape[3]) + reach});
        }
    }
    return bounds;
}

int nodeNamed(const formats::Shape& shape, std::string_view name) {
    for (size_t i = 0; i < shape.nodes.size(); ++i) {
        if (base::equalsNoCase(shape.nodes[i].name, name)) return static_cast<int>(i);
    }
    return -1;
}

/// From the barrel's space to the turret's.
glm::mat4 mounting(const formats::Shape& turret, const formats::Shape& barrel, const Datablock& image) {
    const int mount = nodeNamed(turret, fmt::format("mount{}", formats::toInt(image.text("mountpoint"))));
    Placement offset{formats::toVec3(image.text("offset"), glm::vec3(0.0f)),
                     formats::toRotation(image.text("rotation"))};
    if (!offset.isSane()) offset = {};
    // Child before parent: the reverse of a node's own transform, but it is what the engine does.
    glm::mat4 grip(1.0f);
    for (int node = nodeNamed(barrel, "mountPoint"); node >= 0; node = barrel.nodes[node].parent) {
        grip *= barrel.nodes[node].local;
    }
    const bool invertible = std::abs(glm::determinant(grip)) > 1e-3f;
    return (mount >= 0 ? turret.nodes[mount].toShape : glm::mat4(1.0f)) * offset.matrix() *
           (invertible ? glm::inverse(grip) : glm::mat4(1.0f));
}

/// The editor keeps the start in the `base` fields, and in the usual ones wherever the part had got to.
Placement startOfMovingPart(const Object& object) {
    Placement start = Placement::of(object);
    if (object.find("baseRotation") != nullptr) start.rotation = formats::toRotation(object.text("baseRotation"));
    return {formats::toVec3(object.text("basePosition"), start.position), start.rotation,
            formats::toVec3(object.text("baseScale"), start.scale)};
}

class ObjectGatherer {
public:
    explicit ObjectGatherer(Gatherer& gatherer) : gatherer_(gatherer), scene_(gatherer.scene) {}

    void add(const Object& object) {
        const Role role = roleOf(object);
        if (role == Role::Invisible) return;
        gatherer_.line = object.line;
        if (role == Role::NotDrawn) return noteNotDrawn(object);
        warnOfComputed(object);
        if (role == Role::Weather && !gatherPrecipitation(gatherer_, object)) noteNotDrawn(object);
        if (role == Role::Surroundings || role == Role::Weather) return;
        const Placement placement = role == Role::MovingPart ? startOfMovingPart(object) : Placement::of(object);
        if (!placement.isSane()) {
            gatherer_.warn(fmt::format("an object's position or scale is past the limit of {:.0f}; leaving it out",
                                       base::limits::coordinate));
            return;
        }
        // A force field may be flat, but nothing else shows without a volume.
        const bool isFlat = std::abs(glm::determinant(placement.matrix())) < 1e-12f;
        if (isFlat && role != Role::ForceField) return;
        // There is no default, so that the compiler points here when a role is added.
        switch (role) {
            case Role::Shape: return addStaticShape(object.text("shapeName"), placement);
            case Role::Equipment: return addEquipment(object, placement);
            case Role::Interior: return addInterior(object, placement);
            case Role::MovingPart: return addMovingPart(object, placement);
            case Role::ForceField: return gatherForceField(gatherer_, object, placement);
            case Role::Weather:
            case Role::Surroundings:
            case Role::Invisible:
            case Role::NotDrawn: return;
        }
    }

private:
    void addStaticShape(std::string_view name, const Placement& placement) {
        const std::optional<size_t> model = shapeModel(name, folder(), ShapePose::Default);
        place(model ? *model : standInModel(name, StandInFor::Shape), placement);
    }

    [[nodiscard]] const vfs::Path& folder() const { return gatherer_.text.source.folder; }

    void noteNotDrawn(const Object& object) {
        const std::string& spelling =
            spellings_.try_emplace(base::lowerCase(object.className), object.className).first->second;
        ++scene_.loadReport.notDrawn.try_emplace(spelling, Undrawn{0, object.line}).first->second.count;
    }

    void warnOfComputed(const Object& object) {
        for (const char* name : {"position", "rotation", "scale", "dataBlock", "shapeName", "interiorFile",
                                 "interiorResource", "terrainFile", "materialList"}) {
            if (object.findComputed(name) == nullptr) continue;
            gatherer_.warn(
                fmt::format("the {} of a {} is computed by the script, which fogdemo does not run; going on without it",
                            name, object.className));
        }
    }

    ShapeInstance& place(size_t model, const Placement& placement) {
        return scene_.shapes.emplace_back(ShapeInstance{model, placement.matrix(), placement.position});
    }

    TextureId shapeTexture(const formats::ShapeMaterial& material, const vfs::Path& shape) {
        const AssetFinder& finder = gatherer_.finder;
        const TextureUse use =
            material.blend == formats::ShapeBlend::Opaque ? TextureUse::Surface : TextureUse::Translucent;
        const Sampling sampling{material.repeatU, material.repeatV, material.mipmaps, material.clearBorder};
        if (material.frameList.empty()) return gatherer_.texture(finder.textureOf(material.name, shape), use, sampling);

        const Lookup list = finder.textureOf(material.frameList, shape);
        const std::string frame =
            gatherer_.fetch(list, [](const vfs::File& file) { return formats::readFirstFrame(file.read()); });
        if (frame.empty()) return gatherer_.standInTexture(material.frameList, use);
        const Lookup named = finder.textureOf(frame, list.path);
        const Lookup bare = finder.textureOf(frame.substr(0, frame.rfind('.')), list.path);
        return gatherer_.texture(named.file == nullptr && bare.file != nullptr ? bare : named, use, sampling);
    }

    std::optional<size_t> shapeModel(std::string_view name, const vfs::Path& from, ShapePose pose) {
        const auto [entry, isNew] = shapeModels_.try_emplace({from, base::lowerCase(name), pose});
        if (!isNew) return entry->second;
        const Lookup lookup = gatherer_.finder.file(name, "shapes", from);
        const auto shape =
            gatherer_.fetch(lookup, [&](const vfs::File& file) { return gatherer_.cache.shape(file, pose); });
        if (!shape) return {};

        ShapeModel model{shape, std::vector(shape->materials.size(), noTexture), boundsOfAllDetails(*shape)};
        for (const formats::ShapeDetail& detail : shape->details) {
            for (const formats::ShapeMesh& mesh : detail.meshes) {
                for (const formats::ShapePrimitive& primitive : mesh.primitives) {
                    if (primitive.material < 0 || model.textures[primitive.material] != noTexture) continue;
                    model.textures[primitive.material] =
                        shapeTexture(shape->materials[primitive.material], lookup.path);
                }
            }
        }
        scene_.shapeModels.push_back(std::move(model));
        return entry->second = scene_.shapeModels.size() - 1;
    }

    std::optional<size_t> shapeModel(const Datablock& block) {
        if (!block.fields.contains("shapefile")) return {};
        return shapeModel(block.text("shapefile"), Gatherer::folderOf(block, "shapefile"), ShapePose::Intact);
    }

    size_t standInModel(std::string_view name, StandInFor role) {
        const StandInKind kind = standInKind(name, role);
        const auto [entry, isNew] = standIns_.try_emplace(kind, scene_.shapeModels.size());
        if (isNew) {
            const auto shape = std::make_shared<const formats::Shape>(standInShape(kind));
            ShapeModel model{shape, {}, boundsOfAllDetails(*shape), true};
            for (const formats::ShapeMaterial& material : shape->materials) {
                model.textures.push_back(gatherer_.standInTexture(material.name, TextureUse::Surface));
            }
            scene_.shapeModels.push_back(std::move(model));
        }
        return entry->second;
    }

    void addEquipment(const Object& object, Placement placement) {
        const bool item = object.isA("Item");
        if (item) {
            const Pose heading{.yaw = Pose::looking({}, placement.rotation[1]).yaw};
            placement.rotation = {heading.right(), heading.forward(), heading.up()};
        }
        const std::optional<size_t> model = shapeModel(gatherer_.datablock(object.text("dataBlock")));
        const StandInFor role = item ? StandInFor::Item : StandInFor::Equipment;
        ShapeInstance& shape = place(model ? *model : standInModel(object.text("dataBlock"), role), placement);
        shape.spins = item && object.flag("rotate", false);
        shape.falls = item && !object.flag("static", false);
        shape.isItem = item;
        const bool isInGameType = existsInGameType(gameTypesOf(object), scene_.gameType);
        shape.isInGameType = isInGameType;
        shape.object = &object - gatherer_.text.mission.objects.data();
        if (!model || !object.isA("Turret")) return;

        const Datablock& image = gatherer_.datablock(object.text("initialBarrel"));
        if (const std::optional<size_t> barrel = shapeModel(image)) {
            placement.scale = glm::vec3(1.0f);
            ShapeInstance& mounted = place(*barrel, placement);
            mounted.toWorld *= mounting(*scene_.shapeModels[*model].shape, *scene_.shapeModels[*barrel].shape, image);
            mounted.isInGameType = isInGameType;
        }
    }

    std::optional<size_t> interiorModel(std::string_view name, std::optional<size_t> movingPart = {}) {
        const auto [entry, isNew] = interiorModels_.try_emplace({base::lowerCase(name), movingPart});
        if (!isNew) return entry->second;
        const Lookup lookup = gatherer_.finder.file(name, "interiors", folder());
        const auto interior =
            gatherer_.fetch(lookup, [&](const vfs::File& file) { return gatherer_.cache.interior(file, movingPart); });
        if (!interior) return {};

        InteriorModel model{interior, std::vector(interior->materials.size(), noTexture), {}};
        for (const formats::InteriorLevel& level : interior->levels) {
            if (level.surfaceCount > 0) model.bounds.add(level.box);
        }
        for (const formats::InteriorSurface& surface : interior->surfaces) {
            TextureId& texture = model.textures[surface.material];
            if (texture != noTexture) continue;
            const formats::InteriorMaterial& material = interior->materials[surface.material];
            texture =
                material.embedded.empty()
                    ? gatherer_.texture(gatherer_.finder.textureOf(material.name, lookup.path), TextureUse::Surface)
                    : scene_.add({.name = material.name, .image = material.embedded});
        }
        scene_.interiorModels.push_back(std::move(model));
        return entry->second = scene_.interiorModels.size() - 1;
    }

    void addInterior(const Object& object, const Placement& placement) {
        const std::string_view name = object.text("interiorFile");
        if (const std::optional<size_t> model = interiorModel(name)) {
            scene_.interiors.push_back({.model = *model,
                                        .toWorld = placement.matrix(),
                                        .showsTerrainInside = object.flag("showTerrainInside", false)});
        } else {
            place(standInModel(name, StandInFor::Interior), placement);
            scene_.loadReport.missingInteriors.push_back(placement);
        }
    }

    void addMovingPart(const Object& object, const Placement& placement) {
        const size_t index = std::max(formats::toInt(object.text("interiorIndex")), 0);
        if (const std::optional<size_t> model = interiorModel(object.text("interiorResource"), index)) {
            scene_.interiors.push_back({.model = *model, .toWorld = placement.matrix(), .moves = true});
        } else {
            place(standInModel("platform", StandInFor::Interior), placement);
        }
    }

    Gatherer& gatherer_;
    Scene& scene_;
    std::map<std::tuple<vfs::Path, std::string, ShapePose>, std::optional<size_t>> shapeModels_;
    std::map<std::pair<std::string, std::optional<size_t>>, std::optional<size_t>> interiorModels_;
    std::map<std::string, std::string> spellings_;  ///< Of each class, as it was first seen.
    std::map<StandInKind, size_t> standIns_;
};

}  // namespace

void gatherObjects(Gatherer& gatherer) {
    ObjectGatherer objects(gatherer);
    for (const Object& object : gatherer.text.mission.objects) objects.add(object);
}

}  // namespace scene

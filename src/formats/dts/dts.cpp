#include "formats/dts/dts.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/dts/mesh.h"
#include "formats/dts/stored.h"

namespace formats {
namespace {

using dts::StoredShape;

constexpr float hiddenUpTo = 0.01f;

std::string_view nameOf(const StoredShape& stored, uint32_t name) {
    return name < stored.names.size() ? stored.names[name] : std::string_view();
}

std::vector<ShapeNode> poseNodes(const StoredShape& stored, const std::string& file) {
    std::vector<ShapeNode> nodes;
    for (const dts::Node& source : stored.nodes) {
        if (source.parent >= std::ssize(nodes)) throw base::InputError(file, "is damaged: a node precedes its parent");
        ShapeNode node{.name = std::string(nameOf(stored, source.name)), .parent = std::max(source.parent, -1)};
        // The file holds the conjugate of the usual quaternion.
        const glm::vec4 parts = glm::vec4(source.rotation) / static_cast<float>(INT16_MAX);
        node.local = glm::mat4_cast(glm::quat(parts.w, -parts.x, -parts.y, -parts.z));
        node.local[3] = glm::vec4(checkedPoint(file, source.translation), 1.0f);
        node.toShape = node.parent < 0 ? node.local : nodes[node.parent].toShape * node.local;
        // Quaternions are not normalised, so a chain of them can grow without bound.
        for (int column = 0; column < 4; ++column) checkedPoint(file, node.toShape[column]);
        nodes.push_back(std::move(node));
    }
    return nodes;
}

ShapeMaterial toMaterial(const dts::Material& stored) {
    enum Flag : uint32_t {
        RepeatU = 0x1,
        RepeatV = 0x2,
        Translucent = 0x4,
        Additive = 0x8,
        Subtractive = 0x10,
        SelfLit = 0x20,
        NoMipmaps = 0x80,
        ClearBorder = 0x100,
    };
    const auto has = [&](Flag flag) { return (stored.flags & flag) != 0; };
    return {.name = stored.name,
            .blend = !has(Translucent)  ? ShapeBlend::Opaque
                     : has(Additive)    ? ShapeBlend::Additive
                     : has(Subtractive) ? ShapeBlend::Subtractive
                                        : ShapeBlend::Translucent,
            .repeatU = has(RepeatU),
            .repeatV = has(RepeatV),
            .selfLit = has(SelfLit),
            .mipmaps = !has(NoMipmaps),
            .clearBorder = has(ClearBorder)};
}

std::vector<ShapeMaterial> toMaterials(const StoredShape& stored) {
    std::vector<ShapeMaterial> materials(stored.materials.size());
    std::ranges::transform(stored.materials, materials.begin(), toMaterial);
    for (const dts::FrameList& list : stored.frameLists) {
        if (list.material < materials.size()) materials[list.material].frameList = nameOf(stored, list.name);
    }
    return materials;
}

bool contains(const dts::ObjectSet& set, size_t object) {
    return (set.valueOr(object / 32, 0) >> (object % 32) & 1U) != 0;
}

/// One for each object.
std::vector<dts::ObjectState> objectStates(const StoredShape& stored, ShapePose pose) {
    std::vector<dts::ObjectState> states(stored.objects.size());
    for (size_t i = 0; i < states.size(); ++i) states[i] = stored.objectStates.valueOr(i, {});

    const auto sequence = std::ranges::find_if(stored.sequences, [&](const dts::Sequence& candidate) {
        return base::equalsNoCase(nameOf(stored, candidate.name), "Visibility");
    });
    if (pose == ShapePose::Default || sequence == stored.sequences.end() || sequence->keyframes == 0) return states;
    // Each object that the sequence touches in any way has a run of states, one for each keyframe.
    uint64_t first = sequence->firstObjectState;
    for (size_t i = 0; i < states.size(); ++i) {
        const bool fades = contains(sequence->visibility, i);
        if (fades) states[i].visibility = stored.objectStates.valueOr(first, states[i]).visibility;
        if (fades || contains(sequence->frame, i) || contains(sequence->materialFrame, i)) first += sequence->keyframes;
    }
    return states;
}

class DetailBuilder {
public:
    DetailBuilder(const StoredShape& stored, const Shape& shape, ShapePose pose, const std::string& file)
        : stored_(stored),
          file_(file),
          states_(objectStates(stored, pose)),
          poser_(shape, file),
          meshBudget_(file, base::limits::modelParts, "meshes in all its details") {}

    ShapeDetail build(const dts::Detail& source) {
        ShapeDetail detail{.size = source.size, .averageError = source.averageError};
        if (source.subShape >= std::ssize(stored_.subShapes)) fail("a detail shows a missing sub-shape");
        if (source.meshSlot < 0) return detail;

        const dts::Range objects = checked(stored_.subShapes[source.subShape], stored_.objects.size());
        for (size_t i = objects.first; i < objects.first + objects.count; ++i) {
            const dts::Mesh* mesh = meshOf(stored_.objects[i], source.meshSlot);
            if (mesh != nullptr && states_[i].visibility > hiddenUpTo) {
                add(detail, poser_.pose(*mesh, states_[i], stored_.objects[i].node));
            }
        }
        if (!stored_.skins.empty() && stored_.subShapes.size() == 1 &&
            source.meshSlot < std::ssize(stored_.skinsBySlot)) {
            const dts::Range skins = checked(stored_.skinsBySlot[source.meshSlot], stored_.skins.size());
            for (size_t i = 0; i < skins.count; ++i) add(detail, poser_.pose(stored_.skins[skins.first + i], {}, -1));
        }
        return detail;
    }

private:
    [[noreturn]] void fail(const std::string& problem) const {
        throw base::InputError(file_, "is damaged: " + problem);
    }

    static void add(ShapeDetail& detail, ShapeMesh mesh) {
        if (!mesh.indices.empty()) detail.meshes.push_back(std::move(mesh));
    }

    dts::Range checked(dts::Range range, size_t available) {
        if (range.count == 0) return {};
        if (uint64_t{range.first} + range.count > available) fail("a detail shows missing objects");
        meshBudget_.spend(range.count);
        return range;
    }

    /// Null if the object has nothing in that slot.
    [[nodiscard]] const dts::Mesh* meshOf(const dts::Object& object, int slot) const {
        if (slot >= object.meshCount) return nullptr;
        int64_t number = int64_t{object.firstMesh} + slot;
        if (stored_.version == 15 && number >= 0) number = stored_.meshNumbers.valueOr(number, INT32_MAX);
        if (number >= std::ssize(stored_.meshes)) fail("an object shows a missing mesh");
        return number < 0 ? nullptr : &stored_.meshes[number];
    }

    const StoredShape& stored_;
    const std::string& file_;
    std::vector<dts::ObjectState> states_;
    dts::MeshPoser poser_;
    Budget meshBudget_;
};

StoredShape readStored(std::string_view bytes, const std::string& file) {
    ByteReader reader(bytes, file);
    const int version = reader.u8();
    reader.take(3);  // The version's high byte, and the exporter's version.
    if (version < 15 || version > 24) reader.failOnVersion(version, "shapes of version 15 to 24");
    return version < 19 ? dts::readStream(reader, version, file) : dts::readBuffers(reader, version, file);
}

}  // namespace

Shape readShape(std::string_view bytes, const std::string& file, ShapePose pose) {
    const StoredShape stored = readStored(bytes, file);
    Shape shape{.version = stored.version,
                .radius = std::clamp(stored.radius, 0.0f, base::limits::coordinate),
                .chooseByError =
                    !stored.details.empty() && stored.details[0].maxError >= 0.0f && stored.smallestVisibleDetail >= 0,
                .nodes = poseNodes(stored, file),
                .materials = toMaterials(stored)};

    DetailBuilder builder(stored, shape, pose, file);
    for (const dts::Detail& detail : stored.details) {
        // The others are for collisions, or stand for a picture that the engine takes of the shape.
        if (detail.size >= 0.0f && detail.subShape >= 0) shape.details.push_back(builder.build(detail));
    }
    std::ranges::stable_sort(shape.details, std::greater(), &ShapeDetail::size);
    if (std::ranges::all_of(shape.details, [](const ShapeDetail& detail) { return detail.meshes.empty(); })) {
        shape.details.clear();
    }
    return shape;
}

size_t countTriangles(const ShapeDetail& detail) {
    size_t count = 0;
    for (const ShapeMesh& mesh : detail.meshes) count += mesh.indices.size() / 3;
    return count;
}

base::Box boundsOf(const ShapeDetail& detail) {
    base::Box box;
    for (const ShapeMesh& mesh : detail.meshes) {
        for (const uint32_t index : mesh.indices) {
            box.add(glm::vec3(mesh.toShape * glm::vec4(mesh.vertices[index].position, 1.0f)));
        }
    }
    return box;
}

}  // namespace formats

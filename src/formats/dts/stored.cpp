#include "formats/dts/stored.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/text.h"
#include "formats/bounds.h"

namespace formats::dts {
namespace {

static_assert(sizeof(Cluster) == 32 && sizeof(ObjectState) == 12 && sizeof(glm::vec3) == 12);

ObjectSet readSet(ByteReader& reader) {
    reader.u32();
    return reader.list<uint32_t>();
}

Sequence readSequence(ByteReader& reader, int version) {
    Sequence sequence{.name = reader.u32()};
    if (version < 17) {
        // These keep their states by keyframe, with no base to find them from; they leave the default pose alone.
        reader.take(39);
        for (int i = 0; i < 8; ++i) readSet(reader);
        return sequence;
    }
    const bool hasScale = version >= 22;
    if (hasScale) reader.u32();  // Flags.
    sequence.keyframes = reader.u32();
    reader.take(hasScale ? 28 : 23);  // From the duration to the bases of the nodes' states.
    sequence.firstObjectState = reader.u32();
    reader.take(4, 4);                                             // Decals, triggers and the exporter's start time.
    for (int i = 0; i < (hasScale ? 5 : 3); ++i) readSet(reader);  // Nodes, decals and frame lists.
    sequence.visibility = readSet(reader);
    sequence.frame = readSet(reader);
    sequence.materialFrame = readSet(reader);
    return sequence;
}

}  // namespace

float readRadiusAndBounds(ByteReader& reader) {
    const float radius = reader.f32();
    reader.take(10, 4);  // Real shapes often reach outside these bounds.
    return radius;
}

Object readObject(ByteReader& reader) {
    reader.u32();  // Its name.
    return {.meshCount = reader.i32(), .firstMesh = reader.i32(), .node = reader.i32()};
}

Detail readDetail(ByteReader& reader) {
    reader.u32();  // Its name.
    return {.subShape = reader.i32(), .meshSlot = reader.i32(), .size = reader.f32()};
}

MeshType readMeshType(ByteReader& reader) {
    const uint32_t type = reader.u32();
    if (type > static_cast<uint32_t>(MeshType::Null)) reader.fail(fmt::format("is damaged: no mesh has type {}", type));
    return static_cast<MeshType>(type);
}

Sorting readSortingTables(ByteReader& reader) {
    Sorting sorting;
    sorting.clusters = reader.list<Cluster>();
    sorting.startCluster = reader.list<int32_t>();
    sorting.firstVertex = reader.list<uint32_t>();
    reader.skipList(4);  // Vertex counts, which are wrong in most real files.
    sorting.firstUv = reader.list<uint32_t>();
    return sorting;
}

std::vector<Sequence> readSequences(ByteReader& reader, int version) {
    std::vector<Sequence> sequences(reader.partCount("sequences", 43));
    for (Sequence& sequence : sequences) sequence = readSequence(reader, version);
    return sequences;
}

std::vector<Material> readMaterials(ByteReader& reader, int version) {
    if (reader.u8() != 1) reader.fail("is damaged: its material list is not where it should be");
    std::vector<Material> materials(reader.partCount("materials", 1));
    for (Material& material : materials) material.name = reader.shortString();
    for (Material& material : materials) material.flags = reader.u32();
    reader.take(materials.size(), version >= 21 ? 20 : 16);  // Reflection, bump and detail maps.
    return materials;
}

std::string checkedName(std::string_view name, const std::string& file) {
    checkLimit(file, name.size(), base::limits::nameBytes, "bytes in a name");
    return base::toUtf8(name.substr(0, name.find('\0')));
}

}  // namespace formats::dts

// Versions 15 to 18, which are one plain stream.
#include "formats/dts/stored.h"

namespace formats::dts {
namespace {

/// Each range ends where the next begins, and the last at `end`.
std::vector<Range> readRanges(ByteReader& reader, std::string_view things, size_t end) {
    const PackedArray<uint32_t> firsts = reader.array<uint32_t>(reader.partCount(things));
    std::vector<Range> ranges;
    for (size_t i = 0; i < firsts.size(); ++i) {
        const uint32_t next = firsts.valueOr(i + 1, static_cast<uint32_t>(end));
        ranges.push_back({firsts[i], next > firsts[i] ? next - firsts[i] : 0});
    }
    return ranges;
}

void readPrimitives(ByteReader& reader, int version, Mesh& mesh) {
    const auto readIndex = [&]() -> uint32_t { return version == 18 ? reader.u16() : reader.u32(); };
    for (uint32_t left = reader.u32(); left > 0; --left) {
        mesh.primitives.push_back({.start = readIndex(), .length = readIndex(), .word = reader.u32()});
    }
    for (uint32_t left = reader.u32(); left > 0; --left) mesh.indices.push_back(readIndex());
}

Skin readSkin(ByteReader& reader) {
    Skin skin;
    skin.positions = reader.list<glm::vec3>();
    skin.normals = reader.list<glm::vec3>();
    skin.bindMatrices = reader.list<glm::mat4>();
    skin.vertices = reader.list<uint32_t>();
    skin.bones = reader.list<uint32_t>();
    skin.boneNodes = reader.list<uint32_t>();
    skin.weights = reader.list<float>();
    skin.influences = skin.vertices.size();
    return skin;
}

Mesh readMesh(ByteReader& reader, int version, MeshType type) {
    Mesh mesh{.type = type};
    if (type == MeshType::Null) return mesh;
    mesh.frames = reader.u32();
    mesh.materialFrames = reader.u32();
    mesh.positions = reader.list<glm::vec3>();
    mesh.uvs = reader.list<glm::vec2>();
    mesh.normals = reader.list<glm::vec3>();
    readPrimitives(reader, version, mesh);
    mesh.verticesPerFrame = reader.u32();
    mesh.flags = reader.u32();

    if (type == MeshType::Skin) mesh.skin = readSkin(reader);
    if (type == MeshType::Sorted) {
        mesh.sorting = readSortingTables(reader);
        mesh.sorting.alwaysWriteDepth = reader.u8() != 0;
    }
    if (type == MeshType::Decal) {
        for (int i = 0; i < (version >= 17 ? 3 : 1); ++i) reader.skipList(4);
        reader.u32();  // Its material.
    }
    return mesh;
}

void readHierarchy(ByteReader& reader, StoredShape& shape) {
    shape.nodes.resize(reader.partCount("nodes", 8));
    for (Node& node : shape.nodes) {
        node = {.name = reader.u32(), .parent = reader.i32()};
        if (shape.version < 17) reader.u8();
    }
    shape.objects.resize(reader.partCount("objects", 16));
    for (Object& object : shape.objects) object = readObject(reader);
    reader.skipList(16);  // Decals.
    shape.frameLists.resize(reader.partCount("animated materials", 8));
    for (FrameList& list : shape.frameLists) list = {.name = reader.u32(), .material = reader.u32()};
    reader.skipList(4);  // The first node of each sub-shape.
    shape.subShapes = readRanges(reader, "sub-shapes", shape.objects.size());
    reader.skipList(4);  // The first decal of each.
    if (shape.version == 15) shape.meshNumbers = reader.list<int32_t>();
}

void readStates(ByteReader& reader, StoredShape& shape) {
    if (shape.version < 17) reader.skipList(12);  // Keyframes.
    const size_t nodeStates = reader.u32();
    if (nodeStates < shape.nodes.size()) reader.fail("is damaged: some nodes have no pose");
    for (Node& node : shape.nodes) {
        node.rotation = reader.read<Quaternion>();
        node.translation = reader.read<glm::vec3>();
    }
    reader.take(nodeStates - shape.nodes.size(), sizeof(Quaternion) + sizeof(glm::vec3));
    shape.objectStates = reader.list<ObjectState>();
    reader.skipList(4);  // Decal states.
    reader.skipList(8);  // Triggers.
}

}  // namespace

StoredShape readStream(ByteReader& reader, int version, const std::string& file) {
    StoredShape shape{.version = version, .radius = readRadiusAndBounds(reader)};
    readHierarchy(reader, shape);
    readStates(reader, shape);
    shape.details.resize(reader.partCount("details", 16));
    for (Detail& detail : shape.details) detail = readDetail(reader);
    shape.sequences = readSequences(reader, version);
    shape.meshes.resize(reader.partCount("meshes", 4));
    for (Mesh& mesh : shape.meshes) mesh = readMesh(reader, version, readMeshType(reader));
    shape.names.resize(reader.partCount("names", 4));
    for (std::string& name : shape.names) name = checkedName(reader.take(reader.u32()), file);
    if (reader.u32() != 0) shape.materials = readMaterials(reader, version);
    shape.skins.resize(reader.partCount("skins", 4));
    for (Mesh& skin : shape.skins) skin = readMesh(reader, version, MeshType::Skin);
    if (!shape.skins.empty()) shape.skinsBySlot = readRanges(reader, "details", shape.skins.size());
    return shape;
}

}  // namespace formats::dts

// Versions 19 to 24, which sort their values by width into three buffers.
#include <fmt/core.h>

#include "formats/dts/stored.h"

namespace formats::dts {
namespace {

struct Counts {
    size_t nodes = 0;
    size_t objects = 0;
    size_t decals = 0;
    size_t subShapes = 0;
    size_t frameLists = 0;
    size_t rotations = 0;
    size_t translations = 0;
    size_t uniformScales = 0;
    size_t alignedScales = 0;
    size_t arbitraryScales = 0;
    size_t groundFrames = 0;
    size_t objectStates = 0;
    size_t decalStates = 0;
    size_t triggers = 0;
    size_t details = 0;
    size_t meshes = 0;
    size_t skins = 0;
    size_t names = 0;
};

/// Lists grow as they are read, so that a count costs no more memory than the file has bytes for.
class BufferReader {
public:
    BufferReader(ByteReader words, ByteReader halves, ByteReader bytes, int version, const std::string& file)
        : words_(words), halves_(halves), bytes_(bytes), file_(file), shape_{.version = version} {}

    StoredShape read() && {
        readCounts();
        shape_.radius = readRadiusAndBounds(words_);
        guard();
        readHierarchy();
        readStates();
        readDetails();
        for (size_t i = 0; i < counts_.meshes; ++i) {
            shape_.meshes.push_back(readMesh(readMeshType(words_), shape_.meshes));
        }
        guard();
        readNames();
        if (shape_.version < 23) readLooseSkins();
        return std::move(shape_);
    }

private:
    void guard() {
        if (words_.u32() != guards_ || halves_.u16() != static_cast<uint16_t>(guards_) ||
            bytes_.u8() != static_cast<uint8_t>(guards_)) {
            words_.fail(fmt::format("is damaged: check value {} is wrong", guards_));
        }
        ++guards_;
    }

    void readCounts() {
        counts_.nodes = words_.partCount("nodes");
        counts_.objects = words_.partCount("objects");
        counts_.decals = words_.u32();
        counts_.subShapes = words_.partCount("sub-shapes");
        counts_.frameLists = words_.partCount("animated materials");
        if (shape_.version < 22) {
            const size_t nodeStates = words_.u32();
            if (nodeStates < counts_.nodes) words_.fail("is damaged: some nodes have no pose");
            counts_.rotations = counts_.translations = nodeStates - counts_.nodes;
        } else {
            counts_.rotations = words_.u32();
            counts_.translations = words_.u32();
            counts_.uniformScales = words_.u32();
            counts_.alignedScales = words_.u32();
            counts_.arbitraryScales = words_.u32();
        }
        if (shape_.version >= 24) counts_.groundFrames = words_.u32();
        counts_.objectStates = words_.u32();
        counts_.decalStates = words_.u32();
        counts_.triggers = words_.u32();
        counts_.details = words_.partCount("details");
        counts_.meshes = words_.partCount("meshes");
        if (shape_.version < 23) counts_.skins = words_.partCount("skins");
        counts_.names = words_.partCount("names");
        words_.u32();  // The smallest visible size.
        shape_.smallestVisibleDetail = words_.i32();
        guard();
    }

    void readHierarchy() {
        for (size_t i = 0; i < counts_.nodes; ++i) {
            shape_.nodes.push_back({.name = words_.u32(), .parent = words_.i32()});
            words_.take(3, 4);
        }
        guard();
        for (size_t i = 0; i < counts_.objects; ++i) {
            shape_.objects.push_back(readObject(words_));
            words_.take(2, 4);
        }
        guard();
        words_.take(counts_.decals, 20);
        guard();
        for (size_t i = 0; i < counts_.frameLists; ++i) {
            shape_.frameLists.push_back({.name = words_.u32(), .material = words_.u32()});
            words_.take(3, 4);
        }
        guard();
        const PackedArray<uint32_t> firstObjects = readSubShapeTable();
        const PackedArray<uint32_t> objectCounts = readSubShapeTable();
        for (size_t i = 0; i < counts_.subShapes; ++i) shape_.subShapes.push_back({firstObjects[i], objectCounts[i]});
    }

    /// The row for objects, which lies between those for nodes and for decals.
    PackedArray<uint32_t> readSubShapeTable() {
        words_.take(counts_.subShapes, 4);
        const PackedArray<uint32_t> objects = words_.array<uint32_t>(counts_.subShapes);
        words_.take(counts_.subShapes, 4);
        guard();
        return objects;
    }

    void readStates() {
        for (Node& node : shape_.nodes) {
            node.rotation = halves_.read<Quaternion>();
            node.translation = words_.read<glm::vec3>();
        }
        words_.array<glm::vec3>(counts_.translations);
        halves_.array<Quaternion>(counts_.rotations);
        guard();
        if (shape_.version >= 22) {
            words_.array<float>(counts_.uniformScales);
            words_.array<glm::vec3>(counts_.alignedScales);
            words_.array<glm::vec3>(counts_.arbitraryScales);
            halves_.array<Quaternion>(counts_.arbitraryScales);
            guard();
        }
        if (shape_.version >= 24) {
            words_.array<glm::vec3>(counts_.groundFrames);
            halves_.array<Quaternion>(counts_.groundFrames);
            guard();
        }
        shape_.objectStates = words_.array<ObjectState>(counts_.objectStates);
        guard();
        words_.take(counts_.decalStates, 4);
        guard();
        words_.take(counts_.triggers, 8);
        guard();
    }

    void readDetails() {
        for (size_t i = 0; i < counts_.details; ++i) {
            Detail& detail = shape_.details.emplace_back(readDetail(words_));
            detail.averageError = words_.f32();
            detail.maxError = words_.f32();
            words_.u32();  // Its polygon count.
        }
        guard();
    }

    void readNames() {
        for (size_t i = 0; i < counts_.names; ++i) {
            const size_t length = std::min(bytes_.rest().find('\0'), bytes_.rest().size());
            shape_.names.push_back(checkedName(bytes_.take(length), file_));
            bytes_.u8();
        }
        guard();
    }

    void readLooseSkins() {
        const PackedArray<uint32_t> firsts = words_.array<uint32_t>(counts_.details);
        const PackedArray<uint32_t> counts = words_.array<uint32_t>(counts_.details);
        for (size_t i = 0; i < counts_.details; ++i) shape_.skinsBySlot.push_back({firsts[i], counts[i]});
        guard();
        for (size_t i = 0; i < counts_.skins; ++i) shape_.skins.push_back(readMesh(MeshType::Skin, shape_.skins));
        guard();
    }

    Mesh readMesh(MeshType type, const std::vector<Mesh>& earlier) {
        Mesh mesh{.type = type};
        if (type == MeshType::Decal) skipDecal();
        if (type == MeshType::Decal || type == MeshType::Null) return mesh;

        guard();
        mesh.frames = words_.u32();
        mesh.materialFrames = words_.u32();
        const int32_t parentIndex = words_.i32();
        if (parentIndex >= std::ssize(earlier)) words_.fail("is damaged: a mesh shares the data of a later one");
        const Mesh* parent = parentIndex < 0 ? nullptr : &earlier[parentIndex];
        words_.take(10, 4);  // Bounds.
        readVertices(mesh, parent);
        readPrimitives(mesh);
        halves_.array<uint16_t>(words_.u32());  // How this detail morphs into the next.
        mesh.verticesPerFrame = words_.u32();
        mesh.flags = words_.u32();
        guard();

        if (type == MeshType::Skin) mesh.skin = readSkin(parent);
        if (type == MeshType::Sorted) {
            mesh.sorting = readSortingTables(words_);
            mesh.sorting.alwaysWriteDepth = words_.u32() != 0;
            guard();
        }
        return mesh;
    }

    void readVertices(Mesh& mesh, const Mesh* parent) {
        if (parent != nullptr) {
            words_.take(2, 4);  // The counts of what is shared.
            mesh.positions = parent->positions;
            mesh.uvs = parent->uvs;
            mesh.normals = parent->normals;
            return;
        }
        mesh.positions = words_.list<glm::vec3>();
        mesh.uvs = words_.list<glm::vec2>();
        mesh.normals = readNormals(mesh.positions.size());
    }

    PackedArray<glm::vec3> readNormals(size_t count) {
        if (shape_.version >= 22) bytes_.take(count);  // The same normals, packed.
        return words_.array<glm::vec3>(count);
    }

    void readPrimitives(Mesh& mesh) {
        const PackedArray<uint32_t> materialWords = words_.list<uint32_t>();
        for (size_t i = 0; i < materialWords.size(); ++i) {
            mesh.primitives.push_back({.start = halves_.u16(), .length = halves_.u16(), .word = materialWords[i]});
        }
        const PackedArray<uint16_t> indices = halves_.array<uint16_t>(words_.u32());
        mesh.indices.resize(indices.size());
        for (size_t i = 0; i < indices.size(); ++i) mesh.indices[i] = indices[i];
    }

    Skin readSkin(const Mesh* parent) {
        Skin skin;
        if (parent != nullptr) {
            skin = parent->skin;
            words_.take(2, 4);  // The counts of shared vertices and bones.
            skin.influences = words_.u32();
            words_.u32();
        } else {
            skin.positions = words_.list<glm::vec3>();
            skin.normals = readNormals(skin.positions.size());
            skin.bindMatrices = words_.list<glm::mat4>();
            skin.vertices = words_.list<uint32_t>();
            skin.influences = skin.vertices.size();
            skin.bones = words_.array<uint32_t>(skin.influences);
            skin.weights = words_.array<float>(skin.influences);
            skin.boneNodes = words_.list<uint32_t>();
        }
        guard();
        return skin;
    }

    void skipDecal() {
        if (shape_.version == 19) {
            guard();
            words_.take(15, 4);
        }
        Mesh unused;
        readPrimitives(unused);
        if (shape_.version == 19) {
            words_.take(3, 4);
            guard();
        }
        words_.skipList(36);  // A start and two texture planes for each frame.
        words_.u32();         // Its material.
        guard();
    }

    ByteReader words_;
    ByteReader halves_;
    ByteReader bytes_;
    const std::string& file_;
    uint32_t guards_ = 0;
    Counts counts_;
    StoredShape shape_;
};

}  // namespace

StoredShape readBuffers(ByteReader& reader, int version, const std::string& file) {
    const size_t totalWords = reader.u32();
    const size_t startOfHalves = reader.u32();
    const size_t startOfBytes = reader.u32();
    if (startOfHalves > startOfBytes || startOfBytes > totalWords) reader.fail("is damaged: its buffers overlap");
    const ByteReader words(reader.take(startOfHalves, 4), file);
    const ByteReader halves(reader.take(startOfBytes - startOfHalves, 4), file);
    const ByteReader bytes(reader.take(totalWords - startOfBytes, 4), file);

    StoredShape shape = BufferReader(words, halves, bytes, version, file).read();
    shape.sequences = readSequences(reader, version);
    shape.materials = readMaterials(reader, version);
    return shape;
}

}  // namespace formats::dts

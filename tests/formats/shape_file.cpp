#include "shape_file.h"

#include "bytes.h"

namespace test {
namespace {

constexpr float radius = 2.5f;

void putSequences(Bytes& out, const ShapeSpec& spec) {
    out.count(spec.sequences.size());
    for (const ShapeSpec::Sequence& sequence : spec.sequences) {
        int otherSets = 5;
        if (spec.version >= 22) {
            out.put(sequence.name, 0, sequence.keyframes).filler(28).put(sequence.firstState).filler(16);
        } else if (spec.version >= 17) {
            out.put(sequence.name, sequence.keyframes).filler(23).put(sequence.firstState).filler(16);
            otherSets = 3;
        } else {
            out.put(sequence.name).filler(39);
        }
        for (int i = 0; i < otherSets; ++i) out.put(0).fillerList(4);
        out.put(0, 1, sequence.visibilitySet, 0, 1, sequence.frameSet, 0, 0);
    }
}

void putMaterials(Bytes& out, const ShapeSpec& spec) {
    out.u8(1).count(spec.materials.size());
    for (const ShapeSpec::Material& material : spec.materials) out.shortString(material.name);
    for (const ShapeSpec::Material& material : spec.materials) out.put(material.flags);
    out.filler(spec.materials.size() * (spec.version >= 21 ? 20 : 16));
}

void putSortingTables(Bytes& out, const MeshSpec& mesh) { out.list(mesh.clusters).put(1, 0, 1, 0, 1, 9999, 1, 0); }

std::vector<glm::vec3> normalsOf(const MeshSpec& mesh) { return {mesh.positions.size(), mesh.normal}; }

std::vector<glm::mat4> rowMajor(std::vector<glm::mat4> matrices) {
    for (glm::mat4& matrix : matrices) matrix = glm::transpose(matrix);
    return matrices;
}

void putStreamMesh(Bytes& out, const MeshSpec& mesh, int version) {
    if (mesh.type == MeshSpec::Null) return;
    const auto putIndex = [&](uint32_t index) { version == 18 ? out.u16(index) : out.put(index); };
    out.put(mesh.frames, 1).list(mesh.positions).list(mesh.uvs).list(normalsOf(mesh)).count(mesh.primitives.size());
    for (const MeshSpec::Primitive& primitive : mesh.primitives) {
        putIndex(primitive.start);
        putIndex(primitive.length);
        out.put(primitive.word);
    }
    out.count(mesh.indices.size());
    for (const uint32_t index : mesh.indices) putIndex(index);
    out.put(mesh.verticesPerFrame, mesh.flags);
    if (mesh.type == MeshSpec::Skin) {
        out.list(mesh.positions).list(normalsOf(mesh)).list(rowMajor(mesh.bindMatrices));
        out.list(mesh.influencedVertices).list(mesh.bones).list(mesh.boneNodes).list(mesh.weights);
    } else if (mesh.type == MeshSpec::Sorted) {
        putSortingTables(out, mesh);
        out.u8(1);
    } else if (mesh.type == MeshSpec::Decal) {
        if (version >= 17) out.fillerList(4).fillerList(4);
        out.fillerList(4).put(0);
    }
}

std::string streamFile(const ShapeSpec& spec) {
    Bytes out;
    out.u16(spec.version).u16(100).put(radius).filler(40).count(spec.nodes.size());
    for (const ShapeSpec::Node& node : spec.nodes) out.put(node.name, node.parent).filler(spec.version < 17 ? 1 : 0);
    out.count(spec.objects.size());
    for (const ShapeSpec::Object& object : spec.objects) out.put(0, object);
    out.fillerList(16).list(spec.frameLists).put(1, 0, 1, 0, 1, 0);

    // Version 15 leaves null meshes out, and reaches the others through a list.
    std::vector<MeshSpec> meshes;
    if (spec.version == 15) out.count(spec.meshes.size());
    for (const MeshSpec& mesh : spec.meshes) {
        const bool stored = spec.version > 15 || mesh.type != MeshSpec::Null;
        if (spec.version == 15) out.put(stored ? static_cast<int>(meshes.size()) : -1);
        if (stored) meshes.push_back(mesh);
    }
    if (spec.version < 17) out.fillerList(12);
    out.count(spec.nodes.size() + 1);
    for (const ShapeSpec::Node& node : spec.nodes) out.put(node.rotation, node.translation);
    out.filler(20).list(spec.states).fillerList(4).fillerList(8).count(spec.details.size());
    for (const ShapeSpec::Detail& detail : spec.details) out.put(0, detail.subShape, detail.slot, detail.size);
    putSequences(out, spec);
    out.count(meshes.size());
    for (const MeshSpec& mesh : meshes) putStreamMesh(out.put(mesh.type), mesh, spec.version);
    out.count(spec.names.size());
    for (const std::string& name : spec.names) out.count(name.size()).raw(name);
    putMaterials(out.put(1), spec);
    out.count(spec.looseSkins.size());
    for (const MeshSpec& skin : spec.looseSkins) putStreamMesh(out, skin, spec.version);
    if (!spec.looseSkins.empty()) out.put(1, 0);
    return out.data;
}

/// Every kind of animation data is there, a different number of each, for the reader to step over.
class BufferWriter {
public:
    explicit BufferWriter(const ShapeSpec& spec) : spec_(spec), version_(spec.version) {}

    std::string write() && {
        putCounts();
        putHierarchy();
        putStates();
        for (const MeshSpec& mesh : spec_.meshes) {
            words_.put(mesh.type);
            putMesh(mesh);
        }
        guard();
        for (const std::string& name : spec_.names) bytes_.raw(name).u8(0);
        guard();
        if (version_ < 23) putLooseSkins();

        for (Bytes* buffer : {&halves_, &bytes_}) buffer->filler((4 - buffer->data.size() % 4) % 4);
        const std::string buffers = words_.data + halves_.data + bytes_.data;
        Bytes out;
        out.u16(version_).u16(100).count(buffers.size() / 4).count(words_.data.size() / 4);
        out.count((words_.data.size() + halves_.data.size()) / 4).raw(buffers);
        putSequences(out, spec_);
        putMaterials(out, spec_);
        return out.data;
    }

private:
    void guard() {
        words_.count(guards_);
        halves_.u16(guards_);
        bytes_.u8(guards_++);
    }

    void animation(size_t words, size_t quaternions) {
        words_.filler(4 * words);
        halves_.filler(8 * quaternions);
        guard();
    }

    void putCounts() {
        words_.count(spec_.nodes.size()).count(spec_.objects.size()).put(1, 1).count(spec_.frameLists.size());
        version_ < 22 ? words_.count(spec_.nodes.size() + 2) : words_.put(2, 3, 1, 2, 3);
        if (version_ == 24) words_.put(2);
        words_.count(spec_.states.size()).put(3, 1).count(spec_.details.size()).count(spec_.meshes.size());
        if (version_ < 23) words_.count(spec_.looseSkins.size());
        words_.count(spec_.names.size()).put(0, 0);
        guard();
        words_.put(radius).filler(40);
        guard();
    }

    void putHierarchy() {
        for (const ShapeSpec::Node& node : spec_.nodes) words_.put(node.name, node.parent).filler(12);
        guard();
        for (const ShapeSpec::Object& object : spec_.objects) words_.put(0, object).filler(8);
        guard();
        animation(5, 0);  // One decal.
        for (const std::array<int, 2>& list : spec_.frameLists) words_.put(list).filler(12);
        guard();
        words_.put(0, 0, 0);
        guard();
        words_.count(spec_.nodes.size()).count(spec_.objects.size()).put(1);
        guard();
    }

    void putStates() {
        for (const ShapeSpec::Node& node : spec_.nodes) {
            halves_.put(node.rotation);
            words_.put(node.translation);
        }
        animation(version_ < 22 ? 2 * 3 : 3 * 3, 2);
        if (version_ >= 22) animation(1 + 2 * 3 + 3 * 3, 3);
        if (version_ == 24) animation(6, 2);
        words_.all(spec_.states);
        guard();
        animation(3, 0);
        animation(2, 0);
        for (const ShapeSpec::Detail& detail : spec_.details) words_.put(0, detail, detail.error, 0);
        guard();
    }

    void putLooseSkins() {
        for (size_t i = 0; i < spec_.details.size(); ++i) words_.put(0);
        for (size_t i = 0; i < spec_.details.size(); ++i) words_.count(i == 0 ? spec_.looseSkins.size() : 0);
        guard();
        for (const MeshSpec& skin : spec_.looseSkins) putMesh(skin);
        guard();
    }

    template <typename T>
    void putShared(const MeshSpec& mesh, const std::vector<T>& values) {
        words_.count(values.size());
        if (mesh.parent < 0) words_.all(values);
    }

    void putNormals(const MeshSpec& mesh) {
        if (mesh.parent >= 0) return;
        words_.all(normalsOf(mesh));
        if (version_ >= 22) bytes_.filler(mesh.positions.size());
    }

    void putPrimitives(const MeshSpec& mesh) {
        words_.count(mesh.primitives.size());
        for (const MeshSpec::Primitive& primitive : mesh.primitives) {
            halves_.u16(primitive.start).u16(primitive.length);
            words_.put(primitive.word);
        }
        words_.count(mesh.indices.size());
        for (const uint32_t index : mesh.indices) halves_.u16(index);
    }

    void putDecal(const MeshSpec& mesh) {
        if (version_ == 19) {
            guard();
            words_.filler(60);
        }
        putPrimitives(mesh);
        if (version_ == 19) animation(3, 0);
        words_.fillerList(36).put(0);
        guard();
    }

    void putMesh(const MeshSpec& mesh) {
        if (mesh.type == MeshSpec::Null) return;
        if (mesh.type == MeshSpec::Decal) return putDecal(mesh);
        const bool skin = mesh.type == MeshSpec::Skin;
        guard();
        words_.put(mesh.frames, 1, mesh.parent).filler(40);
        putShared(mesh, skin ? std::vector<glm::vec3>() : mesh.positions);
        putShared(mesh, mesh.uvs);
        if (!skin) putNormals(mesh);
        putPrimitives(mesh);
        halves_.filler(2);
        words_.put(1, mesh.verticesPerFrame, mesh.flags);
        guard();
        if (skin) {
            putShared(mesh, mesh.positions);
            putNormals(mesh);
            putShared(mesh, rowMajor(mesh.bindMatrices));
            putShared(mesh, mesh.influencedVertices);
            if (mesh.parent < 0) words_.all(mesh.bones).all(mesh.weights);
            putShared(mesh, mesh.boneNodes);
            guard();
        } else if (mesh.type == MeshSpec::Sorted) {
            putSortingTables(words_, mesh);
            words_.put(1);
            guard();
        }
    }

    const ShapeSpec& spec_;
    int version_;
    size_t guards_ = 0;
    Bytes words_;
    Bytes halves_;
    Bytes bytes_;
};

}  // namespace

std::string shapeFile(const ShapeSpec& spec) {
    return spec.version < 19 ? streamFile(spec) : BufferWriter(spec).write();
}

MeshSpec skinnedSquare() {
    glm::mat4 down(1.0f);
    down[3].z = -1.0f;
    return {.type = MeshSpec::Skin,
            .bindMatrices = {down, down},
            .boneNodes = {1, 0},
            .influencedVertices = {0, 1, 2, 3, 3},
            .bones = {1, 1, 1, 1, 0},
            .weights = {1, 1, 1, 0.5f, 0.5f}};
}

MeshSpec sortedSquare() {
    return {.type = MeshSpec::Sorted,
            .primitives = {{0, 6, MeshSpec::list}, {6, 6, MeshSpec::list}},
            .indices = {0, 1, 2, 2, 1, 3, 2, 1, 3, 0, 1, 2},
            .verticesPerFrame = 0,
            .clusters = {{.offset = 0.5f, .front = 1, .back = 2}, {.first = 0, .end = 1}, {.first = 1, .end = 2}}};
}

ShapeSpec fullShape(int version) {
    ShapeSpec spec{.version = version,
                   .nodes = {{}, {.parent = 0, .translation = {0, 0, 4}}},
                   .objects = {{1, 0, 0}, {1, 1, 0}, {2, 2, 1}, {1, 4, 0}},
                   .states = std::vector<ShapeSpec::State>(8),
                   .details = {{.size = 50}, {.slot = 1, .size = 5}, {.slot = 1, .size = -1}},
                   .meshes = {{.type = MeshSpec::Null}, {.type = MeshSpec::Decal}, {}, {}, sortedSquare()},
                   .sequences = {{}, {.name = 1, .firstState = 4, .visibilitySet = 0b100, .frameSet = 0b1}},
                   .materials = {{}, {"flame", 0x0800000C}},
                   .frameLists = {{2, 1}}};
    if (version >= 19) spec.meshes[3].parent = 2;
    if (version >= 23) {
        spec.objects.push_back({1, 5, -1});
        spec.meshes.push_back(skinnedSquare());
    } else {
        spec.looseSkins = {skinnedSquare()};
    }
    return spec;
}

}  // namespace test

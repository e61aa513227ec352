#include "write/dts.h"

#include <algorithm>

#include "write/bytes.h"

namespace art {
namespace {

/// A shape's values are dealt into three buffers by their width.
struct Buffers {
    Bytes words;
    Bytes halves;
    Bytes bytes;
    int guards = 0;

    void guard(int count = 1) {
        for (int i = 0; i < count; ++i, ++guards) {
            words.u32(guards);
            halves.u16(guards);
            bytes.u8(guards);
        }
    }
};

/// One triangle list for each material in use.
struct IndexedMesh {
    struct Run {
        size_t material = 0;
        size_t start = 0;
        size_t length = 0;
    };

    std::vector<Vertex> vertices;
    std::vector<size_t> indices;
    std::vector<Run> runs;

    void addCorner(const Vertex& corner) {
        const auto found = std::find_if(vertices.begin(), vertices.end(), [&](const Vertex& other) {
            return other.position == corner.position && other.normal == corner.normal && other.uv == corner.uv;
        });
        indices.push_back(found - vertices.begin());
        if (found == vertices.end()) vertices.push_back(corner);
    }
};

IndexedMesh indexed(const Mesh& mesh, const std::vector<Material>& materials) {
    IndexedMesh result;
    for (size_t slot = 0; slot < materials.size(); ++slot) {
        const size_t start = result.indices.size();
        for (const Face& face : mesh.faces) {
            if (face.material != materials[slot]) continue;
            for (size_t i = 2; i < face.corners.size(); ++i) {
                // The game's front faces are clockwise.
                for (const size_t corner : {size_t{0}, i, i - 1}) result.addCorner(face.corners[corner]);
            }
        }
        if (result.indices.size() > start) result.runs.push_back({slot, start, result.indices.size() - start});
    }
    return result;
}

float radiusOf(const base::Box& box) { return 0.5f * glm::length(box.size()); }

void writeMesh(Buffers& out, const IndexedMesh& mesh, const base::Box& box) {
    constexpr uint32_t indexedTriangles = 1U << 29U;
    out.words.u32(0);  // A standard mesh.
    out.guard();
    out.words.u32(1, 1, -1);  // Frames, material frames, parent.
    out.words.f32(box.min, box.max, box.centre(), radiusOf(box));
    out.words.u32(mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices) out.words.f32(vertex.position);
    out.words.u32(mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices) out.words.f32(vertex.uv);
    for (const Vertex& vertex : mesh.vertices) out.words.f32(vertex.normal);
    out.bytes.zeros(mesh.vertices.size());  // Packed normals, which no flag asks for.
    out.words.u32(mesh.runs.size());
    for (const IndexedMesh::Run& run : mesh.runs) {
        out.halves.u16(run.start, run.length);
        out.words.u32(indexedTriangles | run.material);
    }
    out.words.u32(mesh.indices.size());
    for (const size_t index : mesh.indices) out.halves.u16(index);
    out.words.u32(0, mesh.vertices.size(), 0);  // Merge indices, vertices per frame, flags.
    out.guard();
}

/// From the nodes to the triggers: one node with one object on it, standing still.
void writeHierarchy(Buffers& out, size_t meshes) {
    out.words.u32(0, -1, -1, -1, -1);
    out.guard();
    out.words.u32(1, meshes, 0, 0, -1, -1);
    out.guard(3);  // No decals or animated materials.
    out.words.u32(0, 0, 0);
    out.guard();
    out.words.u32(1, 1, 0);
    out.guard();
    out.halves.u16(0, 0, 0, 32767);
    out.words.f32(vec3(0.0f));
    out.guard(3);  // No keyframes, scales or ground frames.
    out.words.f32(1.0f);
    out.words.u32(0, 0);
    out.guard(3);  // No decal states or triggers.
}

void writeMaterials(Bytes& file, const std::vector<Material>& materials) {
    constexpr uint32_t repeats = 0x3;
    constexpr uint32_t translucent = 0x4;
    constexpr uint32_t selfLit = 0x20;
    constexpr uint32_t noEnvironmentMap = 0x40;
    file.u8(1);
    file.u32(materials.size());
    for (const Material& material : materials) file.text(material.texture);
    for (const Material& material : materials) {
        file.u32(noEnvironmentMap | (material.finish == Finish::Cutout ? translucent : repeats) |
                 (material.finish == Finish::Glowing ? selfLit : 0U));
    }
    for (size_t i = 0; i < 3 * materials.size(); ++i) file.u32(-1);    // Reflectance, bump and detail maps.
    for (size_t i = 0; i < 2 * materials.size(); ++i) file.f32(1.0f);  // Detail scales and reflection amounts.
}

}  // namespace

std::string writeShape(const std::vector<DetailLevel>& levels) {
    Mesh all;
    for (const DetailLevel& level : levels) all.add(level.mesh);
    const base::Box box = all.bounds();
    std::vector<Material> materials = all.materials();
    std::stable_partition(materials.begin(), materials.end(),
                          [](const Material& m) { return m.finish != Finish::Cutout; });
    const auto pixelsOf = [&](const DetailLevel& level) { return 1280.0f * radiusOf(box) / level.farthest; };

    std::vector<std::string> names{"root", "body"};
    for (const DetailLevel& level : levels) names.push_back("detail" + std::to_string(std::lround(pixelsOf(level))));

    Buffers out;
    out.words.u32(1, 1, 0, 1, 0);                          // Nodes, objects, decals, sub-shapes, animated materials.
    out.words.u32(0, 0, 0, 0, 0, 0);                       // Keyframes of five kinds, ground frames.
    out.words.u32(1, 0, 0, levels.size(), levels.size());  // Object and decal states, triggers, details, meshes.
    out.words.u32(names.size(), pixelsOf(levels.back()), levels.size() - 1);
    out.guard();
    out.words.f32(radiusOf(box), 0.5f * glm::length(vec2(box.size())), box.centre(), box.min, box.max);
    out.guard();
    writeHierarchy(out, levels.size());

    std::vector<IndexedMesh> meshes;
    for (size_t i = 0; i < levels.size(); ++i) {
        meshes.push_back(indexed(levels[i].mesh, materials));
        out.words.u32(2 + i, 0, i);
        out.words.f32(pixelsOf(levels[i]), -1.0f, -1.0f);  // Without errors, details are chosen by size.
        out.words.u32(meshes.back().indices.size() / 3);
    }
    out.guard();
    for (const IndexedMesh& mesh : meshes) writeMesh(out, mesh, box);
    out.guard();
    for (const std::string& name : names) out.bytes.data += name + '\0';
    out.guard();

    for (Bytes* buffer : {&out.halves, &out.bytes}) buffer->zeros((4 - buffer->data.size() % 4) % 4);
    const std::string body = out.words.data + out.halves.data + out.bytes.data;
    Bytes file;
    file.u16(24, 0);
    file.u32(body.size() / 4, out.words.data.size() / 4, (body.size() - out.bytes.data.size()) / 4);
    file.data += body;
    file.u32(0);  // Sequences.
    writeMaterials(file, materials);
    return file.data;
}

}  // namespace art

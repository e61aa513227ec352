#include "formats/dts/mesh.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "base/error.h"
#include "base/limits.h"

namespace formats::dts {
namespace {

constexpr uint32_t stripBit = 1U << 30U;
constexpr uint32_t fanBit = 1U << 31U;
constexpr uint32_t noMaterialBit = 1U << 28U;
constexpr uint32_t materialMask = noMaterialBit - 1;
constexpr uint32_t billboardBit = 1U << 31U;
constexpr uint32_t uprightBit = 1U << 29U;

void appendTriangles(std::span<const uint32_t> corners, uint32_t word, std::vector<uint32_t>& indices) {
    const bool fan = (word & fanBit) != 0;
    const bool strip = !fan && (word & stripBit) != 0;
    for (size_t i = 0; i + 2 < corners.size(); i += strip || fan ? 1 : 3) {
        uint32_t first = corners[fan ? 0 : i];
        uint32_t second = corners[i + 1];
        const uint32_t third = corners[i + 2];
        if (strip && i % 2 == 1) std::swap(first, second);
        // The file's front faces are clockwise.
        if (first != second && second != third && third != first) indices.insert(indices.end(), {first, third, second});
    }
}

/// A coarse detail can have fewer frames than its object's state expects.
size_t usableFrame(uint32_t frame, size_t frames) { return frame < frames ? frame : 0; }

struct FrameStart {
    uint64_t vertex = 0;
    uint64_t uv = 0;
};

FrameStart frameStart(const Mesh& mesh, const ObjectState& state) {
    const size_t frame = usableFrame(state.frame, mesh.frames);
    const size_t materialFrame = usableFrame(state.materialFrame, mesh.materialFrames);
    if (mesh.type == MeshType::Sorted) {
        return {mesh.sorting.firstVertex.valueOr(frame, 0),
                mesh.sorting.firstUv.valueOr(materialFrame != 0 ? materialFrame : frame, 0)};
    }
    const uint64_t perFrame = mesh.verticesPerFrame;
    return {mesh.type == MeshType::Skin ? 0 : frame * perFrame, materialFrame * perFrame};
}

}  // namespace

MeshPoser::MeshPoser(const Shape& shape, const std::string& file)
    : shape_(shape),
      file_(file),
      vertexBudget_(file, base::limits::modelVertices, "vertices"),
      indexBudget_(file, base::limits::modelIndices, "indices") {}

ShapeMesh MeshPoser::pose(const Mesh& stored, const ObjectState& state, int node) {
    ShapeMesh mesh;
    const bool sorted = stored.type == MeshType::Sorted;
    if (stored.type == MeshType::Decal || (!sorted && stored.verticesPerFrame == 0)) return mesh;
    if (node >= std::ssize(shape_.nodes)) throw base::InputError(file_, "is damaged: an object is on a missing node");
    if (node >= 0) mesh.toShape = shape_.nodes[node].toShape;
    mesh.visibility = std::min(state.visibility, 1.0f);
    if ((stored.flags & billboardBit) != 0) {
        mesh.billboard = (stored.flags & uprightBit) != 0 ? Billboard::Upright : Billboard::Facing;
    }
    addTriangles(stored, mesh);
    if (mesh.indices.empty()) return mesh;
    addVertices(stored, state, mesh);
    if (sorted) addClusters(stored.sorting, usableFrame(state.frame, stored.frames), mesh);
    return mesh;
}

void MeshPoser::addTriangles(const Mesh& stored, ShapeMesh& mesh) {
    for (const Primitive& primitive : stored.primitives) {
        if (uint64_t{primitive.start} + primitive.length > stored.indices.size()) {
            throw base::InputError(file_, "is damaged: a mesh uses more indices than it has");
        }
        const bool list = (primitive.word & (stripBit | fanBit)) == 0;
        indexBudget_.spend(std::max<size_t>(primitive.length, 3) * (list ? 1 : 3));
        const size_t first = mesh.indices.size();
        appendTriangles(std::span(stored.indices).subspan(primitive.start, primitive.length), primitive.word,
                        mesh.indices);

        const uint32_t slot = primitive.word & materialMask;
        const bool textured = (primitive.word & noMaterialBit) == 0 && slot < shape_.materials.size();
        const ShapePrimitive run{textured ? static_cast<int>(slot) : -1, static_cast<uint32_t>(first),
                                 static_cast<uint32_t>(mesh.indices.size() - first)};
        // Clusters refer to primitives by number. Elsewhere fewer runs mean fewer draw calls.
        const bool numbered = stored.type == MeshType::Sorted;
        if (!numbered && !mesh.primitives.empty() && mesh.primitives.back().material == run.material) {
            mesh.primitives.back().indexCount += run.indexCount;
        } else if (numbered || run.indexCount > 0) {
            mesh.primitives.push_back(run);
        }
    }
}

/// Numbers the vertices in the order of first use, and returns their old numbers.
std::vector<uint32_t> MeshPoser::renumber(std::vector<uint32_t>& indices, size_t available) {
    const size_t highest = std::ranges::max(indices);
    if (highest >= available) throw base::InputError(file_, "is damaged: a mesh uses more vertices than it has");
    vertexBudget_.spend(highest + 1);
    constexpr uint32_t unused = UINT32_MAX;
    std::vector<uint32_t> newNumbers(highest + 1, unused);
    std::vector<uint32_t> oldNumbers;
    for (uint32_t& index : indices) {
        if (newNumbers[index] == unused) {
            newNumbers[index] = static_cast<uint32_t>(oldNumbers.size());
            oldNumbers.push_back(index);
        }
        index = newNumbers[index];
    }
    return oldNumbers;
}

std::vector<ShapeVertex> MeshPoser::poseSkin(const Skin& skin) {
    if (skin.influences > std::min({skin.vertices.size(), skin.bones.size(), skin.weights.size()})) {
        throw base::InputError(file_, "is damaged: a skin lacks some of its weights");
    }
    vertexBudget_.spend(std::max(skin.positions.size(), skin.influences));
    std::vector<ShapeVertex> posed(skin.positions.size(), {.normal = glm::vec3(0.0f)});
    for (size_t i = 0; i < skin.influences; ++i) {
        const uint32_t vertex = skin.vertices[i];
        const uint32_t bone = skin.bones[i];
        const uint32_t node = skin.boneNodes.valueOr(bone, UINT32_MAX);
        if (vertex >= posed.size() || bone >= skin.bindMatrices.size() || node >= shape_.nodes.size()) {
            throw base::InputError(file_, "is damaged: a skin refers to a missing vertex or bone");
        }
        // A row vector times the matrix as read is the row-major matrix times a column.
        const glm::mat4 bind = skin.bindMatrices[bone];
        const glm::vec3 position = glm::vec4(skin.positions[vertex], 1.0f) * bind;
        const glm::vec3 normal = glm::vec4(skin.normals.valueOr(vertex, glm::vec3(0.0f)), 0.0f) * bind;
        const glm::mat4& toShape = shape_.nodes[node].toShape;
        posed[vertex].position += skin.weights[i] * glm::vec3(toShape * glm::vec4(position, 1.0f));
        posed[vertex].normal += skin.weights[i] * glm::vec3(toShape * glm::vec4(normal, 0.0f));
    }
    return posed;
}

void MeshPoser::addVertices(const Mesh& stored, const ObjectState& state, ShapeMesh& mesh) {
    const bool skinned = stored.type == MeshType::Skin;
    const std::vector<ShapeVertex> skin = skinned ? poseSkin(stored.skin) : std::vector<ShapeVertex>();
    const FrameStart start = frameStart(stored, state);
    const uint64_t all = skinned ? skin.size() : stored.positions.size();
    for (const uint32_t number : renumber(mesh.indices, all - std::min(all, start.vertex))) {
        const size_t index = start.vertex + number;
        ShapeVertex vertex = skinned
                                 ? skin[index]
                                 : ShapeVertex{stored.positions[index], stored.normals.valueOr(index, glm::vec3(0.0f))};
        vertex.position = checkedPoint(file_, vertex.position);
        vertex.normal = usableNormal(vertex.normal);
        vertex.uv = usableUv(stored.uvs.valueOr(start.uv + number, glm::vec2(0.0f)));
        mesh.vertices.push_back(vertex);
    }
}

void MeshPoser::addClusters(const Sorting& sorting, size_t frame, ShapeMesh& mesh) {
    const size_t count = sorting.clusters.size();
    vertexBudget_.spend(count);
    const auto link = [count](int32_t next) { return next >= 0 && std::cmp_less(next, count) ? next : -1; };
    const auto primitives = static_cast<int32_t>(mesh.primitives.size());
    for (size_t i = 0; i < count; ++i) {
        const Cluster cluster = sorting.clusters[i];
        const int32_t first = std::clamp(cluster.firstPrimitive, 0, primitives);
        // Exporters leave the plane unset where both ways lead to the same cluster.
        mesh.clusters.push_back(
            {.firstPrimitive = static_cast<uint32_t>(first),
             .endPrimitive = static_cast<uint32_t>(std::clamp(cluster.endPrimitive, first, primitives)),
             .normal = inRange(cluster.normal) ? cluster.normal : glm::vec3(0.0f),
             .offset = finiteOrZero(cluster.offset),
             .front = link(cluster.front),
             .back = link(cluster.back)});
    }
    mesh.startCluster = link(sorting.startCluster.valueOr(frame, 0));
    mesh.alwaysWriteDepth = sorting.alwaysWriteDepth;
}

}  // namespace formats::dts

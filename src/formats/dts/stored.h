// A .dts file as it is stored, whichever of its two layouts it has. Indices are not yet checked, and the arrays are
// views of the file's bytes. dts.h is the public face.
#pragma once

#include <glm/ext/vector_int4_sized.hpp>
#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "formats/byte_reader.h"

namespace formats::dts {

enum class MeshType : uint32_t { Standard, Skin, Decal, Sorted, Null };

using Quaternion = glm::i16vec4;

struct Primitive {
    uint32_t start = 0;
    uint32_t length = 0;
    uint32_t word = 0;  ///< The kind of primitive and its material.
};

struct Cluster {
    int32_t firstPrimitive = 0;
    int32_t endPrimitive = 0;
    glm::vec3 normal{0.0f};
    float offset = 0.0f;
    int32_t front = 0;
    int32_t back = 0;
};

struct Sorting {
    PackedArray<Cluster> clusters;
    /// These three are by frame.
    PackedArray<int32_t> startCluster;
    PackedArray<uint32_t> firstVertex;
    PackedArray<uint32_t> firstUv;
    bool alwaysWriteDepth = false;
};

struct Skin {
    PackedArray<glm::vec3> positions;
    PackedArray<glm::vec3> normals;
    PackedArray<glm::mat4> bindMatrices;  ///< By bone; row-major.
    PackedArray<uint32_t> boneNodes;
    /// These three are by influence. Shared ones can be longer than `influences`.
    PackedArray<uint32_t> vertices;
    PackedArray<uint32_t> bones;
    PackedArray<float> weights;
    size_t influences = 0;
};

struct Mesh {
    MeshType type = MeshType::Null;
    uint32_t frames = 0;
    uint32_t materialFrames = 0;
    PackedArray<glm::vec3> positions;
    PackedArray<glm::vec3> normals;
    PackedArray<glm::vec2> uvs;
    std::vector<Primitive> primitives;
    std::vector<uint32_t> indices;
    uint32_t verticesPerFrame = 0;
    uint32_t flags = 0;
    Skin skin;
    Sorting sorting;
};

struct Node {
    uint32_t name = 0;
    int32_t parent = -1;
    Quaternion rotation{0};
    glm::vec3 translation{0.0f};
};

struct Object {
    int32_t meshCount = 0;
    int32_t firstMesh = 0;
    int32_t node = -1;
};

struct ObjectState {
    float visibility = 1.0f;
    uint32_t frame = 0;
    uint32_t materialFrame = 0;
};

struct Range {
    uint32_t first = 0;
    uint32_t count = 0;
};

struct Detail {
    int32_t subShape = 0;
    int32_t meshSlot = 0;
    float size = 0.0f;
    float averageError = -1.0f;
    float maxError = -1.0f;
};

struct FrameList {
    uint32_t name = 0;
    uint32_t material = 0;
};

/// Bit i of the words is object i.
using ObjectSet = PackedArray<uint32_t>;

struct Sequence {
    uint32_t name = 0;
    uint32_t keyframes = 0;
    uint32_t firstObjectState = 0;
    ObjectSet visibility;
    ObjectSet frame;
    ObjectSet materialFrame;
};

struct Material {
    std::string name;
    uint32_t flags = 0;
};

struct StoredShape {
    int version = 0;
    float radius = 0.0f;
    int32_t smallestVisibleDetail = -1;
    std::vector<Node> nodes;
    std::vector<Object> objects;
    PackedArray<ObjectState> objectStates;
    std::vector<FrameList> frameLists;
    std::vector<Range> subShapes;  ///< Of objects.
    std::vector<Detail> details;
    std::vector<Mesh> meshes;
    PackedArray<int32_t> meshNumbers;  ///< In version 15, objects reach their meshes through this.
    std::vector<Mesh> skins;           ///< Those that belong to no object, up to version 22.
    std::vector<Range> skinsBySlot;
    std::vector<std::string> names;
    std::vector<Sequence> sequences;
    std::vector<Material> materials;
};

/// The two layouts, each from after the file's first four bytes: versions 19 to 24, and 15 to 18.
[[nodiscard]] StoredShape readBuffers(ByteReader& reader, int version, const std::string& file);
[[nodiscard]] StoredShape readStream(ByteReader& reader, int version, const std::string& file);

/// What both layouts store alike.
[[nodiscard]] float readRadiusAndBounds(ByteReader& reader);
[[nodiscard]] Object readObject(ByteReader& reader);
[[nodiscard]] Detail readDetail(ByteReader& reader);
[[nodiscard]] MeshType readMeshType(ByteReader& reader);
[[nodiscard]] Sorting readSortingTables(ByteReader& reader);
[[nodiscard]] std::vector<Sequence> readSequences(ByteReader& reader, int version);
[[nodiscard]] std::vector<Material> readMaterials(ByteReader& reader, int version);
[[nodiscard]] std::string checkedName(std::string_view name, const std::string& file);

}  // namespace formats::dts

// Writes small .dts files of any version. The defaults are one textured square on one node.
#pragma once

#include <array>
#include <cstdint>
#include <glm/ext/vector_int4_sized.hpp>
#include <glm/glm.hpp>
#include <string>
#include <vector>

namespace test {

struct MeshSpec {
    enum Type : uint32_t { Standard, Skin, Decal, Sorted, Null };
    static constexpr uint32_t list = 0x20000000;
    static constexpr uint32_t strip = 0x60000000;
    static constexpr uint32_t fan = 0xA0000000;
    static constexpr uint32_t noMaterial = 0x10000000;

    struct Primitive {
        uint32_t start = 0;
        uint32_t length = 4;
        uint32_t word = strip;
    };
    struct Cluster {
        int first = 0;
        int end = 0;
        glm::vec3 normal{1, 0, 0};
        float offset = 0;
        int front = -1;
        int back = -1;
    };

    Type type = Standard;
    int parent = -1;
    int frames = 1;
    /// Clockwise as a strip from above. A skin stores them as its bind pose.
    std::vector<glm::vec3> positions{{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}};
    std::vector<glm::vec2> uvs{{0, 0}, {0, 1}, {1, 0}, {1, 1}};
    glm::vec3 normal{0, 0, 2};
    std::vector<Primitive> primitives{Primitive{0, 4, strip}};
    std::vector<uint32_t> indices{0, 1, 2, 3};
    int verticesPerFrame = 4;
    uint32_t flags = 0;

    std::vector<glm::mat4> bindMatrices;
    std::vector<int> boneNodes;
    std::vector<int> influencedVertices;
    std::vector<int> bones;
    std::vector<float> weights;

    std::vector<Cluster> clusters;
};

struct ShapeSpec {
    struct Node {
        int name = 0;
        int parent = -1;
        glm::i16vec4 rotation{0, 0, 0, 32767};
        glm::vec3 translation{0};
    };
    struct Object {
        int meshCount = 1;
        int firstMesh = 0;
        int node = 0;
    };
    struct State {
        float visibility = 1;
        int frame = 0;
        int materialFrame = 0;
    };
    struct Detail {
        int subShape = 0;
        int slot = 0;
        float size = 10;
        float error = -1;
    };
    struct Sequence {
        int name = 0;
        int keyframes = 2;
        int firstState = 0;
        uint32_t visibilitySet = 0;
        uint32_t frameSet = 0;
    };
    struct Material {
        std::string name = "skins\\wall";
        uint32_t flags = 0x3;
    };

    int version = 24;
    std::vector<std::string> names{"root", "Visibility", "fire.ifl"};
    std::vector<Node> nodes = std::vector<Node>(1);
    std::vector<Object> objects = std::vector<Object>(1);
    std::vector<State> states = std::vector<State>(1);
    std::vector<Detail> details = std::vector<Detail>(1);
    std::vector<MeshSpec> meshes = std::vector<MeshSpec>(1);
    std::vector<MeshSpec> looseSkins;  ///< Up to version 22; all belong to the first detail.
    std::vector<Sequence> sequences;
    std::vector<Material> materials = std::vector<Material>(1);
    std::vector<std::array<int, 2>> frameLists;  ///< A name and a material.
};

[[nodiscard]] std::string shapeFile(const ShapeSpec& spec);

/// The square, with its bind pose 1 m down. Vertex 3 hangs half on node 0 and half on node 1, the others on node 0.
[[nodiscard]] MeshSpec skinnedSquare();
/// The square in two orderings, which the side of the plane x = 0.5 chooses between.
[[nodiscard]] MeshSpec sortedSquare();
/// Every kind of part that the version has. Three squares are drawn: a standard, a sorted and a skinned one.
[[nodiscard]] ShapeSpec fullShape(int version);

}  // namespace test

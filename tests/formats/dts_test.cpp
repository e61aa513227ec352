#include "formats/dts/dts.h"

#include <cmath>

#include "base/error.h"
#include "promises.h"
#include "shape_file.h"
#include "support/catch.h"

using namespace formats;
using test::MeshSpec;
using test::ShapeSpec;
using Points = std::vector<glm::vec3>;

namespace {

Shape readDts(const ShapeSpec& spec, ShapePose pose = ShapePose::Default) {
    Shape shape = readShape(shapeFile(spec), "a.dts", pose);
    CHECK(test::brokenPromise(shape).empty());
    return shape;
}

ShapeMesh onlyMesh(const ShapeSpec& spec) {
    const Shape shape = readDts(spec);
    REQUIRE(shape.details.size() == 1);
    REQUIRE(shape.details[0].meshes.size() == 1);
    return shape.details[0].meshes[0];
}

Points cornersOf(const ShapeMesh& mesh) {
    Points corners;
    for (const uint32_t index : mesh.indices) corners.push_back(mesh.vertices[index].position);
    return corners;
}

auto anyVersion() { return Catch::Generators::range(15, 25); }

}  // namespace

TEST_CASE("A square reads alike in every version of shape") {
    const int version = GENERATE(anyVersion());
    CAPTURE(version);
    const Shape shape = readDts({.version = version});
    CHECK(shape.version == version);
    CHECK(shape.radius == 2.5f);
    CHECK(shape.nodes.at(0).name == "root");
    CHECK(shape.materials.at(0).name == "skins\\wall");
    const ShapeMesh& mesh = shape.details.at(0).meshes.at(0);
    CHECK(cornersOf(mesh) == Points{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}});
    CHECK(mesh.primitives.at(0).material == 0);
    for (const ShapeVertex& vertex : mesh.vertices) {
        CHECK(vertex.uv == glm::vec2(vertex.position));
        CHECK(vertex.normal == glm::vec3(0, 0, 1));
    }
}

TEST_CASE("Every version reads past decals, null meshes and animation to what is drawn") {
    const int version = GENERATE(anyVersion());
    CAPTURE(version);
    const Shape shape = readDts(test::fullShape(version));
    REQUIRE(shape.details.size() == 2);
    CHECK(shape.details[0].meshes.size() == 3);
    CHECK(countTriangles(shape.details[0]) == 2 + 4 + 2);
    CHECK(boundsOf(shape.details[0]).min == glm::vec3(0, 0, -1));
    CHECK(boundsOf(shape.details[0]).max == glm::vec3(1, 1, 4));
    CHECK(countTriangles(shape.details[1]) == 2);
    CHECK(shape.materials.at(0).frameList.empty());
    CHECK(shape.materials.at(1).frameList == "fire.ifl");
}

TEST_CASE("A shape that is cut short anywhere is refused") {
    const std::string bytes = shapeFile(test::fullShape(GENERATE(anyVersion())));
    for (size_t size = 0; size < bytes.size(); ++size) {
        REQUIRE_THROWS_AS(readShape(bytes.substr(0, size), "a.dts"), base::InputError);
    }
}

TEST_CASE("Lists, strips and fans all face counter-clockwise, without their empty triangles") {
    ShapeSpec spec;
    spec.meshes[0].indices = {0, 1, 2, 2, 1, 3, 0, 1, 3, 2, 0, 0, 0, 1, 2, 3};
    spec.meshes[0].primitives = {{0, 7, MeshSpec::list},
                                 {6, 4, MeshSpec::fan},
                                 {10, 6, MeshSpec::strip | MeshSpec::noMaterial},
                                 {0, 3, MeshSpec::list | 9}};
    const ShapeMesh mesh = onlyMesh(spec);
    const Points corners = cornersOf(mesh);
    REQUIRE(corners.size() == 7 * 3);
    for (size_t i = 0; i < corners.size(); i += 3)
        CHECK(cross(corners[i + 1] - corners[i], corners[i + 2] - corners[i]).z == 1);
    REQUIRE(mesh.primitives.size() == 2);
    CHECK(mesh.primitives[0].indexCount == 4 * 3);
    CHECK(mesh.primitives[1].material == -1);
}

TEST_CASE("A node turns by the conjugate of its quaternion, after its children") {
    const Shape shape = readDts({.nodes = {{.rotation = {0, 0, 23170, 23170}, .translation = {0, 0, 5}},
                                           {.parent = 0, .translation = {2, 0, 0}}},
                                 .objects = {{.node = 1}}});
    const glm::mat4 toShape = shape.details.at(0).meshes.at(0).toShape;
    CHECK(toShape == shape.nodes[1].toShape);
    CHECK(shape.nodes[1].local[3] == glm::vec4(2, 0, 0, 1));
    CHECK_THAT(distance(toShape * glm::vec4(1, 0, 0, 1), glm::vec4(0, -3, 5, 1)), Near(0, 1e-3));
}

TEST_CASE("A skin is posed by its weighted bones") {
    const ShapeMesh mesh = onlyMesh({.version = GENERATE(anyVersion()),
                                     .nodes = {{}, {.translation = {0, 0, 4}}},
                                     .meshes = {test::skinnedSquare()}});
    CHECK(cornersOf(mesh) == Points{{0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {1, 0, -1}, {1, 1, 1}, {0, 1, -1}});
    CHECK(mesh.vertices.back().normal == glm::vec3(0, 0, 1));
    CHECK(mesh.vertices.back().uv == glm::vec2(1, 1));
}

TEST_CASE("A mesh draws its own triangles over the data of its parent's parent") {
    const MeshSpec base = GENERATE(MeshSpec{}, test::skinnedSquare());
    ShapeSpec spec{.version = GENERATE(19, 22, 24), .nodes = {{}, {}}, .meshes = {base, base, base}};
    const Points own = cornersOf(onlyMesh(spec));
    spec.objects[0].firstMesh = 2;
    spec.meshes[1].parent = 0;
    spec.meshes[2].parent = 1;
    spec.meshes[2].primitives[0].length = 3;
    CHECK(cornersOf(onlyMesh(spec)) == Points(own.begin(), own.begin() + 3));
}

TEST_CASE("A sorted mesh keeps each ordering and the walk between them") {
    const ShapeMesh mesh = onlyMesh({.version = GENERATE(anyVersion()), .meshes = {test::sortedSquare()}});
    CHECK(mesh.alwaysWriteDepth);
    CHECK(mesh.startCluster == 0);
    REQUIRE(mesh.clusters.size() == 3);
    CHECK(mesh.clusters[0].normal == glm::vec3(1, 0, 0));
    CHECK(mesh.clusters[0].offset == 0.5f);
    CHECK(mesh.clusters[0].front == 1);
    CHECK(mesh.clusters[0].back == 2);
    CHECK(mesh.primitives.at(mesh.clusters[2].firstPrimitive).firstIndex == 6);
}

TEST_CASE("Clusters that point nowhere end the walk") {
    ShapeSpec spec{.meshes = {test::sortedSquare()}};
    spec.meshes[0].clusters = {{.first = -5, .end = 99, .normal = glm::vec3(NAN), .front = 99, .back = -7}};
    const ShapeCluster cluster = onlyMesh(spec).clusters.at(0);
    CHECK(cluster.endPrimitive == 2);
    CHECK(cluster.front == -1);
}

TEST_CASE("An object's state chooses the frame, or the first if the mesh has too few") {
    const auto [frame, height] = GENERATE(table<int, float>({{0, 0}, {1, 7}, {2, 0}, {-1, 0}}));
    ShapeSpec spec{.states = {{.frame = frame}}};
    MeshSpec& mesh = spec.meshes[0];
    mesh.frames = 2;
    for (int i = 0; i < 4; ++i) mesh.positions.push_back(mesh.positions[i] + glm::vec3(0, 0, 7));
    CHECK(onlyMesh(spec).vertices[0].position.z == height);
}

TEST_CASE("Mesh flags make the two kinds of billboard") {
    const auto [flags, kind] = GENERATE(table<uint32_t, Billboard>(
        {{0x20000003, Billboard::No}, {0x80000000, Billboard::Facing}, {0xA0000000, Billboard::Upright}}));
    CHECK(onlyMesh({.meshes = {{.flags = flags}}}).billboard == kind);
}

TEST_CASE("Material flags become a blend and the sampling settings") {
    const Shape shape = readDts({.materials = {{"a", 0x19}, {"b", 0x6}, {"c", 0x1C}, {std::string("d\0x", 3), 0x1B4}}});
    const std::vector<ShapeMaterial>& materials = shape.materials;
    REQUIRE(materials.size() == 4);
    CHECK(materials[0].blend == ShapeBlend::Opaque);
    CHECK((materials[0].repeatU && !materials[0].repeatV && materials[0].mipmaps && !materials[0].selfLit));
    CHECK(materials[1].blend == ShapeBlend::Translucent);
    CHECK((!materials[1].repeatU && materials[1].repeatV && !materials[1].clearBorder));
    CHECK(materials[2].blend == ShapeBlend::Additive);
    CHECK(materials[3].blend == ShapeBlend::Subtractive);
    CHECK((materials[3].selfLit && !materials[3].mipmaps && materials[3].clearBorder));
    CHECK(materials[3].name == "d");
}

TEST_CASE("Only details with geometry of their own are kept, largest first") {
    const Shape shape =
        readDts({.details = {{.size = 0, .error = 0.5f}, {.size = -1}, {.subShape = -1, .size = 3}, {.size = 20}}});
    REQUIRE(shape.details.size() == 2);
    CHECK(shape.details[0].size == 20);
    CHECK(shape.details[1].averageError == 0.5f);
    CHECK(shape.chooseByError);
    CHECK_FALSE(readDts({}).chooseByError);
}

TEST_CASE("A shape with nothing to draw has no details") {
    CHECK(readDts({.states = {{.visibility = 0.01f}}}).details.empty());
    CHECK(readDts({.details = {{.slot = 1}}}).details.empty());
    CHECK(readDts({.meshes = {{.verticesPerFrame = 0}}}).details.empty());
    CHECK(readDts({.meshes = {{.primitives = {}}}}).details.empty());
}

TEST_CASE("The intact pose takes visibility from the first keyframe of the Visibility sequence") {
    const ShapeSpec spec{.version = GENERATE(range(17, 25)),
                         .objects = {{}, {}, {}},
                         .states = {{1}, {0}, {1}, /* keyframes: */ {0}, {0}, {0.5f}, {0}, {0}, {1}},
                         .sequences = {{.visibilitySet = 0b111},
                                       {.name = 1, .firstState = 3, .visibilitySet = 0b110, .frameSet = 0b001}}};
    const auto visibilities = [&](ShapePose pose) {
        const Shape shape = readDts(spec, pose);
        std::vector<float> values;
        for (const ShapeMesh& mesh : shape.details.at(0).meshes) values.push_back(mesh.visibility);
        return values;
    };
    CHECK(visibilities(ShapePose::Default) == std::vector<float>{1, 1});
    CHECK(visibilities(ShapePose::Intact) == std::vector<float>{1, 0.5f});
}

TEST_CASE("Unusable normals and texture coordinates are replaced") {
    const ShapeMesh mesh =
        onlyMesh({.meshes = {{.uvs = {{NAN, INFINITY}}, .normal = glm::vec3(GENERATE(0.0f, NAN, 3e38f))}}});
    for (const ShapeVertex& vertex : mesh.vertices) {
        CHECK(vertex.uv == glm::vec2(0));
        CHECK(vertex.normal == glm::vec3(0, 0, 1));
    }
}

TEST_CASE("Check values wrap in a shape of many meshes") {
    CHECK(onlyMesh({.objects = {{.firstMesh = 199}}, .meshes = std::vector<MeshSpec>(200)}).vertices.size() == 4);
}

TEST_CASE("A damaged shape is refused with its cause") {
    CHECK_THROWS_WITH(readDts({.version = 14}), Says("a.dts: claims version 14, which fogdemo does not read"));
    CHECK_THROWS_WITH(readDts({.version = 25}), Says("claims version 25"));
    CHECK_THROWS_WITH(readDts({.nodes = {{.parent = 0}}}), Says("precedes its parent"));
    CHECK_THROWS_WITH(readDts({.objects = {{.node = 1}}}), Says("missing node"));
    CHECK_THROWS_WITH(readDts({.objects = {{.firstMesh = 1}}}), Says("missing mesh"));
    CHECK_THROWS_WITH(readDts({.details = {{.subShape = 1}}}), Says("missing sub-shape"));
    CHECK_THROWS_WITH(readDts({.meshes = {{.type = static_cast<MeshSpec::Type>(5)}}}), Says("no mesh has type 5"));
    CHECK_THROWS_WITH(readDts({.meshes = {{.parent = 0}}}), Says("shares the data of a later one"));
    CHECK_THROWS_WITH(readDts({.meshes = {{.indices = {0, 1, 2}}}}), Says("more indices than it has"));
    CHECK_THROWS_WITH(readDts({.meshes = {{.indices = {0, 1, 2, 4}}}}), Says("more vertices than it has"));
    CHECK_THROWS_WITH(readDts({.meshes = {test::skinnedSquare()}}), Says("missing vertex or bone"));
    CHECK_THROWS_WITH(readDts({.meshes = {{.positions = Points(4, glm::vec3(NAN))}}}), Says("from the origin"));

    std::string bytes = test::shapeFile({});
    constexpr size_t firstCheckValue = 16 + 19 * 4;
    bytes[firstCheckValue] = 1;
    CHECK_THROWS_WITH(readShape(bytes, "a.dts"), Says("check value 0 is wrong"));
}

TEST_CASE("A chain of nodes that grows without bound is refused") {
    ShapeSpec spec{.nodes = {}};
    for (int i = 0; i < 100; ++i) spec.nodes.push_back({.parent = i - 1, .rotation = glm::i16vec4(32767)});
    CHECK_THROWS_WITH(readDts(spec), Says("from the origin"));
}

// Small files that ask for too much. Each is read under a cap on memory and time.
#include "base/limits.h"

#include "formats/dif/dif.h"
#include "formats/dml.h"
#include "formats/dts/dts.h"
#include "formats/script/datablocks.h"
#include "formats/script/mis.h"
#include "interior_file.h"
#include "shape_file.h"
#include "support/catch.h"
#include "support/child.h"

using namespace formats;
using test::InteriorSpec;
using test::MeshSpec;
using test::repeated;
using test::ShapeSpec;
namespace limits = base::limits;

namespace {

template <typename Read>
std::string outcome(const Read& read, const std::string& bytes) {
    return test::outcomeUnderCaps([&] { static_cast<void>(read(bytes, "a")); });
}

Mission readAnyMission(std::string_view bytes, const std::string& file) { return readMission(bytes, file); }
void scan(std::string_view bytes, const std::string& file) { DatablockSet().scan(bytes, file); }
Shape readDefaultShape(std::string_view bytes, const std::string& file) { return readShape(bytes, file); }

std::string outcome(const ShapeSpec& spec) { return outcome(readDefaultShape, shapeFile(spec)); }
std::string outcome(const InteriorSpec& spec) { return outcome(readInterior, interiorFile(spec)); }

std::string tooMany(const std::string& things, size_t limit) {
    return "a: has too many " + things + ": the limit is " + std::to_string(limit);
}

/// Each of `count` surfaces is in the one zone.
InteriorSpec manySurfaces(uint16_t count, const InteriorSpec::Surface& surface) {
    InteriorSpec spec{.version = 13, .surfaces = std::vector(count, surface), .zones = {{}}};
    for (uint16_t i = 0; i < count; ++i) spec.zones[0].push_back(i);
    return spec;
}

}  // namespace

TEST_CASE("Text past the size limit is refused") {
    const std::string text(limits::textFileBytes + 1, ' ');
    CHECK(outcome(readAnyMission, text) == tooMany("bytes", limits::textFileBytes));
    CHECK(outcome(scan, text) == tooMany("bytes", limits::textFileBytes));
    CHECK(outcome(readMaterialList, text) == tooMany("bytes", limits::textFileBytes));
}

TEST_CASE("A mission is read up to each limit and refused past it") {
    CHECK(outcome(readAnyMission, repeated("new A(){", limits::nesting)) == "done");
    CHECK(outcome(readAnyMission, repeated("new A(){", limits::nesting + 1)) ==
          tooMany("levels of objects within objects", limits::nesting));
    CHECK(outcome(readAnyMission, repeated("new A();", limits::objects)) == "done");
    CHECK(outcome(readAnyMission, repeated("new A();", limits::objects + 1)) == tooMany("objects", limits::objects));
    CHECK(outcome(readAnyMission, "new Sky(){" + repeated("a=1;", limits::fields + 1)) ==
          tooMany("fields", limits::fields));
}

TEST_CASE("Deep brackets and long runs of one token cost no more than their length") {
    const std::string piece = GENERATE("(", "{", "a[", "1@", "/*", "\"\n", "new ", "$a=");
    CAPTURE(piece);
    CHECK(outcome(readAnyMission, "new A();" + repeated(piece, 100'000)) == "done");
    CHECK(outcome(readAnyMission, "new A(){b=" + repeated(piece, 100'000)) == "done");
}

TEST_CASE("Scripts with too many datablocks or fields are refused") {
    std::string script;
    for (size_t i = 0; i <= limits::objects; ++i) script += "datablock A(" + std::to_string(i) + ");";
    CHECK(outcome(scan, script) == tooMany("datablocks", limits::objects));
    CHECK(outcome(scan, "datablock A(B){" + repeated("a=1;", limits::fields + 1)) ==
          tooMany("datablock fields", limits::fields));
}

TEST_CASE("A material list with too many or too long names is refused") {
    CHECK(outcome(readMaterialList, repeated("a\n", limits::modelParts + 1)) == tooMany("names", limits::modelParts));
    CHECK(outcome(readMaterialList, "\1\xFF\xFF\xFF\xFF") == tooMany("names", limits::modelParts));
    CHECK(outcome(readMaterialList, repeated("a", 256)) == tooMany("bytes in a name", limits::nameBytes));
}

TEST_CASE("A huge picture of any format is refused before it is decoded") {
    const std::string bytes = GENERATE(test::rawPng(16'000, 16'000, 6, ""), test::bm8File(16'000, 16'000, false),
                                       test::bmpFile(16'000, -16'000), test::gifFile(16'000, 16'000));
    CHECK(outcome(readImage, bytes) == "a: has a picture of 16000 x 16000 pixels: the limit is 1 to 4096 a side");
}

TEST_CASE("A tiny PNG whose data unpacks to far more is refused") {
    CHECK_THAT(outcome(readImage, test::rawPng(1, 1, 0, test::packedZeros(64 * limits::mebibyte))),
               Says("more than its size can hold"));
}

TEST_CASE("A JPEG of endless scans is refused") {
    const std::string scans = repeated(std::string_view("\xFF\xDA\0\x08", 4), limits::jpegScans);
    CHECK(outcome(readImage, test::jpegFile() + scans) == tooMany("JPEG scans", limits::jpegScans));
}

TEST_CASE("No huge count anywhere in a shape or an interior is trusted") {
    const auto withEachWordHuge = [](const auto& read) {
        return [&read](const std::string& bytes, const std::string& file) {
            for (size_t at = 0; at + 4 <= bytes.size(); ++at) {
                try {
                    static_cast<void>(read(std::string(bytes).replace(at, 4, "\xF0\xFF\xFF\x7F"), file));
                } catch (const base::InputError&) {
                    continue;  // As good as reading it. Anything else reaches the parent.
                }
            }
        };
    };
    for (const int version : {15, 18, 19, 24})
        CHECK(outcome(withEachWordHuge(readDefaultShape), shapeFile(test::fullShape(version))) == "done");
    for (const int version : {0, 13})
        CHECK(outcome(withEachWordHuge(readInterior), interiorFile(test::fullInterior(version))) == "done");
}

TEST_CASE("A shape that multiplies its data past a limit is refused") {
    const std::vector<ShapeSpec::Object> objects(2000);
    const MeshSpec farVertex{.positions = std::vector<glm::vec3>(60'000), .indices = {0, 1, 2, 59'999}};
    CHECK(outcome(ShapeSpec{.objects = objects, .meshes = {farVertex}}) == tooMany("vertices", limits::modelVertices));

    const MeshSpec overlapping{.primitives = std::vector<MeshSpec::Primitive>(60'000, {0, 60'000}),
                               .indices = std::vector<uint32_t>(60'000)};
    CHECK(outcome(ShapeSpec{.meshes = {overlapping}}) == tooMany("indices", limits::modelIndices));

    CHECK(outcome(ShapeSpec{.objects = objects, .details = std::vector<ShapeSpec::Detail>(2000, {.slot = 1})}) ==
          tooMany("meshes in all its details", limits::modelParts));
    CHECK(outcome(ShapeSpec{.nodes = std::vector<ShapeSpec::Node>(limits::modelParts + 1)}) ==
          tooMany("nodes", limits::modelParts));
    CHECK(outcome(ShapeSpec{.names = {std::string(256, 'n')}}) == tooMany("bytes in a name", limits::nameBytes));
}

TEST_CASE("An interior that multiplies its geometry past a limit is refused") {
    InteriorSpec surfaces = manySurfaces(1000, {.windingCount = 100'000});
    surfaces.windings.resize(100'000);
    CHECK(outcome(surfaces) == tooMany("vertices", limits::modelVertices));
    CHECK(outcome(InteriorSpec{.version = 13,
                               .staticMeshes = {{.indices = std::vector<uint16_t>(100'000), .strips = 1000}}}) ==
          tooMany("vertices", limits::modelVertices));
}

TEST_CASE("An interior that asks for too many texels is refused") {
    InteriorSpec spec = manySurfaces(1000, {.rect = {0, 0, 1024, 1024}});
    spec.lightmaps = {test::rawPng(1024, 1024, 0, test::packedZeros(size_t{1024} * 1025))};
    CHECK(outcome(spec) == tooMany("lightmap texels on its surfaces", limits::litTexels));

    InteriorSpec lit = manySurfaces(1, spec.surfaces[0]);
    lit.lightmaps = spec.lightmaps;
    lit.lights.resize(1000);
    lit.intensities.resize(limits::mebibyte);
    CHECK(outcome(lit) == tooMany("texels under animated lights", limits::modelTexels));

    spec.lightmaps.resize(1000, spec.lightmaps[0]);
    for (uint32_t i = 0; i < 1000; ++i) spec.surfaces[i] = {.lightmap = i};
    CHECK(outcome(spec) == tooMany("texels in its pictures", limits::modelTexels));
    CHECK(outcome(InteriorSpec{.border = 5000}) == tooMany("texels of lightmap border", limits::imageSide));
}

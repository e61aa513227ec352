#include "formats/dif/dif.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "interior_file.h"
#include "promises.h"
#include "support/catch.h"

using namespace formats;
using test::InteriorSpec;

namespace {

Interior readDif(const InteriorSpec& spec) {
    Interior interior = readInterior(interiorFile(spec), "a.dif");
    CHECK(test::brokenPromise(interior).empty());
    return interior;
}

}  // namespace

TEST_CASE("A floor reads alike in each variant of interior") {
    const InteriorSpec spec{.version = GENERATE(0, 13), .preview = GENERATE(false, true), .border = GENERATE(-1, 2)};
    const Interior interior = readDif(spec);
    CHECK(interior.figures.interiorVersion == spec.version);
    CHECK(interior.lightmapBorder == std::max(spec.border, 0));
    REQUIRE(interior.surfaces.size() == 1);
    const InteriorSurface& surface = interior.surfaces[0];
    CHECK(surface.vertexCount == 4);
    CHECK(surface.normal == glm::vec3(0, 0, 1));
    CHECK(surface.outsideVisible);
    CHECK(surface.lightmapRect == glm::ivec4(1, 2, 4, 2));
    CHECK(interior.materials[surface.material].name == "lush/floor");
    CHECK(interior.lightmaps.at(surface.lightmap) == Image(8, 8, {10, 200, 30, 255}));
    CHECK(interior.vertices[3].position == glm::vec3(4, 4, 2));
    CHECK(interior.vertices[3].uv == glm::vec2(3, 3));
    CHECK(interior.vertices[3].lightmapUv == glm::vec2(0.625f, 0.5f));
}

TEST_CASE("Lightmap coordinates lead back to a slanted plane along any pair of axes") {
    const int pair = GENERATE(range(0, 6));
    const Interior interior = readDif({.plane = glm::vec4(1, 2, 2, -8) / 3.0f,
                                       .points = {{8, 0, 0}, {0, 4, 0}, {0, 0, 4}, {2, 1, 2}},
                                       .surfaces = {{.lightmapWord = static_cast<uint16_t>(pair << 13 | 0x0145)}}});
    const std::vector<glm::vec2> picked{{2, 1}, {2, 2}, {1, 2}, {1, 2}, {2, 2}, {2, 1}};
    CHECK(interior.vertices[3].lightmapUv == picked[pair] / 32.0f + glm::vec2(0.125f, 0.25f));
    for (const InteriorVertex& vertex : interior.vertices) {
        CHECK_THAT(distance(interior.surfaces[0].fromLightmap * glm::vec3(vertex.lightmapUv, 1), vertex.position),
                   Near(0));
    }
}

TEST_CASE("The surfaces of zones and mirrors are drawn once each, and the figures count them all") {
    const Interior interior =
        readDif({.surfaces = {{}, {.plane = 0x8000, .flags = 0x07}, {.material = 0}, {.windingCount = 3}},
                 .zones = {{0, 1}, {}, {1}},
                 .mirroredSurfaces = {3}});
    REQUIRE(interior.surfaces.size() == 3);
    CHECK(interior.surfaces[1].normal == glm::vec3(0, 0, -1));
    CHECK_FALSE(interior.surfaces[1].outsideVisible);
    CHECK(interior.surfaces[2].firstVertex == 8);
    CHECK(interior.materials.size() == 1);
    CHECK(interior.figures.surfaces == 4);
    CHECK(interior.figures.triangles == 7);
    CHECK(interior.figures.materials == std::vector<std::string>{"NULL", "lush/floor"});
    CHECK(interior.figures.bounds.size() == glm::vec3(4, 4, 0));
}

TEST_CASE("Animated lights add their first state to a surface's rectangle, unless they wait for an alarm") {
    const Interior interior =
        readDif({.version = GENERATE(0, 13),
                 .lights = {{}, {.flags = 9}, {.firstIntensity = 0xFFFFFFFF}, {.firstIntensity = 1}}});
    const Image& lightmap = interior.lightmaps.at(0);
    const Pixel unlit(10, 200, 30, 255);
    CHECK(lightmap.at(1, 2) == unlit);
    CHECK(lightmap.at(2, 2) == Pixel(74, 232, 30, 255));
    CHECK(lightmap.at(4, 3) == Pixel(255, 255, 30, 255));
    CHECK(lightmap.at(5, 3) == unlit);
    CHECK(lightmap.at(4, 4) == unlit);
}

TEST_CASE("Static meshes follow the surfaces, scaled and then placed") {
    const Interior interior = readDif(test::fullInterior(13));
    REQUIRE(interior.surfaces.size() == 5);
    CHECK_FALSE(interior.surfaces[3].translucent);
    CHECK(interior.materials[interior.surfaces[3].material].embedded.empty());
    const InteriorSurface& strip = interior.surfaces[4];
    CHECK(strip.translucent);
    CHECK(strip.normal == glm::vec3(0));
    CHECK(strip.lightmap == 0);
    CHECK(interior.materials[strip.material].name == "banner");
    CHECK(interior.materials[strip.material].embedded == Image(2, 2, {1, 2, 3, 4}));
    const InteriorVertex& last = interior.vertices[strip.firstVertex + 3];
    CHECK(last.position == glm::vec3(12, 2, 0));
    CHECK(last.uv == glm::vec2(3, 3));
    CHECK(last.lightmapUv == glm::vec2(1, 1));
}

TEST_CASE("An interior may have no surfaces, or no lightmaps") {
    CHECK(readDif({.surfaces = {}, .zones = {}}).figures.bounds.empty());
    const InteriorSurface white = readDif({.lightmaps = {}}).surfaces.at(0);
    CHECK(white.lightmap == -1);
    CHECK_FALSE(white.outsideVisible);
}

TEST_CASE("A surface that its lightmap cannot describe is drawn without the sun") {
    CHECK_FALSE(readDif({.surfaces = {{.lightmapWord = 0x2000}}}).surfaces.at(0).outsideVisible);
    CHECK_FALSE(readDif({.surfaces = {{.lightmapWord = 0x0FFF}}}).surfaces.at(0).outsideVisible);
    CHECK_FALSE(readDif({.plane = glm::vec4(NAN)}).surfaces.at(0).outsideVisible);
}

TEST_CASE("A lightmap rectangle is cut to its image") {
    const InteriorSpec spec{.version = 13, .surfaces = {{.rect = {6, 0xFFFFFFFF, 0xFFFFFFFF, 4}}}, .lights = {{}}};
    CHECK(readDif(spec).surfaces.at(0).lightmapRect == glm::ivec4(6, 8, 2, 0));
}

TEST_CASE("An interior that is cut short anywhere is refused") {
    const std::string bytes = interiorFile(test::fullInterior(GENERATE(0, 13)));
    for (size_t size = 0; size < bytes.size(); ++size) {
        REQUIRE_THROWS_AS(readInterior(bytes.substr(0, size), "a.dif"), base::InputError);
    }
}

TEST_CASE("A damaged interior is refused with its cause") {
    CHECK_THROWS_WITH(readInterior("Some text", "a.dif"), Says("a.dif: is not an interior"));
    CHECK_THROWS_WITH(readDif({.version = 14}), Says("claims version 14"));
    CHECK_THROWS_WITH(readDif({.points = std::vector<glm::vec3>(4, glm::vec3(INFINITY))}), Says("from the origin"));
    CHECK_THROWS_WITH(readDif({.windings = {0, 1, 2, 4}}), Says("missing point"));
    CHECK_THROWS_WITH(readDif({.surfaces = {{.firstWinding = 0xFFFFFFFE}}}), Says("missing winding"));
    CHECK_THROWS_WITH(readDif({.surfaces = {{.plane = 1}}}), Says("missing plane"));
    CHECK_THROWS_WITH(readDif({.surfaces = {{.material = 2}}}), Says("missing material"));
    CHECK_THROWS_WITH(readDif({.surfaces = {{.textureAxes = 1}}}), Says("missing texture mapping"));
    CHECK_THROWS_WITH(readDif({.surfaces = {{.lightmapWord = 0xC000}}}), Says("missing lightmap axis"));
    CHECK_THROWS_WITH(readDif({.zones = {{1}}}), Says("missing surface"));
    CHECK_THROWS_WITH(readDif({.lightmaps = {"Not a PNG file"}}), Says("a PNG picture is not where it should be"));
    CHECK_THROWS_WITH(readDif({.version = 13, .staticMeshes = {{.indices = {0, 1, 4}}}}), Says("missing mesh point"));
}

TEST_CASE("Every detail level reads, with its own surfaces and lightmaps") {
    const Interior interior = readDif({.levels = 3});
    REQUIRE(interior.levels.size() == 3);
    CHECK((interior.figures.details == 3 && interior.figures.surfaces == 1));
    CHECK(interior.levels[2].minPixels == 64);
    CHECK(interior.levels[2].box.size() == glm::vec3(6));
    CHECK(interior.levels[2].sphere.w == 3);
    REQUIRE(interior.surfacesOf(2).size() == 1);
    CHECK(interior.surfacesOf(2)[0].lightmap == 2);
}

TEST_CASE("Version 0 reads in the layouts of TGEA too") {
    const Interior interior = readDif({.levels = 2,
                                       .lightDirections = true,
                                       .longSurfaces = GENERATE(false, true),
                                       .surfaces = {{}, {}},
                                       .zones = {{0, 1}}});
    CHECK(interior.surfaces.at(3).lightmapRect == glm::ivec4(1, 2, 4, 2));
    CHECK(interior.lightmaps.at(1) == Image(8, 8, {10, 200, 30, 255}));
}

TEST_CASE("A moving part is found by its index") {
    const std::string bytes = test::interiorFile({.movingParts = 2});
    CHECK(readMovingPart(bytes, "a.dif", 1).levels.at(0).minPixels == 1);
    CHECK_THROWS_WITH(readMovingPart(bytes, "a.dif", 2),
                      Says("a.dif: has 2 moving parts, so there is no interiorIndex 2"));
}

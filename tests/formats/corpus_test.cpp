#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/text.h"
#include "formats/dif/dif.h"
#include "formats/dml.h"
#include "formats/dts/dts.h"
#include "formats/image/image.h"
#include "formats/script/mis.h"
#include "formats/script/mis_edit.h"
#include "formats/ter.h"
#include "promises.h"
#include "support/catch.h"
#include "support/files.h"
#include "vfs/disk.h"
#include "vfs/file_tree.h"

using nlohmann::json;

namespace {

using Files = std::map<std::string, vfs::File>;

/// By the key that the expected figures use.
Files corpusFiles(std::initializer_list<std::string_view> endings) {
    const size_t prefix = base::labelOf(test::corpusFolder()).size() + 1;
    std::vector<base::Diagnostic> problems;
    Files files;
    for (const vfs::File& file : vfs::listFolder(test::corpusFolder(), vfs::Depth::All, problems)) {
        for (const std::string_view ending : endings) {
            if (base::endsWithNoCase(file.name, ending)) files[file.label().substr(prefix)] = file;
        }
    }
    REQUIRE(problems.empty());
    REQUIRE_FALSE(files.empty());
    return files;
}

/// Calls `check(bytes, name, expected)` for each file of that kind.
template <typename Check>
void compareAll(const std::string& kind, const Check& check) {
    const json expected = test::expectedJson(kind + ".json");
    const Files files = corpusFiles({'.' + kind});
    CHECK(files.size() == expected.size());
    for (const auto& entry : files) {
        CAPTURE(entry.first);
        check(entry.second.read(), entry.first, expected.at(entry.first));
    }
}

void checkBox(const base::Box& box, const json& expected) {
    const glm::vec3 size = box.size();
    const float margin = 1e-4f * std::max({1.0f, size.x, size.y, size.z});
    for (int axis = 0; axis < 3; ++axis) {
        CHECK_THAT(box.min[axis], Near(expected["min"][axis].get<double>(), margin));
        CHECK_THAT(box.max[axis], Near(expected["max"][axis].get<double>(), margin));
    }
}

template <typename Material>
json namesOf(const std::vector<Material>& materials) {
    json names = json::array();
    for (const Material& material : materials) names.push_back(material.name);
    return names;
}

}  // namespace

TEST_CASE("Every real shape has the expected figures", "[.corpus]") {
    compareAll("dts", [](const std::string& bytes, const std::string& name, const json& expected) {
        const formats::Shape shape = formats::readShape(bytes, name);
        CHECK(test::brokenPromise(shape).empty());
        CHECK(test::brokenPromise(formats::readShape(bytes, name, formats::ShapePose::Intact)).empty());
        CHECK(expected["version"] == shape.version);
        CHECK(expected["nodes"] == shape.nodes.size());
        CHECK(expected["materials"] == namesOf(shape.materials));
        const size_t triangles = shape.details.empty() ? 0 : countTriangles(shape.details[0]);
        CHECK(expected["triangles"] == triangles);
        if (triangles > 0) checkBox(boundsOf(shape.details[0]), expected);
    });
}

TEST_CASE("Every real interior has the expected figures", "[.corpus]") {
    compareAll("dif", [](const std::string& bytes, const std::string& name, const json& expected) {
        const formats::Interior interior = formats::readInterior(bytes, name);
        CHECK(test::brokenPromise(interior).empty());
        const formats::InteriorFigures& figures = interior.figures;
        CHECK(expected["interiorVersion"] == figures.interiorVersion);
        CHECK(expected["details"] == figures.details);
        CHECK(expected["surfaces"] == figures.surfaces);
        CHECK(expected["triangles"] == figures.triangles);
        CHECK(expected["lightmaps"] == figures.lightmaps);
        CHECK(expected["materials"] == json(figures.materials));
        if (figures.surfaces > 0) checkBox(figures.bounds, expected);
    });
}

TEST_CASE("A real sunlit surface's lightmap coordinates lead back to its points", "[.corpus]") {
    for (const auto& entry : corpusFiles({".dif"})) {
        CAPTURE(entry.first);
        const formats::Interior interior = formats::readInterior(entry.second.read(), entry.first);
        float worst = 0.0f;
        for (const formats::InteriorSurface& surface : interior.surfaces) {
            if (!surface.outsideVisible) continue;
            const formats::InteriorVertex& vertex = interior.vertices[surface.firstVertex];
            worst = std::max(worst, distance(surface.fromLightmap * glm::vec3(vertex.lightmapUv, 1), vertex.position));
        }
        CHECK(worst < 0.1f);
    }
}

TEST_CASE("Every real terrain has the expected figures", "[.corpus]") {
    compareAll("ter", [](const std::string& bytes, const std::string& name, const json& expected) {
        const formats::TerrainFile terrain = formats::readTerrain(bytes, name);
        CHECK(expected["version"] == terrain.version);
        CHECK(expected["materials"] == namesOf(terrain.materials));
        CHECK_THAT(std::ranges::min(terrain.heights), Near(expected["minHeight"].get<double>()));
        CHECK_THAT(std::ranges::max(terrain.heights), Near(expected["maxHeight"].get<double>()));
    });
}

TEST_CASE("Every real mission has the expected objects and no syntax error", "[.corpus]") {
    compareAll("mis", [](const std::string& bytes, const std::string& name, const json& expected) {
        const formats::Mission mission = formats::readMission(bytes, name);
        for (const base::Diagnostic& diagnostic : mission.diagnostics) FAIL_CHECK(toText(diagnostic));
        std::map<std::string, int> counts;
        for (const formats::Object& object : mission.objects) ++counts[mission.first(object.className)->className];
        CHECK(expected["objects"] == json(counts));
        const formats::Object* terrain = mission.first("TerrainBlock");
        CHECK(expected["terrainFile"] == (terrain != nullptr ? json(terrain->text("terrainFile")) : json()));
    });
}

TEST_CASE("An edit of a real mission changes only the value, and setting it back restores the file", "[.corpus]") {
    for (const auto& entry : corpusFiles({".mis"})) {
        const std::string bytes = entry.second.read();
        const formats::Mission mission = formats::readMission(bytes, entry.first);
        const formats::Object* sky = mission.sky();
        REQUIRE(sky != nullptr);
        for (const std::string name : {"visibleDistance", "fogColor", "materialList"}) {
            CAPTURE(entry.first, name);
            const formats::Field* field = sky->find(name);
            REQUIRE(field != nullptr);
            const std::string edited = editSky(bytes, entry.first, std::vector<formats::FieldEdit>{{name, "1234.5"}});
            const formats::ByteRange range = field->valueBytes;
            const std::string written = bytes[range.begin] == '"' ? "\"1234.5\"" : "1234.5";
            CHECK((edited == bytes.substr(0, range.begin) + written + bytes.substr(range.end)));
            CHECK((editSky(edited, entry.first, std::vector<formats::FieldEdit>{{name, field->value}}) == bytes));
        }
    }
}

TEST_CASE("Every real picture decodes", "[.corpus]") {
    for (const auto& entry : corpusFiles({".png", ".jpg", ".gif", ".bmp", ".bm8"})) {
        CAPTURE(entry.first);
        CHECK_NOTHROW(formats::readImage(entry.second.read(), entry.first));
    }
}

TEST_CASE("Every real material list has a name", "[.corpus]") {
    for (const auto& entry : corpusFiles({".dml"})) {
        CAPTURE(entry.first);
        CHECK_FALSE(formats::readMaterialList(entry.second.read(), entry.first).empty());
    }
}

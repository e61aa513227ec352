#include "scene/stand_ins/stand_ins.h"

#include <fmt/core.h>

#include "scene/loading.h"

using namespace test;
using scene::StandInFor;
using scene::StandInKind;

TEST_CASE("Stand-in terrain passes just under what stands on it, and well under what is on a roof") {
    std::string objects = R"(new TerrainBlock() { terrainFile = "gone.ter"; };)";
    for (int i = 0; i < 60; ++i) {
        const glm::vec2 place(i * 37 % 400, i * 91 % 300);
        objects += fmt::format("new TSStatic() {{ position = \"{} {} {}\"; }};", place.x, place.y,
                               130 + 20 * std::sin(place.x / 70));
    }
    const scene::Scene scene = Mod().load(objects + R"(new TSStatic() { position = "3 3 170"; };)");
    for (const scene::ShapeInstance& shape : scene.shapes) {
        const float gap = shape.origin.z - scene.terrain->heightAt(shape.origin);
        CAPTURE(shape.origin.x, shape.origin.y);
        CHECK(gap > 0);
        CHECK((shape.origin.z == 170 ? gap > 30 : gap < 0.6f));
    }
}

TEST_CASE("A terrain texture's stand-in has the colour that its name suggests") {
    const auto mean = [](const char* name) {
        const formats::Image image = scene::standInTexture(name, scene::TextureUse::Terrain);
        return glm::ivec3(formats::resized(image, 1, 1).pixels[0]);
    };
    CHECK(mean("textures/terrain/LushWorld.GrassLight").g > mean("LushWorld.GrassLight").r + 15);
    CHECK(mean("DesertWorld.Sand").r > mean("DesertWorld.Sand").b + 50);
    CHECK(mean("IceWorld.Snow").b > 220);
    CHECK(mean("LavaWorld.RockBlack").r < 70);
}

TEST_CASE("Shapes and interiors get a stand-in of their kind") {
    CHECK(scene::standInKind("BORG18.dts", StandInFor::Shape) == StandInKind::Conifer);
    CHECK(scene::standInKind("ptowr4.dif", StandInFor::Interior) == StandInKind::Tower);
    CHECK(scene::standInKind("StationInventory", StandInFor::Equipment) == StandInKind::Station);
    CHECK(scene::standInKind("FLAG", StandInFor::Item) == StandInKind::Flag);
}

TEST_CASE("No stand-in is inside out") {
    for (int kind = 0; kind <= static_cast<int>(StandInKind::Block); ++kind) {
        const formats::ShapeMesh mesh = scene::standInShape(static_cast<StandInKind>(kind)).details.at(0).meshes.at(0);
        float volume = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3) {
            const auto corner = [&](size_t k) { return mesh.vertices[mesh.indices[i + k]].position; };
            volume += glm::dot(corner(0), glm::cross(corner(1), corner(2)));
        }
        CHECK(volume > 0);
    }
}

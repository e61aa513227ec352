#include <glm/gtc/matrix_transform.hpp>

#include "render/studio.h"

using namespace test;
using formats::ShapeBlend;

namespace {

/// The last shape's file, to change.
formats::Shape& lastShape(Studio& studio) {
    auto copy = std::make_shared<formats::Shape>(*studio.scene.shapeModels.back().shape);
    studio.scene.shapeModels.back().shape = copy;
    return *copy;
}

constexpr glm::vec3 sky(0, 0, 255);

}  // namespace

TEST_CASE("A shape shows its front alone, also under a mirroring scale") {
    Studio studio;
    studio.addShape({{0, 50, 20}}, white);
    studio.scene.shapes[0].toWorld = glm::scale(studio.scene.shapes[0].toWorld, {GENERATE(1.0f, -1.0f), 1, 1});
    studio.settings.skyBox.drawBans = false;
    studio.frame.camera = {{0, 0, 30}};
    CHECK(studio.take().seen({0, 50, 30}) == glm::vec3(255));
    studio.frame.camera = {{0, 100, 30}, 180};
    CHECK(studio.take().seen({0, 50, 30}) == sky);
}

TEST_CASE("A billboard faces the camera from any side") {
    Studio studio;
    studio.addShape({{0, 0, 0}}, white);
    lastShape(studio).details[0].meshes[0].billboard =
        GENERATE(formats::Billboard::Facing, formats::Billboard::Upright);
    for (const glm::vec3 eye : {glm::vec3(50, 0, 5), glm::vec3(0, 50, 5), glm::vec3(-30, -30, 5)}) {
        studio.frame.camera = scene::Pose::looking(eye, glm::vec3(0, 0, 5) - eye);
        CHECK(studio.take().seen({0, 0, 10}) == glm::vec3(255));
    }
}

TEST_CASE("A shape changes to its smaller detail where the engine's formula says") {
    Studio studio;
    studio.addShape({{0, 0, 0}}, black);
    formats::Shape& shape = lastShape(studio);
    shape.details.push_back(shape.details[0]);
    shape.details[0].size = 18;
    shape.details[1].meshes[0].primitives[0].material = -1;
    // 240 / d * 480 / 640 * 10 = 18 at d = 100.
    studio.frame.camera = {{0, -97, 0}};
    CHECK(studio.take().seen({0, 0, 10}) == glm::vec3(0));
    studio.frame.camera = {{0, -103, 0}};
    CHECK(studio.take().seen({0, 0, 10}) == glm::vec3(255));
}

TEST_CASE("A sorted mesh draws the one ordering that the camera picks") {
    Studio studio;
    studio.addShape({{0, 50, 0}}, black);
    formats::ShapeMesh& mesh = lastShape(studio).details[0].meshes[0];
    mesh.primitives.push_back({-1, 0, 6});
    mesh.clusters = {{0, 0, {1, 0, 0}, 0, 1, 2}, {0, 1}, {1, 2}};
    mesh.startCluster = 0;
    studio.frame.camera = {{5, 0, 10}};
    CHECK(studio.take().seen({0, 50, 10}) == glm::vec3(0));
    studio.frame.camera = {{-5, 0, 10}};
    CHECK(studio.take().seen({0, 50, 10}) == glm::vec3(255));
}

TEST_CASE("A sorted mesh whose walk goes round in circles draws its triangles once") {
    Studio studio;
    studio.addShape({{0, 50, 0}}, black);
    formats::ShapeMesh& mesh = lastShape(studio).details[0].meshes[0];
    const size_t unsorted = studio.draw().triangles;
    mesh.clusters.assign(1000, {.endPrimitive = 1, .front = 0, .back = 0});
    mesh.startCluster = 0;
    CHECK(studio.draw().triangles == unsorted);
}

TEST_CASE("Translucent shapes blend far to near, and a self-lit one ignores the dark") {
    Studio studio;
    studio.scene.suns[0].ambient = glm::vec3(0.0f);
    studio.addWall({{0, 90, 0}}, black);
    studio.addShape({{0, 40, 0}}, {255, 0, 0, 128}, ShapeBlend::Translucent);
    lastShape(studio).materials[0].selfLit = true;
    studio.addShape({{0, 60, 0}}, {0, 255, 0, 128}, ShapeBlend::Translucent);
    lastShape(studio).materials[0].selfLit = true;
    studio.addShape({{0, 70, 0}}, white);
    studio.frame.camera = {{0, 0, 10}};
    CHECK(gap(studio.take().seen({0, 40, 10}), {128, 64, 0}) <= 1);
}

TEST_CASE("A black additive quad and a clear quad change no pixel, and a bright one vanishes in full fog") {
    const bool perPixel = GENERATE(false, true);
    const std::string model = GENERATE("tribes", "exp", "depth");
    const auto withQuad = [&](float y, formats::Pixel color, ShapeBlend blend) {
        Studio studio;
        studio.sky().volumes[0] = {150, 0, 100};
        studio.settings.atmosphere.model = model;
        studio.settings.atmosphere.settings = {{"fogStart", 0}, {"fogDensity", 0.02f}, {"fogShift", y > 100 ? 24 : 19}};
        studio.switches().perPixel = perPixel;
        studio.frame.camera = {{0, 0, 10}};
        if (color != white) studio.addShape({{0, y, 0}}, color, blend);
        return studio.take();
    };
    CAPTURE(perPixel, model);
    const Picture bare = withQuad(0, white, {});
    CHECK(differingPixels(bare, withQuad(80, black, ShapeBlend::Additive)) == 0);
    CHECK(differingPixels(bare, withQuad(80, {255, 255, 255, 0}, ShapeBlend::Translucent)) == 0);
    CHECK(differingPixels(bare, withQuad(80, {250, 250, 250, 255}, ShapeBlend::Additive)) > 1000);
    CHECK(differingPixels(bare, withQuad(450, {250, 250, 250, 255}, ShapeBlend::Additive)) == 0);
}

TEST_CASE("A force field adds its light from both sides, and fog both tints and fades it") {
    Studio studio;
    studio.sky() = {500, 400, {0, 0.6f, 0}, {{{100, 0, 100}}}};
    studio.addWall({{0, 1, 0}, {400, 400}}, black);
    studio.scene.interiors[0].toWorld[3].y = 59;
    studio.scene.forceFields.push_back(
        {scene::Placement{.position = {0, 50, 10}, .scale = {10, 1, 10}}.matrix(), {1, 0, 0}, 0.4f});
    studio.frame.camera = {{0, 0, 10}};
    const Picture picture = studio.take();
    // Its origin is half fogged, and two faces lie on the ray.
    CHECK(gap(picture.seen({5, 50, 15}) - picture.seen({-5, 50, 15}), glm::vec3(0.5f, 0.3f, 0) * (2 * 0.2f * 255)) <=
          2);
}

TEST_CASE("A force field steps through its pictures, whose v runs upward on every upright face") {
    Studio studio;
    studio.settings.skyBox = {.useTextures = false, .drawBans = false, .solidColor = {0, 0, 0}};
    formats::Image halves(64, 64, black);
    std::fill_n(halves.pixels.begin(), 64 * 32, formats::Pixel(100, 0, 0, 255));
    studio.scene.forceFields.push_back(
        {.toWorld = scene::Placement{.position = {-10, -10, 0}, .scale = {20, 20, 20}}.matrix(),
         .color = {1, 1, 1},
         .opacity = 1,
         .frames = {studio.scene.add({.image = halves}), studio.flat({0, 100, 0, 255})},
         .repeatsPerMetre = {0.05f, 0.05f},
         .scrollSpeed = 0});
    // From inside the box, one face lies on each ray.
    studio.frame.camera = {{0, 0, 10}, GENERATE(0.0f, 90.0f)};
    const glm::vec3 ahead = studio.frame.camera.forward() * 10.0f;
    for (const float side : {-5.0f, 5.0f}) {
        const glm::vec3 middle = ahead + studio.frame.camera.right() * side + glm::vec3(0, 0, 10);
        const Picture picture = studio.take();
        CHECK(picture.seen(middle - glm::vec3(0, 0, 4)) == glm::vec3(100, 0, 0));
        CHECK(picture.seen(middle + glm::vec3(0, 0, 4)) == glm::vec3(0));
    }
    studio.frame.time = 0.35;
    CHECK(studio.take().at({240, 100}) == glm::vec3(0, 100, 0));
}

TEST_CASE("The figure has one fog value, that of its feet, and vanishes above 0.99") {
    Studio studio;
    studio.sky() = {1000, 900, {1, 1, 1}, {{{100, -50, 0.5f}}}};
    studio.frame.fov = 5;
    studio.settings.switches.bans = false;
    const auto chestAt = [&](float distance) {
        studio.frame.figure = glm::vec3(0, distance, 0);
        const Picture with = studio.take();
        studio.frame.figure.reset();
        return std::pair(with.seen({0, distance, 1.5f}), differingPixels(with, studio.take()));
    };
    CHECK(gap(chestAt(90).first, studio.expected({112, 122, 112}, {0, 90, 0})) < 3);
    CHECK(chestAt(98).second > 100);
    CHECK(chestAt(99.5f).second == 0);
}

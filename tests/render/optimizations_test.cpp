// The optimisations must save work, and must not show.
#include "fog/skies.h"
#include "render/passes/terrain/screen_space_error.h"
#include "render/studio.h"
#include "scene/load/load.h"
#include "scene/stand_ins/stand_ins.h"
#include "support/files.h"

using namespace test;

namespace {

/// The GPU's triangles, with the software path's texture filtering so that the pictures can be compared.
render::RenderTuning withoutOptimizations() {
    render::RenderTuning tuning(render::Rasterizer::Software);
    tuning.software = {.nearestMipmap = true};
    return tuning;
}

Picture pictureBy(render::Renderer& renderer, const render::Settings& settings, const render::Frame& frame,
                  size_t& triangles) {
    triangles += renderer.draw(settings, frame, boundTarget()).triangles;
    return {readPixels(frame.size), frame};
}

}  // namespace

TEST_CASE("What stands still is uploaded once, and is fogged anew all the same") {
    Studio studio;
    studio.addTerrain([](glm::vec2) { return 0.0f; }, white);
    studio.addShape({{-30, 100, 0}}, black);
    studio.addWall({{30, 100, 0}}, black);
    studio.frame.camera = {{0, 0, 10}};
    CHECK(studio.draw().newlyCachedVertices > 100);
    studio.frame.camera.position.x = 0.5f;
    studio.sky().volumes[0] = {200, -10, 300};
    CHECK(studio.draw().newlyCachedVertices == 0);
    const Picture picture = studio.take();
    for (const glm::vec3 point : {glm::vec3(-30, 100, 10), glm::vec3(30, 100, 10)})
        CHECK(gap(picture.seen(point), studio.expected({}, point)) <= 4);
}

TEST_CASE("Cached vertices outlast the growth of their buffer, and come back after they are evicted") {
    Studio studio;
    studio.addWall({{0, 50, 0}}, white);
    studio.addInterior({10, -50, 0}, {-20, 0, 0}, {0, 0, 20}, black, 40'000);
    studio.frame.camera = {{0, 0, 10}};
    const Picture first = studio.take();
    studio.frame.fov = 20;

    studio.frame.camera = {{30, -10, 10}, 217};
    CHECK(studio.draw().newlyCachedVertices == 80'002);
    studio.frame = first.frame;
    CHECK(differingPixels(first, studio.take()) == 0);
    CHECK(studio.draw().newlyCachedVertices == 4);
    CHECK(differingPixels(first, studio.take()) == 0);
}

TEST_CASE("The software optimisations send fewer triangles, and give the same picture") {
    const render::OffscreenContext context({640, 360});
    const LoadedMission mission(GENERATE("BeggarsRun", "ThreeMists"));
    render::Renderer plain(mission.scene, withoutOptimizations());
    render::Renderer software(mission.scene, render::RenderTuning(render::Rasterizer::Software));
    const render::Frame frame{.camera = mission.scene.start, .size = {640, 360}};
    size_t withoutThem = 0;
    size_t withThem = 0;
    // Faces that lie in one plane may win in another order.
    CHECK(differingPixels(pictureBy(plain, mission.settings, frame, withoutThem),
                          pictureBy(software, mission.settings, frame, withThem), 2) < 100);
    CHECK(withThem < withoutThem);
}

TEST_CASE("Each software optimisation can be turned off alone, and only the texture filter changes the picture") {
    const render::OffscreenContext context({320, 180});
    const LoadedMission mission(GENERATE("BeggarsRun", "NightLake"));
    const render::Frame frame{.camera = mission.scene.start, .size = {320, 180}};
    const render::RenderTuning all(render::Rasterizer::Software);
    size_t triangles = 0;
    render::Renderer reference(mission.scene, all);
    const Picture expected = pictureBy(reference, mission.settings, frame, triangles);
    for (const render::OptimizationSwitch& each : render::optimizationSwitches) {
        render::RenderTuning tuning = all;
        tuning.software.*each.isOn = false;
        render::Renderer renderer(mission.scene, tuning);
        const int differing = differingPixels(expected, pictureBy(renderer, mission.settings, frame, triangles), 2);
        CAPTURE(each.name);
        const bool changesFilter = each.isOn == &render::SoftwareOptimizations::nearestMipmap;
        CAPTURE(differing);
        CHECK((differing >= 30) == changesFilter);
    }
}

TEST_CASE("A quad of foliage is trimmed to its outline, and looks the same from any side") {
    Studio studio;
    studio.addShape({{0, 0, 0}}, white, formats::ShapeBlend::Translucent);
    formats::Shape shape = *studio.scene.shapeModels[0].shape;
    for (formats::ShapeVertex& vertex : shape.details[0].meshes[0].vertices)
        vertex.uv = {vertex.position.x / 20 + 0.5f, vertex.position.z / 20};
    studio.scene.shapeModels[0].shape = std::make_shared<formats::Shape>(shape);
    scene::Texture& leaf =
        studio.scene.textures[0] = {.sampling = {false, false}, .image = formats::Image(256, 256, {255, 255, 255, 0})};
    for (int i = 0; i < 256 * 256; ++i)
        leaf.image.pixels[i].a = std::abs(i % 256 - 128) + std::abs(i / 256 - 128) < 70 ? 255 : 0;
    studio.tuning = render::RenderTuning(render::Rasterizer::Software);
    render::Renderer& software = studio.renderer();
    render::Renderer plain(studio.scene, withoutOptimizations());
    size_t whole = 0;
    size_t cut = 0;
    for (const float yaw : {0.0f, 40.0f, 70.0f, 80.0f}) {
        studio.frame.camera = {glm::vec3(0, 0, 10) - scene::Pose{.yaw = yaw}.forward() * 14.0f, yaw};
        const Picture expected = pictureBy(plain, studio.settings, studio.frame, whole);
        CHECK(expected.at({240, 135}) == glm::vec3(255));
        // Where two mip levels meet, a pixel may take the other.
        CHECK(differingPixels(expected, pictureBy(software, studio.settings, studio.frame, cut), 3) < 20);
    }
    CHECK(cut > whole + 4);
}

TEST_CASE("Portals leave out rooms, and the outdoors, that cannot be seen") {
    const render::OffscreenContext context({320, 180});
    LoadedMission mission("FogCells");
    mission.settings.switches.fog = false;
    render::Renderer renderer(mission.scene, tuningUnderTest());
    Dice dice(3);
    size_t with = 0;
    size_t without = 0;
    for (int trial = 0; trial < 40; ++trial) {
        scene::Pose camera = mission.scene.cameras.at(trial % mission.scene.cameras.size());
        // Some of these end up inside a wall.
        camera.position += glm::vec3(dice.between(-3, 3), dice.between(-3, 3), dice.between(-1, 1));
        camera.yaw = dice.between(-180, 180);
        const render::Frame frame{.camera = camera, .size = {320, 180}};
        mission.settings.switches.dropsObjects = true;
        const Picture culled = pictureBy(renderer, mission.settings, frame, with);
        mission.settings.switches.dropsObjects = false;
        CAPTURE(trial);
        // Single pixels slip between faces.
        CHECK(differingPixels(culled, pictureBy(renderer, mission.settings, frame, without)) <= 5);
    }
    CHECK(5 * with < 4 * without);
}

TEST_CASE("Portals change next to nothing in real interiors", "[.corpus]") {
    const render::OffscreenContext context({320, 180});
    LoadedMission mission((corpusFolder() / GENERATE("tribes2/base/missions/Ewok_Hamlet.mis",
                                                     "tge/starter.fps/data/missions/stronghold.mis"))
                              .string());
    mission.settings.switches.fog = false;
    // Terrain pokes through some floors, and the rule that hides it there has a test of its own.
    for (scene::InteriorInstance& interior : mission.scene.interiors) interior.showsTerrainInside = true;
    render::Renderer renderer(mission.scene, tuningUnderTest());
    Dice dice(3);
    size_t with = 0;
    size_t without = 0;
    for (const scene::InteriorInstance& interior : mission.scene.interiors) {
        for (int trial = 0; trial < 8 && mission.scene.interiorModels[interior.model].interior->figures.zones > 1;
             ++trial) {
            const glm::vec3 share(dice.between(0.3f, 0.7f), dice.between(0.3f, 0.7f), dice.between(0.1f, 0.7f));
            const render::Frame frame{
                .camera = {glm::mix(interior.bounds.min, interior.bounds.max, share), dice.between(-180, 180)},
                .size = {320, 180}};
            mission.settings.switches.dropsObjects = true;
            const Picture culled = pictureBy(renderer, mission.settings, frame, with);
            mission.settings.switches.dropsObjects = false;
            CAPTURE(frame.camera.position.x, frame.camera.position.y, frame.camera.position.z, frame.camera.yaw);
            CHECK(differingPixels(culled, pictureBy(renderer, mission.settings, frame, without)) <= 5);
        }
    }
    CHECK(with < without);
}

TEST_CASE("A wholly fogged wall that hides nothing is left out") {
    Studio studio;
    studio.tuning = render::RenderTuning(render::Rasterizer::Software);
    studio.sky().volumes[0] = {50, -500, 20};
    studio.addWall({{0, 150, -40}}, white, 50);
    studio.switches().dropsObjects = false;
    studio.frame.camera = {{0, 0, -30}, 0, -35};
    studio.frame.fov = 150;
    size_t with = 0;
    size_t without = 0;
    const Picture culled = pictureBy(studio.renderer(), studio.settings, studio.frame, with);
    studio.switches().fogCulling = false;
    CHECK(differingPixels(culled, pictureBy(studio.renderer(), studio.settings, studio.frame, without)) == 0);
    CHECK(with + 50 < without);
}

TEST_CASE("However rough the terrain, long the view or large the picture, its triangles are bounded") {
    Studio studio;
    studio.addTerrain([](glm::vec2 p) { return 150 + 130 * scene::tilingNoise(p / 2048.0f + 0.5f, 8, 6, 3); });
    studio.switches().fog = false;
    studio.frame.camera = {{0, 0, 400}, 0, -10};
    const auto errorAt = [&](int width, float distance) {
        studio.frame.size = {width, width / 2};
        studio.sky().visibleDistance = distance;
        const render::View view(studio.scene, render::SceneExtent(studio.scene), studio.settings, studio.frame);
        return render::ScreenSpaceError(view, render::MeshErrors(*studio.scene.terrain));
    };
    CHECK_THAT(errorAt(1280, 900).errorPerMetreAt(900) * 640, Near(2));
    CHECK(errorAt(3840, 900).errorPerMetreAt(900) == errorAt(1920, 900).errorPerMetreAt(900));
    const render::ScreenSpaceError far = errorAt(1280, 20'000);
    CHECK_THAT(far.errorPerMetreAt(500) * 640, Near(2));
    CHECK(far.errorPerMetreAt(20'000) > 2 * far.errorPerMetreAt(500));
    CHECK_THAT(far.distanceAllowing(far.errorPerMetreAt(9000) * 9000), Near(9000, 1));

    studio.scene.terrain->squareSize = 1;
    studio.frame.size = {640, 360};
    CHECK(studio.draw().triangles < 1'000'000);
}

TEST_CASE("Blended runs are batched only past those that they do not overlap") {
    render::DrawList list(render::DrawList::Order::Strict);
    const auto add = [&](unsigned texture, float left) {
        list.addTriangle(0, 0, 0);
        list.endRun({.material = {.base = texture},
                     .sortKey = static_cast<float>(list.indices().size()),
                     .rect = {{left, 0}, {left + 0.2f, 0.2f}}});
    };
    add(1, -0.9f);
    add(2, -0.5f);
    add(1, 0.5f);
    add(1, -0.45f);
    list.sortIntoBatches();
    std::vector<std::pair<unsigned, uint32_t>> batches;
    for (const render::DrawList::Run& batch : list.batches())
        batches.emplace_back(batch.material.base, batch.indexCount);
    CHECK(batches == std::vector<std::pair<unsigned, uint32_t>>{{1, 6}, {2, 3}, {1, 3}});
}

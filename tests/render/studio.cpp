#include "render/studio.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

#include "base/system/process.h"
#include "render/passes/terrain/tile_baker.h"
#include "scene/load/load.h"

namespace test {
namespace {

float focalLength(const render::Frame& frame) {
    return static_cast<float>(frame.size.x) / 2.0f / std::tan(glm::radians(frame.fov) / 2.0f);
}

}  // namespace

render::RenderTuning tuningUnderTest() {
    const bool gpu = base::system::environment("FOGDEMO_TEST_RASTERIZER") == "gpu";
    return render::RenderTuning(gpu ? render::Rasterizer::Gpu : render::Rasterizer::Software);
}

glm::ivec2 Picture::pixelOf(glm::vec3 point) const {
    const scene::Pose& camera = frame.camera;
    const glm::vec3 ray = point - camera.position;
    const glm::vec2 slope =
        glm::vec2(glm::dot(ray, camera.right()), -glm::dot(ray, camera.up())) / glm::dot(ray, camera.forward());
    const glm::ivec2 pixel(glm::floor(glm::vec2(frame.size) / 2.0f + slope * focalLength(frame)));
    REQUIRE((pixel.x >= 0 && pixel.y >= 0 && pixel.x < frame.size.x && pixel.y < frame.size.y));
    return pixel;
}

glm::vec3 Picture::rayThrough(glm::ivec2 pixel) const {
    const glm::vec2 slope = (glm::vec2(pixel) + 0.5f - glm::vec2(frame.size) / 2.0f) / focalLength(frame);
    return glm::normalize(frame.camera.forward() + frame.camera.right() * slope.x - frame.camera.up() * slope.y);
}

int Picture::forLevel(float z, float reach, const std::function<void(glm::vec3, glm::vec3)>& visit) const {
    int visited = 0;
    for (int y = 1; y < frame.size.y; y += 7) {
        for (int x = 1; x < frame.size.x; x += 7) {
            const glm::vec3 ray = rayThrough({x, y});
            const float distance = (z - frame.camera.position.z) / ray.z;
            if (!(distance > 0.0f && distance < reach)) continue;
            visit(at({x, y}), frame.camera.position + ray * distance);
            ++visited;
        }
    }
    return visited;
}

float gap(glm::vec3 a, glm::vec3 b) {
    const glm::vec3 difference = glm::abs(a - b);
    return std::max({difference.r, difference.g, difference.b});
}

int differingPixels(const Picture& a, const Picture& b, int levels) {
    int count = 0;
    for (size_t i = 0; i < a.image.pixels.size(); ++i) {
        const formats::Pixel first = a.image.pixels[i];
        const formats::Pixel second = b.image.pixels[i];
        count += first != second && gap(first, second) > static_cast<float>(levels) ? 1 : 0;
    }
    return count;
}

Studio::Studio() {
    scene.suns = {{.color = glm::vec3(0.0f), .ambient = glm::vec3(1.0f)}};
    settings.skyBox.useTextures = false;
    settings.skyBox.solidColor = {0.0f, 0.0f, 1.0f};
    sky() = {500, 200, {0.8f, 0.6f, 0.4f}};
}

glm::vec3 Studio::expected(glm::vec3 color, glm::vec3 point) const {
    const fog::Sample sample = fog().at(point);
    return glm::mix(color, sample.color * 255.0f, sample.amount);
}

scene::TextureId Studio::flat(formats::Pixel color) { return scene.add({.image = formats::Image(4, 4, color)}); }

void Studio::addTerrain(const std::function<float(glm::vec2)>& height, formats::Pixel color) {
    scene::Terrain& terrain = scene.terrain.emplace();
    for (int i = 0; i < formats::terrainPoints; ++i)
        terrain.heights.push_back(height(terrain.toWorld(glm::ivec2(i % 256, i / 256))));
    // The texture that shows as `color` once the engine has lit it.
    formats::Pixel texel(0, 0, 0, 255);
    for (int c = 0; c < 3; ++c) {
        while (texel[c] < 255 && std::lround(render::TileBaker::litChannel(texel[c], 1.0f)) < color[c]) ++texel[c];
    }
    terrain.materials.push_back({flat(texel), std::vector<uint8_t>(formats::terrainPoints, 255)});
}

// Shapes and interiors have texture coordinates although their colours are flat, because Mesa 25's anisotropic filter
// gives black where those do not vary.
void Studio::addShape(const Quad& quad, formats::Pixel color, formats::ShapeBlend blend) {
    formats::ShapeMesh mesh{.indices = {0, 1, 2, 0, 2, 3}, .primitives = {{0, 0, 6}}};
    for (const glm::vec2 corner : {glm::vec2(-0.5f, 0), glm::vec2(0.5f, 0), glm::vec2(0.5f, 1), glm::vec2(-0.5f, 1)}) {
        mesh.vertices.push_back({.position = {corner.x * quad.size.x, 0.0f, corner.y * quad.size.y}, .uv = corner});
    }
    const formats::Shape shape{.radius = 10, .materials = {{.blend = blend}}, .details = {{.meshes = {mesh}}}};
    scene.shapes.push_back({scene.shapeModels.size(), glm::translate(glm::mat4(1.0f), quad.foot), quad.foot});
    scene.shapeModels.push_back(
        {std::make_shared<formats::Shape>(shape), {flat(color)}, formats::boundsOf(shape.details[0])});
}

void Studio::addInterior(glm::vec3 corner, glm::vec3 across, glm::vec3 up, formats::Pixel color, int rows) {
    auto interior = std::make_shared<formats::Interior>();
    base::Box bounds;
    for (int row = 0; row <= rows; ++row) {
        const float v = static_cast<float>(row) / static_cast<float>(rows);
        for (const float u : {1.0f, 0.0f}) {
            const glm::vec3 point = corner + up * v + across * u;
            interior->vertices.push_back({point, {u, v}});
            bounds.add(point);
        }
    }
    interior->surfaces = {{.vertexCount = static_cast<uint32_t>(interior->vertices.size()),
                           .normal = glm::normalize(glm::cross(across, up))}};
    interior->materials.resize(1);
    interior->levels = {{.surfaceCount = 1, .box = bounds}};
    scene.interiors.push_back({scene.interiorModels.size()});
    scene.interiorModels.push_back({interior, {flat(color)}, bounds});
}

void Studio::addWall(const Quad& quad, formats::Pixel color, int rows) {
    addInterior(quad.foot - glm::vec3(quad.size.x / 2.0f, 0, 0), {quad.size.x, 0, 0}, {0, 0, quad.size.y}, color, rows);
}

void Studio::addWater(float surface, formats::Pixel color) {
    scene.waters.push_back({.corner = glm::vec2(-1024.0f),
                            .patches = {32, 32},
                            .patchSquares = 8,
                            .wet = std::vector<bool>(1024, true),
                            .surface = surface,
                            .waveMagnitude = 0,
                            .opacity = 1,
                            .removeWetEdges = false,
                            .fullReflect = true,
                            .texture = flat(color)});
}

render::Renderer& Studio::renderer() {
    if (!renderer_) {
        scene::Progress progress;
        scene::finishScene(scene, progress);
        renderer_.emplace(scene, tuning);
    }
    return *renderer_;
}

Picture Studio::take() {
    draw();
    REQUIRE(renderer().takeWarnings().empty());
    return {readPixels(frame.size, target), frame};
}

}  // namespace test

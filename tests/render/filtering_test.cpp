// Each code path filters textures in its own way.
#include <algorithm>

#include "render/shading/textures.h"
#include "render/studio.h"

using namespace test;

namespace {

/// A floor with black and white stripes, half a metre wide, that run away from the camera.
Picture stripedFloor(render::Rasterizer rasterizer) {
    Studio studio;
    studio.tuning = render::RenderTuning(rasterizer);
    studio.addInterior({-200, -10, 0}, {400, 0, 0}, {0, 400, 0}, white);
    auto floor = std::make_shared<formats::Interior>(*studio.scene.interiorModels[0].interior);
    for (formats::InteriorVertex& vertex : floor->vertices) vertex.uv = glm::vec2(vertex.position) / 4.0f;
    studio.scene.interiorModels[0].interior = floor;
    formats::Image& stripes = studio.scene.textures[0].image = formats::Image(64, 64, white);
    for (int i = 0; i < 64 * 64; ++i) stripes.pixels[i] = i / 8 % 2 == 0 ? white : black;
    studio.switches().fog = false;
    studio.frame.camera = {{0, 0, 4}};
    return studio.take();
}

/// The gap between the lightest and the darkest pixel of a row, near the middle of the picture.
float contrastOfRow(const Picture& picture, int row) {
    std::vector<float> levels;
    for (int x = 215; x < 265; ++x) levels.push_back(picture.at({x, row}).r);
    return std::ranges::max(levels) - std::ranges::min(levels);
}

}  // namespace

TEST_CASE("On the GPU's path, anisotropic filtering keeps stripes that the software path blurs at a grazing angle") {
    const Picture gpu = stripedFloor(render::Rasterizer::Gpu);
    const Picture software = stripedFloor(render::Rasterizer::Software);
    const int row = gpu.pixelOf({0, 32, 0}).y;
    CHECK(contrastOfRow(software, row) < 10);
    CHECK(contrastOfRow(gpu, row) > 100);
}

TEST_CASE("The GPU's path blends between mip levels, and the software path takes the nearest") {
    const render::OffscreenContext context({8, 8});
    const formats::Image texel(1, 1, white);
    const auto filterOf = [&](render::Rasterizer rasterizer) {
        const render::gl::Texture texture;
        render::gl::TextureUploader(render::RenderTuning(rasterizer).mipFilter())
            .upload(texture, std::array{&texel}, {});
        GLint filter = 0;
        glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, &filter);
        return filter;
    };
    CHECK(filterOf(render::Rasterizer::Gpu) == GL_LINEAR_MIPMAP_LINEAR);
    CHECK(filterOf(render::Rasterizer::Software) == GL_LINEAR_MIPMAP_NEAREST);
}

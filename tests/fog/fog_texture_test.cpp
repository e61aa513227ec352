#include "fog/fog_texture.h"

#include <algorithm>
#include <glm/glm.hpp>

#include "fog/skies.h"
#include "support/catch.h"

namespace {

constexpr fog::HeightRange terrain{50, 400};

fog::FogTexture textureOf(const fog::TribesFog& fog) {
    fog::FogTexture texture;
    fog::updateFogTexture(fog, terrain, texture);
    return texture;
}

}  // namespace

TEST_CASE("Each texel holds the fog of the distance and height that it stands for") {
    test::Dice dice(3);
    for (int trial = 0; trial < 200; ++trial) {
        fog::Viewpoint viewpoint{dice.between(60, 450)};
        if (trial % 5 == 0) viewpoint.mirrorHeight = 55;
        fog::Sky sky = trial % 4 < 2 ? test::threeColors() : dice.wildSky();
        sky.visibleDistance = dice.between(100, 900);
        const fog::TribesFog fog(sky, {dice.between(0.5f, 1), trial % 2 == 0}, viewpoint);
        const fog::FogTextureAxes axes(fog, terrain);
        const fog::FogTexture texture = textureOf(fog);
        float worst = 0;
        for (int texel = 0; texel < 64 * 64; texel += 7) {
            const fog::Sample exact =
                fog.sample(axes.columnDistance(texel % 64), axes.rowHeight(texel / 64) - viewpoint.apparentHeight());
            const glm::vec4 error =
                glm::abs(glm::vec4(texture.at(texel % 64, texel / 64)) -
                         glm::vec4(fog.blendsColors() ? exact.color : fog.groundColor(), exact.amount) * 255.0f);
            worst = std::max({worst, error.w, exact.amount > 1e-6f ? std::max({error.x, error.y, error.z}) : 0.0f});
        }
        CAPTURE(trial);
        CHECK(worst <= 1.01f);
    }
}

TEST_CASE("getFogCoordPair lands on the centre of a texel's own distance and height") {
    const fog::FogTextureAxes axes({test::beggarsRun(), {.visibility = 0.5f}, {}}, terrain);
    CHECK(axes.getFogCoordPair(250, 50) == glm::vec2(0, 0));
    CHECK(axes.getFogCoordPair(0, 400) == glm::vec2(1, 1));
    const glm::vec2 texel = axes.getFogCoordPair(axes.columnDistance(9), axes.rowHeight(40)) * 64.0f;
    CHECK_THAT(texel.x, Near(9.5));
    CHECK_THAT(texel.y, Near(40.5));
}

TEST_CASE("Level terrain still has a valid range") {
    CHECK(fog::FogTextureAxes({{}, {}, {}}, {80, 80}).getFogCoordPair(0, 80).y == 0.5f);
}

TEST_CASE("With equal colours the special texture is the plain one") {
    fog::Sky sky = test::threeColors();
    for (fog::Volume& volume : sky.volumes) volume.color = sky.fogColor;
    const fog::FogTexture plain = textureOf({sky, {}, {100}});
    const fog::FogTexture special = textureOf({sky, {.specialFog = true}, {100}});
    for (int j = 0; j < 64; j += 3) {
        CHECK(glm::u8vec3(plain.at(j, j)) == glm::u8vec3(special.at(j, j)));
        CHECK(std::abs(plain.at(j, j).w - special.at(j, j).w) <= 1);
    }
}

TEST_CASE("With the engine's quirks, a row that meets three volumes keeps the frame before") {
    fog::FogTexture texture;
    texture.texels.fill(0x01020304);
    fog::buildFogTextureSpecial({test::threeColors(), {1, true, true}, {40}}, terrain, texture);
    CHECK(texture.at(10, 63) == glm::u8vec4(4, 3, 2, 1));
    CHECK(texture.at(10, 5) != glm::u8vec4(4, 3, 2, 1));
}

TEST_CASE("With the engine's quirks, negative fog turns solid") {
    const fog::Sky inverted{500, 400, {}, {{{100, 200, 50}}}};
    CHECK(textureOf({inverted, {}, {0}}).at(32, 60).w == 0);
    CHECK(textureOf({inverted, {.engineQuirks = true}, {0}}).at(32, 60).w == 255);
}

TEST_CASE("A fogColor channel above 1 wraps round in the plain texture") {
    const fog::Sky sky{500, 100, {128, 1.2f, 1}};
    CHECK(textureOf({sky, {.engineQuirks = GENERATE(false, true)}, {}}).at(0, 0) == glm::u8vec4(128, 50, 255, 254));
}

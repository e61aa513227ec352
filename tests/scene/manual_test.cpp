// docs/fog.md works one ray through. This holds its table to the code.
#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "fog/bans.h"
#include "fog/fog_texture.h"
#include "scene/loading.h"

using namespace test;

TEST_CASE("The manual's worked ray has the numbers that the code gives") {
    scene::Library library(sourceFolder(), {});
    const scene::MissionText text(library.find("BeggarsRun"));
    const formats::Object sky = scene::skyObject(text.mission);
    scene::AssetCache cache;
    const scene::Terrain terrain =
        scene::gatherScene(text, scene::readSkyBox(sky), cache).terrain.value_or(levelTerrain(0));
    const fog::HeightRange heights = terrain.range();
    const glm::vec3 eye(0, 0, 340);
    const glm::vec3 point(96, 48, terrain.heightAt({96, 48}));
    const float distance = glm::distance(eye, point);
    const float rise = point.z - eye.z;
    const fog::TribesFog fog(scene::readAtmosphere(sky).sky, {}, {eye.z});
    const std::span<const fog::Band> bands = fog.bands(rise);
    REQUIRE(bands.size() == 2);
    fog::FogTexture texture;
    fog::buildFogTexture(fog, heights, texture);
    const fog::FogTextureAxes axes(fog, heights);
    const glm::vec2 uv = axes.getFogCoordPair(distance, point.z);
    const glm::ivec2 texel(uv * 64.0f);
    const glm::ivec4 bytes(texture.at(texel.x, texel.y));
    const fog::Bans bans = fog::computeBans(fog);

    const std::string manual = contentsOf(sourceFolder() / "docs/fog.md");
    const auto check = [&](const std::string& quantity, const std::string& result) {
        const size_t start = manual.find("\n| " + quantity + " |");
        REQUIRE(start != std::string::npos);
        CHECK_THAT(manual.substr(start, manual.find('\n', start + 1) - start), Says("| " + result + " |"));
    };
    const auto metres = [](double value) { return fmt::format("{:.2f} m", value); };
    const auto fraction = [](double value) { return fmt::format("{:.4f}", value); };
    const auto level = [](int value) { return fmt::format("{} of 255", value); };
    const auto checkBand = [&](const std::string& name, const fog::Band& band) {
        check(name + " downward band's `start`", fmt::format("{:g} m", band.start));
        check(name + " downward band's `cap`", fmt::format("{:g} m", band.cap));
        check(name + " downward band's `k`", fmt::format("{:g} per metre", band.density));
    };
    check("Height of the point", metres(point.z));
    check("Rise `dz`", metres(rise));
    check("Length `d`", metres(distance));
    checkBand("First", bands[0]);
    checkBand("Second", bands[1]);
    check("Volume fog", fraction(fog.getFog(distance, rise)));
    check("Haze on the ray", fraction(fog.getHaze(distance)));
    check("Amount on the ray", fraction(fog.getHazeAndFog(distance, rise)));
    check("`lo`", metres(heights.low));
    check("`hi`", metres(heights.high));
    check("First texture coordinate", fraction(uv.x));
    check("Second texture coordinate", fraction(uv.y));
    check("Texel's column", std::to_string(texel.x));
    check("Texel's row", std::to_string(texel.y));
    check("Distance of that column", metres(axes.columnDistance(texel.x)));
    check("Height of that row", metres(axes.rowHeight(texel.y)));
    check("Texel's red", level(bytes.r));
    check("Texel's green", level(bytes.g));
    check("Texel's blue", level(bytes.b));
    check("Texel's alpha", level(bytes.a));
    check("Amount on the terrain", fraction(texture.filtered(uv).a));
    check("Bans' radius `B`", metres(fog::skyBoxHalfWidth(500)));
    check("Bans' greatest height `S`", metres(fog::skyBoxHalfWidth(500) / std::numbers::sqrt2));
    check("Bans' `lower`", metres(bans.lower));
    check("Bans' `upper`", metres(bans.upper));
    check("Bans' `ring`", fraction(bans.ring));
    check("Bans' `zenith`", fmt::format("{:g}", bans.zenith));
}

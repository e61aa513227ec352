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
    const auto check = [&](const std::string& step, const std::string& result) {
        const size_t start = manual.find("\n| " + step + " |");
        REQUIRE(start != std::string::npos);
        CHECK_THAT(manual.substr(start, manual.find('\n', start + 1) - start), Says("| " + result + " |"));
    };
    check("The terrain's height", fmt::format("{:.2f}", point.z));
    check("Length; rise", fmt::format("{:.2f}; {:.2f}", distance, rise));
    check("Bands below", fmt::format("{:g}, {:g}, {:g}; {:g}, {:g}, {:g}", bands[0].start, bands[0].cap,
                                     bands[0].density, bands[1].start, bands[1].cap, bands[1].density));
    check("Volume fog", fmt::format("{:.4f}", fog.getFog(distance, rise)));
    check("Haze on the ray", fmt::format("{:.4f}", fog.getHaze(distance)));
    check("The amount", fmt::format("{:.4f}", fog.getHazeAndFog(distance, rise)));
    check("`lo`; `hi`", fmt::format("{:.2f}; {:.2f}", heights.low, heights.high));
    check("`getFogCoordPair`", fmt::format("{:.4f}, {:.4f}", uv.x, uv.y));
    check("Its texel", fmt::format("column {}, row {}", texel.x, texel.y));
    check("Which stands for", fmt::format("{:.2f}; {:.2f}", axes.columnDistance(texel.x), axes.rowHeight(texel.y)));
    check("And holds", fmt::format("{}, {}, {}, {}", bytes.r, bytes.g, bytes.b, bytes.a));
    check("Filtered", fmt::format("{:.4f}", texture.filtered(uv).a));
    check("`B`; `S`",
          fmt::format("{:.2f}; {:.2f}", fog::skyBoxHalfWidth(500), fog::skyBoxHalfWidth(500) / std::numbers::sqrt2));
    check("`lower`; `upper`", fmt::format("{:.2f}; {:.2f}", bans.lower, bans.upper));
    check("`ring`; `zenith`", fmt::format("{:.4f}; {:g}", bans.ring, bans.zenith));
}

// Against numbers that the original engine's routines gave.
#include <stb_image.h>

#include <algorithm>
#include <memory>
#include <nlohmann/json.hpp>

#include "fog/bans.h"
#include "fog/fog_texture.h"
#include "support/catch.h"
#include "support/files.h"

namespace {

glm::vec3 toColor(const nlohmann::json& json) {
    return {json[0].get<float>(), json[1].get<float>(), json[2].get<float>()};
}

fog::Sky toSky(const nlohmann::json& json) {
    fog::Sky sky{json["visibleDistance"], json["fogDistance"], toColor(json["fogColor"])};
    size_t next = 0;
    for (const auto& volume : json["volumes"]) {
        sky.volumes.at(next++) = {volume["visibleDistance"], volume["minHeight"], volume["maxHeight"],
                                  volume["percentage"], toColor(volume["color"])};
    }
    return sky;
}

auto Relative(double expected, double share) { return Near(expected, share * std::max(1.0, std::abs(expected))); }

/// The greatest difference in any channel. Where the colours wrap, 255 is next to 0; alpha never does.
int differenceFrom(const fog::FogTexture& texture, const std::string& file, bool colorsWrap) {
    int width = 0;
    int height = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load((test::expectedFolder() / file).string().c_str(), &width, &height, nullptr, 4), stbi_image_free);
    REQUIRE((width == 64 && height == 64));
    int worst = 0;
    for (int i = 0; i < 64 * 64 * 4; ++i) {
        const int difference = std::abs(texture.at(i / 4 % 64, i / 256)[i % 4] - pixels.get()[i]);
        worst = std::max(worst, colorsWrap && i % 4 != 3 ? std::min(difference, 256 - difference) : difference);
    }
    return worst;
}

/// Returns how many rays there were.
int checkRays(const nlohmann::json& expected, bool quirks) {
    int rays = 0;
    for (const auto& sample : expected["cases"]) {
        for (const auto& ray : sample["rays"]) {
            INFO(sample["sky"].dump() << ray.dump());
            const fog::TribesFog fog(toSky(sample["sky"]), {ray["visibility"], false, quirks}, {ray["cameraZ"]});
            CHECK_THAT(fog.getHaze(ray["distance"]), Near(ray["haze"]));
            CHECK_THAT(fog.getFog(ray["distance"], ray["deltaZ"]), Relative(ray["volumeFog"], 1e-4));
            CHECK_THAT(fog.getHazeAndFog(ray["distance"], ray["deltaZ"]), Near(ray["amount"]));
            const fog::Bans bans = fog::computeBans(fog);
            CHECK_THAT(bans.lower, Relative(ray["bans"]["lower"], 1e-3));
            CHECK_THAT(bans.upper, Relative(ray["bans"]["upper"], 1e-3));
            // Ours fade with a storm, where the engine's do not.
            const double fade = quirks || fog.sky().volumesInUse().empty() ? 1 : fog.sky().volumes[0].percentage;
            CHECK_THAT(bans.ring, Relative(ray["bans"]["ring"].get<double>() * fade, 1e-3));
            CHECK_THAT(bans.zenith, Relative(ray["bans"]["zenith"].get<double>() * fade, 1e-3));
            ++rays;
        }
    }
    return rays;
}

}  // namespace

TEST_CASE("A sample of the engine's rays, over 20 skies, matches in haze, fog and bans") {
    const nlohmann::json expected =
        nlohmann::json::parse(test::contentsOf(test::sourceFolder() / "tests/fog/engine_rays.json"));
    CHECK(checkRays(expected, GENERATE(false, true)) == 100);
}

TEST_CASE("Every ray matches the engine", "[.corpus]") {
    CHECK(checkRays(test::expectedJson("fog.json"), GENERATE(false, true)) == 960);
}

TEST_CASE("Every fog texture matches the engine", "[.corpus]") {
    const nlohmann::json expected = test::expectedJson("fog.json");
    REQUIRE(expected["textures"].size() == 6);
    for (const auto& sample : expected["textures"]) {
        const auto difference = [&](const char* form, bool special, bool quirks) {
            fog::FogTexture texture;
            fog::updateFogTexture({toSky(sample["sky"]), {sample["visibility"], special, quirks}, {sample["cameraZ"]}},
                                  {sample["lo"], sample["hi"]}, texture);
            return differenceFrom(texture, sample[form], special && quirks);
        };
        INFO(sample["plain"]);
        CHECK(difference("plain", false, false) <= 1);
        CHECK(difference("plain", false, true) <= 1);
        CHECK(difference("special", true, false) <= 1);
        CHECK(difference("specialQuirks", true, true) <= 1);
    }
}

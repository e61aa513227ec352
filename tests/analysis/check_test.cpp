#include <fmt/format.h>

#include "analysis/check/field_values.h"
#include "analysis/check/sky_check.h"
#include "fog/skies.h"
#include "support/catch.h"

namespace {

using Findings = std::vector<std::string>;

/// With some haze, unless the fields say otherwise, and an interior at a height of 100.
formats::Mission missionWith(const std::string& fields) {
    return formats::readMission("new Sky() { visibleDistance = 250; fogDistance = 100;\n" + fields +
                                    R"(}; new InteriorInstance() { position = "0 0 100"; };)",
                                "a.mis");
}

/// As "line code".
Findings findingsOf(const std::string& fields) {
    const formats::Mission mission = missionWith(fields);
    Findings found;
    for (const analysis::Finding& each : analysis::checkSky(mission, scene::skyObject(mission)))
        found.push_back(std::to_string(each.line) + ' ' + each.code);
    return found;
}

std::map<std::string, int> warningsOf(const formats::Mission& mission, const analysis::Fix& fix) {
    std::map<std::string, int> counts;
    for (const analysis::Finding& finding : analysis::checkSky(mission, scene::skyObject(mission, fix))) {
        if (finding.severity == base::Severity::Warning) ++counts[finding.code];
    }
    return counts;
}

}  // namespace

TEST_CASE("Each fog mistake is found on its line") {
    CHECK(findingsOf("fogVolume1 = \"0 0 0\";\nfogVolume2 = \"100 0 50\";") == Findings{"3 volume-ignored"});
    CHECK(findingsOf("fogVolume1 = \"100 60 50\";") == Findings{"2 volume-inverted"});
    CHECK(findingsOf("fogVolume1 = \"100 0 50\";\nfogVolume2 = \"100 49 80\";") == Findings{"3 volume-overlap"});
    CHECK(findingsOf("\nfogDistance = 251;") == Findings{"3 no-haze"});
    CHECK(findingsOf("fogVolume1 = \"100 0 50\";\nfogVolumeColor1 = \"128 128 128 0\";") == Findings{"3 color-scale"});
    CHECK(findingsOf("fogModel = soup;\nfogShift = 40;") == Findings{"2 bad-setting", "3 bad-setting"});
}

TEST_CASE("A number that the game would misread is a finding") {
    const std::string field =
        GENERATE(R"(fogColor = "0,5 0,5 0,5")", R"(fogDistance = "far")", R"(visibleDistance = "300,5")",
                 R"(fogVolume1 = "200 0")", R"(fogVolume1 = "0,5 0 100")", R"(fogVolume1 = "200 0 10,5")");
    CAPTURE(field);
    CHECK(findingsOf(field + ';') == Findings{"2 bad-number"});
}

TEST_CASE("What real files harmlessly hold is no finding") {
    CHECK(findingsOf(
              R"(fogDistance = " 200 "; fogVolume1 = "100 0 50"; fogVolume2 = "100 50 50"; fogVolume3 = "-1 nan 5e38";
                        fogVolumeColor1 = "1 1 1 -1.#QNAN"; fogVolumeColor3 = "128 128 128"; fogColor = "x"; fogColor = "0 0 0";)")
              .empty());
}

TEST_CASE("A view distance past the limit is refused by name") {
    const formats::Object object = scene::skyObject(missionWith("visibleDistance = 1e9;"));
    CHECK_THROWS_WITH(analysis::requireDrawable(object, scene::Distances::Plain, "a.mis"),
                      Says("a.mis:2") && Says("20000"));
}

TEST_CASE("Each mistake has its code, its severity and the gentlest fix") {
    const auto [fields, finding, fix] = GENERATE(table<std::string, std::string, std::string>({
        {R"(fogColor = "128 160 200 1";)", "warning color-range", R"(fogColor = "0.502 0.6275 0.7843 1")"},
        {R"(fogColor = "1.1 -0.2 0.5";)", "warning color-range", R"(fogColor = "1 0 0.5 1")"},
        {R"(fogColour = "1 0 0";)", "warning unknown-field", R"(fogColor = "1 0 0" and no fogColour)"},
        {"fogDistanse = 50;", "warning unknown-field", "no fogDistanse"},
        {R"(fogVolume4 = "100 0 50";)", "warning unknown-field", "no fogVolume4"},
        {"visibleDistance = -400;", "warning bad-distance", R"(visibleDistance = "400")"},
        {R"(fogVolume1 = "-50 0 200";)", "warning bad-distance", R"(fogVolume1 = "0 0 0")"},
        {"visibleDistance = 109;", "warning bans-vanish", R"(visibleDistance = "110")"},
        {"visibleDistance = 218;", "note bans-vanish", ""},
        {"fogDistance = 600;", "warning no-haze", R"(fogDistance = "200")"},
        {"fogDistance = 250;", "note no-haze", ""},
        {R"(fogVolume1 = "20 900 0";)", "warning volume-inverted", R"(fogVolume1 = "0 0 0")"},
        {R"(fogVolume2 = "20 0 900";)", "warning volume-ignored", R"(fogVolume2 = "0 0 0")"},
        {R"(fogColor = "0,5 0,25 1";)", "warning bad-number", R"(fogColor = "0.5 0.25 1")"},
        {R"(fogVolume1 = "100,0,50";)", "warning bad-number", R"(fogVolume1 = "100 0 50")"},
        {"fogColor = $Pref::Fog;", "warning computed-value", ""},
        {"fogModel = exp;", "note not-in-game", ""},
        {"noRenderBans = 1;", "note not-in-game", ""},
        {"}; new Sky() { fogDistance = 1;", "warning several-skies", ""},
    }));
    CAPTURE(fields);
    const formats::Mission mission = missionWith(fields);
    const std::vector<analysis::Finding> found = analysis::checkSky(mission, scene::skyObject(mission));
    REQUIRE(found.size() == 1);
    CHECK(base::severityName(found[0].severity) + (' ' + found[0].code) == finding);
    CHECK((found[0].remedies.empty() ? "" : analysis::describe(found[0].remedies[0].fix)) == fix);
}

TEST_CASE("Each remedy is told in words, and the message names them all") {
    const formats::Mission mission = missionWith(R"(fogVolume1 = "20 900 0";)");
    const analysis::Finding finding = analysis::checkSky(mission, scene::skyObject(mission)).at(0);
    CHECK(finding.remedies.at(0).words == "Delete fogVolume1");
    CHECK(finding.remedies.at(1).words == "Swap floor and ceiling, for fog from 0 m up to 900 m");
    CHECK_THAT(finding.withRemediesInMessage().message, Says(R"(You may have meant fogVolume1 = "20 0 900")"));
}

TEST_CASE("An inverted volume can be kept even where a plain swap would overlap the next") {
    const formats::Mission mission = missionWith(R"(fogVolume1 = "30 660 0"; fogVolume2 = "35 22 36";)");
    const std::vector<analysis::Remedy> remedies =
        analysis::checkSky(mission, scene::skyObject(mission)).at(0).remedies;
    CHECK(remedies.size() == 2);
    CHECK(std::ranges::count(remedies, analysis::Fix{{"fogVolume1", "30 0 22"}}, &analysis::Remedy::fix) == 1);
}

TEST_CASE("A missing Sky is a warning, and Torque's fields are at home in its missions") {
    const formats::Mission bare = formats::readMission("new Sun();", "a.mis");
    CHECK(warningsOf(bare, {}) == std::map<std::string, int>{{"no-sky", 1}});
    CHECK(findingsOf(R"(materialList = "~/data/sky.dml"; noRenderBans = 1; fogStorm1 = 1; high_fogVolume1 = "1 2 3";)")
              .empty());
}

TEST_CASE("Whatever the volumes, a fix leaves fewer warnings and no new one") {
    test::Dice dice(11);
    int fixes = 0;
    for (int trial = 0; trial < 150; ++trial) {
        std::string fields;
        for (int i = 1; i <= 3; ++i) {
            fields += fmt::format("fogVolume{} = \"{:.0f} {:.0f} {:.0f}\";", i,
                                  dice.between(0, 1) < 0.2f ? 0.0f : dice.between(-50, 400), dice.between(0, 300),
                                  dice.between(0, 400));
        }
        CAPTURE(fields);
        const formats::Mission mission = missionWith(fields);
        std::map<std::string, int> before = warningsOf(mission, {});
        for (const analysis::Finding& finding : analysis::checkSky(mission, scene::skyObject(mission))) {
            for (const analysis::Remedy& remedy : finding.remedies) {
                ++fixes;
                for (const auto& [code, count] : warningsOf(mission, remedy.fix))
                    CHECK(count <= before[code] - (code == finding.code ? 1 : 0));
            }
        }
        CHECK(warningsOf(mission, analysis::fixSky(mission)).empty());
    }
    CHECK(fixes > 150);
}

TEST_CASE("A high_ distance gets a note only if it is set") {
    CHECK(findingsOf("high_visibleDistance = 700;\nhigh_fogDistance = -1;") == Findings{"2 high-distance"});
    CHECK(warningsOf(missionWith("high_fogDistance = 90;"), {}).empty());
}

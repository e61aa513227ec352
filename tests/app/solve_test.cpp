// The solve command, checked by the other commands.
#include <fmt/format.h>

#include <cmath>

#include "app/program.h"
#include "support/seeded.h"

using namespace test;

TEST_CASE("sight, probe and check confirm every solution of seeded wishes") {
    const Shell shell;
    const unsigned seed = GENERATE(range(1U, 5U));
    Seeded random(seed);
    const std::string mission = seed % 2 == 0 ? "BeggarsRun" : "ThreeMists";
    const std::string options = seed == 3 ? " --visibility 0.8 --limit 0.9" : "";
    const auto json = [&](const std::string& command) {
        return shell.run("fogdemo " + command + options + " --json").json();
    };
    const std::string observers = " --target team1/flag --step 24";
    const nlohmann::json before = json("sight " + mission + observers)["targets"][0];
    const auto eyeAt = [&](float distance) {
        const nlohmann::json& flag = before["position"];
        return fmt::format("{},{},{}", flag[0].get<float>() + random.between(-0.6f, 0.6f) * distance,
                           flag[1].get<float>() + random.between(-0.6f, 0.6f) * distance,
                           flag[2].get<float>() + 0.7f * distance);
    };
    const auto sees = [&](const std::string& eye, const std::string& settings) {
        return json(fmt::format("probe {} --from={} --to team1/flag{}", mission, eye, settings))["seen"].get<bool>();
    };
    const float reach = std::round(before["air"]["reach"].get<float>() * random.between(0.6f, 0.9f));
    const std::string hidden = eyeAt(0.8f * reach);
    const std::string kept = eyeAt(0.3f * reach);
    CAPTURE(seed, reach, hidden, kept);
    REQUIRE((sees(hidden, "") && sees(kept, "")));

    const nlohmann::json solutions = json(fmt::format("solve {}{} --reach {} --hide-from={} --keep-from={}", mission,
                                                      observers, reach, hidden, kept))["solutions"];
    REQUIRE_FALSE(solutions.empty());
    for (const nlohmann::json& solution : solutions) {
        std::string settings;
        for (const auto& item : solution["settings"].items()) {
            settings += fmt::format(" --set '{}={}'", item.key(), item.value().get<std::string>());
            if (item.key().find("Color") == std::string::npos)
                CHECK(item.value().get<std::string>().find_first_not_of("-0123456789 ") == std::string::npos);
        }
        CAPTURE(settings);
        CHECK(json(fmt::format("sight {}{}{}", mission, observers, settings))["targets"][0]["air"]["reach"] <= reach);
        CHECK((!sees(hidden, settings) && sees(kept, settings)));
        CHECK(
            shell.run(fmt::format("rm -f a.mis; fogdemo edit {}{} -o a.mis && fogdemo check a.mis", mission, settings))
                .code == 0);
    }
}

TEST_CASE("solve prints options to paste, names a conflict, and needs a wish") {
    const Shell shell;
    const std::string solve = "fogdemo solve BeggarsRun --target 0,0,1000 ";
    // A value with spaces is quoted, in the way of the system's own shell.
    CHECK_THAT(shell.run(solve + "--hide-from 0,300,1000").out,
               Says("--set visibleDistance=") && (Says("--set 'fogVolume3=") || Says("--set \"fogVolume3=")));
    CHECK(shell.run(solve + "--reach 900 --json").json()["solutions"] ==
          nlohmann::json::parse(R"([{"summary": "The fog meets every wish already.", "settings": {}, "change": 0}])"));
    CHECK_THAT(shell.run(solve + "--keep-from 0,900,1000").err, Says("--keep-from 0,900,1000 asks for nothing"));

    const Outcome conflict = shell.run(solve + "--reach 900 --hide-from 0,200,1000 --keep-from 300,0,1000 --json");
    CHECK((conflict.code == 1 && conflict.json()["solutions"].empty()));
    CHECK_THAT(conflict.err, Says("--hide-from 0,200,1000 and --keep-from 300,0,1000") && !Says("--reach"));
    CHECK(shell.run(solve).code == 2);
}

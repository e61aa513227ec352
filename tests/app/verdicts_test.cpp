// What `check` and `edit` tell a mapper about the files of a mission.
#include <fmt/format.h>

#include "program.h"
#include "support/catch.h"

using namespace test;

namespace {

constexpr std::string_view soundSky = "new Sky() { visibleDistance = 400; fogDistance = 100; };\n";

std::string soundMission(const std::string& more = "") { return std::string(soundSky) + more; }

/// Returns each finding with that code as "severity: message".
std::vector<std::string> findingsCoded(const Shell& shell, const std::string& arguments, const std::string& code) {
    std::vector<std::string> found;
    const nlohmann::json report = shell.run("fogdemo check --json " + arguments).json();
    for (const auto& each : report["findings"]) {
        if (each["code"] == code)
            found.push_back(each["severity"].get<std::string>() + ": " + each["message"].get<std::string>());
    }
    return found;
}

/// Overwrites bytes of the first entry in an archive's table of contents.
void patchFirstEntry(const Shell& shell, const std::string& name, size_t offset, std::string_view bytes) {
    std::string archive = shell.read(name);
    shell.write(name, archive.replace(archive.find("PK\1\2") + offset, bytes.size(), bytes));
}

}  // namespace

TEST_CASE("--engine chooses the grammar, and a mission that stops the game still opens") {
    const Shell shell;
    shell.write("a.mis", "/* mine */ " + soundMission());
    CHECK(shell.run("fogdemo check a.mis").code == 1);
    CHECK(shell.run("fogdemo check a.mis --engine torque").code == 0);
    CHECK(shell.run("fogdemo check a.mis --engine quake").code == 2);
    CHECK(shell.run("fogdemo info a.mis --json").json()["sky"]["visibleDistance"] == 400);
    CHECK_THAT(shell.run("fogdemo edit a.mis --set fogDistance=5").err, Says("the mission does not load"));
}

TEST_CASE("--fix removes a byte-order mark and nothing else, loose or in an archive") {
    const Shell shell;
    const std::string mark = "\xEF\xBB\xBF";
    shell.write("maps/a.mis", mark + soundMission());
    shell.writeArchive("maps/p.vl2", {{"missions/b.mis", mark + soundMission()}});
    CHECK_THAT(shell.run("fogdemo check maps").out, Says("--fix mends 2"));
    const Outcome outcome = shell.run("fogdemo check maps --fix");
    CHECK(outcome.code == 0);
    CHECK_THAT(outcome.out, Says("b.mis: removed the byte-order mark"));
    CHECK(shell.read("maps/a.mis") == soundSky);
}

TEST_CASE("--fix deletes a misspelt field, and does not leave an empty one") {
    const Shell shell;
    shell.write("a.mis", "new Sky() { visibleDistance = 400; fogDistanse = 5; fogDistance = 100; };\n");
    CHECK(shell.run("fogdemo check a.mis --fix").code == 0);
    CHECK(shell.read("a.mis") == soundSky);
}

TEST_CASE("A finding carries its other fixes") {
    const Shell shell;
    shell.write("a.mis", R"(new Sky() { fogDistance = 9; fogVolume1 = "20 900 0"; };)");
    const nlohmann::json finding = shell.run("fogdemo check a.mis --json").json()["findings"].at(0);
    CHECK(finding["fix"] == R"({"fogVolume1": "0 0 0"})"_json);
    CHECK(finding["alternatives"] == R"([{"fogVolume1": "20 0 900"}])"_json);
}

TEST_CASE("Only with the whole game at hand is a mapper told that it cannot show a file") {
    const Shell shell;
    shell.write("missions/a.mis", soundMission(R"(new TSStatic() { shapeName = "borg1.dts"; };)"));
    shell.write("mod/shapes/other.dts", "");
    for (const char* name : {"scripts/server.cs", "shapes/light_male.dts", "terrains/Katabatic.ter"})
        shell.write(std::string("game/base/") + name, "");
    const auto advice = [&](const std::string& options) {
        return findingsCoded(shell, "missions/a.mis " + options, "missing-asset").at(0);
    };
    CHECK_THAT(advice(""), Says("no game folder") && !Says("cannot show") && !Says("Ship"));
    CHECK_THAT(advice("--game mod"), Says("may be one of those") && !Says("cannot show"));
    CHECK_THAT(advice("--game game"), Says("cannot show") && Says("Ship it"));
}

TEST_CASE("An archive that the game cannot mount or unpack is one warning") {
    const Shell shell;
    shell.writeArchive("base/p.vl2", {{"missions/a.mis", soundMission()}, {"missions/b.mis", soundMission()}});
    shell.writeArchive("base/q.vl2", {{"readme.txt", "Hello"}});
    REQUIRE(shell.run("fogdemo check base").code == 0);

    std::string commented = shell.read("base/p.vl2");
    commented[commented.size() - 2] = 2;
    shell.write("base/p.vl2", commented + "hi");
    for (const char* path : {"base/p.vl2", "'base/p.vl2!missions/a.mis'", "base"}) {
        const std::vector<std::string> found = findingsCoded(shell, path, "archive-format");
        REQUIRE(found.size() == 1);
        CHECK_THAT(found[0], Says("warning: the game cannot mount") && Says("comment"));
    }
    CHECK_THAT(shell.run("fogdemo edit a --game base --set fogDistance=1 -o base/p.vl2").err, Says("cannot mount"));

    const auto [offset, bytes, says] =
        GENERATE(table<size_t, std::string, std::string>({{8, "\1", "encrypted"}, {10, "\x0C", "Deflate"}}));
    patchFirstEntry(shell, "base/q.vl2", offset, bytes);
    CHECK_THAT(findingsCoded(shell, "base/q.vl2", "archive-format").at(0), Says("readme.txt") && Says(says));
}

TEST_CASE("An archive in which Tribes 2 would not find the mission gets a note") {
    const Shell shell;
    shell.writeArchive("p.zip", {{"missions/a.mis", soundMission()}});
    shell.writeArchive("q.vl2", {{"MyMap/missions/a.mis", soundMission()}});
    CHECK_THAT(findingsCoded(shell, "p.zip", "archive-format").at(0), Says("note:") && Says("ends in .vl2"));
    CHECK_THAT(findingsCoded(shell, "q.vl2", "archive-format").at(0), Says("note:") && Says("at the top"));
    CHECK(findingsCoded(shell, "p.zip --engine torque", "archive-format").empty());
}

TEST_CASE("An archive of another format is called by its name") {
    const Shell shell;
    const auto [start, format] =
        GENERATE(table<std::string, std::string>({{"Rar!\x1A\x07", "RAR"}, {"7z\xBC\xAF\x27\x1C", "7z"}}));
    for (const std::string name : {"a.vl2", "a.zip", "a.rar"}) {
        shell.write(name, start + std::string(100, 'x'));
        CHECK_THAT(findingsCoded(shell, name, "unreadable").at(0), Says(format) && Says("again as a zip"));
    }
}

TEST_CASE("Two copies of a mission in one folder are a warning only if they differ") {
    const Shell shell;
    shell.write("GameData/base/missions/Marsh.mis", soundMission());
    shell.writeArchive("GameData/base/maps/p.vl2", {{"Missions\\marsh.mis", soundMission()}});
    shell.writeArchive("GameData/Classic/q.vl2", {{"missions/Marsh.mis", soundMission("// theirs")}});
    CHECK(findingsCoded(shell, "GameData", "duplicate-mission").empty());

    const Outcome saved = shell.run("fogdemo edit GameData/base/missions/Marsh.mis --set fogDistance=1");
    CHECK_THAT(saved.err, Says("p.vl2") && Says("not certain which") && Says("q.vl2") && Says("with that mod"));
    CHECK(findingsCoded(shell, "GameData", "duplicate-mission").size() == 2);
    CHECK_THAT(findingsCoded(shell, "GameData/base/maps/p.vl2", "duplicate-mission").at(0),
               Says("warning:") && Says("base/missions/Marsh.mis"));
    CHECK_THAT(shell.run("fogdemo edit GameData/Classic/q.vl2 --set fogDistance=1 -o GameData/Classic/q.vl2").err,
               !Says("another copy"));
}

TEST_CASE("A save outside the game says that the game has its own copy") {
    const Shell shell;
    shell.writeArchive("game/base/p.vl2", {{"missions/Marsh.mis", soundMission()}});
    CHECK_THAT(shell.run("fogdemo edit Marsh --game game --set fogDistance=1").err,
               Says("p.vl2") && Says("outside that folder"));
}

TEST_CASE("A save into an archive says to restart the game, and names the lighting file that is now out of date") {
    const Shell shell;
    const auto [lighting, isOwn] = GENERATE(table<std::string, bool>({{"lighting/Marsh_1A2b3c4d.ml", true},
                                                                      {"lighting/Marsh_II_1a2b3c4d.ml", false},
                                                                      {"textures/Marsh_1a.png", false}}));
    shell.writeArchive("p.vl2", {{"missions/Marsh.mis", soundMission()}, {lighting, "light"}});
    const std::string said = shell.run("fogdemo edit p.vl2 --set fogDistance=1 -o p.vl2").err;
    CHECK_THAT(said, Says("restart"));
    CHECK((said.find(lighting + ", is now out of date") != std::string::npos) == isOwn);
    CHECK(shell.run("fogdemo edit p.vl2 --set fogDistance=1 -o p.vl2").err.empty());
}

TEST_CASE("A command changes a retail archive only if it is named") {
    const Shell shell;
    shell.writeArchive("base/missions.vl2", {{"missions/a.mis", R"(new Sky() { fogDistance = 900; };)"}});
    const std::string before = shell.read("base/missions.vl2");
    CHECK_THAT(shell.run("fogdemo check base --fix").err, Says("comes with the game"));
    CHECK(shell.read("base/missions.vl2") == before);
    CHECK(shell.run("fogdemo check base/missions.vl2 --fix").code == 0);
    CHECK_THAT(shell.run("fogdemo edit a --game base --set fogDistance=1 -o base/missions.vl2").err,
               Says("comes with the game"));
}

TEST_CASE("Each hand edit among the real cases is one error, and no real mission has a syntax error", "[.corpus]") {
    const Shell shell;
    const auto quoted = [](const char* folder) { return '\'' + (corpusFolder() / folder).string() + '\''; };
    const std::vector<std::string> found = findingsCoded(shell, quoted("../cases/game-rejects-check-passes"), "syntax");
    CHECK(found.size() == 7);
    for (const std::string& each : found) CHECK_THAT(each, Says("error: "));
    CHECK(findingsCoded(shell, quoted("."), "syntax").empty());
}

TEST_CASE("check warns of a vertical Sun, and notes one that Tribes 2 may shade wrongly") {
    const auto [suns, options, expected] =
        GENERATE(table<std::vector<std::string>, std::string, std::string>({{{"0 0 -1"}, "", "warning"},
                                                                            {{"0 0 -1"}, "--engine torque", "warning"},
                                                                            {{"0 0 -1", "1 1 -1"}, "", ""},
                                                                            {{"-1 0.5 -1"}, "", "note"},
                                                                            {{"0.5 1 -1"}, "", "note"},
                                                                            {{"0.5 1 -1"}, "--engine torque", ""}}));
    const Shell shell;
    std::string mission = std::string(smallMission) + R"(new TerrainBlock() { terrainFile = "fd_tarn.ter"; };)";
    for (const std::string& direction : suns) mission += "new Sun() { direction = \"" + direction + "\"; };";
    shell.write("a.mis", mission);
    std::string severities;
    const nlohmann::json report = shell.run("fogdemo check a.mis --json " + options).json();
    for (const auto& finding : report["findings"]) {
        if (finding["code"] == "sun-direction") severities += finding["severity"].get<std::string>();
    }
    CAPTURE(suns, options);
    CHECK(severities == expected);
}

TEST_CASE("check notes clouds that have no level wind") {
    const Shell shell;
    shell.write("textures/clear.dml", "fogdemo/night_top\n");
    const auto notesWind = [&](const std::string& list, const std::string& wind) {
        shell.write("missions/a.mis",
                    "new Sky() { materialList = \"" + list + "\"; windVelocity = \"" + wind + "\"; };");
        return shell.run("fogdemo check missions/a.mis --json").out.find("no-wind") != std::string::npos;
    };
    CHECK(notesWind("fogdemo/night.dml", "0 0 1"));
    CHECK_FALSE(notesWind("fogdemo/night.dml", "0 1 0"));
    CHECK_FALSE(notesWind("clear.dml", "0 0 0"));
}

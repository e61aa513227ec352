// --fog-from, --sky-from and --no-sky-textures, through the real program.
#include <fmt/format.h>

#include <set>

#include "app/program.h"
#include "formats/script/mis.h"
#include "support/catch.h"
#include "support/seeded.h"
#include "vfs/file_tree.h"

using namespace test;

namespace {

/// Writes an archive with a mission whose sky is all blue, and has no fog over it worth mentioning.
void writeLender(const Shell& shell, const std::string& archive) {
    shell.writeArchive(archive,
                       {{"missions/Blue.mis", R"(new Sky() { visibleDistance = 5000; materialList = "blue.dml"; };)"},
                        {"textures/blue.dml", "blue\nblue\nblue\nblue\nblue\n"},
                        {"textures/blue.png", formats::encodePng({2, 2, {0, 0, 255, 255}}, formats::Channels::Rgb)}});
}

/// Returns a mission's bytes from before its last Sky, and from the end of that Sky on.
std::pair<std::string, std::string> bytesAroundSky(const std::string& bytes) {
    const size_t start = bytes.rfind("new Sky");
    return {bytes.substr(0, start), bytes.substr(bytes.find("};", start))};
}

}  // namespace

TEST_CASE("Borrowed volumes move to this map's ground unless they are kept, and --set wins") {
    const Shell shell;
    const auto skyOf = [&](const std::string& arguments) {
        return shell.run("fogdemo info --json " + arguments).json()["sky"];
    };
    const nlohmann::json lender = skyOf("ThreeMists");
    CHECK(skyOf("BeggarsRun --fog-from ThreeMists --keep-heights") == lender);
    const nlohmann::json moved = skyOf("BeggarsRun --set fogDistance=77 --fog-from ThreeMists");
    CHECK(moved["fogDistance"] == 77);
    CHECK(moved["volumes"][0][0] == lender["volumes"][0][0]);
    CHECK(moved["volumes"][0][2] != lender["volumes"][0][2]);
    CHECK(skyOf("BeggarsRun --sky-from NightLake --fog-from ThreeMists --keep-heights") == lender);

    REQUIRE(shell.run("fogdemo edit BeggarsRun --fog-from ThreeMists --set fogDistance=77 -o a.mis").code == 0);
    CHECK(skyOf("a.mis") == moved);
    CHECK(bytesAroundSky(shell.read("a.mis")) ==
          bytesAroundSky(contentsOf(sourceFolder() / "missions/BeggarsRun.mis")));
    // Borrowing the fog back undoes the move.
    CHECK_THAT(skyOf("ThreeMists --fog-from a.mis")["volumes"][1][2].get<double>(), Near(lender["volumes"][1][2], 0.5));
}

TEST_CASE("Without a terrain the heights are kept, and a note says so") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    const Outcome outcome = shell.run("fogdemo info --json ThreeMists --fog-from a.mis");
    CHECK(outcome.json()["sky"]["volumes"] == nlohmann::json{{200, 0, 60}});
    CHECK_THAT(outcome.err, Says("the terrain of a was not found"));
}

TEST_CASE("A lender that is missing, damaged or without a Sky is named, and nothing changes") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    shell.write("cut.mis", smallMission.substr(0, 60));
    shell.write("bare.mis", "new Sun();");
    for (const auto& [lender, cause] :
         {std::pair{"gone.mis", "no such"}, {"cut.mis", "is damaged"}, {"bare.mis", "has no Sky"}}) {
        const Outcome outcome = shell.run(std::string("fogdemo edit a.mis --set fogDistance=9 --sky-from ") + lender);
        CHECK(outcome.code == 1);
        CHECK_THAT(outcome.err, Says(lender) && Says(cause));
    }
    CHECK(shell.read("a.mis") == smallMission);
    CHECK(shell.run("fogdemo edit a.mis").code == 2);
    CHECK(shell.run("fogdemo info a.mis --keep-heights").code == 2);
}

TEST_CASE("A borrowed sky is drawn from the lender's files, which are named unless they come with the game") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    writeLender(shell, "other/pack.vl2");
    const Outcome outcome = shell.run("fogdemo render a.mis --sky-from other/pack.vl2 --size 64x64 -o a.png");
    CHECK_THAT(outcome.err, Says("Ship them") && Says("pack.vl2: textures/blue.dml, textures/blue.png."));
    CHECK(shell.picture("a.png").at(32, 0).b > 245);

    writeLender(shell, "base/textures.vl2");
    CHECK(shell.run("fogdemo edit a.mis --game base --sky-from Blue").err.empty());
    CHECK_THAT(shell.read("a.mis"), Says("blue.dml"));
    shell.write("b.mis", R"(new Sky() { materialList = "gone.dml"; };)");
    CHECK_THAT(shell.run("fogdemo edit a.mis --sky-from b.mis").err,
               Says("textures/gone.dml, which fogdemo cannot find"));
}

TEST_CASE("Without sky textures the sky is its solid colour, with no clouds, and the bans stay") {
    const Shell shell;
    shell.write("a.mis",
                R"(new Sky() { visibleDistance = 900; materialList = "fogdemo/morning.dml"; cloudHeightPer[0] = 0.35;
        SkySolidColor = "1 0 0 1"; fogColor = "0 0 1 1"; };)");
    const std::string render = "fogdemo render a.mis --size 64x64 --camera 0,0,0,0,40 ";
    REQUIRE(shell.run(render + "--no-sky-textures -o a.png && " + render + "--compare no-sky-textures -o b.png").code ==
            0);
    const formats::Image solid = shell.picture("a.png");
    CHECK(std::ranges::all_of(solid.pixels, [](formats::Pixel pixel) { return pixel.g == 0; }));
    CHECK(solid.at(32, 4).r > 250);
    CHECK(solid.at(32, 63).b > 250);
    CHECK((shell.picture("b.png").at(50, 4) == solid.at(50, 4) && shell.picture("b.png").at(10, 4).g > 0));
}

TEST_CASE("Borrowing between real missions adds no warning that the lender lacks, and changes only the Sky",
          "[.corpus]") {
    const Shell shell;
    const auto warningsOf = [&](const std::string& mission) {
        std::set<std::string> codes;
        const nlohmann::json report = shell.run("fogdemo check --json " + mission).json();
        for (const auto& finding : report["findings"]) {
            if (finding["severity"] != "note") codes.insert(finding["code"].get<std::string>());
        }
        return codes;
    };
    std::vector<std::string> all;
    std::vector<std::string> loose;  // Most of these have their terrains, so their volumes move.
    const nlohmann::json missions = expectedJson("mis.json");
    for (const auto& entry : missions.items()) {
        all.push_back((corpusFolder() / entry.key()).string());
        if (entry.key().find('!') == std::string::npos) loose.push_back(all.back());
    }
    Seeded random(24);
    for (int pair = 0; pair < 80; ++pair) {
        const std::vector<std::string>& pool = pair % 2 == 0 ? all : loose;
        const std::string borrower = pool[random.below(static_cast<unsigned>(pool.size()))];
        const std::string lender = pool[random.below(static_cast<unsigned>(pool.size()))];
        const std::string command = fmt::format(R"(rm -f *.mis; fogdemo edit "{}" --{}-from "{}" -o after.mis)",
                                                borrower, pair % 4 < 2 ? "sky" : "fog", lender);
        CAPTURE(command);
        const std::string bytes = vfs::fileNamed(borrower).read();
        REQUIRE(shell.run(command).code == 0);
        CHECK((bytesAroundSky(shell.read("after.mis")) == bytesAroundSky(bytes)));

        shell.write("before.mis", bytes);
        shell.write("lender.mis", vfs::fileNamed(lender).read());
        std::set<std::string> allowed = warningsOf("before.mis");
        allowed.merge(warningsOf("lender.mis"));
        CHECK(std::ranges::includes(allowed, warningsOf("after.mis")));
    }
}

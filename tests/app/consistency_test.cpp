// Commands agree with the picture, and options do what they say or are refused.
#include "program.h"
#include "support/catch.h"

using namespace test;

namespace {

/// Compares the right halves, clear of the line between the two sides.
bool haveSameRightHalf(const formats::Image& a, const formats::Image& b) {
    for (int y = 0; y < a.height; ++y) {
        for (int x = a.width / 2 + 2; x < a.width; ++x) {
            if (a.at(x, y) != b.at(x, y)) return false;
        }
    }
    return true;
}

}  // namespace

TEST_CASE("Without terrain, probe finds the fog that render draws") {
    const Shell shell;
    shell.write("a.mis", R"(new Sky() { visibleDistance = 500; fogDistance = 100; };
        new InteriorInstance() { interiorFile = "fd_temple.dif"; position = "0 0 1000"; };)");
    const double amount =
        shell.run("fogdemo probe a.mis --fog-model layered --from 0,-150,1005 --to 0,0,1005 --json").json()["amount"];
    shell.run(
        "fogdemo render a.mis --fog-model layered --per-pixel --view fog --camera 0,-150,1005,0,0 --fov 15 --size "
        "33x33 "
        "-o a.png");
    CHECK(amount > 0.3);
    // The middle of the picture looks through the doors.
    CHECK_THAT(shell.picture("a.png").at(12, 16).g / 255.0, Near(amount, 0.05));
}

TEST_CASE("fit names a bad asset once, and never fits a model to itself") {
    const Shell shell;
    shell.write("missions/a.mis", std::string(smallMission) + R"(new TSStatic() { shapeName = "bad.dts"; };)");
    shell.write("shapes/bad.dts", "junk");
    const Outcome plain = shell.run("fogdemo fit missions/a.mis --fog-model exp --json");
    CHECK_THAT(plain.err, Says("bad.dts:"));
    CHECK(plain.err.find("bad.dts:") == plain.err.rfind("bad.dts:"));
    CHECK(shell.run("fogdemo fit missions/a.mis --fog-model exp --set fogModel=exp --json").json()["rms"] ==
          plain.json()["rms"]);
}

TEST_CASE("The advice on a view that is too long works") {
    const Shell shell;
    shell.write("a.mis", "new Sky() { high_visibleDistance = 50000; };");
    const std::string command = "fogdemo render a.mis --high --size 8x8 -o a.png";
    CHECK_THAT(shell.run(command).err, Says("--set high_visibleDistance=20000"));
    CHECK(shell.run(command + " --set high_visibleDistance=20000").code == 0);
}

TEST_CASE("The right side of a comparison is that setting's own picture") {
    const Shell shell;
    const auto [both, compared, alone] = GENERATE(table<std::string, std::string, std::string>({
        {"BeggarsRun", "--compare materialList=fogdemo/night.dml", "--set materialList=fogdemo/night.dml"},
        {"BeggarsRun", "--fog-model linear --compare fogModel=exp,fogModel=tribes", ""},
        {"ThreeMists --set 'fogVolume1=200 0 90' --set 'fogVolume2=300 90 120' --set 'fogVolume3=400 120 200'",
         "--compare plain,special-fog+engine-quirks", "--special-fog --engine-quirks"},
    }));
    CAPTURE(compared);
    const std::string render = "fogdemo render " + both + " --size 160x90 ";
    REQUIRE(shell.run(render + compared + " -o split.png && " + render + alone + " -o alone.png").code == 0);
    CHECK(haveSameRightHalf(shell.picture("split.png"), shell.picture("alone.png")));
}

TEST_CASE("A count must be a whole number") {
    const Shell shell;
    for (const std::string option : {"--observer 1.9", "--size 64.9x36", "--samples 2.5"})
        CHECK_THAT(shell.run("fogdemo render FogCells -o a.png " + option).err, Says("whole number"));
    CHECK_THAT(shell.run("fogdemo render FogCells -o a.png --samples 17").err, Says("from 1 to 16"));
}

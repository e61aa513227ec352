#include "app/program.h"
#include "base/text.h"
#include "support/child.h"

using namespace test;

TEST_CASE("Wrong usage exits with 2 and says what is allowed") {
    const auto [arguments, message] = GENERATE(table<std::string, std::string>({
        {"render BeggarsRun", "--output"},
        {"--frobnicate", "--frobnicate"},
        {"--fog-model soup", "tribes, linear, exp, exp2, layered, depth"},
        {"--set fogShift=40", "from 0 to 31"},
        {"--set fogDistance=0,5", "points for decimals"},
        {"--set 'a b=1'", "name of a field"},
        {"--compare plain,fancy", "per-pixel"},
        {"--size 9000x10", "8192"},
        {"--visibility 2", "0.5 to 1"},
        {"--storm 50,3", "0 to 1"},
        {"--camera 1,2,nan,0,0", "X,Y,Z,YAW,PITCH"},
        {"probe BeggarsRun --from 1,2 --to 1,2", "X,Y,Z"},
    }));
    const Outcome outcome = Shell().run("fogdemo " + arguments);
    CAPTURE(arguments);
    CHECK((outcome.code == 2 && outcome.out.empty()));
    CHECK_THAT(outcome.err, Says(message));
}

TEST_CASE("Bad input exits with 1 and names the file and the cause") {
    const Shell shell;
    shell.write("words.mis", "Dear diary");
    shell.write("short.ter", "\3abc");
    shell.write("short.dts", std::string("\x18\0\0\0abc", 7));
    shell.write("broken.vl2", "PK\3\4 and no more");
    shell.write("far.mis", "new Sky() { visibleDistance = 1e9; };");
    shell.writeArchive("two.vl2", {{"missions/A.mis", "new Sky();"}, {"missions/B.mis", "new Sky();"}});
    const auto [arguments, message] = GENERATE(table<std::string, std::string>({
        {"./gone.mis", "./gone.mis: error: no such file"},
        {"BeggersRun", "nearest are BeggarsRun"},
        {"info words.mis", "words.mis"},
        {"info short.ter", "short.ter: error"},
        {"info short.dts", "short.dts: error"},
        {"broken.vl2", "broken.vl2: error"},
        {"render two.vl2 -o a.png", "several missions: A, B"},
        {"render far.mis -o a.png", "far.mis:1: error: visibleDistance"},
        {"render two.vl2!missions/B.mis --observer 3 -o a.png", "no --observer 3"},
        {"render two.vl2!missions/B.mis --size 8x8 -o no/a.png", "no/a.png: error"},
        {"edit far.mis --set fogDistance=1 -o two.vl2", "is an archive"},
        {"list --game nowhere", "nowhere: error"},
    }));
    const Outcome outcome = shell.run("fogdemo " + arguments);
    CAPTURE(arguments);
    CHECK((outcome.code == 1 && outcome.out.empty()));
    CHECK_THAT(outcome.err, Says(message));
}

TEST_CASE("With no display there is no choosing among missions, and a misspelt command is still wrong usage",
          "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    shell.writeArchive("two.vl2", {{"missions/A.mis", "new Sky();"}, {"missions/B.mis", "new Sky();"}});
    const auto [arguments, code, message] = GENERATE(table<std::string, int, std::string>({
        {"two.vl2", 1, "several missions: A, B"},
        {"a.mis two.vl2", 2, "name just one"},
        {"rendr a.mis", 2, "not expected: a.mis"},
        {"info a.mis two.vl2", 2, "not expected: two.vl2"},
        {"a.mis two.vl2 --set fogDistance=1", 2, "not expected: two.vl2"},
    }));
    const Outcome outcome = shell.run("fogdemo " + arguments);
    CHECK(outcome.code == code);
    CHECK_THAT(outcome.err, Says(message));
}

TEST_CASE("Too large a picture or too long a view is refused under a cap on memory and time", "[posix]") {
    const Shell shell;
    const std::string render = shellCaps() + "fogdemo render BeggarsRun -o a.png ";
    const Outcome large = shell.run(render + "--size 8193x8193");
    CHECK(large.code == 2);
    CHECK_THAT(large.err, Says("from 1 to 8192"));
    const Outcome far = shell.run(render + "--set visibleDistance=20001");
    CHECK(far.code == 1);
    CHECK_THAT(far.err, Says("past the limit of 20000 m"));
}

TEST_CASE("A signal ends a command that has no window", "[posix]") {
    constexpr int endedByFirstSignal = 124;
    CHECK(Shell().run("timeout -k 60 3 fogdemo bench FogCells --frames 1000000").code == endedByFirstSignal);
}

TEST_CASE("Without OpenGL, render says what to install") {
    const Outcome outcome = Shell().run(
        "export SDL_{VIDEO_EGL_DRIVER,VIDEO_GL_DRIVER,OPENGL_LIBRARY}=none.so; fogdemo render BeggarsRun -o a.png");
    CHECK(outcome.code == 1);
    CHECK_THAT(outcome.err, Says("needs OpenGL 2.1"));
}

TEST_CASE("A save that the disk refuses leaves the mission whole") {
    const Shell shell;
    const std::string mission = std::string(smallMission) + std::string(4000, ' ');
    shell.write("a.mis", mission);
    const Outcome outcome = shell.run("ulimit -f 2; fogdemo edit a.mis --set fogDistance=1");
    CHECK(outcome.code == 1);
    CHECK_THAT(outcome.err, Says("a.mis"));
    CHECK(shell.read("a.mis") == mission);
    CHECK(shell.run("ls -A").out == "a.mis\n");
}

TEST_CASE("Control characters in names never reach the terminal") {
    const Shell shell;
    shell.writeArchive("p.vl2",
                       {{"missions/\x1B[2J{}%s.mis",
                         R"(new Sky() { fogColor = "\x1b[31m"; }; new TSStatic() { shapeName = "\x07\x9b"; };)"}});
    for (const char* command : {"info p.vl2", "info p.vl2 --json", "list --game p.vl2", "check p.vl2",
                                "check p.vl2 --json", "edit p.vl2 --set fogDistance=1"}) {
        const Outcome outcome = shell.run(std::string("fogdemo ") + command);
        CAPTURE(command);
        CHECK_THAT(outcome.out, Says("[2J{}%s"));
        CHECK(base::isUtf8(outcome.out + outcome.err));
        CHECK_THAT(outcome.out + outcome.err, !Says("\x1B") && !Says("\x07") && !Says("\xC2\x9B"));
    }
}

TEST_CASE("Absurd numbers anywhere in a mission still give a picture") {
    const std::string number = GENERATE("0", "-1", "1e-40", "3e38", "-3e38", "999999");
    std::string mission =
        R"(new Sky() { fogDistance = "#"; fogColor = "# # # #"; fogVolume1 = "# # #"; fogVolume2 = "9 0 #"; cloudHeightPer = "#";
            cloudSpeed1 = "#"; windVelocity = "# #"; materialList = "x"; fogAngle = "# #"; };
        new Sun() { direction = "# 1 #"; color = "# # #"; }; new MissionArea() { area = "# # # #"; };
        new TerrainBlock() { squareSize = "#"; emptySquares = "#"; }; new WaterBlock() { position = "# 0 0"; scale = "# # #"; waveMagnitude = "#"; };
        new TSStatic() { position = "# 0 #"; scale = "# 1 #"; rotation = "# # # #"; }; new Item() { position = "0 # 9"; scale = "1 1 #"; };
        new FogCell() { scale = "9 # 9"; density = "#"; color = "# 0 0"; }; new PointLight() { radius = "#"; color = "# # #"; };
        new ForceFieldBare() { scale = "# # 1"; };)";
    for (size_t at = 0; (at = mission.find('#', at)) != std::string::npos;) mission.replace(at, 1, number);
    const Shell shell;
    shell.write("a.mis", mission);
    CAPTURE(number);
    const std::string render = "ulimit -t 120; fogdemo render a.mis --size 64x36 -o a.png ";
    CHECK(shell.run(render + "--special-fog --compare tribes,layered+per-pixel").code == 0);
    CHECK(
        shell.run(render + "--camera 0,0,5,0,0 --set visibleDistance=" + (number.size() > 2 ? "1e-30" : number)).code ==
        0);
}

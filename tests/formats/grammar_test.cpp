// What the game makes of a mission's syntax.
#include "formats/script/grammar.h"

#include "formats/script/mis.h"
#include "support/catch.h"

using formats::Engine;

namespace {

using Verdicts = std::vector<std::string>;

/// A mission on lines 1 to 5, unless `before` has lines, with `field` on line 3 and `child` on line 4.
std::string missionWithParts(const std::string& before, const std::string& field, const std::string& child,
                             const std::string& after = "") {
    return before + "new SimGroup(MissionGroup) {\n new Sky(Sky) {\n" + field + "\n}; " + child + "\n};\n" + after;
}

/// As "line severity code".
Verdicts verdictsOn(const std::string& text, Engine engine = Engine::Tribes2) {
    Verdicts verdicts;
    for (const base::Diagnostic& each : formats::readMission(text, "a.mis", engine).diagnostics)
        verdicts.push_back(std::to_string(each.line) + ' ' + base::severityName(each.severity) + ' ' + each.code);
    return verdicts;
}

bool isAccepted(const std::string& script, Engine engine) {
    return formats::checkGrammar(script, engine).faults.empty();
}

}  // namespace

TEST_CASE("Each hand edit that stops the game is one error, and the mission is still read") {
    const auto [text, line, says] = GENERATE(table<std::string, int, std::string>({
        {missionWithParts("\xEF\xBB\xBF", "", ""), 1, "byte-order mark"},
        {missionWithParts("function f() { %a = 1 }\n", "", ""), 1, "`;` is missing"},
        {missionWithParts("function f() {};\n", "", ""), 1, "one too many"},
        {missionWithParts("My first map;\n", "", ""), 1, "not a statement"},
        {missionWithParts("", "/* was 300 */ a = 1;", ""), 3, "`/* */`"},
        {missionWithParts("", "a = .5;", ""), 3, "write `0.5`"},
        {missionWithParts("", "a = 5.;", ""), 3, "write `5.0`"},
        {missionWithParts("", R"(a = "sky\clouds.dml";)", ""), 3, R"(`\c`)"},
        {missionWithParts("", R"(a = "maps\xmas";)", ""), 3, R"(`\x`)"},
        {missionWithParts("",
                          "a = \xE2\x80\x9C"
                          "1\xE2\x80\x9D;",
                          ""),
         3, "curly quote"},
        {missionWithParts("", "default = 1;", ""), 3, "reserved word"},
        {missionWithParts("", "a = 1 + ;", ""), 3, "expected a value"},
        {missionWithParts("", "", "a = 1; b = 2;"), 4, "`a` comes after an object"},
        {missionWithParts("", "", "new Sun(My Sun);"), 4, "`My Sun` has a space"},
        {missionWithParts("", "", "new Sun(2ndSun);"), 4, "`2ndSun` starts with a digit"},
        {missionWithParts("", "", "new Sun(Sun.);"), 4, "a field's name"},
        {missionWithParts("", "", "new Sun(Copy : Sky);"), 4, "cannot copy"},
    }));
    CAPTURE(text);
    REQUIRE(verdictsOn(text) == Verdicts{std::to_string(line) + " error syntax"});
    const formats::Mission mission = formats::readMission(text, "a.mis");
    CHECK_THAT(mission.diagnostics[0].message, Says(says) && Says("the mission does not load"));
    CHECK(mission.sky() != nullptr);
}

TEST_CASE("An error after the mission's objects is a warning that says what is lost") {
    const std::string after = GENERATE("};", ";", "\x1A", "/* the end */", "The end", "function f() {\n%a = 1 }",
                                       "new ScriptObject(My Notes);");
    CAPTURE(after);
    const formats::Mission mission = formats::readMission(missionWithParts("", "", "", after), "a.mis");
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK(mission.diagnostics[0].severity == base::Severity::Warning);
    CHECK_THAT(mission.diagnostics[0].message, Says("The mission loads") && Says("at line 6"));
    CHECK_FALSE(mission.damage);
}

TEST_CASE("An error is no mere warning if MissionGroup, or a Sky outside it, is lost") {
    CHECK(verdictsOn("new SimGroup(MissionGroup) {}") == Verdicts{"1 error syntax"});
    CHECK(verdictsOn("new SimGroup(MissionGroup) {};\n};\nnew Sky();") == Verdicts{"2 error syntax"});
    CHECK(verdictsOn("new Sky();\n;\nnew Sun();") == Verdicts{"2 error syntax"});
}

TEST_CASE("All the slips of a file are reported at once") {
    CHECK(verdictsOn(missionWithParts("\xEF\xBB\xBF", "a = .5;\nb = 1\nc = ;", "")) ==
          Verdicts{"1 error syntax", "3 error syntax", "4 error syntax", "5 error syntax"});
}

TEST_CASE("Both engines accept the whole language that they share") {
    const std::string script = GENERATE(
        "", "exec(\"a.cs\"); A::b(1, 'c'); %a.b().c[1, 2] = {1, 2}; $A::b:c[1]++; A.b.c *= -2;",
        "$a = !%b && ~1 || *%c ? 1.5e-3 : 0xF % 2 <= (1 << 2) SPC true @ break;", "$a = %b $= \"\" !$= %c = 1;",
        "if (a) b(); else if (c) { return; } else return 1;", "for (%i = 0; %i < 2; %i++) while (1) continue;",
        "switch$ (%a) { case 1 or \"b\": c(); break; case 2: default: d(); }",
        "package P { function A::b(%c, %d) { datablock E(F) { datablock = 1; }; } function g() {} };",
        R"(new A(1, 2) { b[1] = new C() {}; d = "\x41\c1\cr\\c\q"; new ($e)("f g"); new H(,1); }.i();)");
    CAPTURE(script);
    CHECK(isAccepted(script, Engine::Tribes2));
    CHECK(isAccepted(script, Engine::Torque));
}

TEST_CASE("Neither engine accepts what only looks like script") {
    const std::string script =
        GENERATE("a = 1;", "%a;", "(f());", "-f();", "1 + f();", "{ f(); }", "f(1,);", "$a = +1;", "$a = 1 ? 2;",
                 "$1a = 1;", "++%a;", "%a = {1};", "%a.new = 1;", "$a = A::b;", "$a = 1 = = 2;", "$a = 0.5f;",
                 "if (a) function f() {}", "function f(a) {}", "function f(%a,) {}", "package P {};",
                 "datablock A(B) {};", "switch (a) { default: }", "new A() { b += 1; };", "NEW A();", "new A(.5);");
    CAPTURE(script);
    CHECK_FALSE(isAccepted(script, Engine::Tribes2));
    CHECK_FALSE(isAccepted(script, Engine::Torque));
}

TEST_CASE("Where the engines differ, each has its own rules") {
    const auto [script, accepting] = GENERATE(table<std::string, Engine>({
        {"/* a */ f();", Engine::Torque},
        {"new A(B : C);", Engine::Torque},
        {"datablock A(B : C) { d = 1; };", Engine::Torque},
        {"do { f(); } while (a)", Engine::Torque},
        {"for (;;) f();", Engine::Torque},
        {"datablock A(B) : C { d = 1; };", Engine::Tribes2},
        {"new A() { do = namespace; };", Engine::Tribes2},
    }));
    CAPTURE(script);
    for (const Engine engine : {Engine::Tribes2, Engine::Torque})
        CHECK(isAccepted(script, engine) == (engine == accepting));
}

TEST_CASE("Endless nesting is a fault, not a crash") {
    CHECK_THAT(formats::checkGrammar("$a = " + std::string(100'000, '('), Engine::Torque).faults.at(0).message,
               Says("too deeply"));
}

TEST_CASE("A mission's file names tell its engine, unless one is chosen") {
    const auto engineOf = [](const std::string& name, std::optional<Engine> chosen = {}) {
        return formats::readMission("new Sky() { materialList = \"" + name + "\"; };", "a.mis", chosen).engine;
    };
    CHECK(engineOf("~/data/skies/day.dml") == Engine::Torque);
    CHECK(engineOf("starter.fps/data/skies/day.dml") == Engine::Torque);
    CHECK(engineOf("lush/day.dml") == Engine::Tribes2);
    CHECK(engineOf("lush/day.dml", Engine::Torque) == Engine::Torque);
    CHECK(engineOf("./day.dml", Engine::Tribes2) == Engine::Tribes2);
}

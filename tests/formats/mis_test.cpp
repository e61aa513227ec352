#include "formats/script/mis.h"

#include "promises.h"
#include "sample_files.h"
#include "support/catch.h"

using namespace formats;
using Names = std::vector<std::string>;

namespace {

Mission readMis(std::string_view bytes) {
    Mission mission = readMission(bytes, "a.mis", Engine::Torque);
    CHECK(test::brokenPromise(mission, bytes).empty());
    return mission;
}

Names classesOf(const Mission& mission) {
    Names classes;
    for (const Object& object : mission.objects) classes.push_back(object.className);
    return classes;
}

std::string_view writtenIn(std::string_view bytes, const Field& field) {
    return bytes.substr(field.valueBytes.begin, field.valueBytes.end - field.valueBytes.begin);
}

}  // namespace

TEST_CASE("Objects come in file order, with their names, parents and lines") {
    const Mission mission = readMis(test::sampleMission);
    CHECK(mission.file == "a.mis");
    CHECK(mission.displayName == "Sample");
    // The sample has the datablocks of both engines, so each of them stops at one.
    REQUIRE(mission.diagnostics.size() == 2);
    CHECK_THAT(mission.diagnostics[0].message, Says("copies the fields of \"Other\""));
    CHECK_THAT(mission.diagnostics[1].message, Says("a datablock's parent"));
    REQUIRE(classesOf(mission) == Names{"SimGroup", "Sky", "Marker", "TSStatic"});
    const Names names{"MissionGroup", "Sky", "", "1"};
    const std::vector<int> parents{-1, 0, 1, 0};
    const std::vector<int> lines{6, 8, 14, 16};
    for (size_t i = 0; i < names.size(); ++i) {
        CHECK(mission.objects[i].name == names[i]);
        CHECK(mission.objects[i].parent == parents[i]);
        CHECK(mission.objects[i].line == lines[i]);
    }
}

TEST_CASE("A field knows its line and the bytes of its value") {
    const std::string bytes = "new Sky() {\n  a = \"1 2\" ;\n\n  b=\n -3 SPC x; // c = 4;\n};";
    const Mission mission = readMis(bytes);
    const std::vector<Field>& fields = mission.objects[0].fields;
    REQUIRE(fields.size() == 2);
    CHECK(fields[0].line == 2);
    CHECK(writtenIn(bytes, fields[0]) == "\"1 2\"");
    CHECK(fields[1].line == 4);
    CHECK(writtenIn(bytes, fields[1]) == "-3 SPC x");
}

TEST_CASE("Every kind of constant becomes its text") {
    const auto [written, value] =
        GENERATE(table<std::string, std::string>({{R"("a // b /* c */")", "a // b /* c */"},
                                                  {R"('tagged "x"')", "tagged \"x\""},
                                                  {R"("\n\r\t\\\"\q")", "\n\r\t\\\"q"},
                                                  {R"("\x41\xE9")", "A\xC3\xA9"},
                                                  {R"("\c0a\crb\cpc\cod")", "abcd"},
                                                  {"Bare_1", "Bare_1"},
                                                  {"1.50", "1.50"},
                                                  {"- 1e-3", "-1e-3"},
                                                  {"0x1F", "31"},
                                                  {"true", "1"},
                                                  {"false", "0"},
                                                  {"True", "True"},
                                                  {R"("a" @ 1 SPC b TAB -2 NL "")", "a1 b\t-2\n"}}));
    CAPTURE(written);
    const Mission mission = readMis("new A() { f = " + written + "; };");
    CHECK(mission.diagnostics.empty());
    CHECK(mission.objects[0].text("f") == value);
}

TEST_CASE("An escape that stops the game is read as its letter") {
    const Mission mission = readMis(R"(new A() { f = "\xZ\cz"; };)");
    CHECK(mission.diagnostics.size() == 1);
    CHECK(mission.objects[0].text("f") == "xZcz");
}

TEST_CASE("An expression that needs running leaves its field unset and is no error") {
    const std::string written = GENERATE("$a::b", "1 + $a", "1 / 0", "1 + x", "\"a\" @ %b", "f(1, \";\").a[2]", "-x",
                                         "(1 + f())", "a.b", "1 $= 2", "new B() { c = 1; }", "!1 ? 2 : 3");
    CAPTURE(written);
    const Mission mission = readMis("new A() { f = " + written + "; g = 1; h[$i] = 2; };");
    CHECK(mission.diagnostics.empty());
    REQUIRE(mission.objects.size() == 1);
    REQUIRE(mission.objects[0].fields.size() == 1);
    CHECK(mission.objects[0].text("g") == "1");
    REQUIRE(mission.objects[0].computed.size() == 1);
    CHECK(mission.objects[0].computed[0].value == written);
}

TEST_CASE("Constant arithmetic is worked out, before any joining") {
    const auto [written, value] =
        GENERATE(table<std::string, std::string>({{"51/255 SPC 97/255 SPC \"1\"", "0.2 0.380392 1"},
                                                  {"1 + 2 * 3 - 4", "3"},
                                                  {"(1 + 2) * -3", "-9"},
                                                  {"8 / 2 / 2", "2"},
                                                  {"7 % 4 @ 1", "31"},
                                                  {"\"2\" * (1 @ 0)", "20"},
                                                  {"-(2)", "-2"},
                                                  {"(1.50)", "1.50"}}));
    CHECK(readMis("new A() { f = " + written + "; };").objects[0].text("f") == value);
}

TEST_CASE("A field is computed only if its last value is") {
    const Object object = readMis("new A() { f = $x; F = 1; g = 1; g = $x; };").objects[0];
    CHECK((object.findComputed("f") == nullptr && object.findComputed("G") != nullptr));
}

TEST_CASE("An object starts with the fields of the one that it copies") {
    const Mission mission =
        readMis("new A(One) { f = 1; g = 2; h = $x; }; new A(Two : ONE) { g = 3; }; new A(: Two); new A(B : Gone);");
    for (const Object& copy : {mission.objects[1], mission.objects[2]}) {
        CHECK((copy.text("f") == "1" && copy.text("g") == "3" && copy.findComputed("h") != nullptr));
    }
    CHECK(mission.objects[1].name == "Two");
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK_THAT(mission.diagnostics[0].message, Says("Gone"));
}

TEST_CASE("Classes and fields are found in any letter case, and the last duplicate wins") {
    const Mission mission =
        readMis("new SKY(a){FOGcolor=1;datablock=x;fogColor=2;p[1]=3;q[ 1 , \"b\" ]=4;}; new Sky(b);");
    const Object* sky = mission.first("sky");
    REQUIRE(sky != nullptr);
    CHECK(sky->name == "a");
    CHECK(sky->fields.size() == 5);
    CHECK(sky->text("fogcolor") == "2");
    CHECK(sky->text("dataBlock") == "x");
    CHECK(sky->text("P1") == "3");
    CHECK(sky->text("q1_b") == "4");
    CHECK(sky->find("absent") == nullptr);
    CHECK(mission.first("Sun") == nullptr);
}

TEST_CASE("Only the objects that the script is sure to create are taken") {
    const Mission mission = readMis(R"(
        function f() { new No(); %a = new No(); }
        package P { function g() { return new No(); } };
        new First();
        if ($x) new No(); else new No();
        if ($x) { new No(); }
        %group = new Second() { new Third(); late = 1; new ($class)() { new No(); }; };
        while ($x) %a = new No();
        for (%i = 0; new No(); %i++) {}
        MissionGroup.add(new No() { a = 1; });
        datablock ItemData(No) { a = 1; };
        NEW No();
        $list[0] = new No();
        /* new No(); */ // new No();
        Second.late = 2;
        new Fourth("two words");)");
    REQUIRE(classesOf(mission) == Names{"First", "Second", "Third", "Fourth"});
    CHECK(mission.objects[1].text("late") == "1");
    CHECK(mission.objects[3].name == "two words");
}

TEST_CASE("A syntax error is reported on its line, and the rest is kept") {
    const auto [line, says] = GENERATE(table<std::string, std::string>({{"a = \"1\"", "`;` is missing"},
                                                                        {"a = \"1;", "no closing quote"},
                                                                        {"a = 0,5;", "found `,`"},
                                                                        {"a = 1 2 3;", "found `2`"},
                                                                        {"a = ;", "expected a value"},
                                                                        {"a \"1\";", "expected `=`"},
                                                                        {"a[1 = 2;", "expected `]`"},
                                                                        {"a = f(1;", "closing bracket"},
                                                                        {"%a = 1;", "a field or an object"},
                                                                        {"a = \x1B[2J;", "found `\\x1B`"},
                                                                        {"new B( { c = 1; };", "expected `)`"},
                                                                        {"new B() {}", "`;` is missing"},
                                                                        {"new 5;", "`Class(`"},
                                                                        {");", "found `)`"}}));
    CAPTURE(line);
    const Mission mission = readMis("new A() {\n first = 1;\n" + line + "\n last = 2;\n};\nnew Z();");
    REQUIRE(mission.diagnostics.size() == 1);
    const base::Diagnostic& error = mission.diagnostics[0];
    CHECK(error.line == 3);
    CHECK(error.code == "syntax");
    CHECK(error.severity == base::Severity::Error);
    CHECK_THAT(error.message, Says(says));
    CHECK(mission.objects[0].text("first") == "1");
    CHECK(mission.objects[0].text("last") == "2");
    CHECK(mission.objects.back().parent == -1);
}

TEST_CASE("Broken script around the objects is reported") {
    const auto [script, says] = GENERATE(table<std::string, std::string>({{"};", "`}` closes nothing"},
                                                                          {"function f() {\n", "`{` is never closed"},
                                                                          {"/* open\n", "no closing `*/`"},
                                                                          {"echo(\"a);\n", "no closing quote"}}));
    const Mission mission = readMis("new A();\n" + script);
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK(mission.diagnostics[0].line == 2);
    CHECK_THAT(mission.diagnostics[0].message, Says(says));
}

TEST_CASE("A slip before the objects is reported and does not hide them") {
    const std::string slip = GENERATE("My first map", "exec(\"a.cs\")", "$a = 1", "$a", "echo(\"open);", "\xC2\xA0");
    CAPTURE(slip);
    const Mission mission = readMis(slip + "\nnew A();");
    CHECK(classesOf(mission) == Names{"A"});
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK(mission.diagnostics[0].line == 1);
}

TEST_CASE("A mission whose objects are all swallowed is refused with the line of the cause") {
    CHECK_THROWS_WITH(readMission("\nfunction f() {\nnew A();", "a.mis"), Says("a.mis:2: this `{` is never closed"));
}

TEST_CASE("A mission that stops anywhere inside its objects has a syntax error") {
    const std::string_view whole = test::sampleMission;
    for (size_t size = whole.find("MissionGroup"); size < whole.rfind(';'); ++size) {
        CAPTURE(size);
        REQUIRE_FALSE(readMis(whole.substr(0, size)).diagnostics.empty());
    }
}

TEST_CASE("A flood of syntax errors is cut short") {
    std::string bytes = "new A() {\n";
    for (int i = 0; i < 500; ++i) bytes += "?;\n";
    const Mission mission = readMis(bytes + "last = 1; };");
    CHECK(mission.diagnostics.size() == 101);
    CHECK_THAT(mission.diagnostics.back().message, Says("more syntax errors"));
    CHECK(mission.objects[0].text("last") == "1");
}

TEST_CASE("A file with no object is refused by name") {
    CHECK_THROWS_WITH(readMission("", "a.mis"), Says("a.mis: is not a mission: the file is empty"));
    CHECK_THROWS_WITH(readMission("echo(1);", "a.mis"), Says("a.mis: is not a mission"));
    CHECK_THROWS_WITH(readMission(test::jpegFile(), "a.mis"), Says("a.mis:1: is not a mission"));
}

TEST_CASE("Lines count alike with CR, LF and CRLF") {
    const std::string end = GENERATE("\r", "\n", "\r\n");
    const Mission mission = readMis("  //displayname=  Two Words " + end + "/*" + end + "*/ new A() { // b" + end +
                                    end + "\v\f a = 1;" + end + "};");
    CHECK(mission.displayName == "Two Words");
    CHECK(mission.objects[0].line == 3);
    CHECK(mission.objects[0].fields.at(0).line == 5);
}

TEST_CASE("Windows-1252 and UTF-8, with or without a mark, give the same text") {
    const std::string mark = GENERATE("", "\xEF\xBB\xBF");
    const std::string word = GENERATE("caf\xE9 \x80", "caf\xC3\xA9 \xE2\x82\xAC");
    const std::string bytes = mark + "// DisplayName = " + word + "\nnew A() { a = \"" + word + "\"; };";
    const Mission mission = readMis(bytes);
    CHECK(mission.diagnostics.size() == (mark.empty() ? 0 : 1));
    CHECK(mission.displayName == "caf\xC3\xA9 \xE2\x82\xAC");
    CHECK(mission.objects[0].text("a") == mission.displayName);
    CHECK(writtenIn(bytes, mission.objects[0].fields[0]) == '"' + word + '"');
}

TEST_CASE("UTF-16 is read, with one warning that the game cannot") {
    const auto order = GENERATE(test::ByteOrder::Little, test::ByteOrder::Big);
    const std::u16string mark = GENERATE(u"", u"\uFEFF");
    const std::u16string comment = u"// " + std::u16string(100, u'\u20AC') + u'\xD800' + u"\r\n";
    const std::string bytes = test::toUtf16(mark + comment + u"new A() { a = \"\u00E9\U0001F32B\"; b = 5; };", order);
    const Mission mission = readMis(bytes + "?");
    const Object& object = mission.objects[0];
    CHECK(object.line == 2);
    CHECK(object.text("a") == "\xC3\xA9\xF0\x9F\x8C\xAB");
    CHECK(writtenIn(bytes, object.fields.at(1)) == test::toUtf16(u"5", order));
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK(mission.diagnostics[0].code == "encoding");
    CHECK(mission.diagnostics[0].severity == base::Severity::Warning);
    CHECK_THAT(mission.diagnostics[0].message, Says("UTF-16") && Says("save it again"));
}

TEST_CASE("A NUL ends a mission, and is named") {
    const Mission mission = readMis(std::string("new A();\n") + '\0' + "new B();");
    CHECK(classesOf(mission) == Names{"A"});
    REQUIRE(mission.diagnostics.size() == 1);
    CHECK_THAT(base::toText(mission.diagnostics[0]), Says(":2: warning") && Says("NUL"));
    CHECK(readMis(std::string("new A();") + '\0').diagnostics.at(0).severity == base::Severity::Note);
    CHECK_THAT(readMis(std::string("new A() {") + '\0' + "};").diagnostics.at(0).message, Says("NUL"));
    CHECK_THROWS_WITH(readMis(std::string("// a") + '\0' + "\nnew A();"), Says("NUL"));
}

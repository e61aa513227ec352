#include "formats/script/mis_edit.h"

#include <array>
#include <random>

#include "base/text.h"
#include "formats/script/mis.h"
#include "sample_files.h"
#include "support/catch.h"

using namespace formats;

namespace {

std::string set(std::string_view bytes, const std::string& name, const std::string& value) {
    return editSky(bytes, "a.mis", std::array{FieldEdit{name, value}});
}

std::string valueIn(std::string_view bytes, std::string_view name) {
    return std::string(readMission(bytes, "a.mis").sky()->text(name));
}

std::string randomText(std::mt19937& random) {
    constexpr std::u32string_view awkward =
        U"\"'\\\n\r\t\x01\x7F ;{}/*xc019.-e@$#\u0081\u00C3\u00A9\u00FF\u20AC\u4E2D\uFEFF\U0001F32B";
    std::string text;
    for (size_t length = random() % 8; length > 0; --length) base::appendUtf8(text, awkward[random() % awkward.size()]);
    return text;
}

}  // namespace

TEST_CASE("An edit changes the last duplicate in the last Sky, and nothing else") {
    const auto mission = [](const std::string& value) {
        return "// fog = \"0\";\r\nnew Sky() { fog = \"1\"; };\nnew sky() {\r\n fog = \"2\";\n\tFOG  =  " + value +
               " ; // old\r\n new Child() { fog = \"4\"; };\n};\nnew Water() { fog = \"5\"; };" + '\0' + "rest";
    };
    CHECK(set(mission("\"3\""), "fog", "7 8") == mission("\"7 8\""));
}

TEST_CASE("A value keeps its manner, so that setting it back restores the file") {
    const auto [before, value, after] =
        GENERATE(table<std::string, std::string, std::string>({{"\"500\"", "600", "\"600\""},
                                                               {"'a'", "it's \"b\"", R"('it\'s "b"')"},
                                                               {"500", "-1.5", "-1.5"},
                                                               {"lush", "ice", "ice"},
                                                               {"true", "0", "false"},
                                                               {R"("a\\b\n")", "", "\"\""}}));
    const std::string original = "new Sky() { f = " + before + "; };";
    const std::string edited = set(original, "f", value);
    CHECK(edited == "new Sky() { f = " + after + "; };");
    CHECK(set(edited, "f", valueIn(original, "f")) == original);
}

TEST_CASE("A bare value gains quotes when the new one needs them") {
    const std::string value = GENERATE("1 2", "new", "true", "0x10", "", " 1", "1;", "1//");
    CHECK(set("new Sky() { f = 5; };", "f", value) == "new Sky() { f = \"" + value + "\"; };");
}

TEST_CASE("Setting the value that a field has changes nothing") {
    const std::string original = R"(new Sky() { f = "\x31" SPC 2; };)";
    CHECK(set(original, "F", "1 2") == original);
}

TEST_CASE("An expression is replaced whole, since it would win in the game") {
    CHECK(set("new Sky() { f = 1; f = $a * (2 + 3) ; };", "f", "4") == "new Sky() { f = 1; f = \"4\" ; };");
}

TEST_CASE("An indexed field is found however it is spaced, and added with its brackets") {
    const std::vector<FieldEdit> edits{{"p[1]", "2"}, {"p[2]", "3"}, {"p[2]", "4"}};
    CHECK(editSky("new Sky() { P[ 1 ] = \"0\"; };", "a.mis", edits) == "new Sky() { P[ 1 ] = \"2\"; p[2] = \"4\"; };");
}

TEST_CASE("A new field follows the last one in its style, before any child") {
    const std::string end = GENERATE("\r", "\n", "\r\n");
    const std::string head = "new Sky() {" + end + "\t\ta=1; // note ";
    const std::string tail = end + end + "\t\tnew Child();" + end + "  late = 2;" + end + "};";
    CHECK(set(head + tail, "b", "x") == head + end + "\t\tb=\"x\";" + tail);
}

TEST_CASE("A new field fits a Sky of any layout") {
    const auto [before, after] = GENERATE(table<std::string, std::string>(
        {{"new Sky(S);", "new Sky(S) { b = \"x\"; };"},
         {"new Sky() {};", "new Sky() { b = \"x\";};"},
         {"new Sky() { a = 1; };\n", "new Sky() { a = 1; b = \"x\"; };\n"},
         {"  new Sky() {\n  };", "  new Sky() {\n     b = \"x\";\n  };"},
         {"\tnew Sky() {\n\t\tnew C();\n\t};", "\tnew Sky() {\n\t\tb = \"x\";\n\t\tnew C();\n\t};"},
         {"new Sky() {\n a = 1; /* two\nlines */\n};", "new Sky() {\n a = 1; b = \"x\"; /* two\nlines */\n};"},
         {"new Sky() {\n a /*=*/ = 1;\n};", "new Sky() {\n a /*=*/ = 1;\n b = \"x\";\n};"}}));
    CHECK(set(before, "b", "x") == after);
}

TEST_CASE("An edit keeps the file's encoding") {
    const std::string euro = "\xE2\x82\xAC";
    CHECK(set("\xEF\xBB\xBFnew Sky() { a = \"\"; };", "a", euro) == "\xEF\xBB\xBFnew Sky() { a = \"" + euro + "\"; };");
    CHECK(set("new Sky() { a = \"\xE9\"; };", "a", euro) == "new Sky() { a = \"\x80\"; };");
    CHECK(set("new Sky() { a = \"\xE9\"; };", "a", "\xE4\xB8\xAD") == R"(new Sky() { a = "\xE4\xB8\xAD"; };)");

    const auto order = GENERATE(test::ByteOrder::Little, test::ByteOrder::Big);
    const std::u16string head = u"\uFEFF// \U0001F32B\r\nnew Sky() {\r\n a = ";
    const std::vector<FieldEdit> edits{{"a", euro}, {"b", "\xF0\x9F\x8C\xAB"}};
    CHECK(editSky(test::toUtf16(head + u"1;\r\n};", order), "a.mis", edits) ==
          test::toUtf16(head + u"\"\u20AC\";\r\n b = \"\U0001F32B\";\r\n};", order));
}

TEST_CASE("Any text that is set reads back unchanged, in any encoding") {
    const std::string plain(test::sampleMission);
    const std::u16string wide(plain.begin(), plain.end());
    const std::string original = GENERATE_COPY(as<std::string>(), plain, "// \xE9\n" + plain, "\xEF\xBB\xBF" + plain,
                                               test::toUtf16(wide, test::ByteOrder::Big),
                                               test::toUtf16(u'\uFEFF' + wide, test::ByteOrder::Little));
    const size_t warnings = readMission(original, "a.mis").diagnostics.size();
    std::mt19937 random(2001);
    for (int round = 0; round < 100; ++round) {
        std::vector<FieldEdit> edits;
        for (const char* name : {"visibleDistance", "fogColor", "useSkyTextures", "later", "added"})
            edits.push_back({name, randomText(random)});
        const Mission mission = readMission(editSky(original, "a.mis", edits), "a.mis");
        REQUIRE(mission.objects.size() == 4);
        REQUIRE(mission.diagnostics.size() == warnings);
        for (const FieldEdit& edit : edits) REQUIRE(mission.sky()->text(edit.name) == edit.value);
    }
}

TEST_CASE("Only an identifier with whole-number indices is a field name") {
    for (const char* name : {"fogColor", "_a1", "p[0]", "p[1,22]"}) CHECK(isFieldName(name));
    for (const char* name :
         {"", "1a", " a", "a b", "a;", "a//", "a[", "a[]", "a[1", "a[x]", "a[1.5]", "a[1]b", "a[ 1]", "a,1", "new"}) {
        CAPTURE(name);
        CHECK_FALSE(isFieldName(name));
    }
}

TEST_CASE("An edit that cannot be made is refused with its cause") {
    CHECK_THROWS_WITH(set("new Sun();", "a", "1"), Says("a.mis: has no Sky"));
    CHECK_THROWS_WITH(editSky("new Sun();", "a.mis", {}), Says("a.mis: has no Sky"));
    CHECK_THROWS_WITH(set("new Sky();", "a = 1; b", "1"), Says("is not a field name"));
    CHECK_THROWS_WITH(set("new Sky();", "a", "\xE9"), Says("must be UTF-8"));
    CHECK_THROWS_WITH(set("new Sky();", "a", std::string(1, '\0')), Says("no zero byte"));
    CHECK_THROWS_WITH(set("new Sky() { a = 1 };", "b", "2"), Says("mend the syntax errors"));
}

TEST_CASE("Removing a field that was added restores the file, and removes every duplicate") {
    const std::string original =
        GENERATE("new Sky() {\r\n\ta = 1; // mine\r\n};", "new Sky() { a = 1; };", "new Sky() {\n};");
    const std::array removal{formats::FieldEdit{"fogStart", "", true}};
    const std::string added = formats::editSky(original, "a.mis", std::array{formats::FieldEdit{"fogStart", "5"}});
    CHECK(formats::editSky(added, "a.mis", removal) == original);
    CHECK(formats::editSky("new Sky() { FOGSTART = 1; a = 1; fogStart = $b; };", "a.mis", removal) ==
          "new Sky() { a = 1; };");
}

TEST_CASE("A field that the Sky copies from another object is removed by overriding it") {
    const std::string edited = formats::editSky("new Sky(A) { fogStart = 1; }; new Sky(B : A) { fogStart = 2; };",
                                                "a.mis", std::array{formats::FieldEdit{"fogStart", "", true}});
    CHECK(formats::readMission(edited, "a.mis").sky()->text("fogStart").empty());
}

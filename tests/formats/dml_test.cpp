#include "formats/dml.h"

#include "sample_files.h"
#include "support/catch.h"

using namespace formats;
using Names = std::vector<std::string>;

TEST_CASE("A material list is its lines up to the first empty one, however they end") {
    const std::string end = GENERATE("\n", "\r\n", "\r", "\r\r\n");
    const std::string list = "sky/a.png" + end + " b c " + end + "// d";
    const Names names{"sky/a.png", " b c ", "// d"};
    CHECK(readMaterialList(list, "a.dml") == names);
    CHECK(readMaterialList(list + end + end + "after", "a.dml") == names);
}

TEST_CASE("A material list reads alike in any encoding") {
    const Names names{"caf\xC3\xA9"};
    CHECK(readMaterialList("caf\xE9", "a.dml") == names);
    CHECK(readMaterialList("\xEF\xBB\xBF" + names[0], "a.dml") == names);
    CHECK(readMaterialList(test::toUtf16(u"\uFEFFcaf\u00E9\r\n", test::ByteOrder::Little), "a.dml") == names);
    CHECK(readMaterialList("", "a.dml").empty());
}

TEST_CASE("A binary material list is read, and refused when cut short") {
    const Names names{"front", "", "back"};
    const std::string bytes = test::binaryMaterialList(names);
    CHECK(readMaterialList(bytes, "a.dml") == names);
    for (size_t size = 1; size < bytes.size(); ++size) {
        CHECK_THROWS_WITH(readMaterialList(bytes.substr(0, size), "a.dml"), Says("a.dml: is cut short"));
    }
}

TEST_CASE("An animated material shows the first image of its list") {
    CHECK(readFirstFrame("\r\n \n  fire0.png\t3\r\nfire1.png 3") == "fire0.png");
    CHECK(readFirstFrame("fire0\rfire1") == "fire0");
    CHECK(readFirstFrame(" \r\n").empty());
}

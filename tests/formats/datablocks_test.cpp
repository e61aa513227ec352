#include "formats/script/datablocks.h"

#include "sample_files.h"
#include "support/catch.h"

using namespace formats;

namespace {

DatablockSet scanned(std::string_view script) {
    DatablockSet set;
    set.scan(script, "a.cs");
    return set;
}

/// As `name=value ` for each field.
std::string fieldsOf(const Datablock& datablock) {
    std::string text;
    for (const auto& [name, value] : datablock.fields) text += name + '=' + value.text + ' ';
    return text;
}

}  // namespace

TEST_CASE("A datablock is found in any letter case, with its constant fields") {
    const DatablockSet set = scanned(R"(
        // datablock ItemData(Hidden) {};
        echo("datablock ItemData(Hidden) {};");
        new Item() { dataBlock = Hidden; };
        if ($x) { DataBlock
            ItemData ( Kit ) { ShapeFile = "a//b.dts"; mass = $m; sound[0,1] = Hum; }; })");
    CHECK(set.find("KIT").className == "ItemData");
    CHECK(fieldsOf(set.find("kit")) == "shapefile=a//b.dts sound0_1=Hum ");
    CHECK(set.find("Hidden").className.empty());
    CHECK(set.find("").className.empty());
}

TEST_CASE("A child has its parent's fields, from whichever file and in either dialect") {
    DatablockSet set = scanned("datablock A(Tribes) : Base { b = 3; }; datablock a(Torque : TRIBES) { c = 4; };");
    set.scan("datablock A(Base) { shapeFile = \"./s.dts\"; b = 2; };", "mod/b.cs");
    CHECK(fieldsOf(set.find("Torque")) == "b=3 c=4 shapefile=./s.dts ");
    CHECK(set.find("Torque").fields.at("shapefile").file == "mod/b.cs");
    CHECK(set.find("Torque").fields.at("b").file == "a.cs");
}

TEST_CASE("A shape passes only between datablocks of one class") {
    const DatablockSet set =
        scanned("datablock A(X) { shapeFile = s; m = 1; }; datablock B(Y : X) {}; datablock A(Z : Y);");
    CHECK(fieldsOf(set.find("Y")) == "m=1 ");
    CHECK(fieldsOf(set.find("Z")) == "m=1 ");
}

TEST_CASE("Missing parents and circles of parents are harmless") {
    const DatablockSet set =
        scanned("datablock A(X : Y) { x = 1; }; datablock A(Y : X) { y = 2; }; datablock A(Z : Q) { z = 3; };");
    CHECK(fieldsOf(set.find("X")) == "x=1 y=2 ");
    CHECK(fieldsOf(set.find("Z")) == "z=3 ");
}

TEST_CASE("Declaring a name again changes the datablock") {
    CHECK(fieldsOf(scanned("datablock A(X) { a = 1; b = 2; b = 3; }; datablock A(x) { a = 4; };").find("X")) ==
          "a=4 b=3 ");
}

TEST_CASE("Malformed script does not hide the next datablock") {
    const std::string broken =
        GENERATE("datablock", "datablock A(", "datablock A() {};", "datablock A(B) { ? = 1; };", "\"open\n", ")}]");
    CAPTURE(broken);
    CHECK(fieldsOf(scanned(broken + " datablock A(X) { a = 1; };").find("X")) == "a=1 ");
}

TEST_CASE("Datablocks are found in UTF-16 too") {
    CHECK(fieldsOf(scanned(test::toUtf16(u"datablock A(X) { a = 1; };", test::ByteOrder::Little)).find("X")) == "a=1 ");
}

// Writes the fuzzers' first inputs, a folder for each target.
#include <filesystem>
#include <iostream>

#include "interior_file.h"
#include "sample_files.h"
#include "shape_file.h"
#include "vfs/disk.h"

namespace {

void writeSeeds(const std::filesystem::path& folder) {
    int count = 0;
    const auto seed = [&](const char* target, std::string_view bytes) {
        std::filesystem::create_directories(folder / target);
        vfs::writeFile(folder / target / std::to_string(++count), bytes);
    };
    const std::u16string wideMission(test::sampleMission.begin(), test::sampleMission.end());
    for (const char* target : {"mis", "mis_edit", "datablocks"}) {
        seed(target, test::sampleMission);
        seed(target, test::toUtf16(u"\uFEFF" + wideMission + u"// \U0001F32B", test::ByteOrder::Little));
        seed(target, test::toUtf16(wideMission, test::ByteOrder::Big));
        seed(target, "\xEF\xBB\xBFnew Sky();#1");
        seed(target, "// caf\xE9\rnew Sky() {\r\tvisibleDistance='1';\r};#\xC3\xA9\xE2\x82\xAC");
    }
    for (int version = 15; version <= 24; ++version) {
        seed("dts", test::shapeFile({.version = version}));
        seed("dts", test::shapeFile(test::fullShape(version)));
    }
    for (const int version : {0, 13}) {
        seed("dif", test::interiorFile({.version = version}));
        seed("dif", test::interiorFile({.version = version, .levels = 2, .movingParts = 1, .lightDirections = true}));
        seed("dif", test::interiorFile(test::fullInterior(version)));
    }
    for (int version = 1; version <= 3; ++version) seed("ter", test::terrainFile(version, {"", "grass"}));
    seed("dml", "sky/front\r\nsky/right 5\r\n\r\nafter");
    seed("dml", test::toUtf16(u"\uFEFFfront\nright", test::ByteOrder::Little));
    seed("dml", test::binaryMaterialList({"front", "right"}));
    seed("bm8", test::bm8File(4, 2, true));
    seed("bm8", test::bm8File(1, 1, false));
    seed("image", test::plainPng(3, 2, {1, 2, 3, 4}));
    seed("image",
         test::rawPng(2, 2, 3, test::packedZeros(6), test::pngChunk("PLTE", "abc") + test::pngChunk("tRNS", "d")));
    seed("image", test::bmpFile(1, 2));
    seed("image", test::gifFile(1, 1));
    seed("image", test::jpegFile());
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "usage: fuzz_seeds FOLDER\n";
        return 2;
    }
    try {
        writeSeeds(argv[1]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}

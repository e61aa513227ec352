// No command harms a file.
#include <fmt/format.h>
#include <zip.h>

#include <algorithm>
#include <random>
#include <set>

#include "program.h"
#include "support/catch.h"
#include "vfs/file_tree.h"

using namespace test;
namespace fs = std::filesystem;

namespace {

/// Each entry's name, method, time and packed bytes.
std::vector<std::string> packedEntries(const fs::path& archive) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> zip(zip_open(archive.c_str(), ZIP_RDONLY, nullptr), zip_discard);
    REQUIRE(zip);
    std::vector<std::string> entries;
    for (int i = 0; i < zip_get_num_entries(zip.get(), 0); ++i) {
        zip_stat_t stat{};
        zip_stat_index(zip.get(), i, ZIP_FL_ENC_RAW, &stat);
        std::string bytes(stat.comp_size, '\0');
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip.get(), i, ZIP_FL_COMPRESSED),
                                                                     zip_fclose);
        zip_fread(file.get(), bytes.data(), bytes.size());
        entries.push_back(fmt::format("{} {} {} {} ", stat.name, stat.comp_method, stat.mtime, stat.crc) + bytes);
    }
    return entries;
}

void writePack(const Shell& shell, const std::string& name) {
    std::mt19937 noise(1);
    std::string terrain;
    while (terrain.size() < 9000) terrain += static_cast<char>(noise());
    shell.writeArchive(name, {{"missions/Marsh.mis", std::string(smallMission)}, {"terrains\\x.bin", terrain}});
}

}  // namespace

TEST_CASE("No command replaces a file of another kind than it writes") {
    const Shell shell;
    const std::map<std::string, std::string> files{{"a.mis", std::string(smallMission)},
                                                   {"notes.png", "Dear diary"},
                                                   {"b.cs", "new Thing();"},
                                                   {"fake.vl2", "Dear diary"},
                                                   {"picture.mis", formats::encodePng({1, 1}, formats::Channels::Rgb)}};
    for (const auto& [name, bytes] : files) shell.write(name, bytes);
    writePack(shell, "p.vl2");
    const std::string pack = shell.read("p.vl2");
    for (const std::string command :
         {"render a.mis --size 8x8 -o a.mis", "render p.vl2 --size 8x8 -o p.vl2",
          "render a.mis --size 8x8 -o notes.png", "fog-texture a.mis --camera-z 0 -o a.mis",
          "edit a.mis --set fogDistance=1 -o picture.mis", "edit a.mis --set fogDistance=1 -o b.cs",
          "edit p.vl2 --set fogDistance=1 -o fake.vl2"}) {
        const Outcome outcome = shell.run("fogdemo " + command);
        CAPTURE(command);
        CHECK(outcome.code == 1);
        CHECK_THAT(outcome.err,
                   Says((shell.path() / command.substr(command.rfind(' ') + 1)).string()) && Says("is not replaced"));
    }
    for (const auto& [name, bytes] : files) CHECK(shell.read(name) == bytes);
    CHECK(shell.read("p.vl2") == pack);
}

TEST_CASE("A picture is a JPEG if its name says so, else a PNG, and replaces another picture") {
    const Shell shell;
    REQUIRE(
        shell.run("for name in a.JPG a.JPG a.out a.out; do fogdemo render FogCells --size 16x9 -o $name || exit; done")
            .code == 0);
    CHECK((shell.read("a.JPG").starts_with("\xFF\xD8") && shell.picture("a.JPG").width == 16));
    CHECK(shell.read("a.out").starts_with("\x89PNG"));
}

TEST_CASE("Edits pile up in an archive, with a backup and full paths") {
    const Shell shell;
    writePack(shell, "p.vl2");
    const std::string pack = shell.read("p.vl2");
    const std::string path = (shell.path() / "p.vl2").string();
    CHECK_THAT(shell.run("fogdemo edit p.vl2 --set fogDistance=7 -o p.vl2").out,
               Says(path + "!missions/Marsh.mis") && Says(path + ".bak"));
    REQUIRE(shell.run("fogdemo edit marsh --game p.vl2 --set visibleDistance=777 -o q.vl2").code == 0);
    CHECK(shell.read("p.vl2.bak") == pack);
    const nlohmann::json sky = shell.run("fogdemo info q.vl2 --json").json()["sky"];
    CHECK((sky["fogDistance"] == 7 && sky["visibleDistance"] == 777));
    CHECK(packedEntries(shell.path() / "q.vl2").at(1) == packedEntries(shell.path() / "p.vl2.bak").at(1));
}

TEST_CASE("An archive that the disk has no room for is left whole") {
    const Shell shell;
    writePack(shell, "p.vl2");
    const std::string pack = shell.read("p.vl2");
    const Outcome outcome = shell.run("ulimit -f 4; fogdemo edit p.vl2 --set fogDistance=1 -o p.vl2");
    CHECK(outcome.code == 1);
    CHECK_THAT(outcome.err, Says("p.vl2: error: cannot be written"));
    CHECK(shell.read("p.vl2") == pack);
    CHECK(shell.run("ls -A").out == "p.vl2\n");
}

TEST_CASE("check --fix mends loose and archived missions, and says what it changed") {
    const Shell shell;
    const std::string mission = R"(new Sky() { fogDistance = 9; fogColor = "255 0 0"; };)";
    shell.write("maps/a.mis", mission);
    shell.writeArchive("maps/p.vl2", {{"missions/b.mis", mission}, {"missions/c.mis", mission}});
    CHECK(shell.run("fogdemo check maps --json").json()["findings"][2]["fix"] == R"({"fogColor": "1 0 0 1"})"_json);
    const Outcome outcome = shell.run("fogdemo check maps --fix");
    CHECK(outcome.code == 0);
    CHECK_THAT(outcome.out, Says("c.mis: set fogColor = \"1 0 0 1\"") && Says("3 missions: 0 errors, 0 warnings"));
    CHECK(shell.read("maps/a.mis.bak") == mission);
    CHECK(shell.run("fogdemo check maps").code == 0);
}

TEST_CASE("An edit of each real pack leaves every other entry as it was", "[.corpus]") {
    const Shell shell;
    int packs = 0;
    for (const fs::path& pack : fs::directory_iterator(corpusFolder() / "tribes2/packs")) {
        const std::vector<vfs::File> files = vfs::listArchive(pack);
        const auto mission = std::ranges::find_if(
            files, [](const vfs::File& file) { return vfs::Path(file.name).str().ends_with(".mis"); });
        if (mission == files.end()) continue;
        CAPTURE(pack);
        shell.write("p.vl2", contentsOf(pack));
        REQUIRE(shell.run("fogdemo edit \"p.vl2!" + mission->name + "\" --set visibleDistance=1234.5 -o p.vl2").code ==
                0);
        CHECK_THAT(vfs::listArchive(shell.path() / "p.vl2").at(mission - files.begin()).read(), Says("1234.5"));
        std::vector<std::string> entries = packedEntries(pack);
        const std::vector<std::string> edited = packedEntries(shell.path() / "p.vl2");
        entries.at(mission->entry) = edited.at(mission->entry);
        CHECK((entries == edited));
        ++packs;
    }
    CHECK(packs > 100);
}

TEST_CASE("check --fix leaves no fixable warning in the real missions, and adds none", "[.corpus]") {
    const Shell shell;
    REQUIRE(shell.run("cp -rL --no-preserve=mode '" + corpusFolder().string() + "' maps").code == 0);
    const auto warnings = [&](const std::string& options, bool fixable) {
        std::multiset<std::string> found;
        const nlohmann::json report = shell.run("fogdemo check maps --json" + options).json();
        for (const auto& each : report["findings"]) {
            if (each["severity"] != "note" && (!fixable || each.contains("fix")))
                found.insert(each["file"].dump() + each["code"].dump());
        }
        return found;
    };
    const std::multiset<std::string> before = warnings("", false);
    CHECK(warnings("", true).size() > 10);
    CHECK(warnings(" --fix", true).empty());
    CHECK(std::ranges::includes(before, warnings("", false)));
}

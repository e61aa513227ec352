#include "vfs/file_tree.h"

#include <future>

#include "base/system/file_system.h"
#include "support/catch.h"
#include "support/files.h"
#include "vfs/disk.h"
#include "zip_file.h"

using namespace vfs;
using test::zipFile;
using Names = std::vector<std::string>;

namespace {

Names namesOf(const std::vector<File>& files) {
    Names names;
    for (const File& file : files) names.push_back(file.name);
    return names;
}

std::vector<File> listSound(const std::filesystem::path& folder, Depth depth = Depth::All) {
    std::vector<base::Diagnostic> problems;
    std::vector<File> files = listFolder(folder, depth, problems);
    CHECK(problems.empty());
    return files;
}

std::string contents(const FileTree& tree, std::string_view path) {
    const File* file = tree.find(Path(path));
    return file != nullptr ? file->read() : "(none)";
}

}  // namespace

TEST_CASE("A path forgets case, the kind of slash and its dots, and cannot climb out") {
    CHECK(Path("Textures\\\\Lush/./x/..//A.PNG/").str() == "textures/lush/a.png");
    CHECK(Path("/../../etc/passwd").str() == "etc/passwd");
    CHECK((Path("a/b") / "..\\C").str() == "a/c");
    CHECK(Path("a/b.c").fileName() == "b.c");
    CHECK(Path("a").fileName() == "a");
    CHECK(Path("a/b").parent() == Path("A"));
    CHECK(Path("a").parent().parent().empty());
}

TEST_CASE("Files are found in any letter case, with either slash and in either encoding") {
    const test::TempFolder folder;
    folder.write("My Maps/Sky.DML", "loose");
    const auto pack = folder.write("deep/Pack.VL2", zipFile({{"Textures\\", ""}, {"Textures\\Caf\xE9.png", "packed"}}));
    FileTree tree;
    tree.mount(listSound(folder.path()));
    CHECK(tree.files().size() == 2);
    CHECK(contents(tree, "my maps\\SKY.dml") == "loose");
    CHECK(contents(tree, "textures/caf\xC3\xA9.PNG") == "packed");
    CHECK(contents(tree, "textures") == "(none)");
    CHECK(tree.files().begin()->second.label() == (folder.path() / "My Maps/Sky.DML").generic_string());
    CHECK(tree.files().rbegin()->second.label() == pack.generic_string() + "!Textures/Caf\xC3\xA9.png");
}

TEST_CASE("A later mount wins, then a loose file, then the archive whose name sorts last") {
    const test::TempFolder folder;
    folder.write("base/z/a.vl2", zipFile({{"1", "a"}, {"2", "a"}, {"3", "a"}, {"4", "a"}}));
    folder.write("base/B.zip", zipFile({{"2", "b"}, {"3", "b"}, {"4", "b"}}));
    folder.write("base/3", "loose");
    folder.write("base/4", "loose");
    folder.write("mod/a.vl2", zipFile({{"4", "mod"}}));
    FileTree tree;
    tree.mount(listSound(folder.path() / "base"), Path("game"));
    tree.mount(listSound(folder.path() / "mod"), Path("game"));
    CHECK(contents(tree, "game/1") == "a");
    CHECK(contents(tree, "game/2") == "b");
    CHECK(contents(tree, "game/3") == "loose");
    CHECK(contents(tree, "game/4") == "mod");
}

TEST_CASE("A listing leaves out hidden folders, and all folders at the top depth") {
    const test::TempFolder folder;
    for (const char* name : {"b", ".a", "sub/c", ".git/d"}) folder.write(name, "");
    folder.write("p.vl2", zipFile({{"in/e", ""}}));
    CHECK(namesOf(listSound(folder.path())) == Names{"in/e", ".a", "b", "sub/c"});
    CHECK(namesOf(listSound(folder.path(), Depth::Top)) == Names{"in/e", ".a", "b"});
}

TEST_CASE("Archive entries that would lead outside are left out") {
    const test::TempFolder folder;
    const auto pack =
        folder.write("a.vl2", zipFile({{"../a"}, {"x\\..\\..\\b"}, {"/c"}, {"\\d"}, {"C:\\e"}, {"./ok//..f"}}));
    CHECK(namesOf(listArchive(pack)) == Names{"ok/..f"});
}

TEST_CASE("Entries stay readable without their list, and from several threads") {
    const test::TempFolder folder;
    const std::string zeros(1 + 258 * 100, '\0');
    const auto pack = folder.write("a.vl2", zipFile({{"stored", "text"}, {"deflated", zeros, true}}));
    const File deflated = listArchive(pack).at(1);
    const auto readOften = [&] {
        bool same = true;
        for (int i = 0; i < 200; ++i) same = same && deflated.read() == zeros;
        return same;
    };
    std::future<bool> other = std::async(std::launch::async, readOften);
    CHECK(readOften());
    CHECK(other.get());
}

TEST_CASE("A broken archive is a warning, and the rest of its folder is listed") {
    const test::TempFolder folder;
    const std::string sound = zipFile({{"a", "text"}});
    folder.write("sound.vl2", sound);
    const auto broken = folder.write(
        "broken.vl2", GENERATE_COPY(std::string(), std::string("text"), sound.substr(0, sound.size() - 9)));
    CHECK_THROWS_WITH(listArchive(broken), Says("broken.vl2: is not a sound zip archive"));
    std::vector<base::Diagnostic> problems;
    CHECK(namesOf(listFolder(folder.path(), Depth::All, problems)) == Names{"a"});
    REQUIRE(problems.size() == 1);
    CHECK(problems[0].file == broken.generic_string());
    CHECK(problems[0].severity == base::Severity::Warning);
}

TEST_CASE("A damaged entry is refused by name, and its neighbours still read") {
    const test::TempFolder folder;
    std::string bytes = zipFile({{"flipped", "TEXT"},
                                 {"short", "text", false, 9},
                                 {"long", std::string(259, '\0'), true, 9},
                                 {"sound", "fine"}});
    bytes[bytes.find("TEXT")] = 'N';
    const std::vector<File> files = listArchive(folder.write("a.vl2", bytes));
    for (size_t i = 0; i < 3; ++i)
        CHECK_THROWS_WITH(files.at(i).read(), Says("a.vl2!" + files[i].name + ": cannot be unpacked"));
    CHECK(files.at(3).read() == "fine");
}

TEST_CASE("An archive that changes or goes after it is listed gives an error, not wrong bytes") {
    const test::TempFolder folder;
    const auto pack = folder.write("a.vl2", zipFile({{"a", "text"}}));
    const File file = listArchive(pack).at(0);
    folder.write("a.vl2", zipFile({{"a", "next"}}));
    CHECK_THROWS_WITH(file.read(), Says("cannot be unpacked"));
    std::filesystem::remove(pack);
    CHECK_THROWS_WITH(file.read(), Says("a.vl2: cannot be read"));
}

TEST_CASE("A folder or an archive that is not there is refused by name") {
    const test::TempFolder folder;
    CHECK_THROWS_WITH(listSound(folder.path() / "none"), Says("none: cannot be read"));
    CHECK_THROWS_WITH(listSound(folder.write("file", "")), Says("file: cannot be read"));
    CHECK_THROWS_WITH(listArchive(folder.path() / "none.vl2"), Says("none.vl2: cannot be read"));
}

TEST_CASE("A folder past Windows' 260 characters is made, listed and read, with its archives") {
    const test::TempFolder top;
    const std::filesystem::path deep = top.path() / std::string(150, 'a') / std::string(150, 'b');
    REQUIRE_FALSE(base::makeFolders(deep / "missions"));
    vfs::writeFile(deep / "missions/a.mis", "loose");
    vfs::writeFile(deep / "pack.vl2", test::zipFile({{"missions/b.mis", "packed"}}));
    std::vector<base::Diagnostic> problems;
    std::string contents;
    for (const vfs::File& file : vfs::listFolder(deep, vfs::Depth::All, problems)) contents += file.read() + ' ';
    CHECK(contents == "packed loose ");
    CHECK(problems.empty());
    CHECK(vfs::unusedPath(deep, "pack", ".vl2").filename() == "pack-2.vl2");
    CHECK(base::isSameFile(deep / "pack.vl2", deep / "missions/../pack.vl2"));
    CHECK_FALSE(base::isSameFile(deep / "pack.vl2", deep / "missions/a.mis"));
    for (const char* name : {"missions/a.mis", "pack.vl2"}) CHECK_FALSE(base::removeFile(deep / name));
}

#include "base/system/process.h"
#include "base/system/windows_api.h"
#include "support/catch.h"
#include "support/files.h"
#include "vfs/disk.h"

// It needs windows.h before it.
#include <shellapi.h>

using namespace vfs;
namespace fs = std::filesystem;
using test::allIn;
using test::Contents;

TEST_CASE("A file that another program holds open is not replaced, until that lets go") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.vl2", "old");
    const DWORD sharing = GENERATE(FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE);
    base::system::Handle game(CreateFileW(path.c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, 0, nullptr),
                              CloseHandle);
    CHECK_THROWS_WITH(saveEdited(path, "old", "new"), Says("a.vl2: cannot be written: another program has it open"));
    CHECK(allIn(folder) == Contents{{"a.vl2", "old"}});
    game.reset();
    saveEdited(path, "old", "new");
    CHECK(allIn(folder) == Contents{{"a.vl2", "new"}, {"a.vl2.bak", "old"}});
}

TEST_CASE("A file whose path just fits is saved, though those of its backup and its next version do not") {
    const test::TempFolder folder;
    const fs::path path =
        folder.write(std::string(MAX_PATH - 9 - folder.path().native().size(), 'x') + "/a.mis", "old");
    CHECK(saveEdited(path, "old", "new").backup);
    CHECK(readFile(path) == "new");
}

TEST_CASE("A network path keeps its two slashes") {
    const fs::path path = base::fullPath(base::pathOf(R"(\\server\maps\old\..\Höhle.mis)"));
    CHECK(base::labelOf(path) == "//server/maps/Höhle.mis");
    CHECK(base::labelOf(path.parent_path() / "b") == "//server/maps/b");
    CHECK(base::system::narrow(base::system::longPath(path)) == R"(\\?\UNC\server\maps\Höhle.mis)");
}

TEST_CASE("A quoted word reaches a program unchanged") {
    const std::string word = GENERATE("", "1,2", R"(C:\My Maps\)", R"(a="b & c\")", "%PATH%", "Карты");
    // cmd.exe drops each caret that stands outside quotes.
    std::string line = "fogdemo ";
    const std::string quoted = base::system::shellWord(word);
    for (size_t i = 0; i < quoted.size(); ++i) line += quoted[quoted[0] == '^' && quoted[i] == '^' ? ++i : i];
    int count = 0;
    const std::unique_ptr<wchar_t*, decltype(&LocalFree)> words(
        CommandLineToArgvW(base::system::widen(line).c_str(), &count), LocalFree);
    REQUIRE(count == 2);
    CHECK(base::system::narrow(words.get()[1]) == word);
}

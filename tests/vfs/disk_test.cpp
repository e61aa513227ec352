#include "vfs/disk.h"

#include <map>
#include <stdexcept>

#include "support/catch.h"
#include "support/files.h"

using namespace vfs;
namespace fs = std::filesystem;
using test::allIn;
using test::Contents;

TEST_CASE("A file reads back byte for byte, and leaves nothing beside it") {
    const test::TempFolder folder;
    const std::string bytes = GENERATE(std::string(), std::string("a\0\r\n\x1A\xFF", 6));
    const fs::path path = folder.path() / "caf\xC3\xA9 au lait";
    writeFile(path, "something longer than what follows");
    writeFile(path, bytes);
    CHECK(readFile(path) == bytes);
    CHECK(allIn(folder).size() == 1);
}

TEST_CASE("A path that is no file is refused with its cause") {
    const test::TempFolder folder;
    CHECK_THROWS_WITH(readFile(folder.path() / "none"), Says("none: cannot be read: No such file"));
    CHECK_THROWS_WITH(readFile(folder.path()), Says("it is a folder"));
    CHECK_THROWS_WITH(writeFile(folder.path(), ""), Says("it is a folder"));
    CHECK_THROWS_WITH(writeFile(folder.path() / "none/a", ""), Says("none/a: cannot be written: No such file"));
}

TEST_CASE("Saving keeps the file's mode, and its oldest version as a backup") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "first");
    fs::permissions(path, fs::perms::owner_all | fs::perms::group_read);
    const fs::perms mode = fs::status(path).permissions();
    CHECK(saveEdited(path, "first", "second").backup == folder.path() / "a.mis.bak");
    CHECK_FALSE(saveEdited(path, "second", "third").backup.has_value());
    CHECK(allIn(folder) == Contents{{"a.mis", "third"}, {"a.mis.bak", "first"}});
    CHECK(fs::status(path).permissions() == mode);
    CHECK(fs::status(folder.path() / "a.mis.bak").permissions() == mode);
}

TEST_CASE("Saving what is already there makes no backup") {
    const test::TempFolder folder;
    CHECK_FALSE(saveEdited(folder.write("a.mis", "same"), "same", "same").backup.has_value());
    CHECK(allIn(folder) == Contents{{"a.mis", "same"}});
}

TEST_CASE("A file that changed or went meanwhile is not saved over") {
    const test::TempFolder folder;
    CHECK_THROWS_WITH(saveEdited(folder.write("a.mis", "theirs"), "old", "ours"),
                      Says("a.mis: cannot be written: it has changed"));
    CHECK_THROWS_WITH(saveEdited(folder.path() / "gone.mis", "old", "ours"), Says("gone.mis: cannot be read"));
    CHECK(allIn(folder) == Contents{{"a.mis", "theirs"}});
}

TEST_CASE("A file marked read-only is not replaced") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "old");
    fs::permissions(path, fs::perms::owner_read);
    CHECK_THROWS_WITH(writeFile(path, "new"), Says("marked read-only"));
    CHECK_THROWS_WITH(saveEdited(path, "old", "new"), Says("marked read-only"));
    CHECK(allIn(folder) == Contents{{"a.mis", "old"}});
}

TEST_CASE("An edit is seen though it keeps the file's size and time") {
    const test::TempFolder folder;
    const fs::path path = folder.write(GENERATE("a.mis", "a.vl2"), "one");
    const fs::file_time_type stamp = fs::last_write_time(path);
    const size_t before = fingerprintOf(path);
    CHECK(fingerprintOf(path) == before);
    fs::last_write_time(folder.write(path, "two"), stamp);
    CHECK(fingerprintOf(path) != before);
}

TEST_CASE("Saving says when it splits a hard link") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "old");
    fs::create_hard_link(path, folder.path() / "twin.mis");
    CHECK_THAT(saveEdited(path, "old", "new").losses.at(0), Says("a.mis is now split from 1 other hard link"));
    CHECK(saveEdited(path, "new", "newer").losses.empty());
}

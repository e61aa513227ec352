#include "vfs/disk.h"

#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <csignal>
#include <map>
#include <stdexcept>

#include "support/catch.h"
#include "support/child.h"
#include "support/files.h"

using namespace vfs;
namespace fs = std::filesystem;
using Contents = std::map<std::string, std::string>;

namespace {

/// Every file, so that one left behind shows.
Contents allIn(const test::TempFolder& folder) {
    Contents contents;
    for (const fs::path& path : fs::directory_iterator(folder.path()))
        contents[path.filename().string()] = test::contentsOf(path);
    return contents;
}

}  // namespace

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
    fs::create_symlink("loop", folder.path() / "loop");
    CHECK_THROWS_WITH(writeFile(folder.path() / "loop", ""), Says("form a loop"));
}

TEST_CASE("Writing goes through a link, even to a file that is not there yet") {
    const test::TempFolder folder;
    fs::create_symlink("real", folder.path() / "link");
    writeFile(folder.path() / "link", "one");
    writeFile(folder.path() / "link", "two");
    CHECK(fs::is_symlink(folder.path() / "link"));
    CHECK(test::contentsOf(folder.path() / "real") == "two");
}

TEST_CASE("Saving keeps the file's mode, and its oldest version as a backup") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "first");
    const fs::perms mode = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(path, mode);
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

TEST_CASE("A full disk loses nothing, whether the edit or the backup does not fit") {
    const bool editIsLarge = GENERATE(true, false);
    const std::string large(GENERATE(200, 100'000), 'x');
    const std::string original = editIsLarge ? "old" : large;
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", original);
    const std::string outcome = test::outcomeInChild([&] {
        std::signal(SIGXFSZ, SIG_IGN);
        test::lowerLimit(RLIMIT_FSIZE, 100);
        saveEdited(path, original, editIsLarge ? large : "new");
    });
    CHECK_THAT(outcome, Says(editIsLarge ? "a.mis: " : "a.mis.bak: ") && Says("cannot be written: File too large"));
    CHECK((allIn(folder) == Contents{{"a.mis", original}}));
}

TEST_CASE("A read-only folder loses nothing") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "old");
    fs::permissions(path, fs::perms::all);
    fs::permissions(folder.path(), static_cast<fs::perms>(0555));
    const std::string outcome = test::outcomeInChild([&] {
        test::dropPrivileges();
        saveEdited(path, "old", "new");
    });
    fs::permissions(folder.path(), fs::perms::owner_all);
    CHECK_THAT(outcome, Says("a.mis: cannot be written: Permission denied"));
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

TEST_CASE("Saved by another member of its group, a file keeps its group and its attributes") {
    const test::TempFolder folder;
    const fs::path path = folder.write("a.mis", "old");
    constexpr gid_t mappers = 4242;
    // Only root can set up two users; anybody else saves a file of their own.
    const bool root = geteuid() == 0;
    if (root) REQUIRE(chown(path.c_str(), 4141, mappers) == 0);
    fs::permissions(folder.path(), fs::perms::all);
    fs::permissions(path, static_cast<fs::perms>(0660));
    const bool hasAttributes = setxattr(path.c_str(), "user.author", "Ann", 3, 0) == 0;
    CHECK(test::outcomeInChild([&] {
              if (root && setgroups(1, &mappers) != 0) throw std::runtime_error("not in the group");
              test::dropPrivileges();
              saveEdited(path, "old", "new");
          }) == "done");
    for (const fs::path& file : {path, folder.path() / "a.mis.bak"}) {
        struct stat status {};
        REQUIRE(stat(file.c_str(), &status) == 0);
        CHECK((status.st_gid == (root ? mappers : getegid()) && (status.st_mode & 0777U) == 0660));
        CHECK((getxattr(file.c_str(), "user.author", nullptr, 0) == 3) == hasAttributes);
    }
}

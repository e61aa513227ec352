#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <csignal>

#include "support/catch.h"
#include "support/child.h"
#include "support/files.h"
#include "vfs/disk.h"

using namespace vfs;
namespace fs = std::filesystem;
using test::allIn;
using test::Contents;

TEST_CASE("Writing goes through a link, even to a file that is not there yet") {
    const test::TempFolder folder;
    fs::create_symlink("real", folder.path() / "link");
    writeFile(folder.path() / "link", "one");
    writeFile(folder.path() / "link", "two");
    CHECK(fs::is_symlink(folder.path() / "link"));
    CHECK(test::contentsOf(folder.path() / "real") == "two");
    fs::create_symlink("loop", folder.path() / "loop");
    CHECK_THROWS_WITH(writeFile(folder.path() / "loop", ""), Says("form a loop"));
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

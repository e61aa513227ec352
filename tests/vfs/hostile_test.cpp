// Folders and archives that could hang, exhaust or mislead a listing.
#include <sys/resource.h>
#include <sys/stat.h>

#include "base/limits.h"
#include "support/catch.h"
#include "support/child.h"
#include "support/files.h"
#include "vfs/disk.h"
#include "vfs/file_tree.h"
#include "zip_file.h"

using namespace vfs;
using test::ZipEntry;
using test::zipFile;
namespace fs = std::filesystem;
namespace limits = base::limits;

namespace {

/// The names, then the problems' codes.
std::string summary(const fs::path& folder) {
    std::vector<base::Diagnostic> problems;
    std::string text;
    for (const File& file : listFolder(folder, Depth::All, problems)) text += file.name + ' ';
    for (const base::Diagnostic& problem : problems) text += '[' + problem.code + ']';
    return text;
}

std::string outcomeOfUnpacking(const fs::path& archive) {
    return test::outcomeUnderCaps([&] { static_cast<void>(listArchive(archive).at(0).read()); });
}

std::vector<ZipEntry> emptyEntries(size_t count, size_t padding = 0) {
    std::vector<ZipEntry> entries(count);
    for (size_t i = 0; i < count; ++i) entries[i].name = std::to_string(i) + std::string(padding, 'n');
    return entries;
}

}  // namespace

TEST_CASE("Links are followed within a folder and never out of it") {
    const test::TempFolder folder;
    folder.write("game/real/a", "");
    folder.write("game-secret/b", "");
    folder.write("game-secret/c.vl2", zipFile({{"c"}}));
    const fs::path game = folder.path() / "game";
    fs::create_symlink("real/a", game / "file");
    fs::create_symlink("real", game / "alias");
    fs::create_symlink("../game-secret", game / "out");
    fs::create_symlink("out/b", game / "leak");
    fs::create_symlink(folder.path() / "game-secret/c.vl2", game / "leak.vl2");
    fs::create_symlink("game", folder.path() / "shortcut");
    const std::string expected = "alias/a file real/a [outside-link][outside-link][outside-link]";
    CHECK(summary(game) == expected);
    CHECK(summary(folder.path() / "shortcut/") == expected);
}

TEST_CASE("Loops of links, dead links, pipes and names that climb are passed over") {
    const test::TempFolder folder;
    for (const char* name : {"a/1", "b/2", "..\\..\\climber"}) folder.write(name, "");
    fs::create_symlink("..", folder.path() / "a/up");
    fs::create_symlink("../b", folder.path() / "a/b");
    fs::create_symlink("../a", folder.path() / "b/a");
    fs::create_symlink("self", folder.path() / "self");
    fs::create_symlink("none", folder.path() / "dead");
    const fs::path pipe = folder.path() / "pipe.vl2";
    REQUIRE(mkfifo(pipe.c_str(), 0600) == 0);
    CHECK(summary(folder.path()) == "a/1 a/b/2 b/2 b/a/1 ");
    CHECK_THROWS_WITH(listArchive(pipe), Says("not a regular file"));
    CHECK_THROWS_WITH(readFile(pipe), Says("not a regular file"));
    CHECK_THROWS_WITH(writeFile(pipe, ""), Says("not a regular file"));
}

TEST_CASE("A sub-folder that cannot be read is a warning") {
    const test::TempFolder folder;
    folder.write("open/a", "");
    const fs::path locked = folder.write("locked/b", "").parent_path();
    for (const fs::path& path : {folder.path(), folder.path() / "open"}) fs::permissions(path, fs::perms::all);
    fs::permissions(locked, fs::perms::none);
    CHECK(test::outcomeInChild([&] {
              test::dropPrivileges();
              throw base::InputError("listed", summary(folder.path()));
          }) == "listed: open/a [unreadable]");
    fs::permissions(locked, fs::perms::owner_all);
}

TEST_CASE("Many archives and deep folders need only a few open files") {
    const test::TempFolder folder;
    fs::path deep;
    for (int i = 0; i <= limits::nesting; ++i)
        folder.write((deep /= "d") / "a.vl2", zipFile({{std::to_string(i), "x"}}));
    CHECK(test::outcomeInChild([&] {
              test::lowerLimit(RLIMIT_NOFILE, 32);
              std::vector<base::Diagnostic> problems;
              std::string all;
              for (const File& file : listFolder(folder.path(), Depth::All, problems)) all += file.read();
              throw base::InputError(std::to_string(all.size()), problems.at(0).message);
          }) == "256: lies too deep: the limit is 256 folders");
}

TEST_CASE("A file or an archive past its size limit is refused unread") {
    const test::TempFolder folder;
    const fs::path file = folder.write("a.vl2", "");
    fs::resize_file(file, limits::archiveBytes + 1);
    CHECK_THAT(test::outcomeUnderCaps([&] { static_cast<void>(readFile(file)); }),
               Says("a.vl2: is too large") && Says("64 MiB"));
    CHECK_THAT(outcomeOfUnpacking(file), Says("a.vl2: is too large") && Says("1024 MiB"));
}

TEST_CASE("An archive that claims too much is refused before anything is unpacked") {
    const test::TempFolder folder;
    const auto outcome = [&](const std::vector<ZipEntry>& entries) {
        return outcomeOfUnpacking(folder.write("a.vl2", zipFile(entries)));
    };
    CHECK_THAT(outcome({{"big", "", false, limits::fileBytes + 1}}), Says("a.vl2!big: is too large") && Says("64 MiB"));
    CHECK_THAT(outcome({{"a", "", false, 3'000'000'000}, {"b", "", false, 3'000'000'000}}),
               Says("a.vl2: unpacks to too much: the limit is 4096 MiB"));
    CHECK_THAT(outcome(emptyEntries(limits::archiveEntries + 1)),
               Says("a.vl2: has too many entries: the limit is 65535"));
    CHECK_THAT(outcome(emptyEntries(300, 60'000)),
               Says("a.vl2: has too large a table of contents: the limit is 16 MiB"));
}

TEST_CASE("A folder with too many files in all is refused") {
    const test::TempFolder folder;
    const std::string pack = zipFile(emptyEntries(limits::archiveEntries));
    for (size_t i = 0; i <= limits::folderEntries / limits::archiveEntries; ++i)
        folder.write(std::to_string(i) + ".vl2", pack);
    CHECK_THAT(test::outcomeUnderCaps([&] { summary(folder.path()); }),
               Says("has too many files: the limit is 250000"));
}

// Edits come back after a crash.
#include <fmt/format.h>

#include "app/open_workbench.h"
#include "base/system/paths.h"
#include "vfs/zip_file.h"

namespace fs = std::filesystem;
using app::Action;
using app::Answer;

namespace {

std::string missionWithDistances(int fog, int visible = 400, const char* sun = "1 1 1") {
    return fmt::format(R"(new Sky() {{ fogDistance = "{}"; visibleDistance = "{}"; }}; new Sun() {{ color = "{}"; }};)",
                       fog, visible, sun);
}

struct CrashSite {
    render::OffscreenContext context{{160, 90}};
    test::TempFolder folder;
    test::TempFolder user;
    std::string mission =
        folder.write("Gorgon.vl2", test::zipFile({{"missions/Gorgon.mis", missionWithDistances(10)}})).string();

    void editAndCrash(const std::string& field, const std::string& value) const {
        test::OpenWorkbench opened(mission, user.path());
        opened.workbench.answer(Answer::Cancel);
        opened.edit(field, value);
        opened.workbench.update(0);
    }
    /// Writes a rescue file as version 1 did: the whole mission, and nothing beside it.
    void writeVersion1(const std::string& name, const std::string& text, int minutesAgo) const {
        last_write_time(user.write("rescued/" + name, text),
                        fs::file_time_type::clock::now() - std::chrono::minutes(minutesAgo));
    }
    [[nodiscard]] std::string offerFor(const std::string& name) const {
        return test::OpenWorkbench(name, user.path()).questionText();
    }
};

}  // namespace

TEST_CASE_METHOD(CrashSite, "Restored edits are unsaved changes, which Save puts into the archive") {
    editAndCrash("fogDistance", "20");
    test::OpenWorkbench opened(mission, user.path());
    REQUIRE_THAT(opened.questionText(), Says("fogDistance: 20 (now 10)"));
    opened.workbench.answer(Answer::Restore);
    CHECK(opened.session().document.hasUnsavedEdits());
    opened.workbench.perform(Action::Undo);
    CHECK(opened.field("fogDistance") == "10");
    opened.workbench.perform(Action::Redo);
    opened.workbench.perform(Action::Save);
    CHECK(vfs::listArchive(base::pathOf(mission)).at(0).read() == missionWithDistances(20));
    CHECK(is_empty(user.path() / "rescued"));
}

TEST_CASE_METHOD(CrashSite, "Rescued edits are offered again until they are discarded, even after a second crash") {
    editAndCrash("fogDistance", "20");
    const Answer answer = GENERATE(Answer::Restore, Answer::Cancel, Answer::Discard);
    test::OpenWorkbench(mission, user.path()).workbench.answer(answer);
    CHECK(offerFor(mission).empty() == (answer == Answer::Discard));
}

TEST_CASE_METHOD(CrashSite, "After two crashes the newest edits come first, and the older ones are kept") {
    editAndCrash("fogDistance", "20");
    editAndCrash("fogDistance", "30");
    test::OpenWorkbench opened(mission, user.path());
    CHECK_THAT(opened.questionText(), Says("fogDistance: 30") && Says("older"));
    opened.workbench.answer(Answer::Discard);
    CHECK_THAT(opened.questionText(), Says("fogDistance: 20") && !Says("older"));
}

TEST_CASE_METHOD(CrashSite, "Restoring keeps what has changed in the file since the crash") {
    editAndCrash("fogDistance", "20");
    folder.write("Gorgon.vl2", test::zipFile({{"missions/Gorgon.mis", missionWithDistances(10, 900, "1 0 0")}}));
    test::OpenWorkbench opened(mission, user.path());
    opened.workbench.answer(Answer::Restore);
    CHECK(opened.field("fogDistance") == "20");
    CHECK(opened.field("visibleDistance") == "900");
}

TEST_CASE_METHOD(CrashSite,
                 "Edits are not offered to another mission of the same name, but follow one that was moved") {
    editAndCrash("fogDistance", "20");
    CHECK(offerFor(folder.write("other/Gorgon.mis", missionWithDistances(10)).string()).empty());
    fs::rename(base::pathOf(mission), folder.path() / "Moved.vl2");
    CHECK_THAT(offerFor((folder.path() / "Moved.vl2").string()), Says("fogDistance: 20"));
}

TEST_CASE_METHOD(CrashSite, "A number that is still being typed is rescued too") {
    {
        test::OpenWorkbench opened(mission, user.path());
        opened.session().document.set("fogDistance", "20");
        opened.workbench.update(0);
        CHECK(test::allIn(user).empty());
        opened.workbench.update(1);
    }
    CHECK_THAT(offerFor(mission), Says("fogDistance: 20"));
}

TEST_CASE_METHOD(CrashSite, "A rescue file that a second window has discarded is written again by the first") {
    test::OpenWorkbench opened(mission, user.path());
    opened.edit("fogDistance", "20");
    opened.workbench.update(0);
    test::OpenWorkbench(mission, user.path()).workbench.answer(Answer::Discard);
    opened.workbench.update(0);
    CHECK_THAT(offerFor(mission), Says("fogDistance: 20"));
}

TEST_CASE_METHOD(CrashSite, "Rescue files of version 1 are offered, the newest first whatever its number") {
    const bool secondIsNewer = GENERATE(false, true);
    writeVersion1("Gorgon-rescued.mis", missionWithDistances(20), 10);
    writeVersion1("Gorgon-rescued-2.mis", missionWithDistances(30), secondIsNewer ? 5 : 15);
    writeVersion1("Gorgon-rescued-rescued.mis", missionWithDistances(40), 0);
    test::OpenWorkbench opened(mission, user.path());
    opened.workbench.answer(Answer::Restore);
    CHECK(opened.session().document.edits() == app::Edits{{"fogDistance", secondIsNewer ? "30" : "20"}});
}

TEST_CASE_METHOD(CrashSite, "Version 1's edits to a mission without a Sky are read from its comments") {
    writeVersion1("bare-rescued.mis", "// fogColor = \"1 0 0\";\n// note = \"mine\";\nnew Sun();", 1);
    test::OpenWorkbench opened(folder.write("bare.mis", "// note = \"mine\";\nnew Sun();").string(), user.path());
    opened.workbench.answer(Answer::Restore);
    CHECK(opened.session().document.edits() == app::Edits{{"fogColor", "1 0 0"}});
}

TEST_CASE_METHOD(CrashSite, "A rescue file that cannot be used is named, and left alone") {
    const auto [text, list, says] = GENERATE(table<std::string, std::string, std::string>({
        {missionWithDistances(20, 400, "0 0 1"), "", "another mission"},
        {"junk", "", "not a mission"},
        {missionWithDistances(20), R"({"version": 3})", "later version"},
    }));
    user.write("rescued/Gorgon-rescued.mis", text);
    if (!list.empty()) user.write("rescued/Gorgon-rescued.json", list);
    test::OpenWorkbench opened(mission, user.path());
    CHECK(opened.questionText().empty());
    CHECK_THAT(opened.workbench.notifications.message().value().text, Says("Gorgon-rescued.mis") && Says(says));
    CHECK(test::contentsOf(user.path() / "rescued/Gorgon-rescued.mis") == text);
}

TEST_CASE_METHOD(CrashSite, "With a damaged list of edits, they are taken from the mission beside it") {
    editAndCrash("fogDistance", "20");
    user.write("rescued/Gorgon-rescued.json", GENERATE("", "[1]", R"({"version": 2, "mission": 5})"));
    CHECK_THAT(offerFor(mission), Says("fogDistance: 20"));
}

// The present mission stays usable while the next one loads. A load is taken in only by an update, so whatever a test
// does between `open` and `settle` happens during the load.
#include "app/open_workbench.h"
#include "app/window/workbench/game_folders.h"
#include "vfs/zip_file.h"

using app::Action;
using app::Answer;

namespace {

struct TwoMissions {
    render::OffscreenContext context{{160, 90}};
    test::TempFolder folder;
    std::filesystem::path first = folder.write("a.mis", R"(new Sky() { fogDistance = "10"; };)");
    std::filesystem::path second = folder.write("b.mis", R"(new Sky(); new TSStatic() { shapeName = "far.dts"; };)");
    test::OpenWorkbench opened{first.string()};
    app::Workbench& workbench = opened.workbench;

    [[nodiscard]] std::string openName() const { return opened.session().document.text()->source.name(); }
};

}  // namespace

TEST_CASE_METHOD(TwoMissions, "An edit that is made during a load is asked about when the load ends") {
    app::openPaths(workbench, {second.string()});
    opened.edit("fogDistance", "20");
    opened.settle();
    REQUIRE_THAT(opened.questionText(), Says("Save the changes to a?"));
    CHECK_FALSE(workbench.question()->discardsByKey);
    const std::filesystem::path rescueFile = opened.userFolder / "rescued/a-rescued.mis";
    CHECK_THAT(test::contentsOf(rescueFile), Says("\"20\""));

    const Answer answer = GENERATE(Answer::Save, Answer::Discard, Answer::Cancel);
    workbench.answer(answer);
    opened.settle();
    CHECK(workbench.question() == nullptr);
    CHECK(openName() == (answer == Answer::Cancel ? "a" : "b"));
    CHECK(exists(rescueFile) == (answer == Answer::Cancel));
    CHECK_THAT(test::contentsOf(first), Says(answer == Answer::Save ? "\"20\"" : "\"10\""));
}

TEST_CASE_METHOD(TwoMissions, "No action during a load loses an edit, or the mission that is on its way") {
    const auto action = static_cast<Action>(GENERATE(range(0, static_cast<int>(Action::Quit) + 1)));
    CAPTURE(action);
    app::openPaths(workbench, {second.string()});
    opened.edit("fogDistance", "20");
    opened.edit("visibleDistance", "300");
    workbench.perform(action);
    opened.settle();
    CHECK((workbench.question() == nullptr) == (action == Action::Save));
    workbench.answer(Answer::Save);
    opened.settle();
    CHECK_THAT(test::contentsOf(first), Says("\"20\""));
    CHECK((action == Action::Quit ? workbench.hasQuit() : openName() == "b"));
}

TEST_CASE_METHOD(TwoMissions, "Edits that were given up are not asked about again, but a redo during the load is") {
    opened.edit("fogDistance", "20");
    opened.edit("fogDistance", "30");
    workbench.perform(Action::Undo);
    app::openPaths(workbench, {second.string()});
    workbench.answer(Answer::Discard);
    const bool redoes = GENERATE(false, true);
    if (redoes) workbench.perform(Action::Redo);
    opened.settle();
    CHECK((workbench.question() != nullptr) == redoes);
}

TEST_CASE_METHOD(TwoMissions, "The next mission waits for a drag or a dialog to end") {
    const bool isDrag = GENERATE(false, true);
    app::openPaths(workbench, {second.string()});
    workbench.isUserInDialog = !isDrag;
    if (isDrag) opened.session().document.set("fogDistance", "20");
    test::waitUntil([&] { return workbench.progress()->share == 1.0f; });
    for (int turn = 0; turn < 50; ++turn) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        workbench.update(0);
    }
    CHECK(openName() == "a");
    CHECK(workbench.question() == nullptr);

    workbench.isUserInDialog = false;
    opened.session().document.endStep();
    opened.settle();
    CHECK((isDrag ? workbench.question() != nullptr : openName() == "b"));
}

TEST_CASE_METHOD(TwoMissions, "A game folder that is chosen during a load supplies that mission's files") {
    folder.write("game/base/shapes/far.dts", test::contentsOf(test::sourceFolder() / "assets/shapes/fd_flag.dts"));
    app::openPaths(workbench, {second.string()});
    app::addGameFolder(workbench, folder.path() / "game");
    opened.settle();
    CHECK_FALSE(opened.session().scene().shapeModels.at(0).standIn);
}

TEST_CASE_METHOD(TwoMissions, "Saving one mission of an archive on the way to another opens that one as it is") {
    const std::filesystem::path pack = folder.write(
        "pack.vl2",
        test::zipFile({{"missions/c.mis", "new Sky() {};"}, {"missions/d.mis", "new Sky() { fogDistance = 7; };"}}));
    const std::vector<scene::MissionSource> listed = opened.library.addArchive(pack);
    workbench.open(listed.at(0));
    opened.settle();
    opened.edit("fogDistance", "20");
    workbench.open(listed.at(1));
    workbench.answer(Answer::Save);
    workbench.answer(Answer::Continue);
    opened.settle();
    CHECK(opened.field("fogDistance") == "7");
}

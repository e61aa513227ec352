#include "app/open_workbench.h"
#include "app/window/workbench/game_folders.h"
#include "base/system/paths.h"

using app::Action;

TEST_CASE("After one mission and its edits, another looks exactly as if opened fresh") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("ThreeMists");
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    session.document.set("fogColor", "1 0 1");
    workbench.perform(Action::Storm);
    workbench.perform(Action::NextModel);
    workbench.update(4);
    const formats::Image edited = opened.picture();

    app::openPaths(workbench, {"BeggarsRun"});
    REQUIRE(workbench.question() != nullptr);
    workbench.answer(app::Answer::Cancel);
    CHECK(opened.picture() == edited);
    app::openPaths(workbench, {"BeggarsRun"});
    workbench.answer(app::Answer::Discard);
    opened.settle();
    CHECK(opened.picture() == test::OpenWorkbench("BeggarsRun").picture());
}

TEST_CASE("A failed save keeps the edits and the window, and a bad drop keeps the scene") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    test::OpenWorkbench opened(folder.write("a.mis", "new Sky();").string());
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    app::openPaths(workbench, {folder.write("junk.vl2", "junk").string()});
    CHECK_THAT(workbench.notifications.message()->text, Says("junk.vl2") && Says("zip"));

    session.document.set("fogDistance", "5");
    folder.write("a.mis", "new Sky(); // theirs");
    workbench.quit();
    workbench.answer(app::Answer::Save);
    CHECK_THAT(workbench.notifications.message()->text, Says("Not saved"));
    CHECK((!workbench.hasQuit() && session.document.hasUnsavedEdits() && workbench.session() != nullptr));
}

TEST_CASE("Unsaved edits have a copy on disk until they are saved or given up") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    test::OpenWorkbench opened(folder.write("a.mis", "new Sky();").string());
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    const std::filesystem::path copy = opened.user.path() / "rescued/a-rescued.mis";
    session.document.set("fogDistance", "5");
    CHECK(session.autosave.update(session.document) == copy);
    session.document.set("fogDistance", "6");
    session.document.endStep();
    workbench.update(0);
    CHECK_THAT(test::contentsOf(copy), Says("\"6\""));
    workbench.quit();
    workbench.answer(GENERATE(app::Answer::Save, app::Answer::Discard));
    CHECK((workbench.hasQuit() && !exists(copy)));
}

TEST_CASE("A dropped folder is a game, whose files replace the stand-ins at once") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    folder.write("game/base/shapes/far.dts", test::contentsOf(test::sourceFolder() / "assets/shapes/fd_flag.dts"));
    folder.write("maps/b.mis", "");
    test::OpenWorkbench opened(folder.write("maps/a.mis", R"(new TSStatic() { shapeName = "far.dts"; };)").string());
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    REQUIRE(session.scene().shapeModels.front().standIn);
    app::openPaths(workbench, {base::labelOf(folder.path() / "game")});
    opened.settle();
    CHECK_FALSE(session.scene().shapeModels.front().standIn);
    CHECK((opened.preferences.games.size() == 1 && opened.preferences.recent.size() == 1));
    CHECK(app::neighboursOf(session.document.text()->source).size() == 2);
}

TEST_CASE("Opening another mission keeps the user's choices about the view, and nothing of the last mission") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("ThreeMists");
    app::MissionSession& first = opened.session();
    for (const Action action : {Action::SpecialFog, Action::Storm, Action::NextModel, Action::Walk})
        opened.workbench.perform(action);
    first.view.fov = 50;
    first.camera.changeSpeed(3);
    first.figure = glm::vec3(1);
    first.sight.ownTarget = analysis::Target{};
    opened.workbench.update(4);
    const float speed = first.camera.flyingSpeed();

    app::openPaths(opened.workbench, {"BeggarsRun"});
    opened.settle();
    const app::MissionSession& second = opened.session();
    CHECK(second.view.look.options.specialFog);
    CHECK(second.view.fov == 50);
    CHECK(second.camera.speed() == speed);
    CHECK(second.camera.pose() == second.scene().start);
    CHECK(second.frame().time == 0);
    CHECK_FALSE(second.view.look.storm);
    CHECK_FALSE(second.view.look.model);
    CHECK_FALSE(second.figure);
    CHECK_FALSE(second.sight.ownTarget);
    CHECK_FALSE(opened.workbench.notifications.message());
}

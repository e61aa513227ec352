// Packs, folders and several files, dropped on the program or on its window.
#include "app/open_workbench.h"
#include "base/system/paths.h"
#include "vfs/zip_file.h"

namespace {

struct Downloads {
    render::OffscreenContext context{{160, 90}};
    test::TempFolder folder;

    [[nodiscard]] std::string file(const std::string& name, std::string_view bytes = "new Sky();") const {
        return base::labelOf(folder.write(name, bytes));
    }
    [[nodiscard]] std::string pack() const {
        return file("pack.vl2",
                    test::zipFile({{"missions/Zeta.mis", "new Sky();"}, {"missions/Alpha.mis", "new Sky();"}}));
    }
};

app::WindowOptions droppedOnProgram(const std::string& first, const std::vector<std::string>& others = {}) {
    return app::withChoiceOfMission({.mission = {first}, .paths = others});
}

app::Question::List& offeredList(test::OpenWorkbench& opened) {
    REQUIRE(opened.workbench.question() != nullptr);
    return opened.workbench.question()->list.value();
}

std::string offeredNames(test::OpenWorkbench& opened) {
    std::string names;
    for (const app::Question::List::Item& item : offeredList(opened).items) names += item.name + ' ';
    return names;
}

std::string nameOfOpenMission(test::OpenWorkbench& opened) {
    opened.settle();
    return opened.session().document.text()->source.name();
}

}  // namespace

TEST_CASE_METHOD(Downloads, "A pack that is dropped on the program offers its missions, and the chosen one opens") {
    test::OpenWorkbench opened(droppedOnProgram(pack()));
    CHECK(offeredNames(opened) == "Alpha Zeta ");
    CHECK(opened.preferences.recent.empty());

    offeredList(opened).search = "nothing";
    opened.workbench.answer(app::Answer::Continue);
    offeredList(opened).search = " ZE";
    offeredList(opened).chosen = 1;
    opened.workbench.answer(app::Answer::Continue);
    CHECK(nameOfOpenMission(opened) == "Zeta");
}

TEST_CASE_METHOD(Downloads, "Open offers a pack's missions too, and cancelling keeps the open one") {
    test::OpenWorkbench opened(file("a.mis"));
    app::openPaths(opened.workbench, {pack()});
    CHECK(offeredNames(opened) == "Alpha Zeta ");
    opened.workbench.answer(app::Answer::Cancel);
    CHECK(nameOfOpenMission(opened) == "a");
}

TEST_CASE_METHOD(Downloads, "A game folder that is dropped on the program is used, and offers its own missions") {
    folder.write("game/base/missions/Marsh.mis", "new Sky();");
    folder.write("game/base/missions/Dune.mis", "new Sky();");
    const std::string game = base::labelOf(folder.path() / "game");
    test::OpenWorkbench alone(droppedOnProgram(game));
    CHECK(offeredNames(alone) == "Dune Marsh ");
    CHECK(alone.preferences.games == std::vector{game});

    test::OpenWorkbench withMission(droppedOnProgram(file("a.mis"), {game}));
    CHECK(nameOfOpenMission(withMission) == "a");
    CHECK(withMission.preferences.games == std::vector{game});
}

TEST_CASE_METHOD(Downloads, "Of several dropped files each mission is offered once, and the rest are named") {
    test::OpenWorkbench opened(
        droppedOnProgram(file("b.mis"), {file("a.mis"), file("b.mis"), file("a.ter"), file("broken.vl2")}));
    CHECK(offeredNames(opened) == "a b ");
    CHECK_THAT(opened.questionText(), Says("a.ter: is not a mission") && Says("broken.vl2"));
}

TEST_CASE_METHOD(Downloads, "One mission, or options that are meant for one, leave no choice") {
    CHECK(droppedOnProgram(file("a.mis")).paths.empty());
    CHECK(droppedOnProgram(file("one.vl2", test::zipFile({{"missions/A.mis", ""}}))).paths.empty());
    CHECK(app::withChoiceOfMission({.mission = {.name = pack(), .edits = {{"fogDistance", "5"}}}}).paths.empty());
}

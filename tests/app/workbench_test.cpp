#include "app/window/workbench.h"

#include <thread>

#include "app/window/panel/diagrams.h"
#include "render/canvas.h"
#include "support/catch.h"
#include "support/files.h"

using app::Action;

namespace {

struct Session {
    explicit Session(const std::string& mission) : request{.mission = mission} { settle(); }

    void settle() {
        while (bench.progress() != nullptr) {
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
            bench.update(0);
        }
    }
    formats::Image picture() {
        bench.draw({160, 90});
        return render::readPicture({160, 90});
    }

    scene::Library library{test::sourceFolder(), {}};
    app::Request request;
    test::TempFolder user;
    app::Workbench bench{library, request, user.path()};
};

}  // namespace

TEST_CASE("After one mission and its edits, another looks exactly as if opened fresh") {
    const render::Canvas canvas({160, 90});
    Session session("ThreeMists");
    app::Workbench& bench = session.bench;
    bench.document.set("fogColor", "1 0 1");
    bench.perform(Action::Storm);
    bench.perform(Action::NextModel);
    bench.update(4);
    const formats::Image edited = session.picture();

    bench.open("BeggarsRun");
    REQUIRE(bench.hasQuestion());
    bench.answer(app::Workbench::Answer::Cancel);
    CHECK(session.picture() == edited);
    bench.open("BeggarsRun");
    bench.answer(app::Workbench::Answer::Discard);
    session.settle();
    CHECK(session.picture() == Session("BeggarsRun").picture());
}

TEST_CASE("A failed save keeps the edits and the window, and a bad drop keeps the scene") {
    const render::Canvas canvas({160, 90});
    const test::TempFolder folder;
    Session session(folder.write("a.mis", "new Sky();").string());
    app::Workbench& bench = session.bench;
    bench.open(folder.write("junk.vl2", "junk").string());
    CHECK_THAT(bench.message()->text, Says("junk.vl2"));

    bench.document.set("fogDistance", "5");
    folder.write("a.mis", "new Sky(); // theirs");
    bench.quit();
    bench.answer(app::Workbench::Answer::Save);
    CHECK_THAT(bench.message()->text, Says("Not saved"));
    CHECK((!bench.hasQuit() && bench.document.hasUnsavedEdits() && bench.scene() != nullptr));
}

TEST_CASE("A player vanishes where the fog passes 0.99") {
    const fog::CellSet none;
    const fog::CameraFog fog({.sky = {500, 400, {}, {{{200, 0, 50}}}}}, none, fog::CellBlend::EachCell, {{0, 0, 10}});
    CHECK_THAT(app::vanishingDistance(fog, 500).value_or(0), Near(198, 0.05));
    CHECK_FALSE(app::vanishingDistance(fog, 150));
}

TEST_CASE("Unsaved edits have a copy on disk until they are saved or given up") {
    const render::Canvas canvas({160, 90});
    const test::TempFolder folder;
    Session session(folder.write("a.mis", "new Sky();").string());
    app::Workbench& bench = session.bench;
    const std::filesystem::path copy = session.user.path() / "rescued/a-rescued.mis";
    bench.document.set("fogDistance", "5");
    CHECK(bench.rescueEdits() == copy);
    bench.document.set("fogDistance", "6");
    bench.document.endStep();
    bench.update(0);
    CHECK_THAT(test::contentsOf(copy), Says("\"6\""));
    bench.quit();
    bench.answer(GENERATE(app::Workbench::Answer::Save, app::Workbench::Answer::Discard));
    CHECK((bench.hasQuit() && !exists(copy)));
}

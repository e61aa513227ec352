#include "app/window/workbench.h"

#include <thread>

#include "app/sighting.h"
#include "app/window/departures.h"
#include "app/window/panel/diagrams.h"
#include "app/window/panel/fog_editor.h"
#include "app/window/panel/missions_tab.h"
#include "app/window/panel/model_tab.h"
#include "app/window/roaming.h"
#include "base/system/paths.h"
#include "render/gl/offscreen_context.h"
#include "support/catch.h"
#include "support/files.h"

using app::Action;

namespace {

/// Polls work on another thread, and fails the test instead of hanging.
void waitUntil(const std::function<bool()>& isDone) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    while (!isDone()) {
        if (std::chrono::steady_clock::now() > deadline) FAIL("The work did not finish.");
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

struct Session {
    explicit Session(const std::string& mission) : request{.mission = mission} { settle(); }

    void settle() {
        waitUntil([&] {
            bench.update(0);
            return bench.progress() == nullptr;
        });
    }
    formats::Image picture() {
        bench.draw({160, 90}, {160, 90});
        return render::gl::readPixels({160, 90});
    }

    scene::Library library{test::sourceFolder(), {}};
    app::Request request;
    test::TempFolder user;
    app::Preferences preferences;
    app::Workbench bench{library, request, user.path(), preferences};
};

}  // namespace

TEST_CASE("After one mission and its edits, another looks exactly as if opened fresh") {
    const render::OffscreenContext context({160, 90});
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
    const render::OffscreenContext context({160, 90});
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
    const render::OffscreenContext context({160, 90});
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

TEST_CASE("A walker keeps to eye height, and stops at a wall") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    const glm::vec3 tower(-4, 6, 130);
    app::standAt(bench, {-4, -40}, tower);
    for (int frame = 0; frame < 100; ++frame) app::moveCamera(bench, {{0, 1, 1}}, 0.05f);
    const glm::vec3 eye = bench.camera.pose().position;
    CHECK_THAT(eye.z - bench.scene()->terrain.value().heightAt(eye), Near(2, 0.01));
    CHECK((eye.y > -10 && eye.y < 3));
}

TEST_CASE("The crosshair stops at a shape, and the figure comes and goes") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    Session session(
        folder
            .write(
                "a.mis",
                R"(new Camera() { position = "0 0 5"; }; new TSStatic() { shapeName = "fd_obelisk.dts"; position = "0 20 0"; };)")
            .string());
    app::Workbench& bench = session.bench;
    bench.camera.jumpTo({{0, 0, 5}});
    CHECK_THAT(app::pointAt(bench).value_or(glm::vec3(0)).y, Near(18.9, 0.2));
    const formats::Image empty = session.picture();
    bench.perform(Action::Figure);
    CHECK_THAT(bench.command(), Says("--figure"));
    CHECK(session.picture() != empty);
    bench.perform(Action::Figure);
    CHECK(session.picture() == empty);
}

TEST_CASE("The sight map follows a change of fog at once, and a longer view after tracing again") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    app::SightWatch& watch = bench.sight();
    const auto follow = [&] {
        return watch.follow(bench.document.text(), analysis::flagsAmong(bench.places()),
                            app::sightRuleOf(*bench.scene(), bench.settings(), 0), 64);
    };
    const auto settle = [&] {
        waitUntil([&] {
            follow();
            return !watch.isBusy();
        });
    };
    settle();
    REQUIRE(watch.maps().size() == 2);
    CHECK_FALSE(follow());
    bench.document.set("fogVolume1", "100 0 300");
    CHECK((follow() && !watch.isBusy()));
    CHECK_THAT(watch.maps()[0].full.reach, Near(98, 1));
    CHECK_THAT(watch.maps()[0].lowest.reach, Near(49, 1));
    bench.document.set("visibleDistance", "900");
    settle();
    CHECK(watch.maps()[0].lines.radius() >= 900);
}

TEST_CASE("The readout knows each way in which the view is not the game's, and the panel what a model ignores") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    const auto departures = [&] { return app::departuresOf(bench.look, bench.sky(), *bench.scene(), 100); };
    bench.perform(Action::LessVisibility);
    CHECK(departures().empty());
    bench.perform(Action::SpecialFog);
    bench.perform(Action::Storm);
    CHECK(departures() == std::vector<std::string>{"specialFog", "a storm"});
    CHECK(app::heededBy(bench).volumes);
    bench.look.model = "linear";
    CHECK(departures() == std::vector<std::string>{"linear fog"});
    CHECK((app::heededBy(bench).fogDistance && !app::heededBy(bench).volumes));
    bench.document.set("fogStart", "10");
    CHECK_FALSE(app::heededBy(bench).fogDistance);
}

TEST_CASE("A dropped folder is a game, whose files replace the stand-ins at once") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    folder.write("game/base/shapes/far.dts", test::contentsOf(test::sourceFolder() / "assets/shapes/fd_flag.dts"));
    folder.write("maps/b.mis", "");
    Session session(folder.write("maps/a.mis", R"(new TSStatic() { shapeName = "far.dts"; };)").string());
    app::Workbench& bench = session.bench;
    REQUIRE(bench.scene()->shapeModels.front().standIn);
    bench.open(base::labelOf(folder.path() / "game"));
    session.settle();
    CHECK_FALSE(bench.scene()->shapeModels.front().standIn);
    CHECK((session.preferences.games.size() == 1 && session.preferences.recent.size() == 1));
    CHECK(app::neighboursOf(bench.document.text()->source).size() == 2);
}

TEST_CASE("The subject changes with all that changes the picture, and not with time") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    app::Workbench::Subject last = bench.subject();
    const auto changed = [&] { return std::exchange(last, bench.subject()) != bench.subject(); };
    bench.update(1);
    bench.update(5, false);
    CHECK((!changed() && bench.frame().time == 1));
    for (const Action action : {Action::SpecialFog, Action::WireView, Action::DifferenceView, Action::NextComparison,
                                Action::NextObserver, Action::Storm, Action::NextModel}) {
        bench.perform(action);
        CHECK(changed());
    }
    bench.split = 0.3f;
    CHECK(changed());
    bench.preview = {{"fogDistance", "10"}};
    CHECK(changed());
}

TEST_CASE("The inset's fog is that of its side, and the formula has the numbers in force") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    CHECK_FALSE(bench.sideAt(0.9f));
    bench.look.comparison = app::Comparison{"special-fog", "linear+fogEnd=640"};
    CHECK(app::FogFacts(bench, bench.sideAt(0.4f).value_or("")).tribes.blendsColors());
    CHECK(app::formulaOf(app::FogFacts(bench, bench.sideAt(0.9f).value_or("")).atmosphere).front() ==
          "fog = (d - 225) / (640 - 225),");
    const std::vector<std::string> lines = app::formulaOf(app::FogFacts(bench).atmosphere);
    CHECK_THAT(lines.at(0), Says("(d - 225) / (500 - 225)"));
    CHECK_THAT(lines.at(3), Says("301 to 500 / 1000"));
}

TEST_CASE("The window's fit shows the model beside the mission's own, and is one step to undo") {
    const render::OffscreenContext context({160, 90});
    Session session("BeggarsRun");
    app::Workbench& bench = session.bench;
    const analysis::Fit fit = bench.fit("exp2").value_or(analysis::Fit{});
    REQUIRE(fit.settings.size() == 2);
    CHECK(bench.settings().atmosphere.settings.at("fogDensity") == fit.settings.back().second);
    CHECK((bench.look.model == "exp2" && bench.plotted.contains("tribes")));
    bench.perform(Action::Undo);
    CHECK(bench.document.edits().empty());
}

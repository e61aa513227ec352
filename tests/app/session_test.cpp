#include "app/open_workbench.h"
#include "app/window/panel/model_tab.h"
#include "app/window/session/differences.h"
#include "app/window/session/fog_editing.h"
#include "app/window/session/navigation.h"
#include "app/window/strip/diagrams.h"

using app::Action;

TEST_CASE("A player vanishes where the fog passes 0.99") {
    const fog::CellSet none;
    const fog::CameraFog fog({.sky = {500, 400, {}, {{{200, 0, 50}}}}}, none, fog::CellBlend::EachCell, {{0, 0, 10}});
    CHECK_THAT(app::findVanishing(fog).distance, Near(198, 0.05));
    CHECK_FALSE(app::findVanishing(fog).isCutOff);
}

TEST_CASE("Where the fog never hides a player, the world is cut off at visibleDistance") {
    const fog::CellSet none;
    const fog::Atmosphere atmosphere = GENERATE(fog::Atmosphere{.sky = {500, 900}},
                                                fog::Atmosphere{.sky = {500, 100}, .model = "linear", .opacity = 0.5f});
    const app::Vanishing vanishing = app::findVanishing({atmosphere, none, fog::CellBlend::EachCell, {{0, 0, 10}}});
    CHECK(vanishing.distance == 500);
    CHECK(vanishing.isCutOff);
}

TEST_CASE("A walker keeps to eye height, and stops at a wall") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    const glm::vec3 tower(-4, 6, 130);
    app::goToObserver(session, {app::floorUnder(session, {-4, -40, 300}) + glm::vec3(0, 0, 2)}, {tower});
    for (int frame = 0; frame < 100; ++frame) app::moveCamera(session, {{0, 1, 1}}, 0.05f);
    const glm::vec3 eye = session.camera.pose().position;
    CHECK_THAT(eye.z - session.scene().terrain.value().heightAt(eye), Near(2, 0.01));
    CHECK((eye.y > -10 && eye.y < 3));
}

TEST_CASE("The crosshair stops at a shape, and the figure comes and goes") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    test::OpenWorkbench opened(
        folder
            .write(
                "a.mis",
                R"(new Camera() { position = "0 0 5"; }; new TSStatic() { shapeName = "fd_obelisk.dts"; position = "0 20 0"; };)")
            .string());
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    session.camera.jumpTo({{0, 0, 5}});
    CHECK_THAT(app::pickPoint(session).value_or(glm::vec3(0)).y, Near(18.9, 0.2));
    const formats::Image empty = opened.picture();
    workbench.perform(Action::Figure);
    CHECK_THAT(workbench.command(), Says("--figure"));
    CHECK(opened.picture() != empty);
    workbench.perform(Action::Figure);
    CHECK(opened.picture() == empty);
}

TEST_CASE("The readout knows each way in which the view is not the game's, and the panel what a model ignores") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("BeggarsRun");
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    const auto differences = [&] {
        return app::differencesFromGame(session.view.look, session.sky(), session.scene(), 100);
    };
    workbench.perform(Action::LessVisibility);
    CHECK(differences().empty());
    workbench.perform(Action::SpecialFog);
    workbench.perform(Action::Storm);
    CHECK(differences() == std::vector<std::string>{"specialFog", "a storm"});
    CHECK(app::activeFields(session).volumes);
    session.view.look.model = "linear";
    CHECK(differences() == std::vector<std::string>{"linear fog"});
    CHECK((app::activeFields(session).fogDistance && !app::activeFields(session).volumes));
    session.document.set("fogStart", "10");
    CHECK_FALSE(app::activeFields(session).fogDistance);
}

TEST_CASE("The inset's fog is that of its side, and the formula has the numbers in force") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    CHECK_FALSE(session.sideAt(0.9f));
    session.view.look.comparison = app::Comparison::parse("special-fog,linear+fogEnd=640");
    CHECK(app::FrameFog(session, session.sideAt(0.4f).value_or(app::ComparisonSide())).tribes.blendsColors());
    CHECK(app::formulaOf(app::FrameFog(session, session.sideAt(0.9f).value_or(app::ComparisonSide())).atmosphere)
              .front() == "fog = (d - 225) / (640 - 225),");
    const std::vector<std::string> lines = app::formulaOf(app::FrameFog(session).atmosphere);
    CHECK_THAT(lines.at(0), Says("(d - 225) / (500 - 225)"));
    CHECK_THAT(lines.at(3), Says("301 to 500 / 1000"));
}

TEST_CASE("The window's fit shows the model beside the mission's own, and is one step to undo") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("BeggarsRun");
    app::Workbench& workbench = opened.workbench;
    app::MissionSession& session = opened.session();
    const analysis::Fit fit = app::fitModel(session, "exp2").value_or(analysis::Fit{});
    REQUIRE(fit.settings.size() == 2);
    CHECK(session.settings().atmosphere.settings.at("fogDensity") == fit.settings.back().second);
    CHECK((session.view.look.model == "exp2" && session.view.plottedModels.contains("tribes")));
    workbench.perform(Action::Undo);
    CHECK(session.document.edits().empty());
}

TEST_CASE("The picture's key changes with all that changes the picture, and not with time") {
    const render::OffscreenContext context({160, 90});
    test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    base::ChangeDetector<app::PictureKey> key;
    const auto hasChanged = [&] { return key.update(session.pictureKey()); };
    REQUIRE(hasChanged());

    opened.workbench.update(1);
    opened.workbench.update(5, false);
    CHECK(session.frame().time == 1);
    CHECK_FALSE(hasChanged());

    for (const Action action :
         {Action::SpecialFog, Action::EngineQuirks, Action::PerPixel, Action::MergeCells, Action::Ssao, Action::Bans,
          Action::Reflections, Action::LessVisibility, Action::FogView, Action::WireView, Action::DifferenceView,
          Action::NextComparison, Action::NextCamera, Action::Storm, Action::NextModel}) {
        CAPTURE(action);
        opened.workbench.perform(action);
        CHECK(hasChanged());
    }
    session.view.split = 0.3f;
    CHECK(hasChanged());
    session.view.fov = 60;
    CHECK(hasChanged());
    session.figure = glm::vec3(0);
    CHECK(hasChanged());
    session.preview = {{"fogDistance", "10"}};
    CHECK(hasChanged());
    session.document.set("SkySolidColor", "1 0 0");
    CHECK(hasChanged());
    opened.workbench.perform(Action::Reload);
    opened.settle();
    CHECK(hasChanged());
}

// A number that does not equal itself would keep the window drawing for ever.
TEST_CASE("The picture's key equals itself whatever the Sky says") {
    const render::OffscreenContext context({160, 90});
    const test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    const std::string value = GENERATE("nan nan nan nan", "inf -inf inf inf", "1e999 1e999 1e999", "3e38 3e38 3e38");
    for (const scene::SkyField& field : scene::skyFields()) {
        CAPTURE(field.name, value);
        session.preview = {{field.name, value}};
        const app::PictureKey first = session.pictureKey();
        CHECK(first == session.pictureKey());
    }
}

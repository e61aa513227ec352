// The fog models share Sky fields, and tuning one must not spoil another.
#include "app/open_workbench.h"
#include "app/window/session/fog_editing.h"
#include "app/window/session/frame_fog.h"

using app::Action;

namespace {

using Settings = decltype(fog::Atmosphere::settings);

struct ModelDesk {
    render::OffscreenContext context{{160, 90}};
    test::TempFolder folder;
    std::string original = "new Sky() {\n  visibleDistance = \"500\";\n  fogDistance = \"100\";\n};\n";
    std::filesystem::path path = folder.write("a.mis", original);
    test::OpenWorkbench opened{path.string()};
    app::MissionSession& session = opened.session();
    app::Document& document = session.document;

    void tune(const std::string& model, const formats::FieldEdit& edit) {
        session.view.look.model = model;
        document.tune(model, edit);
        document.endStep();
    }
    [[nodiscard]] Settings savedSettings() const {
        return scene::readAtmosphere(scene::skyObject(formats::readMission(test::contentsOf(path), ""))).settings;
    }
};

std::vector<float> settingsOf(const app::MissionSession& session, const std::string& model) {
    const app::FrameFog frameFog(session, app::ComparisonSide(model));
    std::vector<float> values;
    for (const fog::Setting& setting : frameFog.fog.model().settings()) values.push_back(setting.value);
    return values;
}

}  // namespace

TEST_CASE("Fitting a model leaves each other model as it was") {
    const render::OffscreenContext context({160, 90});
    const test::OpenWorkbench opened("BeggarsRun");
    std::map<std::string, std::vector<float>> expected;
    const std::array models{"exp", "layered", "exp2", "linear"};
    for (const char* model : models) expected[model] = settingsOf(opened.session(), model);
    for (const char* fitted : models) {
        REQUIRE(app::fitModel(opened.session(), fitted));
        CHECK(settingsOf(opened.session(), fitted) != expected[fitted]);
        expected[fitted] = settingsOf(opened.session(), fitted);
        for (const char* model : models) CHECK(settingsOf(opened.session(), model) == expected[model]);
    }
}

TEST_CASE_METHOD(ModelDesk, "Save writes the settings of the model in force, and says which it leaves out") {
    tune("exp", {"fogDensity", "0.5"});
    tune("layered", {"fogAtten", "300"});
    tune("layered", {"fogTop", "40"});
    const bool showsExp = GENERATE(false, true);
    if (showsExp) session.view.look.model = "exp";
    opened.workbench.perform(Action::Save);
    CHECK(savedSettings() == (showsExp ? Settings{{"fogDensity", 0.5f}} : Settings{{"fogAtten", 300}, {"fogTop", 40}}));
    CHECK_THAT(session.saveNotes.at(0).message, Says(showsExp ? "of layered are not saved" : "of exp are not saved"));
    CHECK(settingsOf(session, "exp") == std::vector<float>{100, 4, 0.5f});
    CHECK(settingsOf(session, "layered").back() == 300);
}

TEST_CASE_METHOD(ModelDesk, "The mission's own model keeps its settings until another takes its place") {
    opened.edit("fogModel", "exp");
    tune("exp", {"fogAtten", "2"});
    tune("layered", {"fogAtten", "300"});
    opened.workbench.perform(Action::Save);
    CHECK(savedSettings() == Settings{{"fogAtten", 2}});
    opened.edit("fogModel", "layered");
    opened.workbench.perform(Action::Save);
    CHECK(savedSettings() == Settings{{"fogAtten", 300}});
}

TEST_CASE_METHOD(ModelDesk, "The copied command gives each side of a comparison its own settings") {
    tune("exp", {"fogAtten", "2"});
    tune("layered", {"fogAtten", "300"});
    session.view.look.model = "exp";
    session.view.look.comparison = app::Comparison::parse("exp,layered");
    CHECK_THAT(opened.workbench.command(), Says("--set fogAtten=2") && Says("exp,fogAtten=300+layered"));
}

TEST_CASE_METHOD(ModelDesk, "A setting that the file has miswritten is copied as the number in force") {
    folder.write("a.mis", R"(new Sky() { fogAtten = "2,5"; };)");
    opened.workbench.update(1);
    tune("layered", {"fogAtten", "300"});
    session.view.look.comparison = app::Comparison::parse("exp,layered");
    CHECK_THAT(opened.workbench.command(), Says("fogAtten=2+exp,layered"));
}

TEST_CASE_METHOD(ModelDesk, "Each model's settings come back after a crash") {
    tune("exp", {"fogAtten", "2"});
    tune("layered", {"fogAtten", "300"});
    opened.workbench.update(0);
    test::OpenWorkbench again(path.string(), opened.userFolder);
    again.workbench.answer(app::Answer::Restore);
    CHECK(settingsOf(again.session(), "exp").at(1) == 2);
    CHECK(settingsOf(again.session(), "layered").back() == 300);
}

TEST_CASE_METHOD(ModelDesk, "A setting that is changed in the file reaches the models that have not changed it") {
    tune("layered", {"fogAtten", "300"});
    folder.write("a.mis", "new Sky() { fogStart = 7; fogAtten = 9; };");
    opened.workbench.update(1);
    CHECK(settingsOf(session, "linear").front() == 7);
    CHECK(settingsOf(session, "exp").at(1) == 9);
    CHECK(settingsOf(session, "layered").back() == 300);
}

TEST_CASE_METHOD(ModelDesk, "A setting that goes back to its default leaves nothing in the file") {
    tune("linear", {"fogStart", "50"});
    const bool wasSaved = GENERATE(false, true);
    if (wasSaved) opened.workbench.perform(Action::Save);
    if (GENERATE(false, true)) {
        opened.workbench.perform(Action::Undo);
    } else {
        tune("linear", scene::removalOf(document.sky(), "fogStart"));
    }
    CHECK(document.hasUnsavedEdits() == wasSaved);
    opened.workbench.perform(Action::Save);
    CHECK(test::contentsOf(path) == original);
}

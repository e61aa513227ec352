// What the window asks before a save, and says after one.
#include "app/window/workbench/save_flow.h"

#include "app/open_workbench.h"
#include "app/window/dialogs/file_dialog.h"
#include "app/window/gui/typed_number.h"
#include "vfs/zip_file.h"

using app::Action;
using app::Answer;

namespace {

constexpr const char* retailMission = "// DisplayName = Minotaur's Maze\nnew Sky() { fogDistance = \"10\"; };";

struct RetailGame {
    render::OffscreenContext context{{160, 90}};
    test::TempFolder folder;
    std::string packed = test::zipFile({{"missions/Minotaur.mis", retailMission}, {"terrains/Minotaur.spn", "spawns"}});
    std::filesystem::path archive = folder.write("GameData/base/Missions.vl2", packed);
    test::OpenWorkbench opened{archive.string()};
    app::Workbench& workbench = opened.workbench;

    RetailGame() { opened.edit("fogDistance", "20"); }
};

}  // namespace

TEST_CASE_METHOD(RetailGame, "A retail archive is changed only when the user says so") {
    const Action action = GENERATE(Action::Save, Action::Quit);
    workbench.perform(action);
    if (action == Action::Quit) workbench.answer(Answer::Save);
    REQUIRE_THAT(opened.questionText(), Says("Missions.vl2 comes with the game"));
    const bool agrees = GENERATE(false, true);
    workbench.answer(agrees ? Answer::Save : Answer::Cancel);
    CHECK((test::contentsOf(archive) != packed) == agrees);
    CHECK(opened.session().document.hasUnsavedEdits() != agrees);
    CHECK_FALSE(workbench.hasQuit());

    workbench.answer(Answer::Cancel);
    opened.edit("fogDistance", "30");
    workbench.perform(Action::Save);
    CHECK((workbench.question() == nullptr) == agrees);
}

TEST_CASE_METHOD(RetailGame, "A retail mission can be saved as a new one, with its own title and spawn points") {
    workbench.perform(Action::Save);
    REQUIRE(workbench.question() != nullptr);
    CHECK(workbench.question()->missionName == "MinotaurFog");
    for (const auto& [name, says] : {std::pair{"minotaur", "already"}, {"../up", "only A to Z"}, {"", "no name"}}) {
        workbench.question()->missionName = name;
        workbench.answer(Answer::SaveAsNewMission);
        REQUIRE_THAT(opened.questionText(), Says(says));
    }
    workbench.question()->missionName = "Murk";
    workbench.answer(Answer::SaveAsNewMission);
    opened.settle();
    const std::filesystem::path base = archive.parent_path();
    CHECK(test::contentsOf(archive) == packed);
    CHECK(test::contentsOf(base / "missions/Murk.mis") ==
          "// DisplayName = Murk\nnew Sky() { fogDistance = \"20\"; };");
    CHECK(test::contentsOf(base / "terrains/Murk.spn") == "spawns");
    CHECK(equivalent(opened.session().document.savePath(), base / "missions/Murk.mis"));
    CHECK(opened.session().saveNotes.empty());
}

TEST_CASE_METHOD(RetailGame, "Save as asks before it replaces another retail archive") {
    app::saveOpenMission(workbench, {.path = folder.write("GameData/base/shapes.vl2", test::zipFile({{"a", "b"}}))});
    CHECK_THAT(opened.questionText(), Says("shapes.vl2") && Says("replaces it whole"));
}

TEST_CASE_METHOD(RetailGame, "The notes on a save stay in the panel, and are read before the window closes") {
    app::saveOpenMission(workbench, {.path = archive.parent_path() / "Mine.vl2"});
    const std::vector<base::Diagnostic> notes = opened.session().saveNotes;
    REQUIRE(notes.size() == 2);
    CHECK_THAT(notes[0].message, Says("another copy") && Says("Missions.vl2") && Says("not this one"));
    CHECK_THAT(notes[1].message, Says("restart"));

    opened.edit("fogDistance", "30");
    workbench.quit();
    workbench.answer(Answer::Save);
    CHECK_FALSE(workbench.hasQuit());
    CHECK_THAT(opened.questionText(), Says("Another copy") && Says("restart"));
    workbench.answer(Answer::Continue);
    CHECK(workbench.hasQuit());
}

TEST_CASE("A new file's name gets an extension only if it has none") {
    const auto [typed, name] = GENERATE(table<std::string, std::string>({
        {"Gorgon", "Gorgon.mis"},
        {"Gorgon.MIS", "Gorgon.MIS"},
        {"Gorgon.mis. ", "Gorgon.mis"},
        {"Gorgon 1.2", "Gorgon 1.2.mis"},
        {"Mt. Doom", "Mt. Doom.mis"},
        {"Gorgon.final", "Gorgon.final.mis"},
        {"Gorgon.vl2", ""},
        {"Gorgon.VL2 ", ""},
        {"Gorgon.7z", ""},
        {"Gorgon.mis.txt", ""},
        {".mis", ""},
        {" ", ""},
    }));
    CAPTURE(typed);
    const app::NewFileName completed = app::completeFileName(typed, {".mis"});
    CHECK(completed.name == name);
    CHECK(completed.problem.empty() != name.empty());
}

TEST_CASE("A typed number is read as it was meant, or not at all") {
    const auto [typed, number] = GENERATE(table<std::string, std::optional<float>>({
        {"120,5", 120.5f},
        {"120.5", 120.5f},
        {" 120,5 m", 120.5f},
        {"120M", 120.0f},
        {"-0,125", -0.125f},
        {",5", 0.5f},
        {"120,", 120.0f},
        {"1200,125", 1200.125f},
        {"1e3", 1000.0f},
        {"1,200", {}},
        {"1,200.5", {}},
        {"1.200,5", {}},
        {"1 200", {}},
        {"12O", {}},
        {"2 km", {}},
        {"", {}},
        {"nan", {}},
    }));
    CAPTURE(typed);
    CHECK(app::parseTypedNumber(typed, " m") == number);
}

#include "app/window/workbench/preferences.h"

#include <SDL_video.h>

#include "app/window/preference_keeper.h"
#include "app/window/workbench/game_folders.h"
#include "base/system/paths.h"
#include "support/catch.h"
#include "support/files.h"

using app::PreferenceFile;

TEST_CASE("Settings come back whole, with odd paths and with keys that we do not know") {
    const test::TempFolder folder;
    folder.write("settings.json", R"({"version": 1, "theirs": [7]})");
    PreferenceFile file(folder.path());
    file.values = {
        {"C:/J\xC3\xB6rg \"{}\"", "/latin/\xF6"}, false, {"a.vl2!b.mis"}, {900, 700}, 1.5f, 0.3f, true, false, false};
    file.values.showsWelcome = false;
    file.values.lastView = {"/latin/\xF6.mis", {{1.1f, -2, 3}, 200, -5}, true, true, "Borrow", "Diagrams"};
    file.save();
    CHECK(PreferenceFile(folder.path()).values == file.values);
    CHECK_THAT(test::contentsOf(folder.path() / "settings.json"), Says("theirs"));
    CHECK(file.takeWarning().empty());
}

TEST_CASE("A settings file of version 1 opens") {
    const test::TempFolder folder;
    folder.write("settings.json",
                 R"({"version": 1, "games": ["/g"], "lookForGame": false, "recent": ["/a.mis", [47, 246]], "width": 800,
        "height": 600, "uiScale": 2.0, "mouseSpeed": 0.5, "invertMouse": true, "markers": false})");
    CHECK(PreferenceFile(folder.path()).values ==
          app::Preferences{{"/g"}, false, {"/a.mis", "/\xF6"}, {800, 600}, 2.0f, 0.5f, true, false});
}

TEST_CASE("A camera that is out of range costs no other setting") {
    const test::TempFolder folder;
    folder.write("settings.json", R"({"version": 1, "games": ["/g"], "lastView": {"mission": "a", "pitch": 1e99}})");
    const app::Preferences values = PreferenceFile(folder.path()).values;
    CHECK(values.games.size() == 1);
    CHECK(values.lastView.value_or(app::LastView()).camera.pitch == 90);
}

TEST_CASE("A damaged settings file is set aside, with a message") {
    const std::string text =
        GENERATE(as<std::string>(), "", "{\"version\": 1, \"ga", "[]", R"({"version": 1, "games": 3})",
                 R"({"version": 1, "width": 1e99})", std::string(100'000, '['));
    const test::TempFolder folder;
    folder.write("settings.json", text);
    PreferenceFile file(folder.path());
    CHECK_THAT(file.takeWarning(), Says("settings.json cannot be read") && Says("settings-damaged.json"));
    CHECK(file.values == app::Preferences());
    CHECK(test::contentsOf(folder.path() / "settings-damaged.json") == text);
}

TEST_CASE("The settings of a later version are left alone") {
    const test::TempFolder folder;
    folder.write("settings.json", R"({"version": 2, "games": {}})");
    PreferenceFile file(folder.path());
    file.values.addRecent("a");
    file.save();
    CHECK_THAT(file.takeWarning(), Says("later fogdemo"));
    CHECK(test::contentsOf(folder.path() / "settings.json") == R"({"version": 2, "games": {}})");
}

TEST_CASE("The game is found where it is usually installed, and one that has gone is told of but not forgotten") {
    const test::TempFolder drive;
    drive.write("Dynamix/Tribes2/GameData/base/missions/Marsh.mis", "new Sky();");
    const std::vector folders{drive.path() / "Games", drive.path()};
    app::Preferences preferences;
    std::vector<std::string> warnings;
    CHECK(app::openRememberedLibrary({}, preferences, folders, warnings).find("marsh").name() == "Marsh");
    REQUIRE(preferences.games == std::vector{base::labelOf(base::fullPath(drive.path() / "Dynamix/Tribes2/GameData"))});

    preferences.games.front() += "/gone";
    CHECK(app::openRememberedLibrary({}, preferences, folders, warnings).games().empty());
    CHECK_THAT(warnings.back(), Says("gone"));
    CHECK(preferences.games.size() == 1);
}

TEST_CASE("A window with its title bar fits above the taskbar") {
    // 1366 x 768, and 1920 x 1080 at 150%, where the first window would be as large as the display.
    const base::PixelRect small = app::placeWindow({1280, 720}, {{8, 31}, {8, 8}}, {{0, 0}, {1366, 728}});
    CHECK((small.begin == glm::ivec2(43, 31) && small.end == glm::ivec2(1323, 720)));
    const base::PixelRect scaled = app::placeWindow({1920, 1080}, {{11, 45}, {11, 11}}, {{0, 0}, {1920, 1008}});
    CHECK((scaled.begin == glm::ivec2(11, 45) && scaled.end == glm::ivec2(1909, 997)));
    // The taskbar may be at the top of a second display.
    const base::PixelRect beside = app::placeWindow({800, 600}, {{0, 30}, {0, 0}}, {{-1000, 40}, {0, 1000}});
    CHECK((beside.begin == glm::ivec2(-900, 235) && beside.end == glm::ivec2(-100, 835)));
}

TEST_CASE("A maximised window is remembered as that, and keeps its normal size") {
    const test::TempFolder folder;
    app::PreferenceFile file(folder.path());
    app::rememberWindow(file.values, {900, 500}, 0);
    app::rememberWindow(file.values, {1920, 1009}, SDL_WINDOW_MAXIMIZED);
    app::rememberWindow(file.values, {1920, 1009}, SDL_WINDOW_MINIMIZED);
    file.save();
    const app::Preferences again = app::PreferenceFile(folder.path()).values;
    CHECK((again.maximized && again.windowSize == glm::ivec2(900, 500)));
}

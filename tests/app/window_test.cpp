// The real window on a private X server, driven by real key and mouse events.
#include "app/program.h"

using namespace test;

namespace {

/// Runs a bash script that can use the functions of window_driver.sh.
void drive(const Shell& shell, const std::string& script) {
    const Outcome outcome = shell.run(contentsOf(sourceFolder() / "tests/app/window_driver.sh") + script);
    INFO(outcome.out << outcome.err);
    REQUIRE(outcome.code == 0);
}

/// Counts the pixels whose green differs by more than one level.
int differingPixels(const formats::Image& a, const formats::Image& b) {
    REQUIRE(a.pixels.size() == b.pixels.size());
    int count = 0;
    for (size_t i = 0; i < a.pixels.size(); ++i) count += std::abs(a.pixels[i].g - b.pixels[i].g) > 1 ? 1 : 0;
    return count;
}

}  // namespace

TEST_CASE("Keys fly the camera, F changes the picture and the title, and Ctrl+Q quits cleanly") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis --size 640x360
        title >off; shot off.png
        xdotool key f
        await '[[ $(title) == *"specialFog on" ]]'
        shot on.png
        xdotool keydown w; await '[[ $(camera) != "--camera 0,0,10,0,0" ]]'; xdotool keyup w
        xdotool keydown Right; await '[[ $(camera) != *,0,0 ]]'; xdotool keyup Right
        await '[[ $(camera) == $(shot /dev/null; camera) ]]'
        camera >moved
        xdotool windowsize --sync "$window" 800 500
        await 'ask ctrl+c; [[ $answer == *800x500* ]]'
        shot resized.png
        ask ctrl+c; eval "fogdemo render ${answer#fogdemo } -o again.png"
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.read("off") == "a - fogdemo - specialFog off\n");
    CHECK(shell.picture("off.png").at(320, 180).r + 20 < shell.picture("on.png").at(320, 180).r);
    CHECK_THAT(shell.read("moved"), Says("--camera 0,") && !Says("--camera 0,0,") && !Says("--camera 0,-"));
    CHECK(shell.picture("resized.png").width == 800);
    // The copied time is rounded, which moves a few pixels.
    CHECK(differingPixels(shell.picture("resized.png"), shell.picture("again.png")) < 20);
}

TEST_CASE("The panel edits and saves, typing does not fly, an outside change reloads, and quitting asks") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        xdotool key Tab
        click 'Visible distance slider'
        await '[[ $(title) == "a* "* ]]'
        ask ctrl+s
        cp a.mis saved.mis
        shot before.png

        click Missions; write wf; press Escape; await '! shows popup'
        camera >typed; title >>typed

        head -c 60 saved.mis >a.mis
        await 'grep -q "a.mis:.*error" err'
        shot half.png
        sed 's/200 0 60/30 0 60/' saved.mis >a.mis
        await 'shot after.png; ! cmp -s before.png after.png'
        camera >kept

        click 'Fog tab'; click 'Visible distance slider' 25
        await '[[ $(title) == "a* "* ]]'
        xdotool key ctrl+q key Escape; shot /dev/null
        xdotool key ctrl+q key d; finish)sh");
    const std::string saved = shell.read("saved.mis");
    const size_t value = smallMission.find("400");
    CHECK_THAT(std::stod(saved.substr(value)), Near(1000, 30));
    CHECK(saved.ends_with(smallMission.substr(value + 3)));
    CHECK(shell.read("a.mis.bak") == smallMission);
    CHECK(shell.read("typed") == "--camera 0,0,10,0,0\na - fogdemo - specialFog off\n");
    CHECK(shell.read("half.png") == shell.read("before.png"));
    CHECK(shell.read("kept") == "--camera 0,0,10,0,0\n");
    CHECK_THAT(shell.read("a.mis"), Says(saved.substr(0, 45)) && Says("30 0 60"));
}

TEST_CASE("Dragging a volume's ceiling in the side view moves it") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        xdotool key Tab; click 'Diagrams strip'
        read -r x ceiling < <(pixel_of 'fogVolume1 ceiling')
        read -r _ floor < <(pixel_of 'fogVolume1 floor')
        drag $x $ceiling $x $(((ceiling + floor) / 2))
        ask ctrl+s
        xdotool key ctrl+q; finish)sh");
    const std::string saved = shell.read("a.mis");
    CHECK_THAT(std::stod(saved.substr(saved.find("\"200 0 ") + 7)), Near(30, 3));
}

TEST_CASE("A mission and a game opened without the command line are there again after a restart") {
    const Shell shell;
    shell.write("game/base/missions/Marsh.mis", smallMission);
    shell.write("maps/a.mis", smallMission);
    shell.write("first.mis", smallMission);
    drive(shell, R"sh(
        start first.mis
        click Missions; open_dialog "Choose the game's folder"
        answer_dialog 'Choose the game' game
        open_dialog Open; answer_dialog 'Open a mission' maps/a.mis
        await '[[ $(title) == "a - "* ]]'
        xdotool windowsize --sync "$window" 1280 700
        await 'ask ctrl+c; [[ $answer == *1280x700* ]]'
        xdotool key ctrl+q; finish

        start
        title >again; ask ctrl+c; echo "$answer" >command
        click Missions; click search; write rsh; xdotool key Return
        await '[[ $(title) == "Marsh - "* ]]'
        xdotool key ctrl+q; finish
        fogdemo list >list)sh");
    CHECK(shell.read("again") == "a - fogdemo - specialFog off\n");
    CHECK_THAT(shell.read("command"), Says("/game") && Says("--size 1280x700"));
    CHECK_THAT(shell.read("list"), Says("BeggarsRun") && !Says("Marsh"));
}

TEST_CASE("A volume that is turned off and on again has its old numbers") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab
        click 'Volume 1'; title >off
        click 'Volume 1'; title >on
        xdotool key ctrl+q; finish)sh");
    CHECK_THAT(shell.read("off"), Says("a* "));
    CHECK_THAT(shell.read("on"), Says("a - "));
}

TEST_CASE("Esc closes the colour picker, and Ctrl+S saves while a number is being typed") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab
        click 'fogColor swatch'; await 'shows popup'
        press Escape; await '! shows popup'
        click 'Haze starts at field'; write 900; ask ctrl+s
        xdotool key ctrl+q; finish)sh");
    CHECK_THAT(shell.read("a.mis"), Says("fogDistance = \"900\"") && Says("200 0 60"));
}

TEST_CASE("A decimal comma is a point in every field, and what is no number changes nothing") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab
        click 'Haze starts at field'; write 120,5; press Return
        click 'fogColor red'; write 0,25; press Return
        click 'Visible distance field'; write 1,200; press Return
        click 'Ceiling field'; write 7; press Escape
        ask ctrl+c; echo "$answer" >command
        xdotool key ctrl+q key d; finish)sh");
    CHECK_THAT(shell.read("command"),
               Says("fogDistance=120.5") && Says("fogColor=0.25") && !Says("visibleDistance") && !Says("fogVolume1"));
}

TEST_CASE("After a crash the edits are restored, and reach the archive that the panel names", "[posix]") {
    const Shell shell;
    shell.writeArchive("Gorgon.vl2", {{"missions/a.mis", std::string(smallMission)}});
    drive(shell, R"sh(
        start Gorgon.vl2
        press Tab; click 'Haze starts at field'; write 77
        await 'grep -qs \"77\" .user/rescued/a-rescued.mis'
        kill -9 $program; wait $program || true

        start Gorgon.vl2
        click Restore; shows Hide || press Tab
        await 'shows "saves to $PWD/Gorgon.vl2"'
        click Save; await 'shows Dismiss'
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.run("fogdemo info Gorgon.vl2 --json").json()["sky"]["fogDistance"] == 77);
    CHECK(shell.run("ls .user/rescued").out.empty());
}

TEST_CASE("The notes on a save show in the panel, or in the message while the panel is hidden", "[posix]") {
    const Shell shell;
    shell.writeArchive("Gorgon.vl2", {{"missions/a.mis", std::string(smallMission)}});
    // A screenshot would replace the message, so nothing after the save may wait for one.
    drive(shell, R"sh(
        start Gorgon.vl2
        press Tab; click 'Visible distance slider'
        xdotool key ctrl+s; await 'shows Dismiss && shows "messages box"'; widgets >saved
        xdotool key Tab; await '! shows Dismiss && shows "message detail"'
        xdotool key ctrl+q; finish)sh");
    CHECK_THAT(shell.read("saved"), !Says("message detail"));
}

// Wine's dialog adds an extension of its own. file_dialog_test.cpp has the same case for the system's dialog.
TEST_CASE("Save as refuses a name of another kind", "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab; click 'Save as'; write b.vl2; press Return
        shows accept; press Escape
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.run("ls | grep vl2").out.empty());
}

TEST_CASE("Save as suggests a name that is free") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab; open_dialog 'Save as'; answer_dialog 'Save as' ''
        await '[[ $(title) == "a-2 - "* ]]'
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.read("a-2.mis") == smallMission);
}

TEST_CASE("The Check tab removes a byte-order mark, and Save as completes a name") {
    const Shell shell;
    shell.write("a.mis", "\xEF\xBB\xBF" + std::string(smallMission));
    drive(shell, R"sh(
        start a.mis
        press Tab; click 'Check tab'; click 'Remove the mark, and save the mission'
        open_dialog 'Save as'; answer_dialog 'Save as' b
        await '[[ $(title) == "b - "* ]]'
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.read("b.mis") == smallMission);
    CHECK(shell.read("a.mis") == smallMission);
}

TEST_CASE("A fix is only previewed while the pointer is on it; a click keeps it, as one step to undo") {
    const Shell shell;
    shell.write("a.mis", R"(new Sky() { visibleDistance = "400"; fogDistance = "900"; };)");
    drive(shell, R"sh(
        start a.mis
        press Tab; click 'Check tab'
        hover 'Start the haze nearer, at 320 m'; title >hovered
        click 'Swap the two distances, so that players see 900 m far'; ask ctrl+c; echo "$answer" >fixed
        press ctrl+z; title >undone
        press ctrl+shift+z; title >redone
        xdotool key ctrl+q key d; finish)sh");
    CHECK_THAT(shell.read("hovered"), Says("a - "));
    CHECK_THAT(shell.read("fixed"), Says("--set fogDistance=400 --set visibleDistance=900"));
    CHECK_THAT(shell.read("undone"), Says("a - "));
    CHECK_THAT(shell.read("redone"), Says("a* "));
}

TEST_CASE("On the GPU's path the window is antialiased, and its clouds drift while it has the focus") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis --size 320x240 --rasterizer gpu
        first=$(moment); await '[[ $(moment) != "$first" ]]'
        shot window.png
        xdotool key ctrl+q; finish
        for samples in 1 4; do fogdemo render a.mis --size 320x240 --rasterizer gpu --samples $samples -o $samples.png; done)sh");
    CHECK(differingPixels(shell.picture("window.png"), shell.picture("4.png")) < 20);
    CHECK(differingPixels(shell.picture("window.png"), shell.picture("1.png")) > 50);
}

TEST_CASE("Time stands still in a window at rest, and a screenshot in motion is whole", "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis --size 960x540
        moment >times; sleep 1; moment >>times
        xdotool keydown Right; await '[[ $(camera) != *,0,0 ]]'; shot moving.png; xdotool keyup Right
        xdotool key u; ask ctrl+c; echo "$answer" >wire
        xdotool key i; ask ctrl+c; echo "$answer" >difference
        xdotool key ctrl+q; finish
        fogdemo bench a.mis --window --frames 5 --size 960x540 --json >bench)sh");
    const std::string times = shell.read("times");
    CHECK(times.substr(0, times.size() / 2) == times.substr(times.size() / 2));
    CHECK(shell.picture("moving.png").width == 960);
    CHECK_THAT(shell.read("wire"), Says("--view wire"));
    CHECK_THAT(shell.read("difference"), Says("--view difference"));
    CHECK(nlohmann::json::parse(shell.read("bench"))["scale"] >= 0.5);
}

TEST_CASE(
    "A wish from the map is previewed, applied and undone, and a large map zooms, pans and leads to its observer") {
    const Shell shell;
    shell.write("a.mis", R"(new Sky() { visibleDistance = 300; fogDistance = 200; useSkyTextures = 0; };
        new TerrainBlock() { terrainFile = "gone.ter"; };
        new Item() { dataBlock = "Flag"; team = 1; position = "0 0 100"; };)");
    drive(shell, R"sh(
        start a.mis --size 960x600
        press n
        hover 'Team 1 flag map' 60
        xdotool click 3
        click 'Hide the flag from here'
        hover 'remove wish 1'; shot before.png
        hover 'solution 1'; shot preview.png
        [[ $(title) == "a - "* ]]
        click 'solution 1'
        await 'shows "wishes are met"'
        [[ $(title) == "a* "* ]]
        click Undo
        [[ $(title) == "a - "* ]]
        click 'remove wish 1'
        await '! shows "remove wish 1"'

        click Enlarge; click Hide
        hover 'Team 1 flag map' 60
        shows 'Team 1 flag map'
        ((right - left > 700 && bottom - top > 400))
        mapTop=$top
        shows 'map tooltip'; ((top >= mapTop))
        # A click shrinks the map again, to show the view.
        visit() { click 'Team 1 flag map' 60; await '! shows "Team 1 flag map"'; camera | tr -d - | cut -d' ' -f2 | cut -d, -f1; }
        enlarge() { press n; click Enlarge; click Hide; }
        whole=$(visit)
        enlarge; click +; click +
        zoomed=$(visit)
        enlarge; drag 400 300 300 300
        panned=$(visit)
        ((zoomed > 0 && 2 * zoomed < whole && panned > zoomed))
        xdotool key ctrl+q; finish)sh");
    CHECK(differingPixels(shell.picture("before.png"), shell.picture("preview.png")) > 1000);
}

TEST_CASE("Our own file dialog is worked by mouse, and leads to the user's folders in their language", "[posix]") {
    const Shell shell;
    shell.write("home/.config/user-dirs.dirs", "XDG_DESKTOP_DIR=\"$HOME/Mein Schreibtisch\"\n");
    shell.write("home/Mein Schreibtisch/maps/a.mis", smallMission);
    shell.write("home/Documents/note.txt", "");
    shell.write("home/Downloads/note.txt", "");
    shell.write("first.mis", smallMission);
    drive(shell, R"sh(
        export HOME=$PWD/home XDG_CONFIG_HOME=
        start first.mis
        press Tab; click Open
        shows home; shows Documents; shows Downloads
        click 'Mein Schreibtisch'; click maps/; click maps/; click a.mis; click accept
        await '[[ $(title) == "a - "* ]]'
        xdotool key ctrl+q; finish)sh");
}

TEST_CASE("Started with a pack and a further mission, the window lets the user choose") {
    const Shell shell;
    const std::string mission(smallMission);
    shell.writeArchive("pack.vl2", {{"missions/Dune.mis", mission}, {"missions/Marsh.mis", mission}});
    shell.write("a.mis", mission);
    drive(shell, R"sh(
        start pack.vl2 a.mis
        await 'shows a && shows Dune && shows Marsh'
        write rs; await '! shows Dune'; xdotool key Return
        await '[[ $(title) == "Marsh - "* ]]'
        xdotool key ctrl+q; finish)sh");
}

TEST_CASE("Help opens the manual in the browser", "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    shell.write("bin/xdg-open", "#!/bin/sh\ncp \"$1\" opened.html\n");
    drive(shell, R"sh(
        chmod +x bin/xdg-open; PATH=$PWD/bin:$PATH
        start a.mis
        press F1; click 'Open the manual'
        await '[ -s opened.html ]'
        xdotool key ctrl+q; finish)sh");
    CHECK_THAT(shell.read("opened.html"), Says("the fogdemo manual</title>"));
}

TEST_CASE("The first window fits above a taskbar, and a maximised one comes back with its normal size kept",
          "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    // The margin stands for a taskbar, and leaves 700 of the display's 900 rows.
    shell.write("desktop.xml", R"(<openbox_config xmlns="http://openbox.org/3.4/rc">
        <margins><bottom>200</bottom></margins>
        <keyboard><keybind key="F9"><action name="ToggleMaximize"/></keybind></keyboard>
        </openbox_config>)");
    drive(shell, R"sh(
        HOME=$PWD openbox --config-file "$PWD/desktop.xml" --startup 'touch managed' 2>/dev/null &
        await '[ -f managed ]'
        # Leaves the top left corner of the window's contents in $X and $Y, and their size in $WIDTH and $HEIGHT.
        measure() {
            eval "$(xdotool getwindowgeometry --shell "$window")"
            eval "$(xdotool mousemove --window "$window" 0 0 getmouselocation --shell)"
        }
        start a.mis
        measure; echo $((Y + HEIGHT)) >bottom; echo "$WIDTH $HEIGHT" >first
        xdotool key F9; await 'ask ctrl+c; [[ $answer == *1600x* ]]'
        xdotool key ctrl+q; finish

        start a.mis
        await 'ask ctrl+c; [[ $answer == *1600x* ]]'
        xdotool key F9; await 'ask ctrl+c; [[ $answer != *1600x* ]]'
        measure; echo "$WIDTH $HEIGHT" >restored
        xdotool key ctrl+q; finish)sh");
    CHECK(std::stoi(shell.read("bottom")) <= 700);
    CHECK(shell.read("restored") == shell.read("first"));
}

TEST_CASE("By mouse alone, a sky is tried and borrowed, its fog is tuned, and before and after are saved") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    shell.write("Dusk.mis", R"(new Sky() { visibleDistance = 700; fogDistance = 50; fogColor = "0.8 0.4 0.2 1";
        high_visibleDistance = 900; useSkyTextures = 0; SkySolidColor = "0.2 0.4 0.6 1"; };)");
    shell.write("Empty.mis", "new Sun();");
    drive(shell, R"sh(
        start a.mis --size 800x600
        click 'Start tuning'; click 'Borrow tab'; click 'The whole sky'
        click 'thumbnail of Empty'; await 'grep -q "Empty.mis: has no Sky" err'
        shot before.png
        hover 'thumbnail of Dusk'; await 'shot preview.png; ! cmp -s before.png preview.png'
        [[ $(title) == "a - "* ]]
        click 'thumbnail of Dusk'; await '[[ $(title) == "a* "* ]]'
        click Undo; [[ $(title) == "a - "* ]]; click Redo
        click 'Fog tab'; shows 'Visible, high slider'
        click 'Match the horizon'; ask ctrl+c; echo "$answer" >matched
        click Undo
        click Eyedropper; move_to 200 5; xdotool mousedown 1; next_frame; xdotool mouseup 1; settle
        click 'Make soft mist'; click 'Depth of fade slider' 10
        click Picture; open_dialog 'Save before and after'; answer_dialog 'Save before' ''
        await '[ -s a-before-after.png ]'
        click Save
        xdotool key ctrl+q; finish)sh");
    CHECK_THAT(shell.read("matched"), Says("fogColor=0.200000 0.400000 0.600000"));
    CHECK(shell.picture("preview.png").width == 800);
    CHECK(shell.picture("a-before-after.png").width == 1600);
    const nlohmann::json sky = shell.run("fogdemo info a.mis --json").json()["sky"];
    CHECK(sky["visibleDistance"] == 700);
    CHECK(sky["volumes"].size() == 3);
    // The top of the view shows the solid sky, with a little fog over it.
    CHECK_THAT(sky["fogColor"][2].get<double>(), Near(0.6, 0.05));
    CHECK(shell.run("fogdemo check a.mis").code == 0);
}

TEST_CASE("The welcome card shows once, and a restart restores the camera and the panel") {
    const Shell shell;
    shell.write("maps/a.mis", smallMission);
    drive(shell, R"sh(
        start maps/a.mis --size 800x600
        await 'shows "welcome box"'; drag 400 200 500 200; shows 'welcome box'
        click 'Got it'; click 'Tune the fog'; click 'View tab'; click 'Diagrams strip'
        camera >left
        xdotool key ctrl+q; finish
        start maps/a.mis --size 800x600
        camera >restored; widgets >again
        click Missions; widgets >menu; press Escape
        xdotool key ctrl+q; finish
        start maps/a.mis --size 800x600 --camera 1,2,3,4,5
        camera >named; widgets >fresh
        xdotool key ctrl+q; finish)sh");
    CHECK(shell.read("left") != "--camera 0,0,10,0,0\n");
    CHECK(shell.read("restored") == shell.read("left"));
    CHECK_THAT(shell.read("again"),
               Says("Field of view slider") && Says("fogVolume1 ceiling") && Says(" Help\n") && !Says("welcome"));
    CHECK_THAT(shell.read("menu"), Says(" a in ") && Says("/maps\n"));
    CHECK(shell.read("named") == "--camera 1,2,3,4,5\n");
    CHECK_THAT(shell.read("fresh"), !Says("View tab"));
}

TEST_CASE("A marker's label keeps clear of the readout", "[posix]") {
    const Shell shell;
    // The flag's pin is just right of the readout, so a label that was centred on it would reach under that.
    shell.write("a.mis", std::string(smallMission) + R"(new Item() { dataBlock = "Flag"; position = "-52 100 62"; };)");
    drive(shell, R"sh(
        start a.mis --size 800x600
        shows 'readout box'; edge=$right foot=$bottom
        shows "$(widgets | grep -o 'marker .*')"
        ((top < foot && left >= edge && left < edge + 80))
        xdotool key ctrl+q; finish)sh");
}

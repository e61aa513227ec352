// The real window on a private X server, driven by real key and mouse events.
#include <sstream>

#include "app/program.h"

using namespace test;

namespace {

/// Shell functions for the scripts below. Each waits for what it expects rather than for a time.
constexpr std::string_view helpers = R"sh(
set -eu
trap 'kill $(jobs -p) 2>/dev/null || true; echo "--- stderr"; cat err' EXIT
await() { for _ in $(seq 600); do eval "$1" && return; sleep 0.1; done; echo "gave up on: $1" >&2; exit 1; }
if [[ -z ${FOGDEMO_WINE_DISPLAY:-} ]]; then
    # Without -noreset, the server turns clients away for a moment each time that xdotool leaves it.
    Xvfb -displayfd 3 -noreset -screen 0 1600x900x24 -nolisten tcp 3>display 2>/dev/null &
    await '[ -s display ]'
fi
export DISPLAY=${FOGDEMO_WINE_DISPLAY:-:$(cat display)}
title() { xdotool getwindowname "$window"; }
start() {
    fogdemo "$@" >out 2>err &
    program=$!
    await 'window=$(xdotool search --name "specialFog o")'
    xdotool windowfocus --sync "$window"
    shot /dev/null
}
# Presses a key that prints a line, and leaves the line in $answer.
ask() { local lines=$(wc -l <out); xdotool key "$1"; await "[ \$(wc -l <out) -gt $lines ]"; answer=$(tail -n 1 out); }
# Also a way to know that a frame has been drawn.
shot() { ask F12; cat "$answer" >"$1"; rm "$answer"; }
camera() { ask ctrl+c; echo "$answer" | grep -o -- '--camera [^ ]*' | tr -d '"'; }
point() { xdotool mousemove --window "$window" "$1" "$2"; shot /dev/null; shot /dev/null; }
drag() { point "$1" "$2"; xdotool mousedown 1; shot /dev/null; point "$3" "$4"; xdotool mouseup 1; shot /dev/null; shot /dev/null; }
click() { point "$1" "$2"; xdotool mousedown 1; shot /dev/null; xdotool mouseup 1; shot /dev/null; shot /dev/null; }
press() { xdotool key "$1"; shot /dev/null; shot /dev/null; }
write() { for ((i = 0; i < ${#1}; ++i)); do xdotool type "${1:i:1}"; shot /dev/null; shot /dev/null; done; }
finish() { await '! kill -0 $program 2>/dev/null'; wait $program; }
)sh";

void drive(const Shell& shell, const std::string& script) {
    const Outcome outcome = shell.run(std::string(helpers) + script);
    INFO(outcome.out << outcome.err);
    REQUIRE(outcome.code == 0);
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
    const formats::Image shown = shell.picture("resized.png");
    const formats::Image again = shell.picture("again.png");
    REQUIRE(shown.pixels.size() == again.pixels.size());
    int different = 0;
    for (size_t i = 0; i < shown.pixels.size(); ++i)
        different += std::abs(shown.pixels[i].g - again.pixels[i].g) > 1 ? 1 : 0;
    CHECK(different < 20);
}

TEST_CASE("The panel edits and saves, typing does not fly, an outside change reloads, and quitting asks") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        xdotool key Tab
        drag 1030 93 975 93
        await '[[ $(title) == "a* "* ]]'
        ask ctrl+s
        cp a.mis saved.mis
        shot before.png

        click 1118 68; click 1000 118; write wf; press Escape
        camera >typed; title >>typed

        head -c 60 saved.mis >a.mis
        await 'grep -q "a.mis:.*error" err'
        shot half.png
        sed 's/200 0 60/30 0 60/' saved.mis >a.mis
        await 'shot after.png; ! cmp -s before.png after.png'
        camera >kept

        click 903 68; drag 1030 93 950 93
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
        xdotool key Tab
        drag 150 564 150 607
        ask ctrl+s
        xdotool key ctrl+q; finish)sh");
    const std::string saved = shell.read("a.mis");
    CHECK_THAT(std::stod(saved.substr(saved.find("\"200 0 ") + 7)), Near(39, 3));
}

TEST_CASE("A mission and a game opened without the command line are there again after a restart") {
    const Shell shell;
    shell.write("game/base/missions/Marsh.mis", smallMission);
    shell.write("maps/a.mis", smallMission);
    shell.write("first.mis", smallMission);
    drive(shell, R"sh(
        start first.mis
        click 120 20; click 1118 68; click 950 93
        click 400 189; click 380 595
        click 905 43
        click 400 208; click 400 208; click 400 189; click 370 595
        await '[[ $(title) == "a - "* ]]'
        xdotool key Tab windowsize --sync "$window" 1280 700
        await 'ask ctrl+c; [[ $answer == *1280x700* ]]'
        xdotool key ctrl+q; finish

        start
        title >again; ask ctrl+c; echo "$answer" >command
        press Tab; click 1118 68; click 1000 137; write rsh; xdotool key Return
        await '[[ $(title) == "Marsh - "* ]]'
        xdotool key ctrl+q; finish
        fogdemo list >list)sh");
    CHECK(shell.read("again") == "a - fogdemo - specialFog off\n");
    CHECK_THAT(shell.read("command"), Says("/game") && Says("--size 1280x700"));
    CHECK_THAT(shell.read("list"), Says("BeggarsRun") && !Says("Marsh"));
}

TEST_CASE("A volume keeps its numbers, Esc closes the picker, Ctrl+S works while typing, and a fix can be tried") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis
        press Tab
        click 895 173; title >titles; click 895 173; title >>titles
        click 1131 143; press Escape; click 1100 330; title >>titles
        click 1105 118; write 900; ask ctrl+s; cp a.mis typed.mis; press Return

        click 1190 68
        point 897 187; title >>titles
        click 897 187; ask ctrl+c; echo "$answer" >fixed
        press ctrl+z; title >>titles; press ctrl+shift+z; title >>titles
        xdotool key ctrl+q key d; finish)sh");
    std::string stars;
    std::istringstream titles(shell.read("titles"));
    for (std::string title; std::getline(titles, title);) stars += title.at(1);
    CHECK(stars == "*    *");
    CHECK_THAT(shell.read("typed.mis"), Says("fogDistance = \"900\"") && Says("200 0 60"));
    CHECK_THAT(shell.read("fixed"), Says("--set fogDistance=320"));
}

TEST_CASE("Time stands still in a window at rest, and a screenshot in motion is whole", "[posix]") {
    const Shell shell;
    shell.write("a.mis", smallMission);
    drive(shell, R"sh(
        start a.mis --size 960x540
        moment() { ask ctrl+c; echo "$answer" | grep -o -- '--time [^ ]*'; }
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

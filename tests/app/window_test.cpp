// The real window on a private X server, driven by real key and mouse events.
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
camera() { ask ctrl+c; echo "$answer" | grep -o -- '--camera [^ ]*'; }
point() { xdotool mousemove --window "$window" "$1" "$2"; shot /dev/null; shot /dev/null; }
drag() { point "$1" "$2"; xdotool mousedown 1; shot /dev/null; point "$3" "$4"; xdotool mouseup 1; shot /dev/null; shot /dev/null; }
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
    // A window is rasterised upside down from a texture, which rounds a few pixels the other way.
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
        drag 1100 87 1032 87
        await '[[ $(title) == "a* "* ]]'
        ask ctrl+s
        cp a.mis saved.mis
        shot before.png

        drag 1092 62 1092 62; point 1092 88
        # The search field now takes F12 too, so there is no answer to wait for.
        xdotool click 1 sleep 2 keydown w keydown f sleep 0.5 keyup w keyup f sleep 1 key Escape sleep 2
        camera >typed; title >>typed

        head -c 60 saved.mis >a.mis
        await 'grep -q "a.mis:.*error" err'
        shot half.png
        sed 's/200 0 60/30 0 60/' saved.mis >a.mis
        await 'shot after.png; ! cmp -s before.png after.png'
        camera >kept

        drag 932 62 932 62; drag 1100 87 1000 87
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
        drag 150 568 150 610
        ask ctrl+s
        xdotool key ctrl+q; finish)sh");
    const std::string saved = shell.read("a.mis");
    CHECK_THAT(std::stod(saved.substr(saved.find("\"200 0 ") + 7)), Near(39, 3));
}

# Shell functions that drive the real window on a private X server. Each waits for what it expects, never for a time.
set -eu
trap 'kill $(jobs -p) 2>/dev/null || true; echo "--- stderr"; cat err' EXIT
export FOGDEMO_WIDGET_MAP=.widgets

# await CONDITION: fails the test if the condition does not come true within a minute.
await() {
    for _ in $(seq 600); do
        eval "$1" && return
        sleep 0.1
    done
    echo "gave up on: $1" >&2
    exit 1
}

if [[ -z ${FOGDEMO_WINE_DISPLAY:-} ]]; then
    # Without -noreset, the server turns clients away for a moment each time that xdotool leaves it.
    Xvfb -displayfd 3 -noreset -screen 0 1600x900x24 -nolisten tcp 3>display 2>/dev/null &
    await '[ -s display ]'
fi
export DISPLAY=${FOGDEMO_WINE_DISPLAY:-:$(cat display)}

start() {
    fogdemo "$@" >out 2>err &
    program=$!
    await 'window=$(xdotool search --name "specialFog o")'
    xdotool windowfocus --sync "$window"
    settle
}
finish() { await '! kill -0 $program 2>/dev/null'; wait $program; }

# ask KEY: presses a key that makes the program print a line, and leaves the line in $answer.
ask() {
    local lines=$(wc -l <out)
    xdotool key "$1"
    await "[ \$(wc -l <out) -gt $lines ]"
    answer=$(tail -n 1 out)
}
# A click may make the program print other lines meanwhile, so this counts only those that name a screenshot.
shot() {
    local shots=$(grep -c '^fogdemo-.*png' out || true) file
    xdotool key F12
    await "[ \$(grep -c '^fogdemo-.*png' out) -gt $shots ]"
    file=$(grep '^fogdemo-.*png' out | tail -n 1)
    cat "$file" >"$1"
    rm "$file"
}
# A screenshot is saved as a frame begins. It proves that the frame before has ended, and that later input will go to a
# later frame.
next_frame() { shot /dev/null; }
# Waits until three frames have ended. A dialog takes that many: one for the click, one to be measured and one to show.
settle() { for _ in 1 2 3 4; do next_frame; done; }

title() { xdotool getwindowname "$window"; }
camera() { ask ctrl+c; echo "$answer" | grep -o -- '--camera [^ ]*' | tr -d '"'; }
moment() { ask ctrl+c; echo "$answer" | grep -o -- '--time [^ ]*'; }

press() { xdotool key "$1"; settle; }
write() { for ((i = 0; i < ${#1}; ++i)); do xdotool type "${1:i:1}"; next_frame; next_frame; done; settle; }

# Prints the widget map. On Windows, the file is missing for a moment each time that the program replaces it.
widgets() { await 'cat "$FOGDEMO_WIDGET_MAP" 2>/dev/null'; }
# shows NAME: whether the last frame had that widget. It leaves the widget's edges in $left, $top, $right and $bottom.
shows() {
    local name found=1 edges=()
    # Of two with one name, the later lies on top.
    while read -r 'edges[0]' 'edges[1]' 'edges[2]' 'edges[3]' name; do
        if [[ $name == "$1" ]]; then left=${edges[0]} top=${edges[1]} right=${edges[2]} bottom=${edges[3]} found=0; fi
    done <<<"$(widgets)"
    return $found
}
# pixel_of NAME [PERCENT]: prints the point that far across the widget, by default its middle.
pixel_of() {
    local wanted=$1
    await 'shows "$wanted"'
    echo $((left + (right - left) * ${2:-50} / 100)) $(((top + bottom) / 2))
}
move_to() { xdotool mousemove --window "$window" "$1" "$2"; settle; }
hover() {
    local pixel
    pixel=$(pixel_of "$@")
    move_to $pixel
}
click() { hover "$@"; xdotool mousedown 1; next_frame; xdotool mouseup 1; settle; }
drag() { move_to "$1" "$2"; xdotool mousedown 1; next_frame; move_to "$3" "$4"; xdotool mouseup 1; settle; }

# Windows' own file dialog stops the frames, so `open_dialog NAME` clicks without waiting for one.
open_dialog() { hover "$1"; xdotool mousedown 1; next_frame; xdotool mouseup 1; }
# answer_dialog TITLE PATH: chooses a relative path, in our dialog or in Windows' own. An empty one takes the
# suggested name.
answer_dialog() {
    if [[ -z ${FOGDEMO_WINE_DISPLAY:-} ]]; then
        await 'shows accept'
        write "$2"; click accept
        return
    fi
    local title=$1 dialog
    await 'dialog=$(xdotool search --onlyvisible --name "$title")'
    xdotool windowfocus --sync "$dialog"
    xdotool key Home shift+End type "${2//\//\\}"; xdotool key Return
    await '! xdotool getwindowname "$dialog" >/dev/null 2>&1'
    xdotool windowfocus --sync "$window"
}

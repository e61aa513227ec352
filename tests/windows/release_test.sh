#!/usr/bin/env bash
# What only the Windows release can get wrong. scripts/test-windows runs it.
set -euo pipefail
PATH=$FOGDEMO_PROGRAM_FOLDER:$PATH
home=$(dirname "$FOGDEMO_EXE")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
cd "$work"
says() { grep -aF -- "$1" >/dev/null; }
# find_windows XDOTOOL_OPTION...: prints those that match. xdotool dies if any window closes while it searches, as the
# program's console and the windows of the unit tests do, so a search that ends in an error is made again.
find_windows() {
    for _ in $(seq 100); do
        timeout 120 xdotool search "$@" >found 2>errors || true
        [[ -s errors ]] || { cat found; return; }
    done
    cat errors >&2
    return 1
}

# It stands alone: only Windows' own libraries, and everything that it comes with.
x86_64-w64-mingw32-objdump -p "$FOGDEMO_EXE" >headers
[[ $(grep -ciE 'DLL Name: (lib|SDL|zlib)' headers) == 0 ]]
x86_64-w64-mingw32-windres -i "$FOGDEMO_EXE" -O rc >resources
says "\"ProductVersion\", \"$(fogdemo --version | cut -d' ' -f2)\"" <resources
says ICON <resources
says NvOptimusEnablement <headers
says AmdPowerXpressRequestHighPerformance <headers
[[ -s $home/manual/mappers.html && -s $home/licences/sdl2.txt && -s $home/licences/dejavu.txt ]]
fogdemo info BeggarsRun | says "Jörg's Карты 地图/"

# Drives, backslashes, wildcards and the environment, in any script.
maps="$WINEPREFIX/drive_c/Карты 地图"
mkdir -p "$maps"
for name in Höhle.mis b.mis c.mission; do echo 'new Sky() { fogDistance = 9; };' >"$maps/$name"; done
fogdemo check 'C:\Карты 地图\*.mis' | says '2 missions'
fogdemo check 'C:\Кар*\H?hle.mis' | says '1 mission:'
FOGDEMO_GAME='C:\Карты 地图;C:\Карты 地图' fogdemo list | says 'C:/Карты 地图/Höhle.mis'
fogdemo edit 'C:\Карты 地图\Höhle.mis' --set fogDistance=7 | says 'the original is C:/Карты 地图/Höhle.mis.bak'

# What the game wrote below Program Files is in the VirtualStore.
store=$(echo "$WINEPREFIX"/drive_c/users/"$(id -un)"/AppData/Local)/VirtualStore
mkdir -p "$WINEPREFIX/drive_c/Program Files/Game/base" "$store/Program Files/Game/base/missions"
echo 'new Sky();' >"$store/Program Files/Game/base/missions/Redirected.mis"
fogdemo list --game 'C:\Program Files\Game' | says 'VirtualStore/Program Files/Game/base/missions/Redirected.mis'

# With a reflection, fog cells are sampled on a thread that ends with the frame. Wine warns if its memory is freed wrongly.
cp "$home/data/missions/NightLake.mis" cells.mis
echo 'new FogCell() { position = "-2000 -2000 -100"; scale = "4000 4000 900"; density = 0.001; };' >>cells.mis
fogdemo render cells.mis --size 160x90 -o cells.png

# A script gets the exit code, and a console the right letters.
exe=$(winepath -w "$FOGDEMO_EXE" 2>/dev/null)
export exe
printf '@"%%exe%%" --frobnicate\r\n@echo code %%errorlevel%%\r\n@exit /b 0\r\n' >script.bat
"$WINELOADER" cmd /c script.bat 2>/dev/null | says 'code 2'
script -qec '"$WINELOADER" "$FOGDEMO_EXE" info "C:/Карты 地图/Höhle.mis"' /dev/null </dev/null | says 'Höhle'

# Started as by a drop on its icon, it opens the mission, and leaves no console standing.
"$WINELOADER" start /unix "$FOGDEMO_EXE" 'C:\Карты 地图\Höhle.mis' >/dev/null 2>&1
window=$(find_windows --sync --name 'hle - fogdemo')
consoles=$(find_windows --onlyvisible --classname conhost)
[[ -n $window && -z $consoles ]]
xdotool windowfocus --sync "$window" key ctrl+q
timeout 60 bash -c "while xdotool getwindowname $window >/dev/null 2>&1; do sleep 0.1; done"
echo "The release is sound."

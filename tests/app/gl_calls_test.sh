#!/usr/bin/env bash
# Traces the window in flight over ThreeMists, on the GPU's path: gl_calls_test.sh PROGRAM
# A steady frame must make few GL calls, and none that can stall the driver.
command -v apitrace >/dev/null || exit 77
real_program=$1
driver=$(cd "$(dirname "$0")" && pwd)/window_driver.sh
cd "$(mktemp -d)" || exit
source "$driver"
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$PWD"' EXIT
# llvmpipe draws no pixels, so it is as quick as a GPU.
export FOGDEMO_USER_FOLDER=$PWD/user LIBGL_ALWAYS_SOFTWARE=1 LP_NO_RAST=1
fogdemo() { apitrace trace --output frames.trace "$real_program" "$@"; }

start ThreeMists.mis --rasterizer gpu --size 1280x720
# The clouds keep frames coming. Each question about the camera waits for one.
for _ in $(seq 60); do ask ctrl+c; done
xdotool keydown Left
for _ in $(seq 30); do ask ctrl+c; done
xdotool keyup Left key ctrl+q
finish

# Frames count from the last screenshot that `start` takes, which has to wait for the pixels. The timer's queries are
# asked for only once they have finished.
apitrace dump --multiline=no frames.trace | awk '
    /^[0-9]+ / { name = $2 ~ /^@/ ? $3 : $2; sub(/\(.*/, "", name) }
    !/^[0-9]+ / { next }
    name == "glReadPixels" { state = "screenshot"; frames = most = 0; delete stalls }
    name == "glXSwapBuffers" || name == "eglSwapBuffers" {
        if (state == "steady") { ++frames; if (calls > most) most = calls }
        if (state == "screenshot") state = "steady"
        calls = 0
        next
    }
    state == "steady" && name ~ /^gl[A-WYZ]/ {
        ++calls
        if (name ~ /^gl(Get|Is|Map|Finish|Check)/ && name != "glGetQueryObjectuiv") stalls[name]++
    }
    END {
        print frames " frames, of at most " most " calls"
        for (name in stalls) { print name " was called " stalls[name] " times"; failed = 1 }
        exit failed || frames < 20 || most > 1600
    }'

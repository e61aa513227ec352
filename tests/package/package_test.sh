#!/usr/bin/env bash
# What is installed must stand on its own: package_test.sh SOURCE BUILD
set -euo pipefail
source=$1 build=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
cd "$work"

# The program under that prefix finds its own missions, from any folder, with no display.
check_tree() {
    local prefix=$1
    [[ -f $prefix/share/man/man1/fogdemo.1 && -f $prefix/share/applications/fogdemo.desktop ]]
    local manual=$prefix/share/doc/fogdemo/manual
    grep -F 'href="mappers.html' "$manual/index.html" >/dev/null
    [[ -s $manual/mappers.html && -s $manual/images/panel.jpg ]]
    "$prefix/bin/fogdemo" info BeggarsRun | grep -F "$prefix/share/fogdemo/missions/BeggarsRun.mis" >/dev/null
    local picture
    picture=$(env -u DISPLAY -u WAYLAND_DISPLAY SDL_VIDEODRIVER=offscreen "$prefix/bin/fogdemo" BeggarsRun.mis --size 64x36 2>messages)
    [[ -s $picture && $(grep -c warning messages) == 0 ]]
}

check_example() {
    local folder=$1
    shift
    cmake -S "$source/tests/package/example" -B "$folder" -Wno-dev "$@" >/dev/null
    cmake --build "$folder" --parallel 2 >/dev/null
    [[ $("$folder/example") == "fog 0.20, far alpha 255" ]]
    [[ $(grep -cE 'SDL2|OPENGL|GLAD' "$folder/CMakeCache.txt") == 0 ]]
}

cmake --install "$build" --prefix "$work/first" >/dev/null
mv first "moved é"
check_tree "$work/moved é"
check_example found -DCMAKE_PREFIX_PATH="$work/moved é"

# Apart from its files, as when it is started from inside the zip, the program says what to do.
mkdir -p alone/deep && cp "moved é/bin/fogdemo" alone/deep
(! env -u DISPLAY -u WAYLAND_DISPLAY SDL_VIDEODRIVER=offscreen alone/deep/fogdemo 2>messages)
grep -F 'Extract the whole zip' messages >/dev/null

# The manual is not made with a link that leads nowhere.
mkdir -p faulty/docs/images
echo '# Start [on](docs/a.md#missing)' >faulty/README.md
echo '# A' >faulty/docs/a.md
(! python3 "$source/packaging/manual/make_manual.py" cmark-gfm faulty faulty/manual 2>messages)
grep -F 'a.html#missing leads nowhere' messages >/dev/null

tar -C "$source" -cf source.tar CMakeLists.txt cmake src
check_example fetched -DFOGDEMO_URL="$work/source.tar"

if command -v dpkg-deb >/dev/null; then
    cpack --config "$build/CPackConfig.cmake" -B deb >/dev/null
    dpkg-deb --field deb/fogdemo_*.deb Depends | grep libsdl2 >/dev/null
    dpkg-deb --extract deb/fogdemo_*.deb unpacked
    check_tree "$work/unpacked/usr"
    for name in cli11 dejavu glad glm imgui json stb; do [[ -s unpacked/usr/share/doc/fogdemo/licences/$name.txt ]]; done
fi

# Sourced by the other scripts: what the project needs from Debian, and how it is built.

build_packages=(build-essential cmake ninja-build pkg-config python3-glad libsdl2-dev libgl-dev libglm-dev libstb-dev
    libimgui-dev libzip-dev libcli11-dev nlohmann-json3-dev libfmt-dev libgl1 libegl1 libgl1-mesa-dri fonts-dejavu-core
    cmark-gfm)
test_packages=(catch2 xvfb xauth xdotool openbox file apitrace)

as_root() {
    if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_install() {
    echo "Installing: $*" >&2
    as_root apt-get update -qq >&2
    # Small system images drop all documentation, and Dear ImGui's back ends are packaged as that.
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
        -o 'Dpkg::Options::=--path-include=/usr/share/doc/libimgui-dev/*' "$@" >&2
}

advise() {
    local tool missing=()
    for tool in c++ cmake; do command -v $tool >/dev/null || missing+=("$tool"); done
    [[ ${#missing[@]} -gt 0 || ! -f $root/build/CMakeCache.txt ]] || return 0
    cat >&2 <<'END'
There is no apt here, so nothing is installed for you. The build needs a C++20 compiler, CMake 3.22, Python 3 with Jinja2,
and the development files of OpenGL and SDL2. CMake downloads any other library that it does not find.
  Fedora:    sudo dnf install gcc-c++ cmake ninja-build python3-jinja2 SDL2-devel mesa-libGL-devel mesa-dri-drivers
  Arch:      sudo pacman -S --needed base-devel cmake ninja python-jinja sdl2-compat mesa
  openSUSE:  sudo zypper install gcc-c++ cmake ninja python3-Jinja2 SDL2-devel Mesa-libGL-devel
The HTML manual needs cmark-gfm. The tests also need Xvfb, xdotool, Openbox and apitrace.
END
    ((${#missing[@]} == 0)) || { echo "Not found: ${missing[*]}" >&2; return 1; }
}

# The address of Debian's archive, as apt is set up.
debian_archive() {
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' 'Identifier: Packages' | sed -n 1p
}

# Installs those of the named packages that are missing. Without apt, says what that would take.
ensure_packages() {
    command -v apt-get >/dev/null || { advise; return; }
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null ||
            missing+=("$package")
    done
    if ((${#missing[@]})); then apt_install "${missing[@]}"; fi
    if [[ " $* " == *" libimgui-dev "* && ! -d /usr/share/doc/libimgui-dev/examples/backends ]]; then
        apt_install --reinstall libimgui-dev
    fi
}

# Version 22 passes over the libraries' headers, which makes it several times as fast as those before.
newest_clang_tidy() {
    if command -v apt-get >/dev/null && ! command -v clang-tidy-22 >/dev/null; then
        as_root apt-get update -qq >&2
        apt-cache show clang-tidy-22 >/dev/null 2>&1 || { echo clang-tidy; return; }
    fi
    if command -v apt-get >/dev/null; then echo clang-tidy-22; else echo clang-tidy; fi
}

# configure FOLDER [CMAKE_OPTION]...  A folder that is there already keeps its generator.
configure() {
    local folder=$1 generator=()
    shift
    if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
    cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >/dev/null
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cores=$(getconf _NPROCESSORS_ONLN)

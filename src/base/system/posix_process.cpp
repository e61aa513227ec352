#include <sys/resource.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "base/system/paths.h"
#include "base/system/process.h"

namespace fs = std::filesystem;

namespace base::system {

std::vector<std::string> start(int argc, char** argv) {
    // A write past the user's limit on file size then fails with a message, instead of killing the program.
    std::signal(SIGXFSZ, SIG_IGN);
    return {argv, argv + argc};
}

std::vector<std::string> expandWildcards(const std::string& pattern) { return {pattern}; }

std::string shellWord(const std::string& word) {
    constexpr std::string_view safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:";
    if (!word.empty() && word.find_first_not_of(safe) == std::string::npos) return word;
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
    return quoted + "'";
}

bool print(Stream stream, std::string_view text) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    return std::fwrite(text.data(), 1, text.size(), file) == text.size() && std::fflush(file) == 0;
}

bool closeOwnConsole() { return false; }

std::optional<uint64_t> peakBytes() {
    rusage usage{};
    if (getrusage(RUSAGE_SELF, &usage) != 0) return {};
#ifdef __APPLE__
    return usage.ru_maxrss;
#else
    return usage.ru_maxrss * uint64_t{1024};
#endif
}

std::string_view openGlAdvice() {
    return "install Mesa or your graphics card's driver (on Debian: libgl1, libegl1 and libgl1-mesa-dri)";
}

bool programsScaleThemselves() { return false; }

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

fs::path userFolder() {
    const fs::path config = pathOf(environment("XDG_CONFIG_HOME"));
    if (config.is_absolute()) return config / "fogdemo";
    const fs::path home = pathOf(environment("HOME"));
    return home.empty() ? home : home / ".config/fogdemo";
}

std::vector<fs::path> topFolders() {
    const fs::path home = pathOf(environment("HOME"));
    return home.empty() ? std::vector<fs::path>{"/"} : std::vector<fs::path>{home, "/"};
}

std::vector<fs::path> installFolders() {
    const fs::path home = pathOf(environment("HOME"));
    const std::string prefix = environment("WINEPREFIX");
    const fs::path drive = (prefix.empty() ? home / ".wine" : pathOf(prefix)) / "drive_c";
    return {home, home / "Games", "/usr/local/games", drive, drive / "Program Files (x86)", drive / "Program Files"};
}

}  // namespace base::system

#include <sys/resource.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/process.h"

namespace fs = std::filesystem;

namespace base::system {
namespace {

/// It is empty if the user has no home.
fs::path configFolder() {
    const fs::path config = pathOf(environment("XDG_CONFIG_HOME"));
    const fs::path home = pathOf(environment("HOME"));
    return config.is_absolute() ? config : home.empty() ? home : home / ".config";
}

/// Desktops name the user's folders in the user's language, in lines such as XDG_DESKTOP_DIR="$HOME/Schreibtisch".
std::optional<fs::path> desktopFolder(const std::string& key, const fs::path& home) {
    const std::string start = "XDG_" + key + "_DIR=";
    std::ifstream list(configFolder() / "user-dirs.dirs");
    for (std::string line; std::getline(list, line);) {
        std::string value;
        if (!line.starts_with(start) || !(std::istringstream(line.substr(start.size())) >> std::quoted(value)))
            continue;
        constexpr std::string_view variable = "$HOME";
        return value.starts_with(variable) ? home.string() + value.substr(variable.size()) : value;
    }
    return std::nullopt;
}

}  // namespace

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
    const fs::path config = configFolder();
    return config.empty() ? config : config / "fogdemo";
}

std::vector<fs::path> topFolders() {
    const fs::path home = pathOf(environment("HOME"));
    if (home.empty()) return {"/"};
    std::vector<fs::path> folders{home};
    for (const auto& [key, usualName] :
         {std::pair{"DESKTOP", "Desktop"}, {"DOCUMENTS", "Documents"}, {"DOWNLOAD", "Downloads"}}) {
        const fs::path folder = desktopFolder(key, home).value_or(home / usualName);
        // A folder that the user has turned off is given as the home.
        if (isFolder(folder) && !isSameFile(folder, home)) folders.push_back(folder);
    }
    folders.emplace_back("/");
    return folders;
}

std::vector<fs::path> installFolders() {
    const fs::path home = pathOf(environment("HOME"));
    const std::string prefix = environment("WINEPREFIX");
    const fs::path drive = (prefix.empty() ? home / ".wine" : pathOf(prefix)) / "drive_c";
    return {home, home / "Games", "/usr/local/games", drive, drive / "Program Files (x86)", drive / "Program Files"};
}

}  // namespace base::system

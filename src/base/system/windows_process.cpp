#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/system/windows_api.h"
#include "base/text.h"

// These need windows.h before them.
#include <psapi.h>
#include <shellapi.h>

#include <algorithm>
#include <array>

namespace fs = std::filesystem;

namespace base::system {
namespace {

std::vector<fs::path> drivesOf(std::initializer_list<UINT> kinds) {
    std::vector<fs::path> drives;
    for (wchar_t letter = L'A'; letter <= L'Z'; ++letter) {
        const std::wstring root{letter, L':', L'\\'};
        if (std::ranges::count(kinds, GetDriveTypeW(root.c_str())) > 0) drives.emplace_back(root);
    }
    return drives;
}

}  // namespace

std::vector<std::string> start(int /*argc*/, char** /*argv*/) {
    // An empty card reader is an error to report, not a reason for a dialog.
    SetErrorMode(SEM_FAILCRITICALERRORS);
    // main's own arguments have been through the ANSI code page.
    int count = 0;
    const std::unique_ptr<wchar_t*, decltype(&LocalFree)> words(CommandLineToArgvW(GetCommandLineW(), &count),
                                                                LocalFree);
    std::vector<std::string> arguments;
    arguments.reserve(count);
    for (int i = 0; i < count; ++i) arguments.push_back(narrow(words.get()[i]));
    return arguments;
}

std::vector<std::string> expandWildcards(const std::string& pattern) {
    const size_t wild = pattern.find_first_of("*?", pattern.starts_with(R"(\\?\)") ? 4 : 0);
    if (wild == std::string::npos) return {pattern};
    const std::string folder = pattern.substr(0, pattern.find_last_of("/\\:", wild) + 1);
    const size_t end = std::min(pattern.find_first_of("/\\", wild), pattern.size());
    const std::string part = pattern.substr(0, end);
    const std::string ending = part.substr(part.find_last_of("*?") + 1);

    std::vector<std::string> paths;
    WIN32_FIND_DATAW found{};
    const HANDLE search = FindFirstFileW(longPath(pathOf(part)).c_str(), &found);
    if (search == INVALID_HANDLE_VALUE) return {pattern};
    do {
        // Windows matches short names too, by which `*.mis` would take `a.mission`.
        const std::string name = narrow(found.cFileName);
        if (name.starts_with('.') || !endsWithNoCase(name, ending)) continue;
        for (const std::string& path : expandWildcards(folder + name + pattern.substr(end))) {
            if (GetFileAttributesW(longPath(pathOf(path)).c_str()) != INVALID_FILE_ATTRIBUTES) paths.push_back(path);
        }
    } while (FindNextFileW(search, &found) != 0);
    FindClose(search);
    std::ranges::sort(paths);
    return paths.empty() ? std::vector{pattern} : paths;
}

std::string shellWord(const std::string& word) {
    // Not the comma, which PowerShell takes for a list.
    constexpr std::string_view safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./:";
    if (!word.empty() && word.find_first_not_of(safe) == std::string::npos) return word;
    // Backslashes are special only before a quote.
    std::string quoted = "\"";
    size_t slashes = 0;
    for (const char c : word) {
        if (c == '"') quoted.append(slashes + 1, '\\');
        quoted += c;
        slashes = c == '\\' ? slashes + 1 : 0;
    }
    quoted.append(slashes, '\\') += '"';
    if (word.find_first_of("\"%") == std::string::npos) return quoted;
    // cmd.exe knows no escape inside quotes, and expands variables there; so it must not see them as quotes.
    std::string escaped;
    for (const char c : quoted)
        escaped.append(std::string_view("\"%!^&|<>()").find(c) != std::string_view::npos ? "^" : "") += c;
    return escaped;
}

std::string environment(const char* name) {
    return narrow(
        textFrom([&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(widen(name).c_str(), text, size); }));
}

bool print(Stream stream, std::string_view text) {
    const HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (handle == nullptr) return true;  // There is nobody to tell.
    DWORD written = 0;
    if (DWORD mode = 0; GetConsoleMode(handle, &mode) == 0) {
        return WriteFile(handle, text.data(), static_cast<DWORD>(text.size()), &written, nullptr) != 0 &&
               written == text.size();
    }
    // A console takes UTF-16 whatever its code page, but old ones take only so much at once.
    const std::wstring wide = widen(text);
    for (size_t at = 0; at < wide.size(); at += written) {
        size_t count = std::min<size_t>(wide.size() - at, 8192);
        if (count > 1 && IS_HIGH_SURROGATE(wide[at + count - 1])) --count;
        if (WriteConsoleW(handle, &wide[at], static_cast<DWORD>(count), &written, nullptr) == 0 || written == 0)
            return false;
    }
    return true;
}

bool closeOwnConsole() {
    std::array<DWORD, 2> processes{};
    DWORD mode = 0;
    const bool redirected = GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode) == 0;
    if (redirected || GetConsoleProcessList(processes.data(), processes.size()) != 1 || FreeConsole() == 0)
        return false;
    // The numbers of the closed handles will be given to other files.
    for (const DWORD stream : {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) SetStdHandle(stream, nullptr);
    return true;
}

std::optional<uint64_t> peakBytes() {
    PROCESS_MEMORY_COUNTERS counters{};
    if (GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof(counters)) == 0) return {};
    return counters.PeakWorkingSetSize;
}

std::string_view openGlAdvice() {
    return "install the driver from the maker of your graphics card (Intel, AMD or NVIDIA). Remote Desktop and virtual "
           "machines often have none";
}

// The manifest tells Windows so.
bool programsScaleThemselves() { return true; }

fs::path userFolder() {
    const fs::path roaming = pathOf(environment("APPDATA"));
    return roaming.empty() ? roaming : roaming / "fogdemo";
}

std::vector<fs::path> topFolders() {
    std::vector<fs::path> folders = drivesOf({DRIVE_FIXED, DRIVE_REMOVABLE, DRIVE_REMOTE, DRIVE_CDROM, DRIVE_RAMDISK});
    if (const std::string home = environment("USERPROFILE"); !home.empty())
        folders.insert(folders.begin(), pathOf(home));
    return folders;
}

std::vector<fs::path> installFolders() {
    std::vector<fs::path> folders;
    for (const fs::path& drive : drivesOf({DRIVE_FIXED})) folders.insert(folders.end(), {drive, drive / "Games"});
    for (const char* variable : {"ProgramFiles(x86)", "ProgramFiles", "USERPROFILE"}) {
        if (const std::string folder = environment(variable); !folder.empty()) folders.push_back(pathOf(folder));
    }
    return folders;
}

}  // namespace base::system

// The program's surroundings, as each system has them. All text is UTF-8.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace base::system {

/// Readies the process, and returns its arguments, the program's name first.
[[nodiscard]] std::vector<std::string> start(int argc, char** argv);

/// The paths that `*` and `?` stand for, where the shell leaves that to programs. Otherwise, or if none, `pattern`.
[[nodiscard]] std::vector<std::string> expandWildcards(const std::string& pattern);

/// Quoted, if need be, so that the system's shell hands it to a program unchanged.
[[nodiscard]] std::string shellWord(const std::string& word);

/// Empty if it is not set.
[[nodiscard]] std::string environment(const char* name);

/// What stands between the folders in a variable such as PATH.
inline constexpr char listSeparator = std::filesystem::path::preferred_separator == '/' ? ':' : ';';

enum class Stream { Output, Messages };

/// At once. False if it could not be written.
bool print(Stream stream, std::string_view text);

/// Closes a console that was opened for this program alone, as by a double click. Returns whether there was one.
bool closeOwnConsole();

/// The most memory that the process has held, if the system says.
[[nodiscard]] std::optional<uint64_t> peakBytes();

/// What a user without OpenGL 2.1 should do.
[[nodiscard]] std::string_view openGlAdvice();

/// Whether windows are measured in pixels, so that a program must itself grow with the display's scale.
[[nodiscard]] bool programsScaleThemselves();

/// Where this user's settings and rescued edits belong. It may not exist yet; empty if the system names no such place.
[[nodiscard]] std::filesystem::path userFolder();

/// The shortcuts of our own file dialog: the user's main folders, and the roots from which all files can be reached.
[[nodiscard]] std::vector<std::filesystem::path> topFolders();

/// Those in which games are usually installed.
[[nodiscard]] std::vector<std::filesystem::path> installFolders();

}  // namespace base::system

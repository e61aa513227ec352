// The system's own dialogs for choosing a file or a folder. Only Windows has one that every program can count on.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace base::system {

struct FileChoice {
    enum class Mode { File, Folder, NewFile };

    Mode mode = Mode::File;
    std::string title{};
    std::vector<std::string> extensions{};  ///< Only such files are listed. Each has its dot.
    std::filesystem::path folder{};
    std::string name{};  ///< The suggested name for a new file.
    std::vector<std::filesystem::path> shortcuts{};
};

struct FileDialogResult {
    bool wasShown = false;         ///< If it was not, the program must use a dialog of its own.
    std::filesystem::path path{};  ///< It is empty if the user cancelled.
};

/// Shows the dialog over the program's active window, and waits. A new file's name is returned as it was typed,
/// after a warning if that file exists.
[[nodiscard]] FileDialogResult showFileDialog(const FileChoice& choice);

}  // namespace base::system

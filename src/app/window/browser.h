// A dialog for choosing a file or a folder. Our own, since SDL2 has none and the systems' share nothing.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace app {

class Browser {
public:
    enum class Aim { File, Folder, NewFile };

    struct Question {
        Aim aim = Aim::File;
        std::string title;
        std::vector<std::string> endings;  ///< Of the files to list. A new file with none of them gets the first.
        std::filesystem::path folder;
        std::string name;  ///< Suggested, for a new file.
        std::vector<std::filesystem::path> shortcuts;
        std::function<void(const std::filesystem::path&)> then;
    };

    void ask(Question question);
    void close() { question_.reset(); }
    [[nodiscard]] bool isOpen() const { return question_.has_value(); }
    /// Every frame, open or not.
    void show();

private:
    struct Entry {
        std::string name;
        bool isFolder = false;
    };

    void enter(const std::filesystem::path& folder);
    /// Goes into the folder that the field names, or takes the file.
    void accept(const Question& question);
    void finish(const std::filesystem::path& path);
    [[nodiscard]] std::filesystem::path named() const;
    void showShortcuts(const Question& question);
    /// Whether an entry was clicked for the second time.
    bool showList();

    std::optional<Question> question_;
    std::vector<std::string> endings_;
    std::filesystem::path folder_;
    std::vector<Entry> entries_;
    std::string name_;
    std::string problem_;
    std::filesystem::path toReplace_;  ///< The file that the user has been warned of.
    bool wantsFocus_ = false;
    bool toTop_ = false;
};

}  // namespace app

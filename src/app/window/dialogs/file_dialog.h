// A dialog for choosing a file or a folder. It is our own, since SDL2 has none and each system's differs.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace app {

struct NewFileName {
    std::string name{};
    std::string problem{};  ///< If this is set, there is no name.
};

/// Adds the first of `extensions` to a name that has none, and refuses a name that has another.
[[nodiscard]] NewFileName completeFileName(std::string typed, const std::vector<std::string>& extensions);

class FileDialog {
public:
    enum class Mode { File, Folder, NewFile };

    struct Request {
        Mode mode = Mode::File;
        std::string title;
        std::vector<std::string> extensions;  ///< Only such files are listed, or can be made.
        std::filesystem::path folder;
        std::string name;  ///< The suggested name for a new file.
        std::vector<std::filesystem::path> shortcuts;
        std::function<void(const std::filesystem::path&)> onAccept;
    };

    void open(Request request);
    void close() { request_.reset(); }
    [[nodiscard]] bool isOpen() const { return request_.has_value(); }
    /// Call this every frame, open or not.
    void show();

private:
    struct Entry {
        std::string name;
        bool isFolder = false;
    };

    void enter(const std::filesystem::path& folder);
    /// Goes into the folder that the field names, or takes the file.
    void accept(const Request& request);
    void finish(const std::filesystem::path& path);
    [[nodiscard]] std::filesystem::path typedPath() const;
    void showShortcuts(const Request& request);
    /// Returns whether an entry was clicked for the second time.
    bool showList();

    std::optional<Request> request_;
    std::vector<std::string> extensions_;
    std::filesystem::path folder_;
    std::vector<Entry> entries_;
    std::string name_;
    std::string problem_;
    std::filesystem::path toReplace_;  ///< The file that the user has been warned of.
    bool wantsFocus_ = false;
    bool scrollsToTop_ = false;
};

}  // namespace app

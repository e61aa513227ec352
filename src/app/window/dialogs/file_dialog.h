// A dialog for choosing a file or a folder. It is the system's if that has one, and otherwise our own.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/system/file_dialog.h"

namespace app {

struct NewFileName {
    std::string name{};
    std::string problem{};  ///< If this is set, there is no name.
};

/// Adds the first of `extensions` to a name that has none, and refuses a name that has another.
[[nodiscard]] NewFileName completeFileName(std::string typed, const std::vector<std::string>& extensions);

class FileDialog {
public:
    using Mode = base::system::FileChoice::Mode;
    using SystemDialog = std::function<base::system::FileDialogResult(const base::system::FileChoice&)>;

    struct Request : base::system::FileChoice {
        std::function<void(const std::filesystem::path&)> onAccept{};
    };

    explicit FileDialog(SystemDialog systemDialog) : systemDialog_(std::move(systemDialog)) {}

    /// The system's dialog is over by the time that this returns, so do not call it in the middle of a frame.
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

    /// Returns false if the system has no dialog.
    bool askSystem(Request request);
    void enter(const std::filesystem::path& folder);
    /// Goes into the folder that the field names, or takes the file.
    void accept(const Request& request);
    void finish(const std::filesystem::path& path);
    [[nodiscard]] std::filesystem::path typedPath() const;
    void showShortcuts(const Request& request);
    /// Returns whether an entry was clicked for the second time.
    bool showList();

    SystemDialog systemDialog_;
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

#pragma once

#include <filesystem>
#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace test {

/// A new empty folder, removed with all in it at the end of the scope.
class TempFolder {
public:
    TempFolder();
    ~TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Makes the folders on the way, and returns the file's full path.
    std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;

private:
    std::filesystem::path path_;
};

[[nodiscard]] std::string contentsOf(const std::filesystem::path& path);

[[nodiscard]] std::filesystem::path sourceFolder();

using Contents = std::map<std::string, std::string>;
/// Every file, by name, so that one left behind shows.
[[nodiscard]] Contents allIn(const TempFolder& folder);
/// FOGDEMO_CORPUS: real files by other people. Only for cases tagged [.corpus].
[[nodiscard]] std::filesystem::path corpusFolder();
/// The right answers, beside the corpus.
[[nodiscard]] std::filesystem::path expectedFolder();
[[nodiscard]] nlohmann::json expectedJson(const std::string& name);

}  // namespace test

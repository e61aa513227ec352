#include "support/files.h"

#include <cstdlib>
#include <fstream>
#include <nlohmann/json.hpp>
#include <random>
#include <sstream>
#include <stdexcept>

#include "base/system/paths.h"

namespace fs = std::filesystem;

namespace test {

TempFolder::TempFolder() {
    std::random_device random;
    do {
        path_ = fs::temp_directory_path() / base::pathOf("fogdemo test Карты 地图 " + std::to_string(random()));
    } while (!fs::create_directory(path_));
}

TempFolder::~TempFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

fs::path TempFolder::write(const fs::path& name, std::string_view bytes) const {
    fs::path file = path_ / name;
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

std::string contentsOf(const fs::path& path) {
    std::ifstream stream(path, std::ios::binary);
    if (!stream) throw std::runtime_error("cannot open " + path.string());
    std::ostringstream bytes;
    bytes << stream.rdbuf();
    return bytes.str();
}

fs::path sourceFolder() { return base::fullPath(base::pathOf(FOGDEMO_SOURCE_DIR)); }

fs::path corpusFolder() {
    const char* folder = std::getenv("FOGDEMO_CORPUS");
    if (folder == nullptr) throw std::runtime_error("FOGDEMO_CORPUS is not set");
    return fs::canonical(folder);
}

fs::path expectedFolder() { return corpusFolder().parent_path() / "expected"; }

nlohmann::json expectedJson(const std::string& name) {
    return nlohmann::json::parse(contentsOf(expectedFolder() / name));
}

Contents allIn(const TempFolder& folder) {
    Contents contents;
    for (const fs::path& path : fs::directory_iterator(folder.path()))
        contents[path.filename().string()] = contentsOf(path);
    return contents;
}

}  // namespace test

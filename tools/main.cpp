// Makes assets/ and missions/. The seeds are in the source, so a run gives the files that are checked in.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <vector>

#include "base/error.h"
#include "missions/missions.h"
#include "models/shapes.h"

namespace {

struct Part {
    std::string_view name;
    void (*add)(art::Files&);
};

constexpr std::array<Part, 6> parts{{
    {"shapes", art::addShapes},
    {"BeggarsRun", art::addBeggarsRun},
    {"ThreeMists", art::addThreeMists},
    {"NightLake", art::addNightLake},
    {"FirstSnow", art::addFirstSnow},
    {"FogCells", art::addFogCells},
}};

void save(const std::filesystem::path& path, const std::string& bytes) {
    std::filesystem::create_directories(path.parent_path());
    std::ofstream file(path, std::ios::binary);
    if (!(file << bytes).flush()) throw base::InputError(path.string(), "cannot be written");
}

void make(const Part& part, const std::filesystem::path& root) {
    art::Files files;
    part.add(files);
    size_t total = 0;
    for (const auto& [path, bytes] : files) {
        save(root / path, bytes);
        total += bytes.size();
    }
    fmt::print("{}: {} files, {} KiB\n", part.name, files.size(), total / 1024);
}

int run(const std::vector<std::string_view>& arguments) {
    const auto isWanted = [&](const Part& part) {
        return arguments.size() == 1 || (arguments.size() == 2 && arguments[1] == part.name);
    };
    if (std::none_of(parts.begin(), parts.end(), isWanted) || arguments[0].starts_with('-')) {
        fmt::print(
            stderr,
            "usage: fogdemo_make_assets OUT_ROOT [PART]\nWrites OUT_ROOT/assets and OUT_ROOT/missions. The parts are:");
        for (const Part& part : parts) fmt::print(stderr, " {}", part.name);
        fmt::print(stderr, "\n");
        return 2;
    }
    for (const Part& part : parts) {
        if (isWanted(part)) make(part, arguments[0]);
    }
    return 0;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        std::fputs("\n", stderr);
        return 1;
    }
}

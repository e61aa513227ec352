// Holds the source to the layering that docs/architecture.md describes. The linker cannot: all targets share one
// include path, so types and inline code would pass in any direction.
#include <algorithm>
#include <array>
#include <regex>
#include <sstream>

#include "support/catch.h"
#include "support/files.h"

namespace fs = std::filesystem;

namespace {

/// A file may include only from its own folder and from those listed before it. The subfolders of `render` and `app`
/// are layers of their own; those of any other folder belong to it.
constexpr auto layers = std::to_array<std::string_view>({
    "fog",
    "base",
    "vfs",
    "formats",
    "scene",
    "analysis",
    "render/gl",
    "render/core",
    "render/shading",
    "render/culling",
    "render/software",
    "render/passes",
    "render/passes/terrain",
    "render/passes/interiors",
    "render/passes/shapes",
    "render/passes/water",
    "render/passes/sky",
    "render/passes/effects",
    "render/post",
    "render",
    "app/console",
    "app/installation",
    "app/options",
    "app/picture",
    "app/mission",
    "app/window/sight",
    "app/window/session",
    "app/window/workbench",
    "app/window/gallery",
    "app/window/input",
    "app/window/gui",
    "app/window/hud",
    "app/window/dialogs",
    "app/window/strip",
    "app/window/panel",
    "app/window",
    "app/bench",
    "app/commands",
    "app/cli",
    "app",
});

bool hasSublayers(const fs::path& relative) { return *relative.begin() == "render" || *relative.begin() == "app"; }

/// Takes a path below src/. Returns the size of `layers` for a folder that is not listed.
size_t layerOf(const fs::path& file) {
    const fs::path folder = hasSublayers(file) ? file.parent_path() : *file.begin();
    return std::ranges::find(layers, folder.generic_string()) - layers.begin();
}

std::vector<fs::path> projectIncludesOf(const fs::path& file) {
    constexpr std::string_view directive = "#include \"";
    std::vector<fs::path> includes;
    std::istringstream text(test::contentsOf(file));
    for (std::string line; std::getline(text, line);) {
        if (!line.starts_with(directive)) continue;
        includes.emplace_back(line.substr(directive.size(), line.find('"', directive.size()) - directive.size()));
    }
    return includes;
}

}  // namespace

TEST_CASE("Each folder of the source includes only from the layers below it") {
    const fs::path root = test::sourceFolder() / "src";
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
        if (entry.path().extension() != ".h" && entry.path().extension() != ".cpp") continue;
        const fs::path file = entry.path().lexically_relative(root);
        CAPTURE(file);
        REQUIRE(layerOf(file) < layers.size());
        for (const fs::path& included : projectIncludesOf(entry.path())) {
            // Headers that the build generates are in no layer.
            if (!fs::exists(root / included)) continue;
            CAPTURE(included);
            CHECK(layerOf(included) <= layerOf(file));
            CHECK_FALSE((*file.begin() == "render" && *included.begin() == "analysis"));
        }
    }
}

TEST_CASE("Each folder of the renderer and of the application has a short listing") {
    constexpr int maxEntries = 20;
    for (const std::string_view layer : layers) {
        if (!hasSublayers(layer)) continue;
        CAPTURE(layer);
        CHECK(std::distance(fs::directory_iterator(test::sourceFolder() / "src" / layer), {}) <= maxEntries);
    }
}

TEST_CASE("The source uses nothing that fails only on Windows") {
    // MinGW frees a thread's variables wrongly. The standard streams and file operations stop at 260 characters.
    const std::regex forbidden(
        R"(thread_local|[io]fstream|\b(fs|filesystem)::()"
        R"(exists|is_\w+|\w*status|file_size|last_write_time|equivalent|remove|rename|copy|create_|\w*directory_iterator))");
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(test::sourceFolder() / "src")) {
        if (!entry.is_regular_file() || entry.path().filename().string().starts_with("posix_")) continue;
        std::istringstream text(test::contentsOf(entry.path()));
        std::string found;
        for (std::string line; std::getline(text, line);) {
            // The regular expression is too slow for every line.
            const auto has = [&](const char* part) { return line.find(part) != std::string::npos; };
            if ((has("fs") || has("filesystem") || has("thread_")) && std::regex_search(line, forbidden)) found += line;
        }
        CAPTURE(entry.path());
        CHECK(found.empty());
    }
}

#include "app/installation/installation.h"

#include <SDL_filesystem.h>

#include <memory>

#include "base/error.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"

namespace fs = std::filesystem;

namespace app {
namespace {

fs::path programFolder() {
    const std::unique_ptr<char, void (*)(void*)> folder(SDL_GetBasePath(), SDL_free);
    return base::pathOf(folder ? folder.get() : ".");
}

}  // namespace

fs::path bundledRoot() {
    const fs::path beside = programFolder() / "data";
    return base::isFolder(beside / "missions") ? beside : (programFolder() / FOGDEMO_INSTALLED_DATA).lexically_normal();
}

void requireBundledMissions() {
    if (base::isFolder(bundledRoot() / "missions")) return;
    throw base::InputError(base::labelOf(programFolder() / "data"),
                           "is missing. fogdemo cannot run from inside its zip, or apart from its other files. "
                           "Extract the whole zip (in Windows, right-click it and choose Extract All), and start "
                           "fogdemo in the extracted folder");
}

std::optional<fs::path> manualPath() {
    for (const char* folder : {"manual", FOGDEMO_INSTALLED_MANUAL}) {
        fs::path page = base::fullPath(programFolder() / folder / "index.html");
        if (base::isFile(page)) return page;
    }
    return std::nullopt;
}

}  // namespace app

#include "vfs/virtual_store.h"

#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace fs = std::filesystem;

namespace vfs {
namespace {

/// It is empty on other systems.
fs::path virtualStore() {
    const std::string local = base::system::environment("LOCALAPPDATA");
    return local.empty() ? fs::path() : base::fullPath(base::pathOf(local)) / "VirtualStore";
}

/// Only the drive that Windows is on is redirected.
fs::path systemDrive() { return base::pathOf(base::system::environment("SystemDrive") + '/'); }

std::optional<fs::path> relativeTo(const fs::path& folder, const fs::path& path) {
    const std::string start = base::labelOf(folder / "");
    const std::string whole = base::labelOf(base::fullPath(path));
    if (folder.empty() || !base::equalsNoCase(whole.substr(0, start.size()), start)) return std::nullopt;
    return base::pathOf(whole.substr(start.size()));
}

}  // namespace

std::optional<fs::path> copyInVirtualStore(const fs::path& path) {
    const fs::path store = virtualStore();
    const std::optional<fs::path> relative = store.empty() ? std::nullopt : relativeTo(systemDrive(), path);
    if (!relative || relative->empty() || !base::exists(store / *relative)) return std::nullopt;
    return store / *relative;
}

std::optional<fs::path> pathOutsideVirtualStore(const fs::path& path) {
    const std::optional<fs::path> relative = relativeTo(virtualStore(), path);
    if (!relative) return std::nullopt;
    return systemDrive() / *relative;
}

}  // namespace vfs

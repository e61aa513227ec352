#include <cstdlib>

#include "base/system/paths.h"
#include "base/system/process.h"

namespace fs = std::filesystem;

namespace base::system {

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

fs::path userFolder() {
    const fs::path config = pathOf(environment("XDG_CONFIG_HOME"));
    if (config.is_absolute()) return config / "fogdemo";
    const fs::path home = pathOf(environment("HOME"));
    return home.empty() ? home : home / ".config/fogdemo";
}

}  // namespace base::system

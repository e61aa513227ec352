#include "app/rescue.h"

#include <fmt/format.h>

#include <system_error>

#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

constexpr const char* ending = "-rescued";

std::string withEdits(const Document& document) {
    const scene::MissionText& text = *document.text();
    try {
        return formats::editSky(text.bytes, text.mission.file, document.edits());
    } catch (const base::InputError&) {
        // It has no Sky to take them, or a broken one.
        std::string list;
        for (const formats::FieldEdit& edit : document.edits())
            list += fmt::format("// {} = \"{}\";\n", edit.name, edit.value);
        return list + text.bytes;
    }
}

}  // namespace

std::optional<fs::path> Rescue::follow(const Document& document) {
    if (!document.hasUnsavedEdits()) {
        discard();
    } else if (std::exchange(kept_, document.edits()) != document.edits()) {
        for (const fs::path& folder : folders_) {
            std::error_code ignored;
            fs::create_directories(folder, ignored);
            const fs::path path = path_ && path_->parent_path() == folder
                                      ? *path_
                                      : vfs::unusedPath(folder, document.text()->source.name() + ending, ".mis");
            try {
                vfs::writeFile(path, withEdits(document));
                return path_ = path;
            } catch (const base::InputError&) {
                continue;
            }
        }
    }
    return path_;
}

void Rescue::discard() {
    std::error_code ignored;
    if (path_) fs::remove(*path_, ignored);
    path_.reset();
    kept_.clear();
}

std::optional<fs::path> Rescue::leftOver(const std::string& missionName) const {
    for (const fs::path& folder : folders_) {
        fs::path path = folder / base::pathOf(missionName + ending + ".mis");
        std::error_code ignored;
        if (path != path_ && fs::exists(path, ignored)) return path;
    }
    return {};
}

}  // namespace app

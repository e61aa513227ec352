#include "app/mission/autosave.h"

#include <fmt/format.h>

#include <system_error>

#include "vfs/disk.h"

namespace fs = std::filesystem;

namespace app {
namespace {

constexpr const char* rescuedSuffix = "-rescued";

std::string textWithEdits(const Document& document) {
    const scene::MissionText& text = *document.text();
    try {
        return formats::editSky(text.bytes, text.mission.file, document.edits());
    } catch (const base::InputError&) {
        // The mission has no Sky to take the edits, or a broken one, so they are kept as comments.
        std::string list;
        for (const formats::FieldEdit& edit : document.edits())
            list += fmt::format("// {} = \"{}\";\n", edit.name, edit.value);
        return list + text.bytes;
    }
}

}  // namespace

Autosave::Autosave(const fs::path& userFolder) {
    std::error_code ignored;
    folders_ = {fs::current_path(ignored), fs::temp_directory_path(ignored)};
    if (!userFolder.empty()) folders_.insert(folders_.begin(), userFolder / "rescued");
}

std::optional<fs::path> Autosave::update(const Document& document) {
    if (!document.hasUnsavedEdits()) {
        discard();
    } else if (edits_.update(document.edits())) {
        for (const fs::path& folder : folders_) {
            std::error_code ignored;
            fs::create_directories(folder, ignored);
            const fs::path path = path_ && path_->parent_path() == folder
                                      ? *path_
                                      : vfs::unusedPath(folder, document.text()->source.name() + rescuedSuffix, ".mis");
            try {
                vfs::writeFile(path, textWithEdits(document));
                return path_ = path;
            } catch (const base::InputError&) {
                continue;
            }
        }
    }
    return path_;
}

void Autosave::discard() {
    std::error_code ignored;
    if (path_) fs::remove(*path_, ignored);
    path_.reset();
    edits_.reset();
}

std::optional<fs::path> Autosave::findEarlierCopy(const std::string& missionName) const {
    for (const fs::path& folder : folders_) {
        fs::path path = folder / base::pathOf(missionName + rescuedSuffix + ".mis");
        std::error_code ignored;
        if (path != path_ && fs::exists(path, ignored)) return path;
    }
    return {};
}

}  // namespace app

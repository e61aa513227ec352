// Finds the files of archives and folders, for file_tree.h.
#include <fmt/core.h>

#include <algorithm>
#include <system_error>
#include <tuple>

#include "base/limits.h"
#include "base/system/file_system.h"
#include "base/text.h"
#include "vfs/archive.h"
#include "vfs/disk.h"
#include "vfs/file_tree.h"
#include "vfs/virtual_store.h"

namespace fs = std::filesystem;

namespace vfs {
namespace {

/// A stored name as File::name, or "" for a folder and for a name that would lead out of its mount.
std::string safeName(std::string_view stored) {
    std::string text = base::toUtf8(stored);
    std::ranges::replace(text, '\\', '/');
    const bool hasDrive = text.size() > 2 && text[1] == ':' && text[2] == '/';
    if (text.starts_with('/') || text.ends_with('/') || hasDrive) return "";
    std::string name;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find('/'));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        if (part == "..") return "";
        if (!part.empty() && part != ".") name.append(name.empty() ? "" : "/").append(part);
    }
    return name;
}

bool isWithin(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

class FolderWalk {
public:
    FolderWalk(const fs::path& folder, Depth depth, std::vector<base::Diagnostic>& problems)
        : folder_(folder.empty() ? "." : folder), depth_(depth), problems_(problems) {}

    std::vector<File> list() && {
        walkFrom(folder_);
        if (const std::optional<fs::path> copy = copyInVirtualStore(folder_)) walkFrom(*copy);

        std::ranges::stable_sort(archives_, {}, [](const auto& archive) { return std::get<0>(archive); });
        std::vector<File> files;
        for (const auto& [sortName, path, folder] : archives_) {
            try {
                std::vector<File> entries = listArchive(path);
                const bool torque = sortName.ends_with(".zip");
                if (torque) files.insert(files.end(), entries.begin(), entries.end());
                for (File& entry : entries) entry.folder = torque ? folder : "";
                std::ranges::move(entries, std::back_inserter(files));
            } catch (const base::InputError& problem) {
                problems_.push_back(problem.diagnostic());
                problems_.back().severity = base::Severity::Warning;
            }
            checkCount(seen_ + files.size());
        }
        // The disk's own order differs from one machine to the next.
        std::ranges::stable_sort(loose_, {}, &File::name);
        std::ranges::move(loose_, std::back_inserter(files));
        return files;
    }

private:
    struct Place {
        fs::path path;
        std::string prefix;  ///< Of the names in it.
        int level = 0;
        bool linked = false;  ///< Reached through a symbolic link.
    };

    void checkCount(size_t count) const {
        if (count > base::limits::folderEntries) {
            throw base::InputError(base::labelOf(folder_),
                                   fmt::format("has too many files: the limit is {}", base::limits::folderEntries));
        }
    }

    void warn(const fs::path& path, const std::string& problem) {
        problems_.push_back({base::labelOf(path), 0, base::Severity::Warning, "unreadable", problem});
    }

    void walkFrom(const fs::path& top) {
        std::error_code error;
        root_ = base::realPath(top, error);
        const auto earlier = std::ssize(archives_);
        if (!error) error = walk({.path = top});
        if (error) throw base::InputError(base::labelOf(top), "cannot be read: " + error.message());
        std::sort(archives_.begin() + earlier, archives_.end());
    }

    std::error_code walk(const Place& place) {
        // Sub-folders wait until this one is closed, so that depth costs no file descriptors.
        std::vector<Place> below;
        const std::error_code error = base::forEachEntry(place.path, [&](const base::FolderEntry& entry) {
            checkCount(++seen_);
            visit(entry, place, below);
        });
        for (const Place& next : below) {
            if (next.level > base::limits::nesting) {
                warn(next.path, fmt::format("lies too deep: the limit is {} folders", base::limits::nesting));
            } else if (const std::error_code failure = walk(next)) {
                warn(next.path, "cannot be read: " + failure.message());
            }
        }
        return error;
    }

    void visit(const base::FolderEntry& entry, const Place& place, std::vector<Place>& below) {
        const std::string fileName = base::toUtf8(base::labelOf(entry.path.filename()));
        const bool isFolder = entry.kind == base::FileKind::Folder;
        if (isFolder ? depth_ == Depth::Top || fileName.starts_with('.') : entry.kind != base::FileKind::File) return;
        if (entry.isLink && !mayFollow(entry.path, isFolder, place)) return;

        if (isFolder) {
            below.push_back({entry.path, place.prefix + fileName + '/', place.level + 1, place.linked || entry.isLink});
        } else if (isArchiveName(entry.path)) {
            archives_.emplace_back(base::lowerCase(fileName), entry.path,
                                   place.prefix + fileName.substr(0, fileName.rfind('.')));
        } else if (std::string name = safeName(place.prefix + fileName); !name.empty()) {
            loose_.push_back({.name = std::move(name), .diskPath = entry.path});
        }
    }

    bool mayFollow(const fs::path& link, bool isFolder, const Place& place) {
        std::error_code error;
        const fs::path target = base::realPath(link, error);
        if (error) return false;
        if (!isWithin(target, root_)) {
            problems_.push_back(
                {base::labelOf(link), 0, base::Severity::Note, "outside-link",
                 fmt::format("is a link that leads out of {}, so it is not followed", base::labelOf(folder_))});
            return false;
        }
        // One link on the way to a file rules out loops, and mazes that double with each step.
        return !isFolder || (!place.linked && !isWithin(base::realPath(place.path, error), target));
    }

    fs::path folder_;
    Depth depth_;
    std::vector<base::Diagnostic>& problems_;
    fs::path root_;
    size_t seen_ = 0;
    std::vector<std::tuple<std::string, fs::path, std::string>> archives_;
    std::vector<File> loose_;
};

}  // namespace

bool isArchiveName(const fs::path& path) {
    const std::string name = base::labelOf(path);
    return base::endsWithNoCase(name, ".vl2") || base::endsWithNoCase(name, ".zip");
}

std::vector<File> listArchive(const fs::path& archive) {
    const auto opened = std::make_shared<Archive>(archive);
    const std::vector<std::string> names = opened->names();
    std::vector<File> files;
    for (size_t entry = 0; entry < names.size(); ++entry) {
        if (std::string name = safeName(names[entry]); !name.empty()) {
            files.push_back({.name = std::move(name), .diskPath = archive, .archive = opened, .entry = entry});
        }
    }
    return files;
}

File listedAgain(const File& file) {
    if (!file.archive) return file;
    const std::vector<File> entries = listArchive(file.diskPath);
    const File* found = nullptr;
    for (const File& entry : entries) {
        if (entry.name == file.name && (found == nullptr || entry.entry == file.entry)) found = &entry;
    }
    if (found == nullptr) throw base::InputError(file.label(), "no such file in the archive");
    return *found;
}

File fileNamed(const std::string& name) {
    const size_t mark = name.rfind('!');
    if (base::exists(base::pathOf(name)) || mark == std::string::npos) return {name, base::pathOf(name)};
    for (const File& file : listArchive(base::pathOf(name.substr(0, mark)))) {
        if (Path(file.name) == Path(name.substr(mark + 1))) return file;
    }
    throw base::InputError(name, "no such file in the archive");
}

std::vector<File> listFolder(const fs::path& folder, Depth depth, std::vector<base::Diagnostic>& problems) {
    return FolderWalk(folder, depth, problems).list();
}

}  // namespace vfs

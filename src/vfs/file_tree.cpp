#include "vfs/file_tree.h"

#include <algorithm>

#include "base/text.h"
#include "vfs/archive.h"
#include "vfs/disk.h"

namespace vfs {

Path::Path(std::string_view text) {
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find_first_of("/\\"));
        text.remove_prefix(std::min(part.size() + 1, text.size()));
        if (part == "..") {
            const size_t slash = text_.rfind('/');
            text_.resize(slash == std::string::npos ? 0 : slash);
        } else if (!part.empty() && part != ".") {
            if (!text_.empty()) text_ += '/';
            text_ += base::lowerCase(part);
        }
    }
}

Path Path::parent() const { return *this / ".."; }

std::string_view Path::fileName() const { return std::string_view(text_).substr(text_.rfind('/') + 1); }

Path Path::operator/(std::string_view more) const { return Path(text_ + '/' + std::string(more)); }

std::string File::label() const { return archive ? base::labelOf(diskPath) + '!' + name : base::labelOf(diskPath); }

std::string File::read() const { return archive ? archive->read(entry, label()) : readFile(diskPath); }

void FileTree::mount(const std::vector<File>& files, const Path& under) {
    for (const File& file : files) files_.insert_or_assign(under / (file.folder + '/' + file.name), file);
}

const File* FileTree::find(const Path& path) const {
    const auto found = files_.find(path);
    return found == files_.end() ? nullptr : &found->second;
}

}  // namespace vfs

// Changes one entry of an archive.
#pragma once

#include "vfs/file_tree.h"

namespace vfs {

/// The bytes of `file`'s archive with `edited` in its place. The other entries are copied as they are, still packed.
/// Throws base::InputError, also if the entry no longer holds `original`.
[[nodiscard]] std::string withEntryReplaced(std::string_view archive, const File& file, std::string_view original,
                                            std::string_view edited);

}  // namespace vfs

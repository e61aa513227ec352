// Tells what is wrong with the format of an archive: for fogdemo, or for the game, which reads far fewer zips.
#pragma once

#include <filesystem>
#include <optional>

#include "base/error.h"

namespace vfs {

/// Throws base::InputError, with advice, if the file starts like a RAR, a 7z or another format that is taken for a zip.
void refuseOtherFormats(const std::filesystem::path& path);

/// Returns a warning of code "archive-format" if the game cannot mount a zip that fogdemo has read, or cannot unpack
/// some of its files. Never throws.
[[nodiscard]] std::optional<base::Diagnostic> checkArchiveFormat(const std::filesystem::path& archive);

}  // namespace vfs

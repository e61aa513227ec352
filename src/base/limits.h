// The most that we accept from a file or a user. docs/formats.md lists these; all are far above any real file.
#pragma once

#include <cstddef>

namespace base::limits {

inline constexpr size_t mebibyte = size_t{1} << 20U;

inline constexpr size_t textFileBytes = 16 * mebibyte;  ///< A mission, script or material list.
inline constexpr size_t fileBytes = 64 * mebibyte;      ///< Any other file, loose or unpacked from an archive.
inline constexpr size_t archiveEntries = 65'535;
inline constexpr size_t archiveUnpackedBytes = 4096 * mebibyte;  ///< All entries of one archive together.
inline constexpr int nesting = 256;                              ///< Objects within objects.
inline constexpr size_t objects = 200'000;                       ///< In one mission.
inline constexpr size_t modelVertices = 2'000'000;               ///< Of one shape or interior, once expanded.
inline constexpr int imageSide = 4096;                           ///< Pixels of a texture.
inline constexpr int pictureSide = 8192;                         ///< Pixels of a rendered picture.
inline constexpr float viewDistance = 20'000.0f;                 ///< Metres of `visibleDistance` that are drawn.
inline constexpr float coordinate = 1e6f;                        ///< Metres from the origin, of anything placed.

}  // namespace base::limits

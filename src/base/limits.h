// The most that we accept from a file or a user. docs/formats.md lists these; all are far above any real file.
#pragma once

#include <cstddef>

namespace base::limits {

inline constexpr size_t mebibyte = size_t{1} << 20U;

inline constexpr size_t textFileBytes = 16 * mebibyte;  ///< A mission, script or material list.
inline constexpr size_t fileBytes = 64 * mebibyte;      ///< Any other file, loose or unpacked from an archive.
inline constexpr size_t archiveEntries = 65'535;
inline constexpr size_t archiveUnpackedBytes = 4096 * mebibyte;  ///< All entries of one archive together.
inline constexpr size_t archiveBytes = 1024 * mebibyte;          ///< One archive as it lies on the disk.
inline constexpr size_t archiveIndexBytes = 16 * mebibyte;       ///< Its table of contents.
inline constexpr size_t folderEntries = 250'000;      ///< In and below one folder, those of its archives included.
inline constexpr int nesting = 256;                   ///< Objects within objects, or folders within folders.
inline constexpr size_t objects = 200'000;            ///< In one mission.
inline constexpr size_t fields = 1'000'000;           ///< In one mission, or in all datablocks together.
inline constexpr size_t syntaxErrors = 100;           ///< Reported for one mission.
inline constexpr size_t nameBytes = 255;              ///< A name in a shape or material list.
inline constexpr size_t modelParts = 65'536;          ///< Of each kind: nodes, meshes, materials, lightmaps...
inline constexpr size_t modelVertices = 2'000'000;    ///< Of one shape or interior, once expanded.
inline constexpr size_t modelIndices = 6'000'000;     ///< Likewise.
inline constexpr size_t modelTexels = 32 * mebibyte;  ///< All pictures inside one interior.
inline constexpr size_t litTexels = 128 * mebibyte;   ///< On its surfaces, each with its border.
inline constexpr size_t jpegScans = 100;              ///< Passes over one picture.
inline constexpr int imageSide = 4096;                ///< Pixels of a texture.
inline constexpr int pictureSide = 8192;              ///< Pixels of a rendered picture.
inline constexpr float viewDistance = 20'000.0f;      ///< Metres of `visibleDistance` that are drawn.
inline constexpr float coordinate = 1e6f;             ///< Metres from the origin, of anything placed.

// Of one question of sight, round all its targets.
inline constexpr size_t gridPoints = 2'000'000;
inline constexpr size_t observers = 16'000'000;  ///< On every floor, and in the air.
inline constexpr size_t sightTargets = 256;

// Of one mission.
inline constexpr size_t scenePixels = 512 * mebibyte;  ///< All its textures together.
inline constexpr size_t sceneTriangles = 10'000'000;   ///< Of all its shapes, interiors and water, as placed.
inline constexpr size_t waterBlocks = 1024;
inline constexpr size_t fogCells = 1024;
inline constexpr size_t pointLights = 4096;
inline constexpr size_t suns = 4;              ///< Further ones give no light.
inline constexpr size_t lightsOnShape = 8;     ///< Further ones do not light it.
inline constexpr size_t lightsOnSurface = 64;  ///< Likewise, for an interior or a patch of terrain.
inline constexpr int squareSize = 256;         ///< Metres; a larger one is taken as this.

}  // namespace base::limits

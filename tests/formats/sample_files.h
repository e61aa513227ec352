// Small files of the simpler formats, for the tests and as the fuzzers' seeds.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "formats/image/image.h"

namespace test {

[[nodiscard]] std::string repeated(std::string_view piece, size_t times);

/// Point n is n / 32 m high, and in version 1 of slot n % 8. Otherwise the weights of slot s are all 10 + s.
[[nodiscard]] std::string terrainFile(int version, const std::array<std::string, 8>& slots);

[[nodiscard]] std::string plainPng(int width, int height, formats::Pixel color);
/// With `rows` as the zlib stream, whatever that holds.
[[nodiscard]] std::string rawPng(uint32_t width, uint32_t height, int colorType, std::string_view rows,
                                 std::string_view otherChunks = "");
[[nodiscard]] std::string pngChunk(std::string_view type, std::string_view data);
/// A zlib stream of about `size` zeros, some 160 times smaller than they are.
[[nodiscard]] std::string packedZeros(size_t size);

/// Pixel n has palette entry n % 256, and entry e is (e, 255 - e, 7, 100).
[[nodiscard]] std::string bm8File(uint32_t width, uint32_t height, bool hasAlpha);
/// One column: a red pixel, then in the file's order a blue one. `height` is 2, or -2 for top row first.
[[nodiscard]] std::string bmpFile(int width, int height);
/// One orange pixel, if the sizes are 1.
[[nodiscard]] std::string gifFile(int width, int height);
/// 16 x 8 pixels of (200, 100, 50).
[[nodiscard]] std::string jpegFile();

[[nodiscard]] std::string binaryMaterialList(const std::vector<std::string>& names);

enum class ByteOrder { Little, Big };
[[nodiscard]] std::string toUtf16(std::u16string_view text, ByteOrder order);

/// A script that uses most of the grammar.
inline constexpr std::string_view sampleMission = R"(// DisplayName = Sample
exec("scripts/extra.cs");
function helper(%a) { if (%a) new Sky(NotTaken); }
datablock ItemData(Kit : Base) { shapeFile = "kit" @ ".dts"; mass[0,1] = 2; };
datablock TurretData(Gun) : Kit { offset = $x SPC 1; };
$group = new SimGroup(MissionGroup) {
   music = 'lush\x41\c2\n'; /* TGE only */
   new Sky(Sky : Other, 1) {
      visibleDistance = 500;  // far
      fogColor = "0.5 .5 5e-1" SPC -1;
      cloudHeightPer[0] = "0.35";
      useSkyTextures = true;
      later = getWord(%a[1], 0x1F) + 1;
      new Marker();
   };
   new TSStatic(1) { position = "1 2 3"; rotation = "0 0 1 90"; };
};
)";

}  // namespace test

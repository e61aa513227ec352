// Plants, rooted at the origin. Trunks go on below it, so that they can stand on a slope.
#pragma once

#include "write/dts.h"

namespace art {

[[nodiscard]] std::vector<DetailLevel> firTree(const Material& whole, const Material& bough, uint32_t seed);
[[nodiscard]] std::vector<DetailLevel> broadleafTree(uint32_t seed);
[[nodiscard]] std::vector<DetailLevel> deadTree(uint32_t seed);
[[nodiscard]] std::vector<DetailLevel> bush();
/// A patch of several tufts.
[[nodiscard]] std::vector<DetailLevel> tufts(const Material& material, uint32_t seed);

}  // namespace art

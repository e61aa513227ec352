// Private to the library: the makers that model.cpp lists.
#pragma once

#include "fog/model.h"

namespace fog::models {

/// Metres. No setting may be larger, which keeps every formula finite.
inline constexpr float farthest = 1e6f;

std::unique_ptr<Model> makeTribes(const Atmosphere& atmosphere, const Viewpoint& viewpoint);
std::unique_ptr<Model> makeLinear(const Atmosphere& atmosphere, const Viewpoint& viewpoint);
std::unique_ptr<Model> makeExp(const Atmosphere& atmosphere, const Viewpoint& viewpoint);
std::unique_ptr<Model> makeExp2(const Atmosphere& atmosphere, const Viewpoint& viewpoint);
std::unique_ptr<Model> makeLayered(const Atmosphere& atmosphere, const Viewpoint& viewpoint);
std::unique_ptr<Model> makeDepth(const Atmosphere& atmosphere, const Viewpoint& viewpoint);

/// `visibleDistance` within bounds that other defaults can be worked out from.
[[nodiscard]] float usableDistance(const Atmosphere& atmosphere);

/// Shared by the linear and exponential models.
[[nodiscard]] Setting fogStartSetting(const Atmosphere& atmosphere, float byDefault);

}  // namespace fog::models

// The upper layer of a sight map, which fog cannot change: shaded relief, the outlines of water and interiors, and the
// marks. It is translucent, so the verdicts show through roofs, tree tops and lakes.
#pragma once

#include <atomic>

#include "analysis/map/map_frame.h"

namespace analysis {

/// `markSize` is the height of a label, in pixels. Once `cancelled` is set, it ends soon with a wrong picture.
[[nodiscard]] formats::Image drawLandLayer(const scene::RayCaster& rays, const formats::Mission& mission,
                                           const Target& target, const MapFrame& frame, float markSize,
                                           const std::atomic<bool>* cancelled = nullptr);

}  // namespace analysis

// The maps of several targets side by side, with their figures and a legend: a picture that explains itself.
#pragma once

#include "analysis/viewshed/viewshed.h"
#include "scene/load/load.h"

namespace analysis {

/// `viewsheds` is not empty.
[[nodiscard]] formats::Image drawPoster(const scene::RayCaster& rays, const scene::MissionText& text,
                                        std::span<const Viewshed> viewsheds, const SightRule& rule);

}  // namespace analysis

// The maps of several targets side by side, with their figures and a legend: a picture that explains itself.
#pragma once

#include "scene/load/load.h"
#include "survey/sight.h"

namespace survey {

/// `lines` is not empty.
[[nodiscard]] formats::Image drawPoster(const scene::Scene& scene, const scene::RayCaster& rays,
                                        const scene::MissionText& text, std::span<const Sightlines> lines,
                                        const SightRule& rule);

}  // namespace survey

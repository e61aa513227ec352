// The lower layer of a sight map: a colour for each verdict. It is quick to paint, so it can follow a slider.
#pragma once

#include "analysis/map/map_frame.h"
#include "analysis/viewshed/viewshed.h"

namespace analysis {

[[nodiscard]] formats::Image drawVerdictLayer(const Coverage& coverage, const MapFrame& frame);

}  // namespace analysis

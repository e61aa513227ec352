// The words that a saved picture needs in order to be understood.
#pragma once

#include "app/options/look.h"
#include "formats/image/image.h"

namespace app {

[[nodiscard]] std::string differenceTitle(const Comparison& sides);

/// Writes the name of each side, and the legend of the view, on the picture. `split` is the left side's share of the
/// width.
void addLabels(formats::Image& picture, const Look& look, float split = 0.5f);

/// Writes a title in the top left corner of the picture, and under it a smaller remark unless that is empty.
void addTitle(formats::Image& picture, const std::string& title, const std::string& remark);

}  // namespace app

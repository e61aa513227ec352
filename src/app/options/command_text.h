#pragma once

#include "app/options/options.h"

namespace app {

/// Returns the command line that gives a view again, with each word quoted for a shell where it needs to be. The camera
/// and the size are the frame's; `picture` gives only the samples and the code path.
[[nodiscard]] std::string formatCommand(const MissionOptions& mission, const Look& look, const render::Frame& frame,
                                        const PictureOptions& picture);

}  // namespace app

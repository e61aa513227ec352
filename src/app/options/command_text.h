#pragma once

#include "app/options/options.h"

namespace app {

/// Returns the command line that gives a view again, with each word quoted for a shell where it needs to be. The camera
/// and the size are the frame's; `picture` gives only the samples and the code path. `editedSky` is the mission's Sky
/// with its edits.
[[nodiscard]] std::string formatCommand(MissionOptions mission, const formats::Object& editedSky, Look look,
                                        const render::Frame& frame, const PictureOptions& picture);

}  // namespace app

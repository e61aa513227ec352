// The pictures that the window saves. Each has the size of the whole window, whatever the panel covers.
#pragma once

#include "app/window/session/mission_session.h"

namespace app {

struct PictureRequest {
    enum class Kind {
        View,            ///< What the window shows, without its widgets.
        BeforeAndAfter,  ///< The Sky as the mission was opened and as it is now, side by side, with labels.
    };

    Kind kind = Kind::View;
    std::filesystem::path path{};  ///< If it is empty, the picture gets a new name in the working folder.
};

/// Says whether the two sides of a picture of before and after would have different Skies.
[[nodiscard]] bool hasChangedSinceOpening(const MissionSession& session);

/// Draws and saves the picture, and tells the user where it is or what went wrong. `size` is that of one view, in
/// pixels. A driver without framebuffer objects draws it into the window, which must then be drawn again.
void savePictureOf(MissionSession& session, const PictureRequest& request, glm::ivec2 size, int samples);

}  // namespace app

// Which of a building's zones a camera sees, through its portals.
#pragma once

#include "render/view.h"

namespace render {

class ZoneSight {
public:
    /// In or beside a wall or a doorway, in a mirror, or while nothing is dropped, all is taken to show.
    ZoneSight(const View& view, const formats::InteriorLevel& level, const glm::mat4& toWorld);

    /// The part of the picture in which a zone can show; see formats::InteriorSurface::zone.
    [[nodiscard]] ScreenRect rectOf(int zone) const { return zone < 0 || rects_.empty() ? ScreenRect{} : rects_[zone]; }

private:
    std::vector<ScreenRect> rects_;
};

}  // namespace render

// One sight map as a widget. The wheel zooms it, a drag pans it, a click goes there, and a right click opens a menu.
#pragma once

#include "app/window/session/mission_session.h"
#include "app/window/workbench/action.h"
#include "render/gl/objects.h"

namespace app {

/// Draws the mark of the farthest observer who sees the target.
void drawFarthestRing(glm::vec2 pixel);

class MapView {
public:
    struct Layout {
        size_t map = 0;        ///< Its index among the session's maps.
        size_t mapsShown = 1;  ///< How many share the strip.
        glm::vec2 size{1.0f};  ///< In the window's units.
    };

    /// Shows the map at the cursor, and returns what the user's click asks the window for.
    std::optional<Action> show(MissionSession& session, const Layout& layout);

    /// Has the verdicts painted again, when the coverages have changed.
    void outdate() { paintedFrame_.reset(); }
    /// Says whether the last frame still lacked the land.
    [[nodiscard]] bool isWaiting() const { return isWaiting_; }

private:
    /// Where the map lies on the screen. Its frame is in the window's units.
    struct Canvas {
        glm::vec2 corner;
        analysis::MapFrame frame;

        [[nodiscard]] glm::vec2 toScreen(glm::vec2 world) const { return corner + frame.toPixel(world); }
    };

    void drawLayers(MissionSession& session, const Layout& layout, const Canvas& canvas);
    std::optional<Action> showMenu(MissionSession& session, const analysis::Viewshed& viewshed, const Canvas& canvas);

    render::gl::Texture verdicts_;
    render::gl::Texture land_;
    base::ChangeDetector<analysis::MapFrame> paintedFrame_;
    /// The scene's id, and the request whose picture is in `land_`.
    base::ChangeDetector<std::pair<size_t, ViewshedMaps::LandRequest>> uploadedLand_;
    glm::vec2 menuPlace_{0.0f};
    bool isPanning_ = false;
    bool isWaiting_ = false;
};

}  // namespace app

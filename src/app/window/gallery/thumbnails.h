// Small pictures of the present view under other missions' fog.
//
// Only the window's thread may draw, so at most one is drawn in a frame, and none while the camera moves. Until its
// turn comes, a thumbnail that is out of date keeps its old picture.
#pragma once

#include "app/window/gallery/gallery.h"
#include "render/gl/framebuffer.h"

namespace app {

class Thumbnails {
public:
    /// Call this once a frame, before `textureOf`. `size` is that of a thumbnail, in pixels.
    void beginFrame(const MissionSession& session, glm::ivec2 size);
    /// Returns the GL name of the lender's thumbnail, or 0 if there is none yet. `loan` is null while it is not ready.
    /// A driver without framebuffer objects gets no thumbnails.
    [[nodiscard]] GLuint textureOf(MissionSession& session, const Lender& lender, const analysis::Loan* loan);
    /// Says whether some thumbnail of this frame is still to be drawn.
    [[nodiscard]] bool isBusy() const { return isBusy_; }

private:
    struct Thumbnail {
        render::gl::Texture texture;
        std::optional<PictureKey> key;  ///< It is unset until the texture has a picture.
    };

    void draw(MissionSession& session, const PictureKey& key, Thumbnail& thumbnail);

    base::RecentCache<std::string, Thumbnail> thumbnails_{Gallery::capacity};
    std::optional<render::gl::Framebuffer> framebuffer_;
    render::Frame frame_;
    bool canDraw_ = render::gl::Framebuffer::isSupported();
    bool mayDrawNow_ = false;
    bool isBusy_ = false;
};

}  // namespace app

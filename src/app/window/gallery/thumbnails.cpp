#include "app/window/gallery/thumbnails.h"

#include <fmt/format.h>

#include "render/gl/texture_upload.h"

namespace app {

void Thumbnails::beginFrame(const MissionSession& session, glm::ivec2 size) {
    render::Frame frame = session.frame();
    frame.size = size;
    frame.time = 0.0;  // Drifting clouds are no reason to draw a thumbnail again.
    mayDrawNow_ = std::exchange(frame_, frame) == frame;
    isBusy_ = false;
}

GLuint Thumbnails::textureOf(MissionSession& session, const Lender& lender, const analysis::Loan* loan) {
    Thumbnail* found = thumbnails_.find(lender.fullName);
    Thumbnail& thumbnail = found != nullptr ? *found : thumbnails_.add(lender.fullName, {});
    if (loan != nullptr && canDraw_) {
        Look look = session.view.look;
        look.switches.view = render::ViewMode::Color;
        look.storm.reset();
        look.addSky(loan->skyImages);
        const PictureKey key{
            session.sceneId(), {look.settings(scene::withEdits(session.document.sky(), loan->values)), {}}, frame_};
        if (thumbnail.key != key) {
            isBusy_ = true;
            if (std::exchange(mayDrawNow_, false)) draw(session, key, thumbnail);
        }
    }
    return thumbnail.key ? thumbnail.texture.name() : 0;
}

void Thumbnails::draw(MissionSession& session, const PictureKey& key, Thumbnail& thumbnail) {
    const glm::ivec2 size = key.frame.size;
    try {
        if (!framebuffer_ || framebuffer_->size() != size) framebuffer_.emplace(size);
        session.draw(key.settings, key.frame, framebuffer_->target());
        // The copy has no alpha, which would let the panel show through.
        render::gl::bindClamped(thumbnail.texture, GL_LINEAR);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, size.x, size.y, 0);
        thumbnail.key = key;
    } catch (const render::GlError& error) {
        canDraw_ = false;
        session.notify(fmt::format("The gallery has no pictures: {}", error.what()), base::Severity::Warning);
    }
    render::gl::Target().bind();
}

}  // namespace app

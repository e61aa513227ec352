// Drawing without a window.
#pragma once

#include <optional>

#include "formats/image/image.h"
#include "render/gl/target.h"

namespace render {

/// A context and a picture of a given size, which all drawing goes to. Needs no display. Throws GlError.
class Canvas {
public:
    /// It gets as many of the samples for each pixel as the driver has.
    explicit Canvas(glm::ivec2 size, int samples = 1);

private:
    std::unique_ptr<Context> context_;
    /// A hidden window owns no pixels on some systems, so a texture is safer where there can be one.
    std::optional<gl::Target> target_;
    std::optional<gl::Target::Binding> binding_;
};

/// What has been drawn, opaque and top row first. Throws GlError if any of the drawing failed.
[[nodiscard]] formats::Image readPicture(glm::ivec2 size);

}  // namespace render

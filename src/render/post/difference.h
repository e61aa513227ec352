// The difference view, which subtracts two pictures.
#pragma once

#include <array>

#include "render/gl/framebuffer.h"
#include "render/post/framebuffer_copy.h"

namespace render {

class Difference {
public:
    /// Keeps the framebuffer's picture as the first of the two.
    void keepFirst(glm::ivec2 size);
    /// Replaces the framebuffer's picture by its absolute difference from the first, times differenceGain.
    void subtractFirst(glm::ivec2 size);

private:
    gl::MultisampleResolver resolver_;
    std::array<FramebufferCopy, 2> pictures_;
};

}  // namespace render

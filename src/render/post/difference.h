// The difference view, which subtracts two pictures.
#pragma once

#include <array>

#include "render/gl/target.h"
#include "render/post/framebuffer_copy.h"

namespace render {

class Difference {
public:
    /// Keeps the bound target's picture as the first of the two.
    void keepFirst(const gl::Target& target, glm::ivec2 size);
    /// Replaces the bound target's picture by its absolute difference from the first, times differenceGain.
    void subtractFirst(const gl::Target& target, glm::ivec2 size);

private:
    std::array<FramebufferCopy, 2> pictures_;
};

}  // namespace render

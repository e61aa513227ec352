#include "render/post/difference.h"

#include "render/gl/state.h"
#include "render/shading/combiners.h"

namespace render {

void Difference::keepFirst(const gl::Target& target, glm::ivec2 size) {
    target.read(size, GL_COLOR_BUFFER_BIT, [&] { pictures_[0].take(0, GL_RGBA8, size); });
}

// A combiner clamps its result at 0, so we add the differences of both orders to get the absolute one.
void Difference::subtractFirst(const gl::Target& target, glm::ivec2 size) {
    target.read(size, GL_COLOR_BUFFER_BIT, [&] { pictures_[1].take(0, GL_RGBA8, size); });
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_COLOR_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
    for (size_t order = 0; order < 2; ++order) {
        for (const GLenum unit : {1U, 0U}) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glEnable(GL_TEXTURE_2D);
            glBindTexture(GL_TEXTURE_2D, pictures_[(order + unit) % 2].texture());
            TextureEnvironment().apply(unit == 0 ? Combiner::Replace : Combiner::Subtract);
        }
        gl::setEnabled(GL_BLEND, order == 1);
        gl::drawFullScreenQuad();
    }
    glPopAttrib();
}

}  // namespace render

#include "app/bench/baselines.h"

#include <algorithm>

#include "render/shading/textures.h"
#include "scene/stand_ins/stand_ins.h"

namespace app {

FloorFrame::FloorFrame(const fog::FogTexture& fog, const render::RenderTuning& tuning) {
    const formats::Image terrain = scene::standInTexture("sand", scene::TextureUse::Terrain);
    glBindTexture(GL_TEXTURE_2D, terrain_.name());
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    render::gl::TextureUploader(tuning.mipFilter()).upload(terrain_, std::array{&terrain}, {});
    render::uploadFogTexture(fog_, fog, GL_LINEAR);
}

void FloorFrame::draw(glm::ivec2 size) const {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(0, 0, size.x, size.y);
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glLoadIdentity();
    }
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (const GLenum unit : {GL_TEXTURE1, GL_TEXTURE0}) {
        glActiveTexture(unit);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, (unit == GL_TEXTURE0 ? terrain_ : fog_).name());
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, unit == GL_TEXTURE0 ? GL_MODULATE : GL_DECAL);
    }
    glColor3f(1.0f, 1.0f, 1.0f);
    glBegin(GL_QUADS);
    for (const glm::vec2 corner : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
        glMultiTexCoord2f(GL_TEXTURE0, 7.0f * corner.x, 4.0f * corner.y);
        glMultiTexCoord2f(GL_TEXTURE1, corner.x, corner.y);
        glVertex2f(2.0f * corner.x - 1.0f, 2.0f * corner.y - 1.0f);
    }
    glEnd();
    glPopAttrib();
}

void buildReferenceFogTexture(const fog::TribesFog& fog, fog::HeightRange terrain, fog::FogTexture& texture) {
    const fog::FogTextureAxes axes(fog, terrain);
    std::array<float, fog::textureSide> haze{};
    std::array<float, fog::textureSide> toNext{};
    for (int i = 0; i < fog::textureSide; ++i) {
        haze[i] = fog.getHaze(axes.columnDistance(i));
        toNext[i] = axes.columnDistance(i + 1) / axes.columnDistance(i);
    }
    const glm::uvec3 color(fog.sky().fogColor * 255.0f + 0.5f);
    for (int j = 0; j < fog::textureSide; ++j) {
        float amount = fog.getFog(axes.columnDistance(0), axes.rowHeight(j) - fog.viewpoint().height);
        for (int i = 0; i < fog::textureSide; ++i) {
            const auto alpha = static_cast<uint32_t>(std::clamp((haze[i] + amount) * 255.0f, 0.0f, 255.0f));
            texture.texels[j * fog::textureSide + i] = color.r | color.g << 8U | color.b << 16U | alpha << 24U;
            amount *= toNext[i];
        }
    }
}

}  // namespace app

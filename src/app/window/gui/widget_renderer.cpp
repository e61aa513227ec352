#include "app/window/gui/widget_renderer.h"

#include <imgui_impl_opengl2.h>

#include <bit>

#include "app/window/gui/widgets.h"
#include "render/gl/state.h"

namespace app {
namespace {

void drawCommand(const ImDrawCmd& command, glm::vec2 density, int height) {
    const glm::ivec2 topLeft = glm::vec2(command.ClipRect.x, command.ClipRect.y) * density;
    const glm::ivec2 bottomRight = glm::vec2(command.ClipRect.z, command.ClipRect.w) * density;
    const glm::ivec2 size = glm::max(bottomRight - topLeft, 0);
    glScissor(topLeft.x, height - bottomRight.y, size.x, size.y);
    glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(std::bit_cast<uintptr_t>(command.GetTexID())));
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount),
                   sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                   render::gl::bufferOffset(command.IdxOffset * sizeof(ImDrawIdx)));
}

}  // namespace

void WidgetRenderer::draw(const ImDrawData& data) const {
    using render::gl::bufferOffset;
#if IMGUI_VERSION_NUM >= 19200
    for (ImTextureData* texture : ImGui::GetPlatformIO().Textures) {
        if (texture->Status != ImTextureStatus_OK) ImGui_ImplOpenGL2_UpdateTexture(texture);
    }
#endif
    const glm::vec2 density = gui::toGlm(data.FramebufferScale);
    const glm::ivec2 pixels = gui::toGlm(data.DisplaySize) * density;
    if (pixels.x <= 0 || pixels.y <= 0) return;

    glPushAttrib(GL_ENABLE_BIT | GL_VIEWPORT_BIT);
    glViewport(0, 0, pixels.x, pixels.y);
    glDisable(GL_DEPTH_TEST);
    for (const GLenum capability : {GL_BLEND, GL_SCISSOR_TEST, GL_TEXTURE_2D}) glEnable(capability);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0.0, data.DisplaySize.x, data.DisplaySize.y, 0.0, -1.0, 1.0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();

    constexpr std::array<GLenum, 3> arrays{GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY};
    for (const GLenum array : arrays) glEnableClientState(array);
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    glVertexPointer(2, GL_FLOAT, sizeof(ImDrawVert), bufferOffset(offsetof(ImDrawVert, pos)));
    glTexCoordPointer(2, GL_FLOAT, sizeof(ImDrawVert), bufferOffset(offsetof(ImDrawVert, uv)));
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(ImDrawVert), bufferOffset(offsetof(ImDrawVert, col)));
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        render::gl::stream(vertices_, GL_ARRAY_BUFFER, std::span(list.VtxBuffer.begin(), list.VtxBuffer.end()));
        render::gl::stream(indices_, GL_ELEMENT_ARRAY_BUFFER, std::span(list.IdxBuffer.begin(), list.IdxBuffer.end()));
        for (const ImDrawCmd& command : list.CmdBuffer) drawCommand(command, density, pixels.y);
    }
    for (const GLenum array : arrays) glDisableClientState(array);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    glPopAttrib();
}

}  // namespace app

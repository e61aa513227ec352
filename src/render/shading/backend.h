// Draws DrawLists with OpenGL. Between calls, no texture, program, vertex array or blending is left in force.
#pragma once

#include <optional>

#include "base/pixel_rect.h"
#include "render/core/draw_list.h"
#include "render/core/vertex_cache.h"
#include "render/gl/target.h"
#include "render/shading/programs.h"
#include "render/shading/state_cache.h"

namespace render {

/// The work of a frame.
struct Counters {
    size_t triangles = 0;
    size_t drawCalls = 0;
    size_t newlyCachedVertices = 0;

    [[nodiscard]] Counters operator+(const Counters& other) const {
        return {triangles + other.triangles, drawCalls + other.drawCalls,
                newlyCachedVertices + other.newlyCachedVertices};
    }
};

/// What one view's lists are drawn with.
struct DrawInputs {
    GLuint fogTexture = 0;
    const FogShader* fogShader = nullptr;          ///< Needed if any material is fogged per pixel.
    glm::mat4 toReflectionUv{1.0f};                ///< From a point of the water, given as (x, y, 0, 1).
    std::optional<base::PixelRect> terrainRect{};  ///< If it is set, the terrain is drawn only there.
};

class Backend {
public:
    Backend();

    /// Sets the viewport and the matrices, clears the framebuffer, and uploads the `caches` of the view's lists.
    void beginView(const View& view, VertexCaches& caches);
    /// Draws the batches of `list` and empties it. `target` must be bound. If it throws ShaderError, call resetState.
    void draw(DrawList& list, const DrawInputs& inputs, const gl::Target& target);
    void resetState();

    [[nodiscard]] Programs& programs() { return programs_; }
    [[nodiscard]] GLuint blackTexture() const { return black_.name(); }
    /// Returns the counts since the last call.
    [[nodiscard]] Counters takeCounters() { return std::exchange(counters_, {}); }

private:
    void applyBatch(const DrawList::Run& batch, const DrawInputs& inputs);
    void applyProgram(const Material& material, const DrawInputs& inputs);
    /// Loads the first unit's texture matrix, or with null the identity.
    void applyReflectionMatrix(const glm::mat4* matrix);

    const VertexCaches* caches_ = nullptr;
    gl::Buffer streamedVertices_;
    gl::Buffer indices_;
    gl::Texture black_;
    Programs programs_;
    Counters counters_;

    StateCache state_;
    /// The material for which a program is in use, without its textures' names.
    std::optional<Material> programMaterial_;
    bool hasReflectionMatrix_ = false;
};

}  // namespace render

// Draws lists with OpenGL. Between calls, GL is left with no texture, program, array or blending in force.
#pragma once

#include <optional>

#include "render/draw/draw_list.h"
#include "render/draw/vertex_store.h"
#include "render/gl/fixed_function.h"
#include "render/gl/programs.h"

namespace render {

struct Counters {
    size_t triangles = 0;
    size_t drawCalls = 0;
    size_t newlyKept = 0;  ///< Vertices that the card did not have yet.

    [[nodiscard]] Counters operator+(const Counters& other) const {
        return {triangles + other.triangles, drawCalls + other.drawCalls, newlyKept + other.newlyKept};
    }
};

/// What one view's lists are drawn with.
struct DrawInputs {
    GLuint fogTexture = 0;
    const FogShader* fogShader = nullptr;  ///< Needed if any material is fogged per pixel.
    glm::mat4 toMirrorUv{1.0f};            ///< From a point of the water, as (x, y, 0, 1).
};

class Backend {
public:
    Backend();

    /// Sets the viewport and the matrices, clears the picture to the fog's colour, and sends what `store` has got.
    /// The lists that follow are drawn with that store.
    void begin(const View& view, VertexStore& store);
    /// Empties `list`, which must be finished. Throws ShaderError, and then needs `restore`.
    void draw(DrawList& list, const DrawInputs& inputs);

    void restore();

    [[nodiscard]] Programs& programs() { return programs_; }
    [[nodiscard]] GLuint black() const { return black_.name(); }
    [[nodiscard]] Counters takeCounters() { return std::exchange(counters_, {}); }

private:
    void apply(const Material& material, const DrawInputs& inputs);
    void applyUnits(const UnitPlan& plan);
    void pointAtVertices(bool kept);
    void pointAt(Coordinates coordinates) const;

    const VertexStore* store_ = nullptr;
    gl::Buffer vertices_;
    gl::Buffer indices_;
    gl::Texture black_;
    Programs programs_;
    UnitPlan units_;
    std::optional<Material> current_;
    bool kept_ = false;  ///< The arrays point into the store.
    Counters counters_;
};

}  // namespace render

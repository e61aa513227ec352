// A copy of the OpenGL state that changes from batch to batch, so that only changes are sent to the driver.
//
// It starts from the neutral state, in which no texture unit, vertex array or blending is enabled and the first unit is
// active. Other code may use GL only in that state, and must leave it so. If that code changes a texture environment or
// points an array elsewhere, the cache must be replaced by a new one.
#pragma once

#include "render/core/vertex.h"
#include "render/shading/combiners.h"

namespace render {

/// Where GL finds one attribute of the vertices. Offsets and strides are in bytes.
struct VertexArray {
    GLuint buffer = 0;  ///< With 0, the attribute is not read.
    size_t offset = 0;
    GLsizei stride = 0;

    bool operator==(const VertexArray&) const = default;
};

class StateCache {
public:
    void activate(GLenum unit);
    void setTexture(GLenum unit, Combiner combiner, GLuint texture);
    void setTexCoords(GLenum unit, const VertexArray& array);
    /// `secondaryColors` are also added to the pixels.
    void setVertices(const VertexArray& positions, const VertexArray& colors, const VertexArray& secondaryColors);
    /// Sets the blending, the face culling, the depth mask and the alpha test.
    void setRasterState(const Material& material);
    void stream(const gl::Buffer& buffer, std::span<const Vertex> vertices);

    /// Returns to the neutral state.
    void reset();

private:
    struct Array {
        bool isEnabled = false;
        VertexArray source;
    };

    struct Unit {
        GLuint texture = 0;
        bool isEnabled = false;
        Combiner combiner = Combiner::Off;  ///< The last that was in use. A disabled unit keeps it.
        TextureEnvironment environment;
        Array texCoords;
    };

    void activateForArrays(GLenum unit);
    void bindArrayBuffer(GLuint buffer);
    void setArray(GLenum kind, const VertexArray& wanted, Array& sent);

    std::array<Unit, std::tuple_size_v<TextureUnits>> units_{};
    GLenum activeUnit_ = 0;
    GLenum activeUnitForArrays_ = 0;
    GLuint arrayBuffer_ = 0;
    Array positions_;
    Array colors_;
    Array secondaryColors_;
    Blend blend_ = Blend::Opaque;
    bool cullsFaces_ = false;
    bool writesDepth_ = true;
    bool testsAlpha_ = false;
};

}  // namespace render

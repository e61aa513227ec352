#include "render/shading/state_cache.h"

#include "render/gl/state.h"

namespace render {
namespace {

/// Stores `wanted` in `sent`, and returns whether GL must be told.
template <typename Value>
bool replaces(const Value& wanted, Value& sent) {
    return std::exchange(sent, wanted) != wanted;
}

void applyBlendFunction(Blend blend) {
    if (blend == Blend::Alpha) glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (blend == Blend::Additive) glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    if (blend == Blend::Modulate2x) glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_ONE);
    if (blend == Blend::Subtractive) glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_COLOR);
}

}  // namespace

void StateCache::activate(GLenum unit) {
    if (replaces(unit, activeUnit_)) glActiveTexture(GL_TEXTURE0 + unit);
}

void StateCache::activateForArrays(GLenum unit) {
    if (replaces(unit, activeUnitForArrays_)) glClientActiveTexture(GL_TEXTURE0 + unit);
}

void StateCache::bindArrayBuffer(GLuint buffer) {
    if (replaces(buffer, arrayBuffer_)) glBindBuffer(GL_ARRAY_BUFFER, buffer);
}

void StateCache::stream(const gl::Buffer& buffer, std::span<const Vertex> vertices) {
    gl::stream(buffer, GL_ARRAY_BUFFER, vertices);
    arrayBuffer_ = buffer.name();
}

void StateCache::setTexture(GLenum unit, Combiner combiner, GLuint texture) {
    Unit& sent = units_[unit];
    if (replaces(combiner != Combiner::Off, sent.isEnabled)) {
        activate(unit);
        gl::setEnabled(GL_TEXTURE_2D, sent.isEnabled);
    }
    if (sent.isEnabled && replaces(combiner, sent.combiner)) {
        activate(unit);
        sent.environment.apply(combiner);
    }
    // A unit that nothing reads keeps its texture, which the next batch may well want again.
    if (texture != 0 && replaces(texture, sent.texture)) {
        activate(unit);
        glBindTexture(GL_TEXTURE_2D, texture);
    }
}

void StateCache::setArray(GLenum kind, const VertexArray& wanted, Array& sent) {
    if (replaces(wanted.buffer != 0, sent.isEnabled))
        (sent.isEnabled ? glEnableClientState : glDisableClientState)(kind);
    if (!sent.isEnabled || !replaces(wanted, sent.source)) return;
    bindArrayBuffer(wanted.buffer);
    const void* offset = gl::bufferOffset(wanted.offset);
    if (kind == GL_VERTEX_ARRAY) glVertexPointer(3, GL_FLOAT, wanted.stride, offset);
    if (kind == GL_COLOR_ARRAY) glColorPointer(4, GL_UNSIGNED_BYTE, wanted.stride, offset);
    if (kind == GL_SECONDARY_COLOR_ARRAY) glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, wanted.stride, offset);
    if (kind == GL_TEXTURE_COORD_ARRAY) glTexCoordPointer(2, GL_FLOAT, wanted.stride, offset);
}

void StateCache::setTexCoords(GLenum unit, const VertexArray& array) {
    Array& sent = units_[unit].texCoords;
    if (array == (sent.isEnabled ? sent.source : VertexArray())) return;
    activateForArrays(unit);
    setArray(GL_TEXTURE_COORD_ARRAY, array, sent);
}

void StateCache::setVertices(const VertexArray& positions, const VertexArray& colors,
                             const VertexArray& secondaryColors) {
    const bool addsSecondaryColor = secondaryColors.buffer != 0;
    if (addsSecondaryColor != secondaryColors_.isEnabled) gl::setEnabled(GL_COLOR_SUM, addsSecondaryColor);
    setArray(GL_VERTEX_ARRAY, positions, positions_);
    setArray(GL_COLOR_ARRAY, colors, colors_);
    setArray(GL_SECONDARY_COLOR_ARRAY, secondaryColors, secondaryColors_);
}

void StateCache::setRasterState(const Material& material) {
    const bool blends = material.blend != Blend::Opaque;
    if (blends != (blend_ != Blend::Opaque)) gl::setEnabled(GL_BLEND, blends);
    if (replaces(material.blend, blend_)) applyBlendFunction(blend_);
    if (replaces(!material.twoSided, cullsFaces_)) gl::setEnabled(GL_CULL_FACE, cullsFaces_);
    if (replaces(material.writesDepth, writesDepth_)) glDepthMask(writesDepth_ ? GL_TRUE : GL_FALSE);
    if (replaces(material.dropsFaintPixels, testsAlpha_)) {
        gl::setEnabled(GL_ALPHA_TEST, testsAlpha_);
        if (testsAlpha_) glAlphaFunc(GL_GREATER, Material::faintAlpha);
    }
}

void StateCache::reset() {
    // From the last unit to the first, which is then active already.
    for (auto unit = static_cast<GLenum>(units_.size()); unit-- > 0;) {
        setTexture(unit, Combiner::Off, 0);
        setTexCoords(unit, {});
        if (replaces(0U, units_[unit].texture)) {
            activate(unit);
            glBindTexture(GL_TEXTURE_2D, 0);
        }
    }
    activate(0);
    activateForArrays(0);
    setVertices({}, {}, {});
    setRasterState({.twoSided = true});
    bindArrayBuffer(0);
}

}  // namespace render

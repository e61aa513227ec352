#include "render/shading/backend.h"

#include <cstddef>
#include <glm/gtc/type_ptr.hpp>

#include "render/gl/state.h"
#include "render/gl/texture_upload.h"

namespace render {
namespace {

// NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes offsets into a buffer as pointers.
const void* bufferOffset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }

void setArrayEnabled(GLenum array, bool enabled) { (enabled ? glEnableClientState : glDisableClientState)(array); }

static_assert(offsetof(Vertex, uv) == offsetof(StaticAttributes, uv) &&
                  offsetof(Vertex, secondUv) == offsetof(StaticAttributes, secondUv),
              "setTexCoordArray uses one offset for both");

void applyBlend(Blend blend) {
    gl::setEnabled(GL_BLEND, blend != Blend::Opaque);
    if (blend == Blend::Alpha) glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (blend == Blend::Additive) glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    if (blend == Blend::Modulate2x) glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_ONE);
    if (blend == Blend::Subtractive) glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_COLOR);
}

void loadMatrix(GLenum mode, const glm::mat4& matrix) {
    glMatrixMode(mode);
    glLoadMatrixf(glm::value_ptr(matrix));
    glMatrixMode(GL_MODELVIEW);
}

/// Keeps only whether the material has each texture. Their names change far more often than the rest.
Material withoutTextureNames(Material material) {
    material.base = material.base != 0 ? 1 : 0;
    material.second = material.second != 0 ? 1 : 0;
    return material;
}

}  // namespace

Backend::Backend() {
    gl::bindClamped(black_, GL_NEAREST);
    const glm::u8vec4 black(0, 0, 0, 255);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &black);
}

void Backend::beginView(const View& view, VertexCache& cache) {
    cache_ = &cache;
    counters_.newlyCachedVertices += cache.upload();
    programs_.invalidateFog();
    glViewport(0, 0, view.frame.size.x, view.frame.size.y);
    loadMatrix(GL_PROJECTION, view.projection);
    loadMatrix(GL_MODELVIEW, view.viewMatrix);
    glFrontFace(view.mirror ? GL_CW : GL_CCW);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glDisable(GL_DITHER);
    // Fog from the depth buffer has one depth for each pixel, so an antialiased edge would get a fringe.
    gl::setEnabled(GL_MULTISAMPLE, !view.fogPlan.usesDepthPass);
    const glm::vec4 color = glm::vec4(view.fogPlan.clearColor) / 255.0f;
    glClearColor(color.r, color.g, color.b, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void Backend::draw(DrawList& list, const DrawInputs& inputs) {
    if (!list.batches().empty()) {
        glBindBuffer(GL_ARRAY_BUFFER, streamedVertices_.name());
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(list.vertices.size() * sizeof(Vertex)),
                     list.vertices.data(), GL_STREAM_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(list.indices().size_bytes()), nullptr,
                     GL_STREAM_DRAW);
        list.copySortedIndices(gl::BufferMapping(GL_ELEMENT_ARRAY_BUFFER).bytes());
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        setVertexArrays(list.batches().front().source);
        std::optional<gl::Scissor> terrainScissor;
        for (const DrawList::Run& batch : list.batches()) {
            if (!batch.material.isTerrain) terrainScissor.reset();
            if (batch.material.isTerrain && inputs.terrainRect && !terrainScissor)
                terrainScissor.emplace(*inputs.terrainRect);
            if (batch.source != source_) setVertexArrays(batch.source);
            applyMaterial(batch.material, inputs);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.indexCount), GL_UNSIGNED_INT,
                           bufferOffset(batch.firstIndex * sizeof(uint32_t)));
            counters_.triangles += batch.indexCount / 3;
            ++counters_.drawCalls;
        }
        resetState();
    }
    list.clear();
}

void Backend::setVertexArrays(VertexSource source) {
    source_ = source;
    if (source == VertexSource::Cache) {
        glBindBuffer(GL_ARRAY_BUFFER, cache_->staticBuffer());
        glVertexPointer(3, GL_FLOAT, sizeof(StaticAttributes), nullptr);
        glBindBuffer(GL_ARRAY_BUFFER, cache_->dynamicBuffer());
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(glm::u8vec4), nullptr);
        glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, sizeof(glm::u8vec4), bufferOffset(cache_->fogColorsOffset()));
    } else {
        glBindBuffer(GL_ARRAY_BUFFER, streamedVertices_.name());
        glVertexPointer(3, GL_FLOAT, sizeof(Vertex), nullptr);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Vertex), bufferOffset(offsetof(Vertex, color)));
        glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, sizeof(Vertex), bufferOffset(offsetof(Vertex, fogColor)));
    }
    for (GLenum i = 0; i < units_.size(); ++i) {
        if (units_[i].coords == TexCoords::Unused) continue;
        glClientActiveTexture(GL_TEXTURE0 + i);
        setTexCoordArray(units_[i].coords);
    }
}

void Backend::setTexCoordArray(TexCoords coords) const {
    const bool cached = source_ == VertexSource::Cache;
    setArrayEnabled(GL_TEXTURE_COORD_ARRAY, coords != TexCoords::Unused);
    if (coords == TexCoords::Fog) {
        glBindBuffer(GL_ARRAY_BUFFER, cached ? cache_->dynamicBuffer() : streamedVertices_.name());
        glTexCoordPointer(2, GL_FLOAT, cached ? sizeof(glm::vec2) : sizeof(Vertex),
                          bufferOffset(cached ? cache_->fogCoordsOffset() : offsetof(Vertex, fogCoord)));
    } else if (coords != TexCoords::Unused) {
        glBindBuffer(GL_ARRAY_BUFFER, cached ? cache_->staticBuffer() : streamedVertices_.name());
        glTexCoordPointer(
            2, GL_FLOAT, cached ? sizeof(StaticAttributes) : sizeof(Vertex),
            bufferOffset(coords == TexCoords::Second ? offsetof(Vertex, secondUv) : offsetof(Vertex, uv)));
    }
}

void Backend::applyMaterial(const Material& material, const DrawInputs& inputs) {
    const bool perPixel = material.path == FogPath::PerPixel;
    if (perPixel) {
        applyUnits({{{.texture = material.base, .coords = TexCoords::Base},
                     {.texture = material.second, .coords = TexCoords::Second}}});
    } else {
        applyUnits(unitsFor(material, inputs.fogTexture, black_.name()));
    }
    const Material state = withoutTextureNames(material);
    if (material_ == state) return;

    if (perPixel) {
        programs_.useSurface(material, *inputs.fogShader);
    } else {
        glUseProgram(0);
    }
    gl::setEnabled(GL_COLOR_SUM, material.usesSecondaryColor());
    setArrayEnabled(GL_SECONDARY_COLOR_ARRAY, material.usesSecondaryColor());
    applyBlend(material.blend);
    gl::setEnabled(GL_CULL_FACE, !material.twoSided);
    glDepthMask(material.writesDepth ? GL_TRUE : GL_FALSE);
    if (material.isReflection || (material_ && material_->isReflection)) {
        loadMatrix(GL_TEXTURE, material.isReflection ? inputs.toReflectionUv : glm::mat4(1.0f));
    }
    if (material.dropsFaintPixels != (material_ && material_->dropsFaintPixels)) {
        glAlphaFunc(GL_GREATER, Material::faintAlpha);
        gl::setEnabled(GL_ALPHA_TEST, material.dropsFaintPixels);
    }
    material_ = state;
}

void Backend::applyUnits(const TextureUnits& units) {
    for (GLenum i = 0; i < units.size(); ++i) {
        const TextureUnit& unit = units[i];
        const TextureUnit& before = units_[i];
        if (unit.combiner != before.combiner || unit.texture != before.texture) {
            glActiveTexture(GL_TEXTURE0 + i);
            glBindTexture(GL_TEXTURE_2D, unit.texture);
            if (unit.combiner != before.combiner) applyCombiner(unit.combiner);
        }
        if (unit.coords != before.coords) {
            glClientActiveTexture(GL_TEXTURE0 + i);
            setTexCoordArray(unit.coords);
        }
    }
    glActiveTexture(GL_TEXTURE0);
    glClientActiveTexture(GL_TEXTURE0);
    units_ = units;
}

void Backend::resetState() {
    applyMaterial({.twoSided = true}, {});
    material_.reset();
    glDisableClientState(GL_VERTEX_ARRAY);
    glDisableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
}

}  // namespace render

#include "render/shading/backend.h"

#include <cstddef>
#include <glm/gtc/type_ptr.hpp>

#include "render/gl/state.h"
#include "render/gl/texture_upload.h"

namespace render {
namespace {

/// Where each attribute of a batch's vertices is.
struct VertexLayout {
    VertexArray positions;
    VertexArray uvs;
    VertexArray secondUvs;
    VertexArray fogCoords;
    VertexArray colors;
    VertexArray fogColors;

    [[nodiscard]] VertexArray texCoords(TexCoords coords) const {
        switch (coords) {
            case TexCoords::Unused: break;
            case TexCoords::Base: return uvs;
            case TexCoords::Second: return secondUvs;
            case TexCoords::Fog: return fogCoords;
        }
        return {};
    }
};

VertexLayout layoutOfList(GLuint buffer) {
    const auto at = [&](size_t offset) { return VertexArray{buffer, offset, sizeof(Vertex)}; };
    return {at(offsetof(Vertex, position)), at(offsetof(Vertex, uv)),    at(offsetof(Vertex, secondUv)),
            at(offsetof(Vertex, fogCoord)), at(offsetof(Vertex, color)), at(offsetof(Vertex, fogColor))};
}

VertexLayout layoutOfCache(const VertexCache& cache) {
    const auto at = [&](size_t offset) { return VertexArray{cache.staticBuffer(), offset, sizeof(StaticAttributes)}; };
    return {at(offsetof(StaticAttributes, position)),      at(offsetof(StaticAttributes, uv)),
            at(offsetof(StaticAttributes, secondUv)),      {cache.fogCoordBuffer(), 0, sizeof(glm::vec2)},
            {cache.colorBuffer(), 0, sizeof(glm::u8vec4)}, {cache.fogColorBuffer(), 0, sizeof(glm::u8vec4)}};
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

void Backend::beginView(const View& view, VertexCaches& caches) {
    caches_ = &caches;
    state_ = {};
    counters_.newlyCachedVertices += caches.terrain.upload() + caches.objects.upload();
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

void Backend::draw(DrawList& list, const DrawInputs& inputs, const gl::Target& target) {
    if (!list.batches().empty()) {
        if (!list.vertices.empty()) state_.stream(streamedVertices_, list.vertices);
        gl::stream(indices_, GL_ELEMENT_ARRAY_BUFFER, list.sortedIndices());
        bool isInTerrainRect = false;
        for (const DrawList::Run& batch : list.batches()) {
            if (inputs.terrainRect && batch.material.isTerrain != isInTerrainRect) {
                isInTerrainRect = batch.material.isTerrain;
                (isInTerrainRect ? target.within(*inputs.terrainRect) : target).applyScissor();
            }
            applyBatch(batch, inputs);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.indexCount), GL_UNSIGNED_INT,
                           gl::bufferOffset(batch.firstIndex * sizeof(uint32_t)));
            counters_.triangles += batch.indexCount / 3;
            ++counters_.drawCalls;
        }
        if (isInTerrainRect) target.applyScissor();
        resetState();
    }
    list.clear();
}

void Backend::applyBatch(const DrawList::Run& batch, const DrawInputs& inputs) {
    const Material& material = batch.material;
    const VertexLayout layout = batch.source == VertexSource::List ? layoutOfList(streamedVertices_.name())
                                                                   : layoutOfCache(caches_->of(batch.source));
    const TextureUnits units = material.path == FogPath::PerPixel
                                   ? TextureUnits{{{.texture = material.base, .coords = TexCoords::Base},
                                                   {.texture = material.second, .coords = TexCoords::Second}}}
                                   : unitsFor(material, inputs.fogTexture, black_.name());
    for (GLenum i = 0; i < units.size(); ++i) {
        state_.setTexture(i, units[i].combiner, units[i].texture);
        state_.setTexCoords(i, layout.texCoords(units[i].coords));
    }
    state_.setVertices(layout.positions, layout.colors,
                       material.usesSecondaryColor() ? layout.fogColors : VertexArray());
    state_.setRasterState(material);
    applyProgram(material, inputs);
    applyReflectionMatrix(material.isReflection ? &inputs.toReflectionUv : nullptr);
}

void Backend::applyProgram(const Material& material, const DrawInputs& inputs) {
    std::optional<Material> wanted;
    if (material.path == FogPath::PerPixel) wanted = withoutTextureNames(material);
    if (wanted == programMaterial_) return;
    if (wanted) {
        programs_.useSurface(material, *inputs.fogShader);
    } else {
        glUseProgram(0);
    }
    programMaterial_ = wanted;
}

void Backend::applyReflectionMatrix(const glm::mat4* matrix) {
    if (hasReflectionMatrix_ == (matrix != nullptr)) return;
    hasReflectionMatrix_ = matrix != nullptr;
    state_.activate(0);
    loadMatrix(GL_TEXTURE, matrix != nullptr ? *matrix : glm::mat4(1.0f));
}

void Backend::resetState() {
    applyProgram({}, {});
    applyReflectionMatrix(nullptr);
    state_.reset();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
}

}  // namespace render

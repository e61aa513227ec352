#include "render/draw/backend.h"

#include <cstddef>
#include <glm/gtc/type_ptr.hpp>

namespace render {
namespace {

// NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes offsets into a buffer as pointers.
const void* offset(size_t bytes) { return reinterpret_cast<const void*>(bytes); }

void setArray(GLenum array, bool enabled) { (enabled ? glEnableClientState : glDisableClientState)(array); }

static_assert(offsetof(Vertex, uv) == offsetof(Form, uv) && offsetof(Vertex, secondUv) == offsetof(Form, secondUv));

void applyBlend(Blend blend) {
    gl::setEnabled(GL_BLEND, blend != Blend::Solid);
    if (blend == Blend::Alpha) glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (blend == Blend::Additive) glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    if (blend == Blend::TimesTwice) glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_ONE);
    if (blend == Blend::Subtractive) glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_COLOR);
}

void loadMatrix(GLenum mode, const glm::mat4& matrix) {
    glMatrixMode(mode);
    glLoadMatrixf(glm::value_ptr(matrix));
    glMatrixMode(GL_MODELVIEW);
}

/// All of a material but its textures, which change far more often than the rest.
Material kindOf(Material material) {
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

void Backend::begin(const View& view, VertexStore& store) {
    store_ = &store;
    store.send();
    counters_.newlyKept += store.takeSentCount();
    programs_.forgetFog();
    glViewport(0, 0, view.frame.size.x, view.frame.size.y);
    loadMatrix(GL_PROJECTION, view.projection);
    loadMatrix(GL_MODELVIEW, view.toView);
    glFrontFace(view.mirror ? GL_CW : GL_CCW);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glDisable(GL_DITHER);
    // Fog from the depth buffer has one depth for a pixel, so a mixed one would get a fringe.
    gl::setEnabled(GL_MULTISAMPLE, !view.hasFogPass());
    const bool blank = view.settings.switches.fogView && view.skyRings.empty();
    const glm::vec4 color = blank ? glm::vec4(0.0f) : glm::vec4(view.fogColor()) / 255.0f;
    glClearColor(color.r, color.g, color.b, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void Backend::draw(DrawList& list, const DrawInputs& inputs) {
    if (!list.batches().empty()) {
        glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(list.vertices.size() * sizeof(Vertex)),
                     list.vertices.data(), GL_STREAM_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(list.indices().size_bytes()), nullptr,
                     GL_STREAM_DRAW);
        list.copySortedIndices(gl::Mapping(GL_ELEMENT_ARRAY_BUFFER).bytes());
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        for (const DrawList::Batch& batch : list.batches()) {
            if (batch.kept != kept_ || &batch == list.batches().data()) pointAtVertices(batch.kept);
            apply(batch.material, inputs);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.indexCount), GL_UNSIGNED_INT,
                           offset(batch.firstIndex * sizeof(uint32_t)));
            counters_.triangles += batch.indexCount / 3;
            ++counters_.drawCalls;
        }
        restore();
    }
    list.clear();
}

void Backend::pointAtVertices(bool kept) {
    kept_ = kept;
    glBindBuffer(GL_ARRAY_BUFFER, kept ? store_->formBuffer() : vertices_.name());
    glVertexPointer(3, GL_FLOAT, kept ? sizeof(Form) : sizeof(Vertex), nullptr);
    glBindBuffer(GL_ARRAY_BUFFER, kept ? store_->tintBuffer() : vertices_.name());
    const GLsizei stride = kept ? sizeof(glm::u8vec4) : sizeof(Vertex);
    glColorPointer(4, GL_UNSIGNED_BYTE, stride, offset(kept ? 0 : offsetof(Vertex, color)));
    glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, stride, offset(kept ? store_->veilsStart() : offsetof(Vertex, veil)));
    for (GLenum i = 0; i < units_.units.size(); ++i) {
        if (units_.units[i].coordinates == Coordinates::Unused) continue;
        glClientActiveTexture(GL_TEXTURE0 + i);
        pointAt(units_.units[i].coordinates);
    }
}

void Backend::pointAt(Coordinates coordinates) const {
    setArray(GL_TEXTURE_COORD_ARRAY, coordinates != Coordinates::Unused);
    if (coordinates == Coordinates::Fog) {
        glBindBuffer(GL_ARRAY_BUFFER, kept_ ? store_->tintBuffer() : vertices_.name());
        glTexCoordPointer(2, GL_FLOAT, kept_ ? sizeof(glm::vec2) : sizeof(Vertex),
                          offset(kept_ ? store_->fogCoordsStart() : offsetof(Vertex, fogCoord)));
    } else if (coordinates != Coordinates::Unused) {
        glBindBuffer(GL_ARRAY_BUFFER, kept_ ? store_->formBuffer() : vertices_.name());
        glTexCoordPointer(2, GL_FLOAT, kept_ ? sizeof(Form) : sizeof(Vertex),
                          offset(coordinates == Coordinates::Second ? offsetof(Form, secondUv) : offsetof(Form, uv)));
    }
}

void Backend::apply(const Material& material, const DrawInputs& inputs) {
    const bool perPixel = material.path == FogPath::PerPixel;
    if (perPixel) {
        applyUnits({{{{.texture = material.base, .coordinates = Coordinates::Base},
                      {.texture = material.second, .coordinates = Coordinates::Second}}}});
    } else {
        applyUnits(planUnits(material, inputs.fogTexture, black_.name()));
    }
    const Material kind = kindOf(material);
    if (current_ == kind) return;

    if (perPixel) {
        programs_.useSurface(material, *inputs.fogShader);
    } else {
        glUseProgram(0);
    }
    const bool veiled = material.path == FogPath::Veil || material.path == FogPath::TextureAndVeil;
    gl::setEnabled(GL_COLOR_SUM, veiled);
    setArray(GL_SECONDARY_COLOR_ARRAY, veiled);
    applyBlend(material.blend);
    gl::setEnabled(GL_CULL_FACE, !material.twoSided);
    glDepthMask(material.writesDepth ? GL_TRUE : GL_FALSE);
    if (material.mirrored || (current_ && current_->mirrored)) {
        loadMatrix(GL_TEXTURE, material.mirrored ? inputs.toMirrorUv : glm::mat4(1.0f));
    }
    current_ = kind;
}

void Backend::applyUnits(const UnitPlan& plan) {
    for (GLenum i = 0; i < plan.units.size(); ++i) {
        const UnitPlan::Unit& unit = plan.units[i];
        const UnitPlan::Unit& before = units_.units[i];
        if (unit.step != before.step || unit.texture != before.texture) {
            glActiveTexture(GL_TEXTURE0 + i);
            glBindTexture(GL_TEXTURE_2D, unit.texture);
            if (unit.step != before.step) applyStep(unit.step);
        }
        if (unit.coordinates != before.coordinates) {
            glClientActiveTexture(GL_TEXTURE0 + i);
            pointAt(unit.coordinates);
        }
    }
    glActiveTexture(GL_TEXTURE0);
    glClientActiveTexture(GL_TEXTURE0);
    units_ = plan;
}

void Backend::restore() {
    apply({.twoSided = true}, {});
    current_.reset();
    glDisableClientState(GL_VERTEX_ARRAY);
    glDisableClientState(GL_COLOR_ARRAY);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
}

}  // namespace render

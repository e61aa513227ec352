#include "render/passes/wire.h"

#include <algorithm>

#include "render/passes/sky.h"

namespace render {
namespace {

float amountOf(const Stage& stage, const Material& material, const Vertex& vertex) {
    const float veiled = static_cast<float>(vertex.veil.a) / 255.0f;
    switch (material.path) {
        case FogPath::Veil: return veiled;
        case FogPath::Texture:
        case FogPath::TextureAndVeil: return glm::mix(stage.groundFog->filtered(vertex.fogCoord).a, 1.0f, veiled);
        // Where pixels get their own fog, that of the pixel at the vertex.
        default: return stage.view.settings.switches.fog ? stage.view.fog.at(vertex.position).amount : 0.0f;
    }
}

void darkenPicture() {
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glColor4f(0.03f, 0.03f, 0.05f, 0.68f);
    glRectf(-1.0f, -1.0f, 1.0f, 1.0f);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
}

}  // namespace

glm::vec3 wireColor(float amount) {
    constexpr std::array<std::array<float, 3>, 4> stops{
        {{0.2f, 0.5f, 1.0f}, {0.1f, 0.9f, 0.55f}, {1.0f, 0.9f, 0.2f}, {1.0f, 0.25f, 0.25f}}};
    const float place = std::clamp(amount, 0.0f, 1.0f) * 3.0f;
    const size_t low = std::min(static_cast<size_t>(place), size_t{2});
    const auto stop = [&](size_t i) { return glm::vec3(stops[i][0], stops[i][1], stops[i][2]); };
    return glm::mix(stop(low), stop(low + 1), place - static_cast<float>(low));
}

void WirePass::addTriangle(const Stage& stage, const Material& material, const std::array<Vertex, 3>& corners) {
    const View& view = stage.view;
    const glm::vec3 normal =
        glm::cross(corners[1].position - corners[0].position, corners[2].position - corners[0].position);
    const glm::vec3 ray = (corners[0].position + corners[1].position + corners[2].position) / 3.0f - view.origin;
    if (!material.twoSided && glm::dot(normal, ray) > 0.0f) return;
    // Small ones are faint and get no dots, or a far wood would be one blot.
    const float pixels = std::sqrt(glm::length(normal)) * view.focalLength / std::max(glm::length(ray), 1e-3f);
    const float strength = std::clamp(pixels / 24.0f, 0.15f, 1.0f) * (material.blend == Blend::Solid ? 0.7f : 0.35f);
    std::array<glm::vec3, 3> colors{};
    for (size_t k = 0; k < 3; ++k) colors[k] = wireColor(amountOf(stage, material, corners[k]));
    for (const size_t k : {0, 1, 1, 2, 2, 0}) edges_.push_back({corners[k].position, toBytes({colors[k], strength})});
    for (size_t k = 0; k < 3 && pixels > (material.blend == Blend::Solid ? 20.0f : 60.0f); ++k)
        dots_.push_back({corners[k].position, toBytes({colors[k], 1.0f})});
}

void WirePass::addBans(const View& view) {
    const auto mark = [&](const fog::SkyRing& ring, uint32_t corner) {
        const glm::vec3 direction(std::sqrt(1.0f - ring.height * ring.height) * ringCorner(corner), ring.height);
        return Mark{skyPoint(view, direction), toBytes({wireColor(ring.alpha), 1.0f})};
    };
    for (size_t i = 0; i + 1 < view.skyRings.size(); ++i) {
        for (uint32_t k = 0; k < ringCorners; ++k) {
            const Mark corner = mark(view.skyRings[i], k);
            outlines_.insert(outlines_.end(), {corner, mark(view.skyRings[i], k + 1)});
            edges_.insert(edges_.end(), {corner, mark(view.skyRings[i + 1], k)});
            dots_.push_back(corner);
        }
    }
}

void WirePass::addCells(const View& view) {
    const base::Box cube{glm::vec3(0.0f), glm::vec3(1.0f)};
    for (const fog::Cell& cell : view.scene.cells.cells()) {
        for (int i = 0; i < 24; ++i) {
            const int from = i / 3;
            const int to = from | 1 << i % 3;
            if (to == from) continue;
            for (const int corner : {from, to})
                outlines_.push_back({cell.toWorld * glm::vec4(cube.corner(corner), 1.0f), glm::u8vec4(255)});
        }
    }
}

void WirePass::describe(const Stage& stage, std::initializer_list<const DrawList*> lists) {
    for (std::vector<Mark>* marks : {&edges_, &outlines_, &dots_}) marks->clear();
    const std::vector<Vertex> kept = stage.store.vertices();
    for (const DrawList* list : lists) {
        for (const DrawList::Batch& run : list->runs()) {
            // The rest are further layers on the same triangles, and glows.
            if (run.material.role != FogRole::Mix && run.material.role != FogRole::Cover) continue;
            const std::vector<Vertex>& vertices = run.kept ? kept : list->vertices;
            const std::span<const uint32_t> indices = list->indices().subspan(run.firstIndex, run.indexCount);
            for (size_t i = 0; i < indices.size(); i += 3) {
                addTriangle(stage, run.material,
                            {vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]});
            }
        }
    }
    addBans(stage.view);
    addCells(stage.view);
}

void WirePass::draw() const {
    const auto drawAll = [](GLenum mode, const std::vector<Mark>& marks) {
        if (marks.empty()) return;
        glVertexPointer(3, GL_FLOAT, sizeof(Mark), &marks.front().position);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(Mark), &marks.front().color);
        glDrawArrays(mode, 0, static_cast<GLsizei>(marks.size()));
    };
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDepthMask(GL_FALSE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    darkenPicture();

    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    // Rings and cells show faintly through whatever is before them.
    glBlendColor(0.0f, 0.0f, 0.0f, 0.35f);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    glLineWidth(2.0f);
    drawAll(GL_LINES, outlines_);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_DEPTH_TEST);
    glLineWidth(1.0f);
    drawAll(GL_LINES, edges_);
    glLineWidth(2.0f);
    drawAll(GL_LINES, outlines_);
    glPointSize(4.0f);
    drawAll(GL_POINTS, dots_);
    glDisableClientState(GL_VERTEX_ARRAY);
    glDisableClientState(GL_COLOR_ARRAY);
    glPopAttrib();
}

}  // namespace render

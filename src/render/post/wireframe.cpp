#include "render/post/wireframe.h"

#include <algorithm>

#include "render/gl/state.h"
#include "render/passes/sky/geometry.h"

namespace render {
namespace {

float fogAmountOf(const PassContext& context, const Material& material, const Vertex& vertex) {
    const float inVertex = static_cast<float>(vertex.fogColor.a) / 255.0f;
    switch (material.path) {
        case FogPath::SecondaryColor: return inVertex;
        case FogPath::Texture:
        case FogPath::TextureAndSecondaryColor:
            return glm::mix(context.fogTexture->filtered(vertex.fogCoord).a, 1.0f, inVertex);
        // Where each pixel gets its own fog, we show that of the pixel at the vertex.
        default: return context.view.settings.switches.fog ? context.view.fog.at(vertex.position).amount : 0.0f;
    }
}

}  // namespace

glm::vec3 wireColor(float amount) {
    constexpr std::array<glm::vec3, 4> stops{
        {{0.2f, 0.5f, 1.0f}, {0.1f, 0.9f, 0.55f}, {1.0f, 0.9f, 0.2f}, {1.0f, 0.25f, 0.25f}}};
    const float position = std::clamp(amount, 0.0f, 1.0f) * 3.0f;
    const size_t low = std::min(static_cast<size_t>(position), size_t{2});
    return glm::mix(stops[low], stops[low + 1], position - static_cast<float>(low));
}

void Wireframe::addTriangle(const PassContext& context, const Material& material,
                            const std::array<Vertex, 3>& corners) {
    const View& view = context.view;
    const glm::vec3 normal =
        glm::cross(corners[1].position - corners[0].position, corners[2].position - corners[0].position);
    const glm::vec3 ray = (corners[0].position + corners[1].position + corners[2].position) / 3.0f - view.origin;
    if (!material.twoSided && glm::dot(normal, ray) > 0.0f) return;

    // Small and blended triangles are faint and get no dots, or a far wood would be one blot.
    const bool isOpaque = material.blend == Blend::Opaque;
    constexpr float fullStrengthPixels = 24.0f;
    const float minPixelsForDots = isOpaque ? 20.0f : 60.0f;
    const float pixels = std::sqrt(glm::length(normal)) * view.focalLength / std::max(glm::length(ray), 1e-3f);
    const float alpha = std::clamp(pixels / fullStrengthPixels, 0.15f, 1.0f) * (isOpaque ? 0.7f : 0.35f);
    std::array<glm::vec3, 3> colors{};
    for (size_t k = 0; k < 3; ++k) colors[k] = wireColor(fogAmountOf(context, material, corners[k]));
    for (const size_t k : {0, 1, 1, 2, 2, 0}) edges_.push_back({corners[k].position, toBytes({colors[k], alpha})});
    for (size_t k = 0; k < 3 && pixels > minPixelsForDots; ++k)
        dots_.push_back({corners[k].position, toBytes({colors[k], 1.0f})});
}

void Wireframe::addSkyRings(const View& view) {
    const std::vector<fog::SkyRing>& rings = view.fogPlan.skyRings;
    const auto pointOn = [&](const fog::SkyRing& ring, uint32_t corner) {
        const glm::vec3 direction(std::sqrt(1.0f - ring.height * ring.height) * ringCorner(corner), ring.height);
        return ColoredPoint{skyPoint(view, direction), toBytes({wireColor(ring.alpha), 1.0f})};
    };
    for (size_t i = 0; i + 1 < rings.size(); ++i) {
        for (uint32_t k = 0; k < ringCorners; ++k) {
            const ColoredPoint corner = pointOn(rings[i], k);
            outlines_.insert(outlines_.end(), {corner, pointOn(rings[i], k + 1)});
            edges_.insert(edges_.end(), {corner, pointOn(rings[i + 1], k)});
            dots_.push_back(corner);
        }
    }
}

void Wireframe::addCells(const View& view) {
    const base::Box cube{glm::vec3(0.0f), glm::vec3(1.0f)};
    for (const fog::Cell& cell : view.scene.cells.cells()) {
        // An edge joins two corners whose indices differ in one bit.
        for (int from = 0; from < 8; ++from) {
            for (const int axisBit : {1, 2, 4}) {
                if ((from & axisBit) != 0) continue;
                for (const int corner : {from, from | axisBit})
                    outlines_.push_back({cell.toWorld * glm::vec4(cube.corner(corner), 1.0f), glm::u8vec4(255)});
            }
        }
    }
}

void Wireframe::record(const PassContext& context) {
    for (std::vector<ColoredPoint>* points : {&edges_, &outlines_, &dots_}) points->clear();
    const std::vector<Vertex> terrain = context.caches.terrain.copyVertices();
    const std::vector<Vertex> objects = context.caches.objects.copyVertices();
    for (const DrawList* list : {&context.lists.opaque, &context.lists.water, &context.lists.blended}) {
        for (const DrawList::Run& run : list->runs()) {
            // Runs of other roles are glows, and further layers on the same triangles.
            if (run.material.role != FogRole::Mix && run.material.role != FogRole::Cover) continue;
            const std::vector<Vertex>& cached = run.source == VertexSource::TerrainCache ? terrain : objects;
            const std::vector<Vertex>& vertices = run.source == VertexSource::List ? list->vertices : cached;
            const std::span<const uint32_t> indices = list->indices().subspan(run.firstIndex, run.indexCount);
            for (size_t i = 0; i < indices.size(); i += 3) {
                addTriangle(context, run.material,
                            {vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]});
            }
        }
    }
    addSkyRings(context.view);
    addCells(context.view);
}

void Wireframe::draw() const {
    const auto drawAll = [](GLenum mode, const std::vector<ColoredPoint>& points) {
        if (points.empty()) return;
        glVertexPointer(3, GL_FLOAT, sizeof(ColoredPoint), &points.front().position);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(ColoredPoint), &points.front().color);
        glDrawArrays(mode, 0, static_cast<GLsizei>(points.size()));
    };
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDepthMask(GL_FALSE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0.03f, 0.03f, 0.05f, 0.68f);  // Darkens the picture.
    gl::drawFullScreenQuad();

    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    // Rings and cells show faintly through whatever is in front of them.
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

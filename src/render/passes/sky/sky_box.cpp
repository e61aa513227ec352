#include "render/passes/sky/sky_box.h"

#include <algorithm>

#include "render/passes/sky/geometry.h"

namespace render {
namespace {

struct BoxFace {
    glm::vec3 topLeft;
    glm::vec3 topRight;
    glm::vec3 bottomLeft;
};

// Seen from inside, the images are mirrored, as in the game.
// NOLINTNEXTLINE(bugprone-throwing-static-initialization): glm does not throw, but does not say so.
const std::array<BoxFace, 6> boxFaces{{{{-1, -1, 1}, {1, -1, 1}, {-1, -1, -1}},
                                       {{1, -1, 1}, {1, 1, 1}, {1, -1, -1}},
                                       {{1, 1, 1}, {-1, 1, 1}, {1, 1, -1}},
                                       {{-1, 1, 1}, {-1, -1, 1}, {-1, 1, -1}},
                                       {{-1, 1, 1}, {1, 1, 1}, {-1, -1, 1}},
                                       {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}}}};
constexpr size_t bottomFace = 5;

/// Adds quads of the sky, clipped to what lies above a ring at the height `cutoff`.
class SkyClipper {
public:
    SkyClipper(const View& view, DrawList& list, std::optional<float> cutoff) : view_(view), list_(list) {
        if (!cutoff) return;
        // Each side of the ring spans a plane with the camera.
        const float radius = std::sqrt(1.0f - *cutoff * *cutoff);
        for (uint32_t k = 0; k < ringCorners; ++k) {
            downwardNormals_[planeCount_++] =
                glm::cross(glm::vec3(radius * ringCorner(k + 1), *cutoff), glm::vec3(radius * ringCorner(k), *cutoff));
        }
    }

    /// The corners run in order around the quad.
    void addQuad(const std::array<Vertex, 4>& corners) {
        addTriangle({corners[0], corners[1], corners[2]});
        addTriangle({corners[0], corners[2], corners[3]});
    }

private:
    void addTriangle(const std::array<Vertex, 3>& corners) {
        base::Box box;
        for (const Vertex& corner : corners) box.add(corner.position);
        if (!view_.inFrustum(box)) return;
        const uint32_t first = list_.nextVertex();
        DrawList::Polygon polygon{{first, first + 1, first + 2}};
        list_.vertices.insert(list_.vertices.end(), corners.begin(), corners.end());
        for (size_t k = 0; k < planeCount_; ++k) {
            list_.clip(polygon, [&](const Vertex& vertex) {
                return glm::dot(downwardNormals_[k], vertex.position - view_.origin);
            });
        }
        list_.addPolygon(polygon);
    }

    const View& view_;
    DrawList& list_;
    std::array<glm::vec3, ringCorners> downwardNormals_{};
    size_t planeCount_ = 0;
};

bool fogCoversWholeSky(const FogPlan& plan) {
    return !plan.skyRings.empty() &&
           std::ranges::all_of(plan.skyRings, [](const fog::SkyRing& ring) { return ring.alpha >= 1.0f; });
}

float luma(glm::vec3 color) { return glm::dot(color, glm::vec3(0.3f, 0.59f, 0.11f)); }

/// The stand-in for a missing image: a gradient from the fog's colour at the horizon to a darker one overhead.
glm::vec3 standInSkyColor(const View& view, glm::vec3 direction) {
    constexpr glm::vec3 towardBlue(0.55f, 0.75f, 1.15f);
    const glm::vec3 horizon = glm::vec3(view.fogPlan.fogColor) / 255.0f;
    const glm::vec3 solid = view.settings.skyBox.solidColor;
    // Most missions leave the solid colour black or at its default, which says nothing about their sky.
    const bool solidIsMeant = solid != scene::SkyBox().solidColor && luma(solid) > 0.02f;
    glm::vec3 zenith = glm::mix(horizon, solidIsMeant ? solid : horizon * towardBlue, 0.7f);
    zenith *= std::min(1.0f, (0.85f * luma(horizon) + 0.05f) / std::max(luma(zenith), 1e-3f));
    return glm::mix(horizon, zenith, glm::smoothstep(-0.1f, 0.75f, glm::normalize(direction).z));
}

void recordBoxFace(const PassContext& context, size_t index) {
    const View& view = context.view;
    const scene::SkyBox& skyBox = view.settings.skyBox;
    const scene::TextureId id = context.sky.ids.faces[index];
    const GLuint texture = skyBox.useTextures ? context.sky.textures[id] : 0;
    const bool isStandIn = skyBox.useTextures && texture == 0;
    const glm::vec3 flatColor = texture != 0 ? glm::vec3(1.0f) : skyBox.solidColor;
    const glm::vec2 halfTexel =
        texture == 0 ? glm::vec2(0.0f)
                     : 0.5f / glm::vec2(context.sky.images[id].image.width, context.sky.images[id].image.height);
    const BoxFace& face = boxFaces[index];
    const auto corner = [&](glm::vec2 at) {
        const glm::vec3 direction =
            face.topLeft + (face.topRight - face.topLeft) * at.x + (face.bottomLeft - face.topLeft) * at.y;
        return Vertex{.position = skyPoint(view, direction),
                      .uv = glm::mix(halfTexel, 1.0f - halfTexel, at),
                      .color = toBytes({isStandIn ? standInSkyColor(view, direction) : flatColor, 1.0f})};
    };
    constexpr int gradientSteps = 12;
    const int steps = isStandIn ? gradientSteps : 1;
    const glm::vec2 step(1.0f / static_cast<float>(steps));
    SkyClipper clipper(view, context.lists.sky, skyCutoff(view.fogPlan));
    for (int i = 0; i < steps * steps; ++i) {
        const glm::vec2 cell(i % steps, i / steps);
        clipper.addQuad({corner(cell * step), corner((cell + glm::vec2(1, 0)) * step), corner((cell + 1.0f) * step),
                         corner((cell + glm::vec2(0, 1)) * step)});
    }
    context.lists.sky.endRun({{.base = texture, .role = FogRole::None, .twoSided = true, .writesDepth = false}});
}

struct CloudPoint {
    float height;  ///< As a share of the sky's radius.
    float alpha;
};

/// The engine's cloud layer is a dome of 5 x 5 points that fades out toward its rim. `steps` count from the middle.
CloudPoint cloudPointAt(glm::ivec2 steps, float domeHeight) {
    if (steps.x == 2 && steps.y == 2) return {0.15f - domeHeight, 0.0f};
    if (steps.x == 2 || steps.y == 2) return {0.05f, 0.0f};
    constexpr std::array alphas{1.0f, 0.8f, 0.593f};
    return {steps == glm::ivec2(0) ? domeHeight : domeHeight - 0.05f, alphas[steps.x + steps.y]};
}

void recordCloudLayer(const PassContext& context, GLuint texture, scene::CloudLayer layer) {
    const View& view = context.view;
    DrawList& list = context.lists.sky;
    glm::vec3 tint(1.0f);
    if (context.sky.ids.standInClouds) {
        // A little lighter than the fog, so that they suit any mission.
        tint = glm::vec3(view.fogPlan.fogColor) / 255.0f * 1.2f + 0.06f;
        layer.height = 0.4f;
    }
    constexpr double millisecondsPerTick = 32.0;
    const glm::vec2 drift(glm::fract(glm::dvec2(view.settings.skyBox.wind) *
                                     (layer.speed * view.frame.time * 1000.0 / millisecondsPerTick)));
    const float fitInCube = 1.0f / std::max(1.0f, std::abs(layer.height) + 0.15f);
    const auto corner = [&](glm::ivec2 at) {
        const CloudPoint point = cloudPointAt(glm::abs(at - 2), layer.height);
        const glm::vec2 level = (glm::vec2(at) / 2.0f - 1.0f) * glm::vec2(1.0f, -1.0f);
        return Vertex{.position = skyPoint(view, glm::vec3(level, point.height) * fitInCube),
                      .uv = glm::vec2(at) + drift,
                      .color = toBytes({tint, point.alpha})};
    };
    SkyClipper clipper(view, list, skyCutoff(view.fogPlan).value_or(0.0f));
    for (int i = 0; i < 16; ++i) {
        const glm::ivec2 cell(i % 4, i / 4);
        clipper.addQuad(
            {corner(cell), corner(cell + glm::ivec2(0, 1)), corner(cell + 1), corner(cell + glm::ivec2(1, 0))});
    }
    list.endRun({blendedMaterial(Blend::Alpha, FogRole::None, texture)});
}

}  // namespace

void recordSkyBox(const PassContext& context) {
    const View& view = context.view;
    if (fogCoversWholeSky(view.fogPlan)) return;
    const bool drawsBottom = view.settings.skyBox.drawBottom && !skyCutoff(view.fogPlan);
    for (size_t index = 0; index < (drawsBottom ? boxFaces.size() : bottomFace); ++index) recordBoxFace(context, index);
}

void recordClouds(const PassContext& context) {
    const View& view = context.view;
    if (!view.settings.switches.skyTextures || fogCoversWholeSky(view.fogPlan)) return;
    for (size_t layer = 0; layer < context.sky.ids.clouds.size(); ++layer) {
        const GLuint texture = context.sky.textures[context.sky.ids.clouds[layer]];
        if (texture != 0) recordCloudLayer(context, texture, view.settings.skyBox.clouds[layer]);
    }
}

}  // namespace render

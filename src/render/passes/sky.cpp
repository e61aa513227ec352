#include "render/passes/sky.h"

#include <algorithm>

namespace render {
namespace {

struct Face {
    glm::vec3 topLeft;
    glm::vec3 topRight;
    glm::vec3 bottomLeft;
};

// Seen from inside the pictures are mirrored, as in the game.
// NOLINTNEXTLINE(bugprone-throwing-static-initialization): glm does not throw, but does not say so.
const std::array<Face, 6> faces{{{{-1, -1, 1}, {1, -1, 1}, {-1, -1, -1}},
                                 {{1, -1, 1}, {1, 1, 1}, {1, -1, -1}},
                                 {{1, 1, 1}, {-1, 1, 1}, {1, 1, -1}},
                                 {{-1, 1, 1}, {-1, -1, 1}, {-1, 1, -1}},
                                 {{-1, 1, 1}, {1, 1, 1}, {-1, -1, 1}},
                                 {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}}}};
constexpr size_t bottomFace = 5;

/// Adds triangles of the sky, cut off at its floor.
class SkyWriter {
public:
    SkyWriter(const View& view, DrawList& list, std::optional<float> floor) : view_(view), list_(list) {
        if (!floor) return;
        const float radius = std::sqrt(1.0f - *floor * *floor);
        for (uint32_t k = 0; k < ringCorners; ++k) {
            downwards_[planes_++] =
                glm::cross(glm::vec3(radius * ringCorner(k + 1), *floor), glm::vec3(radius * ringCorner(k), *floor));
        }
    }

    /// Corners in order around it.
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
        DrawList::Outline outline{{first, first + 1, first + 2}};
        list_.vertices.insert(list_.vertices.end(), corners.begin(), corners.end());
        for (size_t k = 0; k < planes_; ++k) {
            list_.cut(outline,
                      [&](const Vertex& vertex) { return glm::dot(downwards_[k], vertex.position - view_.origin); });
        }
        list_.addOutline(outline);
    }

    const View& view_;
    DrawList& list_;
    std::array<glm::vec3, ringCorners> downwards_{};
    size_t planes_ = 0;
};

float brightness(glm::vec3 color) { return glm::dot(color, glm::vec3(0.3f, 0.59f, 0.11f)); }

/// What stands in for a missing picture: from the fog's colour at the horizon to a deeper one overhead.
glm::vec3 standInColor(const View& view, glm::vec3 direction) {
    const glm::vec3 horizon = glm::vec3(view.fogColor()) / 255.0f;
    const glm::vec3 solid = view.settings.skyBox.solidColor;
    // Most missions leave the solid colour at a default that says nothing.
    const bool meant = solid != scene::SkyBox().solidColor && brightness(solid) > 0.02f;
    glm::vec3 zenith = glm::mix(horizon, meant ? solid : horizon * glm::vec3(0.55f, 0.75f, 1.15f), 0.7f);
    zenith *= std::min(1.0f, (0.85f * brightness(horizon) + 0.05f) / std::max(brightness(zenith), 1e-3f));
    return glm::mix(horizon, zenith, glm::smoothstep(-0.1f, 0.75f, glm::normalize(direction).z));
}

void addFace(const View& view, const SceneTextures& textures, size_t index, DrawList& list) {
    const scene::SkyBox& sky = view.settings.skyBox;
    const scene::TextureId id = view.scene.sky.faces[index];
    const bool blank = view.settings.switches.fogView;
    const GLuint texture = sky.useTextures && !blank ? textures[id] : 0;
    const bool graded = sky.useTextures && !blank && texture == 0;
    const glm::vec2 inset =
        texture == 0 ? glm::vec2(0.0f)
                     : 0.5f / glm::vec2(view.scene.textures[id].image.width, view.scene.textures[id].image.height);
    const Face& face = faces[index];
    const auto corner = [&](glm::vec2 at) {
        const glm::vec3 direction =
            face.topLeft + (face.topRight - face.topLeft) * at.x + (face.bottomLeft - face.topLeft) * at.y;
        const glm::vec3 color = blank          ? glm::vec3(0.0f)
                                : graded       ? standInColor(view, direction)
                                : texture != 0 ? glm::vec3(1.0f)
                                               : sky.solidColor;
        return Vertex{.position = skyPoint(view, direction),
                      .uv = glm::mix(inset, 1.0f - inset, at),
                      .color = toBytes({color, 1.0f})};
    };
    const int steps = graded ? 12 : 1;
    const glm::vec2 step(1.0f / static_cast<float>(steps));
    SkyWriter writer(view, list, skyFloor(view));
    for (int i = 0; i < steps * steps; ++i) {
        const glm::vec2 cell(i % steps, i / steps);
        writer.addQuad({corner(cell * step), corner((cell + glm::vec2(1, 0)) * step), corner((cell + 1.0f) * step),
                        corner((cell + glm::vec2(0, 1)) * step)});
    }
    list.endRun({.base = texture, .role = FogRole::None, .twoSided = true, .writesDepth = false});
}

/// Height and alpha of a point of a cloud layer's 5 x 5 grid, by its steps from the middle.
glm::vec2 cloudPoint(glm::ivec2 steps, float height) {
    if (steps.x == 2 && steps.y == 2) return {0.15f - height, 0.0f};
    if (steps.x == 2 || steps.y == 2) return {0.05f, 0.0f};
    constexpr std::array alphas{1.0f, 0.8f, 0.593f};
    return {steps == glm::ivec2(0) ? height : height - 0.05f, alphas[steps.x + steps.y]};
}

void addClouds(const View& view, GLuint texture, scene::CloudLayer layer, DrawList& list) {
    glm::vec3 tint(1.0f);
    if (view.scene.sky.standInClouds) {
        tint = glm::vec3(view.fogColor()) / 255.0f * 1.2f + 0.06f;
        layer.height = 0.4f;
    }
    const glm::vec2 offset(
        glm::fract(glm::dvec2(view.settings.skyBox.wind) * (layer.speed * view.frame.time * 1000.0 / 32.0)));
    const float shrink = 1.0f / std::max(1.0f, std::abs(layer.height) + 0.15f);
    const auto corner = [&](glm::ivec2 at) {
        const glm::vec2 point = cloudPoint(glm::abs(at - 2), layer.height);
        const glm::vec2 level = (glm::vec2(at) / 2.0f - 1.0f) * glm::vec2(1.0f, -1.0f);
        return Vertex{.position = skyPoint(view, glm::vec3(level, point.x) * shrink),
                      .uv = glm::vec2(at) + offset,
                      .color = toBytes({tint, point.y})};
    };
    SkyWriter writer(view, list, skyFloor(view).value_or(0.0f));
    for (int i = 0; i < 16; ++i) {
        const glm::ivec2 cell(i % 4, i / 4);
        writer.addQuad(
            {corner(cell), corner(cell + glm::ivec2(0, 1)), corner(cell + 1), corner(cell + glm::ivec2(1, 0))});
    }
    list.endRun(blended(Blend::Alpha, FogRole::None, texture));
}

}  // namespace

void addSky(const View& view, const SceneTextures& textures, DrawList& list) {
    const auto solid = [](const fog::SkyRing& ring) { return ring.alpha >= 1.0f; };
    if (!view.skyRings.empty() && std::ranges::all_of(view.skyRings, solid)) return;

    const bool bottom = !skyFloor(view) && (view.settings.skyBox.drawBottom || view.settings.switches.fogView);
    for (size_t index = 0; index < (bottom ? faces.size() : bottomFace); ++index) addFace(view, textures, index, list);
    for (size_t layer = 0; layer < view.scene.sky.clouds.size() && !view.settings.switches.fogView; ++layer) {
        const GLuint texture = textures[view.scene.sky.clouds[layer]];
        if (texture != 0) addClouds(view, texture, view.settings.skyBox.clouds[layer], list);
    }
}

}  // namespace render

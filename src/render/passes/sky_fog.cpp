#include <algorithm>
#include <numbers>

#include "render/passes/sky.h"

namespace render {
namespace {

/// A ring around the camera, as its radius and height, and the fog on it.
struct Ring {
    glm::vec2 place;
    float alpha;
};

Ring onSphere(float height, float alpha) {
    return {{std::sqrt(std::max(1.0f - height * height, 0.0f)), height}, alpha};
}

/// Rings of `segments` vertices each, joined into a surface from the first to the last.
class RingWriter {
public:
    RingWriter(const Stage& stage, DrawList& list, uint32_t segments)
        : view_(stage.view), culler_(stage.culler), list_(list), segments_(segments) {}

    void add(glm::vec2 place, glm::vec4 color) {
        const uint32_t first = list_.nextVertex();
        for (uint32_t k = 0; k < segments_; ++k) {
            list_.vertices.push_back(
                {.position = skyPoint(view_, {place.x * ringCorner(k, segments_), place.y}), .color = toBytes(color)});
        }
        for (uint32_t k = 0; k < segments_ && alphaBefore_ && *alphaBefore_ + color.a > 0.0f; ++k) {
            const uint32_t next = (k + 1) % segments_;
            base::Box box;
            for (const uint32_t corner : {first - segments_ + k, first - segments_ + next, first + next, first + k}) {
                box.add(list_.vertices[corner].position);
            }
            if (culler_.isOutOfSight(box)) continue;
            list_.addTriangle(first - segments_ + k, first - segments_ + next, first + next);
            list_.addTriangle(first - segments_ + k, first + next, first + k);
        }
        alphaBefore_ = color.a;
    }

private:
    const View& view_;
    const Culler& culler_;
    DrawList& list_;
    uint32_t segments_;
    std::optional<float> alphaBefore_;
};

class BanPainter {
public:
    BanPainter(const Stage& stage, DrawList& list)
        : view_(stage.view),
          groundFog_(view_.scene.terrain ? stage.groundFog : nullptr),
          writer_(stage, list, ringCorners) {}

    void paint(const std::vector<Ring>& rings) {
        writer_.add(rings.front().place, colorOf(rings.front()));
        for (size_t i = 1; i < rings.size(); ++i) paintUpTo(rings[i - 1], rings[i], 0);
    }

private:
    /// Under specialFog, the colour that ground at the edge of sight has in that direction, so that no seam shows.
    [[nodiscard]] glm::vec3 fogColorAt(float rise) const {
        const fog::TribesFog* tribes = view_.fog.model().tribes();
        if (tribes == nullptr || !tribes->blendsColors()) return glm::vec3(view_.fogColor()) / 255.0f;
        const float z = view_.origin.z + rise;
        if (groundFog_ == nullptr || z < view_.scene.heightRange.low || z > view_.scene.heightRange.high) {
            return tribes->sample(view_.drawDistance, rise).color;
        }
        return groundFog_->filtered({0.0f, view_.textureAxes->getFogCoordPair(0.0f, z).y});
    }

    [[nodiscard]] glm::vec4 colorOf(const Ring& ring) const {
        const float sine = ring.place.y / glm::length(ring.place);
        fog::Sample sample{fogColorAt(sine * view_.drawDistance), ring.alpha};
        if (view_.mirror) {
            // The rings are those that the water sees, and the way to the water has fog too.
            const float drop = view_.mirror->height - view_.origin.z;
            const float distance = drop / std::max(sine, 1e-4f);
            const float slant = std::max(std::sqrt(1.0f - std::min(sine * sine, 1.0f)), 0.0f);
            const float ahead = slant * glm::length(glm::vec2(view_.fog.axis())) + sine * view_.fog.axis().z;
            sample = fog::over(view_.fog.model().sample({distance, drop, distance * ahead}), sample);
        }
        return {sample.color, sample.amount};
    }

    /// Adds rings between two wherever the colour is not a straight blend of theirs.
    void paintUpTo(const Ring& low, const Ring& high, int depth) {
        const auto between = [&](float share) {
            return Ring{glm::mix(low.place, high.place, share), glm::mix(low.alpha, high.alpha, share)};
        };
        const glm::vec4 lowColor = colorOf(low);
        const glm::vec4 highColor = colorOf(high);
        const bool straight = std::ranges::all_of(std::array{0.1f, 0.3f, 0.5f, 0.7f, 0.9f}, [&](float share) {
            const glm::vec4 error = glm::abs(colorOf(between(share)) - glm::mix(lowColor, highColor, share));
            return glm::all(glm::lessThan(error, glm::vec4(0.8f / 255.0f)));
        });
        constexpr int deepest = 8;
        if (straight || depth == deepest) return writer_.add(high.place, highColor);
        paintUpTo(low, between(0.5f), depth + 1);
        paintUpTo(between(0.5f), high, depth + 1);
    }

    const View& view_;
    const fog::FogTexture* groundFog_;
    RingWriter writer_;
};

void addBans(const Stage& stage, DrawList& list) {
    const View& view = stage.view;
    const fog::SkyRing& lowest = view.skyRings.front();
    std::vector<Ring> rings;
    if (view.skyIsFlatBelowRings() && skyFloor(view)) {
        // The cleared picture is that colour already. This covers the sky's lower edge.
        if (lowest.height > 0.0f) rings.push_back(onSphere(lowest.height * 0.985f, 1.0f));
    } else {
        for (const float height : {-1.0f, -0.5f, -0.25f, -0.12f, 0.0f}) {
            if (height < lowest.height) rings.push_back(onSphere(height, lowest.alpha));
        }
    }
    for (const fog::SkyRing& ring : view.skyRings) rings.push_back(onSphere(ring.height, ring.alpha));
    BanPainter(stage, list).paint(rings);
    list.endRun(blended(Blend::Alpha, FogRole::None));
}

}  // namespace

void addSkyFog(const Stage& stage, DrawList& list) {
    const View& view = stage.view;
    if (!view.skyRings.empty()) addBans(stage, list);
    if (view.scene.cells.cells().empty() || !view.settings.switches.fog) return;

    const uint32_t first = list.nextVertex();
    constexpr int rings = 24;
    RingWriter writer(stage, list, 2 * rings);
    for (int i = 0; i <= rings; ++i) {
        const float angle = std::numbers::pi_v<float> * static_cast<float>(i) / rings;
        writer.add({std::sin(angle), -std::cos(angle)}, glm::vec4(1.0f));
    }
    for (Vertex& vertex : list.verticesFrom(first)) vertex.color = glm::u8vec4(0);
    const Material material = blended(Blend::Alpha, FogRole::CellsOnly);
    stage.fogger.fogVertices(list.verticesFrom(first), material);
    list.endRun(stage.fogger.finish(material));
}

}  // namespace render

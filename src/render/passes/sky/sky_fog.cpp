#include "render/passes/sky/sky_fog.h"

#include <algorithm>
#include <numbers>

#include "render/passes/sky/geometry.h"

namespace render {
namespace {

/// A level ring round the camera. Lengths are shares of the sky's radius.
struct Ring {
    float radius = 0.0f;
    float height = 0.0f;
    float alpha = 0.0f;

    [[nodiscard]] static Ring onSphere(float height, float alpha) {
        return {std::sqrt(std::max(1.0f - height * height, 0.0f)), height, alpha};
    }
    [[nodiscard]] static Ring between(const Ring& low, const Ring& high, float share) {
        return {glm::mix(low.radius, high.radius, share), glm::mix(low.height, high.height, share),
                glm::mix(low.alpha, high.alpha, share)};
    }
};

/// Joins each ring that it is given to the one before, with a strip of quads.
class RingMesh {
public:
    RingMesh(const PassContext& context, uint32_t corners) : context_(context), corners_(corners) {}

    void add(const Ring& ring, glm::vec4 color) {
        DrawList& list = context_.lists.sky;
        const uint32_t first = list.nextVertex();
        for (uint32_t k = 0; k < corners_; ++k) {
            list.vertices.push_back(
                {.position = skyPoint(context_.view, {ring.radius * ringCorner(k, corners_), ring.height}),
                 .color = toBytes(color)});
        }
        const bool stripShows = previousAlpha_ && *previousAlpha_ + color.a > 0.0f;
        for (uint32_t k = 0; stripShows && k < corners_; ++k) {
            const uint32_t next = (k + 1) % corners_;
            const std::array quad{first - corners_ + k, first - corners_ + next, first + next, first + k};
            base::Box box;
            for (const uint32_t corner : quad) box.add(list.vertices[corner].position);
            if (context_.culler.isOccluded(box)) continue;
            list.addTriangle(quad[0], quad[1], quad[2]);
            list.addTriangle(quad[0], quad[2], quad[3]);
        }
        previousAlpha_ = color.a;
    }

private:
    const PassContext& context_;
    uint32_t corners_;
    std::optional<float> previousAlpha_;
};

/// Colours rings by the fog in their direction. Under specialFog and in a mirrored view that colour is not linear
/// between two rings, so each strip is subdivided until interpolation is off by less than one level.
class RingPainter {
public:
    explicit RingPainter(const PassContext& context)
        : view_(context.view),
          terrainFog_(view_.scene.terrain ? context.fogTexture : nullptr),
          mesh_(context, ringCorners) {}

    void paint(const std::vector<Ring>& rings) {
        mesh_.add(rings.front(), colorOf(rings.front()));
        for (size_t i = 1; i < rings.size(); ++i) subdivide(rings[i - 1], rings[i], 0);
    }

private:
    /// The colour that terrain at the draw distance has, `rise` metres above the camera, so that no seam shows.
    [[nodiscard]] glm::vec3 fogColorAt(float rise) const {
        const FogPlan& plan = view_.fogPlan;
        if (!plan.colorVariesWithHeight) return glm::vec3(plan.fogColor) / 255.0f;
        const float z = view_.origin.z + rise;
        if (terrainFog_ == nullptr || z < view_.scene.heightRange.low || z > view_.scene.heightRange.high) {
            return view_.fog.model().sample({view_.drawDistance, rise}).color;
        }
        return terrainFog_->filtered({0.0f, plan.textureAxes->getFogCoordPair(0.0f, z).y});
    }

    [[nodiscard]] glm::vec4 colorOf(const Ring& ring) const {
        const float sine = ring.height / glm::length(glm::vec2(ring.radius, ring.height));
        fog::Sample sample{fogColorAt(sine * view_.drawDistance), ring.alpha};
        if (view_.mirror) {
            // The rings are those that the water sees, and the way from the camera to the water has fog too.
            const float drop = view_.mirror->height - view_.origin.z;
            const float distance = drop / std::max(sine, 1e-4f);
            const float cosine = std::sqrt(1.0f - std::min(sine * sine, 1.0f));
            const float depthPerMetre = cosine * glm::length(glm::vec2(view_.fog.axis())) + sine * view_.fog.axis().z;
            sample = fog::over(view_.fog.model().sample({distance, drop, distance * depthPerMetre}), sample);
        }
        return {sample.color, sample.amount};
    }

    /// Adds the rings above `low`, up to and including `high`.
    void subdivide(const Ring& low, const Ring& high, int depth) {
        constexpr float maxError = 0.8f / 255.0f;
        constexpr int maxDepth = 8;
        const glm::vec4 lowColor = colorOf(low);
        const glm::vec4 highColor = colorOf(high);
        const bool isLinear = std::ranges::all_of(std::array{0.1f, 0.3f, 0.5f, 0.7f, 0.9f}, [&](float share) {
            const glm::vec4 error =
                glm::abs(colorOf(Ring::between(low, high, share)) - glm::mix(lowColor, highColor, share));
            return glm::all(glm::lessThan(error, glm::vec4(maxError)));
        });
        if (isLinear || depth == maxDepth) return mesh_.add(high, highColor);
        const Ring middle = Ring::between(low, high, 0.5f);
        subdivide(low, middle, depth + 1);
        subdivide(middle, high, depth + 1);
    }

    const View& view_;
    const fog::FogTexture* terrainFog_;
    RingMesh mesh_;
};

}  // namespace

void recordSkyRings(const PassContext& context) {
    const FogPlan& plan = context.view.fogPlan;
    if (plan.skyRings.empty()) return;
    const fog::SkyRing& lowest = plan.skyRings.front();
    std::vector<Ring> rings;
    if (plan.skyIsClearColorBelowRings && skyCutoff(plan)) {
        // The cleared framebuffer has the right colour already, so only the sky's cut edge needs covering.
        if (lowest.height > 0.0f) rings.push_back(Ring::onSphere(lowest.height * cutoffCoverShare, 1.0f));
    } else {
        // The lowest ring's fog goes on down to the nadir.
        for (const float height : {-1.0f, -0.5f, -0.25f, -0.12f, 0.0f}) {
            if (height < lowest.height) rings.push_back(Ring::onSphere(height, lowest.alpha));
        }
    }
    for (const fog::SkyRing& ring : plan.skyRings) rings.push_back(Ring::onSphere(ring.height, ring.alpha));
    RingPainter(context).paint(rings);
    context.lists.sky.endRun({blendedMaterial(Blend::Alpha, FogRole::None)});
}

// A clear sphere round the camera gets the cells' fog, as any other surface would.
void recordCellsOverSky(const PassContext& context) {
    if (!context.view.fogPlan.hasCells) return;
    DrawList& list = context.lists.sky;
    const uint32_t first = list.nextVertex();
    constexpr int strips = 24;
    RingMesh sphere(context, 2 * strips);
    for (int i = 0; i <= strips; ++i) {
        const float angle = std::numbers::pi_v<float> * static_cast<float>(i) / strips;
        sphere.add({std::sin(angle), -std::cos(angle)}, glm::vec4(1.0f));
    }
    for (Vertex& vertex : list.verticesFrom(first)) vertex.color = glm::u8vec4(0);
    const Material material = blendedMaterial(Blend::Alpha, FogRole::CellsOnly);
    context.fog.fogEachVertex(list.verticesFrom(first), material);
    list.endRun({context.fog.withFog(material)});
}

}  // namespace render

#include "scene/light/shadow_grid.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace scene {
namespace {

/// Past this many, further interiors cast no shadow.
constexpr size_t maxCasters = 1'000'000;

/// Metres. Neighbouring surfaces overlap by this much, so that no ray slips between them.
constexpr float casterOverlap = 1e-3f;

/// No editor makes a surface with more. A damaged file could, and would then take quadratic time.
constexpr size_t maxCornersChecked = 32;

constexpr int groundSamples = 64;
constexpr uint64_t allSamples = ~uint64_t{0};

/// Returns a bit for each sample of the unit square at which `start + slope . (s, t)` is positive. The samples form a
/// lattice in which no two share an s or a t, so that an edge along either is resolved finely.
uint64_t samplesAbove(float start, glm::vec2 slope) {
    if (start + std::min(slope.x, 0.0f) + std::min(slope.y, 0.0f) > 0.0f) return allSamples;
    if (start + std::max(slope.x, 0.0f) + std::max(slope.y, 0.0f) <= 0.0f) return 0;
    constexpr int latticeStride = 19;
    uint64_t bits = 0;
    for (int i = 0; i < groundSamples; ++i) {
        const glm::vec2 sample = glm::vec2(i, i * latticeStride % groundSamples) + 0.5f;
        bits |= (start * groundSamples + glm::dot(slope, sample) > 0.0f ? uint64_t{1} : 0U) << i;
    }
    return bits;
}

}  // namespace

ShadowGrid::ShadowGrid(const Scene& scene, glm::vec3 direction) {
    const Pose view = Pose::looking({}, direction);
    toSunView_ = glm::transpose(glm::mat3(view.right(), view.up(), view.forward()));
    for (const InteriorInstance& instance : scene.interiors) {
        if (casters_.size() > maxCasters) break;
        if (instance.moves) continue;
        const formats::Interior& interior = *scene.interiorModels[instance.model].interior;
        for (size_t level = 0; level < interior.levels.size(); ++level) addLevel(interior, {&instance, level});
    }
    if (!casters_.empty()) fillCells();
}

void ShadowGrid::addLevel(const formats::Interior& interior, LevelOf owner) {
    const glm::mat4 toView = glm::mat4(toSunView_) * owner.instance->toWorld;
    const glm::mat3 toViewNormal = glm::transpose(glm::inverse(glm::mat3(toView)));
    const bool last = owner.level + 1 == interior.levels.size();
    std::vector<glm::vec3> outline;
    for (const formats::InteriorSurface& surface : interior.surfacesOf(owner.level)) {
        if (!surface.outsideVisible) continue;
        // A solid's sunward faces shade all that its others would. The engine also skips those that the light grazes.
        const glm::vec3 normal = glm::normalize(toViewNormal * surface.normal);
        if (!(normal.z <= -minSunCosine)) continue;
        // A strip's even vertices run up one side of the surface, and its odd ones up the other.
        const std::span<const formats::InteriorVertex> strip = interior.stripOf(surface);
        outline.resize(strip.size());
        for (size_t k = 0; k < strip.size(); ++k)
            outline[k % 2 == 0 ? k / 2 : strip.size() - 1 - k / 2] = toView * glm::vec4(strip[k].position, 1.0f);
        addCaster(outline, normal, owner, last);
    }
}

void ShadowGrid::addCaster(std::span<const glm::vec3> outline, glm::vec3 normal, LevelOf owner, bool last) {
    Caster caster{.firstEdge = static_cast<uint32_t>(edges_.size()), .owner = owner, .last = last};
    for (const glm::vec3 corner : outline) caster.bounds.add(corner);
    const auto cornerAt = [&](size_t k) { return glm::vec2(outline[k % outline.size()] - caster.bounds.min); };
    float area = 0.0f;
    for (size_t k = 0; k < outline.size(); ++k)
        area += (cornerAt(k).x * cornerAt(k + 1).y - cornerAt(k).y * cornerAt(k + 1).x) / 2.0f;
    if (!(std::abs(area) > 1e-3f && std::abs(area) < 1e12f)) return;

    for (size_t k = 0; k < outline.size(); ++k) {
        const glm::vec2 edge = cornerAt(k + 1) - cornerAt(k);
        if (glm::length(edge) < casterOverlap) continue;
        const glm::vec2 inward = glm::normalize(glm::vec2(-edge.y, edge.x)) * glm::sign(area);
        // Rounding can turn a short edge, so each is moved out until it cuts off no corner.
        float nearest = glm::dot(inward, cornerAt(k));
        for (size_t other = 0; other < std::min(outline.size(), maxCornersChecked); ++other)
            nearest = std::min(nearest, glm::dot(inward, cornerAt(other)));
        edges_.emplace_back(inward, casterOverlap - nearest);
        ++caster.edgeCount;
    }
    const glm::vec2 slope = -glm::vec2(normal) / normal.z;
    caster.depth = {slope, outline.front().z - glm::dot(slope, cornerAt(0))};
    bounds_.add(caster.bounds);
    casters_.push_back(caster);
}

glm::ivec2 ShadowGrid::cellAt(glm::vec2 point) const {
    return glm::clamp((point - glm::vec2(bounds_.min)) / cellSize_, glm::vec2(0.0f), glm::vec2(cells_ - 1));
}

void ShadowGrid::fillCells() {
    double area = 0.0;
    for (const Caster& caster : casters_) area += double{caster.bounds.size().x} * caster.bounds.size().y;
    // As fine as bounds on the number of cells and of their members allow.
    const glm::vec2 extent(bounds_.size());
    cellSize_ = std::max({1.5f, extent.x / 1024.0f, extent.y / 1024.0f, static_cast<float>(std::sqrt(area / 4e6))});
    cells_ = glm::ivec2(extent / cellSize_) + 1;

    cellStarts_.assign(static_cast<size_t>(cells_.x) * cells_.y + 1, 0);
    for (const Caster& caster : casters_)
        cellsUnder(caster.bounds).forEach([&](int x, int y) { ++cellStarts_[y * cells_.x + x]; });
    std::partial_sum(cellStarts_.begin(), cellStarts_.end(), cellStarts_.begin());
    members_.resize(cellStarts_.back());
    // Each cell fills from its end, so its members come nearest the sun first.
    std::ranges::sort(casters_, std::greater(), [](const Caster& caster) { return caster.bounds.min.z; });
    for (uint32_t i = 0; i < casters_.size(); ++i) {
        cellsUnder(casters_[i].bounds).forEach([&](int x, int y) { members_[--cellStarts_[y * cells_.x + x]] = i; });
    }
}

bool ShadowGrid::shades(glm::vec3 point, LevelOf on) const {
    const glm::vec3 seen = toSunView_ * point;
    if (!overlapsCasters({seen, seen})) return false;
    for (const uint32_t member : membersOf(cellAt(seen))) {
        const Caster& caster = casters_[member];
        if (caster.bounds.min.z >= seen.z) break;
        if (caster.owner.instance == on.instance ? caster.owner.level != on.level : !caster.last) continue;
        const glm::vec3 at(glm::vec2(seen - caster.bounds.min), 1.0f);
        if (glm::dot(caster.depth, at) < seen.z &&
            std::ranges::all_of(edgesOf(caster), [&](glm::vec3 edge) { return glm::dot(edge, at) > 0.0f; }))
            return true;
    }
    return false;
}

uint64_t ShadowGrid::samplesShadedBy(const Caster& caster, const Parallelogram& ground) const {
    const glm::vec3 corner(glm::vec2(ground.corner - caster.bounds.min), 1.0f);
    const auto slopeOf = [&](glm::vec2 gradient) {
        return glm::vec2(glm::dot(gradient, glm::vec2(ground.edges[0])),
                         glm::dot(gradient, glm::vec2(ground.edges[1])));
    };
    uint64_t inLine = allSamples;
    for (const glm::vec3 edge : edgesOf(caster)) {
        inLine &= samplesAbove(glm::dot(edge, corner), slopeOf(edge));
        if (inLine == 0) return 0;
    }
    // The engine counts ground that is this near to a surface, in metres, as in front of it.
    constexpr float onSurface = 0.005f;
    const uint64_t behind = samplesAbove(ground.corner.z - glm::dot(caster.depth, corner) - onSurface,
                                         glm::vec2(ground.edges[0].z, ground.edges[1].z) - slopeOf(caster.depth));
    return (inLine & behind) != 0 ? inLine : 0;
}

float ShadowGrid::litShareOf(const Parallelogram& ground) const {
    const Parallelogram seen{toSunView_ * ground.corner, {toSunView_ * ground.edges[0], toSunView_ * ground.edges[1]}};
    const base::Box box{seen.corner + glm::min(seen.edges[0], 0.0f) + glm::min(seen.edges[1], 0.0f),
                        seen.corner + glm::max(seen.edges[0], 0.0f) + glm::max(seen.edges[1], 0.0f)};
    if (!overlapsCasters(box)) return 1.0f;
    uint64_t shaded = 0;
    cellsUnder(box).forEach([&](int x, int y) {
        for (const uint32_t member : membersOf({x, y})) {
            const Caster& caster = casters_[member];
            if (shaded == allSamples || caster.bounds.min.z >= box.max.z) break;
            // A caster that spans several of the cells is taken in the first of them alone.
            if (caster.last && cellAt(glm::max(caster.bounds.min, box.min)) == glm::ivec2(x, y))
                shaded |= samplesShadedBy(caster, seen);
        }
    });
    return static_cast<float>(std::popcount(~shaded)) / groundSamples;
}

}  // namespace scene

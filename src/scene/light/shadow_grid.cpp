#include "scene/light/shadow_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace scene {
namespace {

/// Past this many, further interiors cast no shadow.
constexpr size_t maxCasters = 2'000'000;

}  // namespace

ShadowGrid::ShadowGrid(const Scene& scene, glm::vec3 direction) {
    const Pose view = Pose::looking({}, direction);
    toSunView_ = glm::transpose(glm::mat3(view.right(), view.up(), view.forward()));
    for (const InteriorInstance& instance : scene.interiors) {
        if (casters_.size() > maxCasters) break;
        if (instance.moves) continue;
        const formats::Interior& interior = *scene.interiorModels[instance.model].interior;
        for (size_t level = 0; level < interior.levels.size(); ++level)
            addLevel(interior, {&instance, level}, direction);
    }
    if (!casters_.empty()) fillCells();
}

void ShadowGrid::addLevel(const formats::Interior& interior, LevelOf owner, glm::vec3 direction) {
    const glm::mat4 toView = glm::mat4(toSunView_) * owner.instance->toWorld;
    const glm::vec3 localDirection = glm::inverse(glm::mat3(owner.instance->toWorld)) * direction;
    const bool last = owner.level + 1 == interior.levels.size();
    for (const formats::InteriorSurface& surface : interior.surfacesOf(owner.level)) {
        // A solid's sunward faces shade all that its others would.
        if (!surface.outsideVisible || glm::dot(surface.normal, localDirection) >= 0.0f) continue;
        const auto corner = [&](uint32_t k) {
            return glm::vec3(toView * glm::vec4(interior.stripOf(surface)[k].position, 1.0f));
        };
        for (uint32_t k = 2; k < surface.vertexCount; ++k)
            addCaster(corner(k - 2), corner(k - 1), corner(k), owner, last);
    }
}

void ShadowGrid::addCaster(glm::vec3 a, glm::vec3 b, glm::vec3 c, LevelOf owner, bool last) {
    const glm::vec3 ab = b - a;
    const glm::vec3 ac = c - a;
    const float area = ab.x * ac.y - ab.y * ac.x;
    if (!(std::abs(area) > 1e-3f && std::abs(area) < 1e12f)) return;
    Caster caster{.u = glm::vec3(ac.y, -ac.x, 0.0f) / area,
                  .v = glm::vec3(-ab.y, ab.x, 0.0f) / area,
                  .owner = owner,
                  .last = last};
    // Measured from the corner of its bounds, since far from the origin floats are too coarse for a thin triangle.
    for (const glm::vec3 corner : {a, b, c}) caster.bounds.add(corner);
    const glm::vec3 first(glm::vec2(a - caster.bounds.min), 0.0f);
    caster.u.z = -glm::dot(caster.u, first);
    caster.v.z = -glm::dot(caster.v, first);
    caster.depth = caster.u * ab.z + caster.v * ac.z + glm::vec3(0.0f, 0.0f, a.z);
    bounds_.add(caster.bounds);
    casters_.push_back(caster);
}

template <typename Visit>
void ShadowGrid::forEachCell(const Caster& caster, const Visit& visit) const {
    const glm::ivec2 first((caster.bounds.min - bounds_.min) / cellSize_);
    const glm::ivec2 last((caster.bounds.max - bounds_.min) / cellSize_);
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) visit(y * cells_.x + x);
    }
}

void ShadowGrid::fillCells() {
    double area = 0.0;
    for (const Caster& caster : casters_) area += double{caster.bounds.size().x} * caster.bounds.size().y;
    // As fine as bounds on the number of cells and of their members allow.
    const glm::vec2 extent(bounds_.size());
    cellSize_ = std::max({1.5f, extent.x / 1024.0f, extent.y / 1024.0f, static_cast<float>(std::sqrt(area / 4e6))});
    cells_ = glm::ivec2(extent / cellSize_) + 1;

    cellStarts_.assign(static_cast<size_t>(cells_.x) * cells_.y + 1, 0);
    for (const Caster& caster : casters_) forEachCell(caster, [&](int cell) { ++cellStarts_[cell]; });
    std::partial_sum(cellStarts_.begin(), cellStarts_.end(), cellStarts_.begin());
    members_.resize(cellStarts_.back());
    // Each cell fills from its end, so its members come nearest the sun first.
    std::ranges::sort(casters_, std::greater(), [](const Caster& caster) { return caster.bounds.min.z; });
    for (uint32_t i = 0; i < casters_.size(); ++i) {
        forEachCell(casters_[i], [&](int cell) { members_[--cellStarts_[cell]] = i; });
    }
}

bool ShadowGrid::shades(glm::vec3 point, LevelOf on) const {
    const glm::vec3 seen = toSunView_ * point;
    if (!(seen.x >= bounds_.min.x && seen.x <= bounds_.max.x && seen.y >= bounds_.min.y && seen.y <= bounds_.max.y)) {
        return false;
    }
    const glm::ivec2 cell(glm::vec2(seen - bounds_.min) / cellSize_);
    const size_t index = static_cast<size_t>(cell.y) * cells_.x + cell.x;
    for (uint32_t k = cellStarts_[index]; k < cellStarts_[index + 1]; ++k) {
        const Caster& caster = casters_[members_[k]];
        if (caster.bounds.min.z >= seen.z) break;
        if (caster.owner.instance == on.instance ? caster.owner.level != on.level : !caster.last) continue;
        const glm::vec3 at(glm::vec2(seen - caster.bounds.min), 1.0f);
        const float u = glm::dot(caster.u, at);
        const float v = glm::dot(caster.v, at);
        constexpr float overlap = 1e-4f;
        if (u >= -overlap && v >= -overlap && u + v <= 1.0f + overlap && glm::dot(caster.depth, at) < seen.z)
            return true;
    }
    return false;
}

}  // namespace scene

#include "scene/rays/ray_caster.h"

#include <cmath>

namespace scene {
namespace {

/// After Moller and Trumbore, with edges a hair wide so that no ray slips between two triangles.
std::optional<float> meet(const Ray& ray, const std::array<glm::vec3, 3>& corners, bool fromBehindToo) {
    const glm::vec3 first = corners[1] - corners[0];
    const glm::vec3 second = corners[2] - corners[0];
    const glm::vec3 across = glm::cross(ray.along, second);
    const float facing = glm::dot(first, across);
    if ((fromBehindToo ? std::abs(facing) : facing) < 1e-9f) return {};
    const glm::vec3 offset = (ray.from - corners[0]) / facing;
    const glm::vec3 upright = glm::cross(offset, first);
    const float u = glm::dot(offset, across);
    const float v = glm::dot(ray.along, upright);
    const float distance = glm::dot(second, upright);
    constexpr float hair = 1e-5f;
    return u >= -hair && v >= -hair && u + v <= 1.0f + hair && distance >= 0.0f ? std::optional(distance)
                                                                                : std::nullopt;
}

/// The places at which a ray crosses a family of evenly spaced lines.
struct Crossings {
    double next;
    double step;

    /// For the lines at which `start + t * rate` is a multiple of `spacing`.
    Crossings(double start, double rate, double spacing) : step(spacing / std::max(std::abs(rate), 1e-30)) {
        const double past = start / spacing - std::floor(start / spacing);
        next = (rate > 0.0 ? 1.0 - past : past > 0.0 ? past : 1.0) * step;
    }
};

}  // namespace

RayCaster::RayCaster(const Scene& scene)
    : scene_(scene), terrainHeights_(scene.terrain ? scene.terrain->range() : fog::HeightRange{}) {
    for (const InteriorInstance& interior : scene.interiors) {
        const base::Box bounds = scene.interiorModels[interior.model].bounds.transformed(interior.toWorld);
        highestInterior_ = std::max(highestInterior_, bounds.max.z);
    }
}

// This is a grid traversal. Between the grid's lines and its diagonals the terrain is flat, so the ray's height over it
// changes linearly. Stepping from one crossing to the next therefore finds the first hit exactly.
std::optional<float> RayCaster::castOnTerrain(const Ray& ray, float reach, bool fromBelowToo) const {
    const Terrain& terrain = *scene_.terrain;
    const glm::dvec2 start = glm::dvec2(ray.from) / double{terrain.squareSize};
    const glm::dvec2 rate = glm::dvec2(ray.along) / double{terrain.squareSize};
    std::array<Crossings, 4> lines{{{start.x, rate.x, 1.0},
                                    {start.y, rate.y, 1.0},
                                    {start.x + start.y, rate.x + rate.y, 2.0},
                                    {start.x - start.y, rate.x - rate.y, 2.0}}};
    const auto pointAt = [&](double distance) { return ray.from + ray.along * static_cast<float>(distance); };
    double before = 0.0;
    float aboveBefore = ray.from.z - terrain.heightAt(ray.from);
    while (before < reach) {
        Crossings& line = *std::ranges::min_element(lines, {}, &Crossings::next);
        const double distance = std::min<double>(std::exchange(line.next, line.next + line.step), reach);
        const glm::vec3 point = pointAt(distance);
        const float above = point.z - terrain.heightAt(point);
        if ((aboveBefore > 0.0f) != (above > 0.0f) && (fromBelowToo || aboveBefore > 0.0f)) {
            const double met = std::lerp(before, distance, double{aboveBefore / (aboveBefore - above)});
            if (terrain.isSolidAt(pointAt(met))) return static_cast<float>(met);
        }
        if (ray.along.z >= 0.0f ? point.z > terrainHeights_.high : point.z < terrainHeights_.low) break;
        before = distance;
        aboveBefore = above;
    }
    return {};
}

void RayCaster::index(Surface kind, Objects& objects) const {
    std::vector<base::Box> boxes;
    const auto add = [&](const auto& instances, const auto& models) {
        objects.models = std::vector<Model>(models.size());
        for (const auto& instance : instances) {
            objects.placed.emplace_back(instance.model, glm::inverse(instance.toWorld));
            boxes.push_back(models[instance.model].bounds.transformed(instance.toWorld));
        }
    };
    kind == Surface::Interior ? add(scene_.interiors, scene_.interiorModels) : add(scene_.shapes, scene_.shapeModels);
    objects.bvh = Bvh(boxes);
}

void RayCaster::index(Surface kind, size_t number, Model& model) const {
    if (kind == Surface::Interior) {
        const formats::Interior& interior = *scene_.interiorModels[number].interior;
        for (const formats::InteriorSurface& surface : interior.surfacesOf(0)) {
            const std::span<const formats::InteriorVertex> strip = interior.stripOf(surface);
            for (size_t k = 2; k < strip.size(); ++k)
                model.triangles.push_back(
                    {strip[k - 1 - k % 2].position, strip[k - 2 + k % 2].position, strip[k].position});
        }
    } else if (const formats::Shape& shape = *scene_.shapeModels[number].shape; !shape.details.empty()) {
        for (const formats::ShapeMesh& mesh : shape.details.front().meshes) {
            const auto corner = [&](size_t i) {
                return glm::vec3(mesh.toShape * glm::vec4(mesh.vertices[mesh.indices[i]].position, 1.0f));
            };
            for (size_t i = 0; i < mesh.indices.size(); i += 3)
                model.triangles.push_back({corner(i), corner(i + 1), corner(i + 2)});
        }
    }
    std::vector<base::Box> boxes(model.triangles.size());
    for (size_t i = 0; i < boxes.size(); ++i) {
        for (const glm::vec3 corner : model.triangles[i]) boxes[i].add(corner);
    }
    model.bvh = Bvh(boxes);
}

std::optional<float> RayCaster::castOnObjects(Surface kind, const Ray& ray, float reach, bool fromBehindToo) const {
    Objects& objects = kind == Surface::Interior ? interiors_ : shapes_;
    std::call_once(objects.indexed, [&] { index(kind, objects); });
    float nearest = reach;
    objects.bvh.forEachOn(ray, nearest, [&](uint32_t instance) {
        const size_t number = objects.placed[instance].first;
        const glm::mat4& toLocal = objects.placed[instance].second;
        Model& model = objects.models[number];
        std::call_once(model.indexed, [&] { index(kind, number, model); });
        const Ray local{toLocal * glm::vec4(ray.from, 1.0f), toLocal * glm::vec4(ray.along, 0.0f)};
        model.bvh.forEachOn(local, nearest, [&](uint32_t triangle) {
            nearest = std::min(nearest, meet(local, model.triangles[triangle], fromBehindToo).value_or(nearest));
        });
    });
    return nearest < reach ? std::optional(nearest) : std::nullopt;
}

std::optional<Hit> RayCaster::cast(const Ray& ray, float reach, Obstacles obstacles) const {
    std::optional<Hit> hit;
    const auto consider = [&](Surface surface, std::optional<float> distance) {
        if (distance) hit = Hit{reach = *distance, surface};
    };
    if (scene_.terrain) consider(Surface::Terrain, castOnTerrain(ray, reach, obstacles == Obstacles::Sight));
    consider(Surface::Interior, castOnObjects(Surface::Interior, ray, reach, obstacles == Obstacles::Sight));
    if (obstacles == Obstacles::Drawn) consider(Surface::Shape, castOnObjects(Surface::Shape, ray, reach, false));
    return hit;
}

}  // namespace scene

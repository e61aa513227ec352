#include "scene/rays/ray_caster.h"

#include <cmath>

namespace scene {
namespace {

struct Meeting {
    float distance = 0.0f;
    glm::vec3 weights{0.0f};  ///< Barycentric.
};

/// Returns the vertices of a strip's triangle, counter-clockwise from the front.
std::array<uint32_t, 3> stripTriangle(const formats::InteriorSurface& surface, uint32_t number) {
    const uint32_t first = surface.firstVertex + number;
    return {first + 1 - number % 2, first + number % 2, first + 2};
}

uint32_t triangleCount(const formats::InteriorSurface& surface) { return std::max(surface.vertexCount, 2U) - 2; }

/// After Moller and Trumbore, with edges a hair wide so that no ray slips between two triangles.
std::optional<Meeting> meet(const Ray& ray, const std::array<glm::vec3, 3>& corners, bool fromBehindToo) {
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
    if (!(u >= -hair && v >= -hair && u + v <= 1.0f + hair && distance >= 0.0f)) return {};
    return Meeting{distance, {1.0f - u - v, u, v}};
}

}  // namespace

RayCaster::RayCaster(const Scene& scene) : scene_(scene) {
    if (scene.terrain) terrain_.emplace(*scene.terrain);
    for (const InteriorInstance& interior : scene.interiors) {
        const base::Box bounds = scene.interiorModels[interior.model].bounds.transformed(interior.toWorld);
        highestInterior_ = std::max(highestInterior_, bounds.max.z);
    }
}

RayCaster::Objects& RayCaster::indexedObjects(Surface kind) const {
    Objects& objects = kind == Surface::Interior ? interiors_ : shapes_;
    const auto index = [&](const auto& instances, const auto& models) {
        objects.models = std::vector<Model>(models.size());
        std::vector<base::Box> boxes;
        for (const auto& instance : instances) {
            boxes.push_back(models[instance.model].bounds.transformed(instance.toWorld));
            objects.instances.push_back({instance.model, glm::inverse(instance.toWorld), boxes.back().max.z});
        }
        objects.bvh = Bvh(boxes);
    };
    std::call_once(objects.indexed, [&] {
        kind == Surface::Interior ? index(scene_.interiors, scene_.interiorModels)
                                  : index(scene_.shapes, scene_.shapeModels);
    });
    return objects;
}

std::vector<RayCaster::Triangle> RayCaster::trianglesOf(Surface kind, size_t number) const {
    std::vector<Triangle> triangles;
    if (kind == Surface::Interior) {
        const formats::Interior& interior = *scene_.interiorModels[number].interior;
        for (const formats::InteriorSurface& surface : interior.surfacesOf(0)) {
            for (uint32_t i = 0; i < triangleCount(surface); ++i) {
                const auto [a, b, c] = stripTriangle(surface, i);
                triangles.push_back(
                    {interior.vertices[a].position, interior.vertices[b].position, interior.vertices[c].position});
            }
        }
    } else if (const formats::Shape& shape = *scene_.shapeModels[number].shape; !shape.details.empty()) {
        for (const formats::ShapeMesh& mesh : shape.details.front().meshes) {
            const auto corner = [&](size_t i) {
                return glm::vec3(mesh.toShape * glm::vec4(mesh.vertices[mesh.indices[i]].position, 1.0f));
            };
            for (size_t i = 0; i < mesh.indices.size(); i += 3)
                triangles.push_back({corner(i), corner(i + 1), corner(i + 2)});
        }
    }
    return triangles;
}

const RayCaster::Model& RayCaster::indexedModel(Surface kind, size_t number) const {
    Model& model = (kind == Surface::Interior ? interiors_ : shapes_).models[number];
    std::call_once(model.indexed, [&] {
        model.triangles = trianglesOf(kind, number);
        std::vector<base::Box> boxes(model.triangles.size());
        for (size_t i = 0; i < boxes.size(); ++i) {
            for (const glm::vec3 corner : model.triangles[i]) boxes[i].add(corner);
        }
        model.bvh = Bvh(boxes);
    });
    return model;
}

std::optional<RayCaster::ObjectHit> RayCaster::castOnObjects(Surface kind, const Ray& ray, float reach,
                                                             Obstacles obstacles, Wanted wanted) const {
    const Objects& objects = indexedObjects(kind);
    std::optional<ObjectHit> found;
    objects.bvh.forEachOn(ray, reach, [&](uint32_t index) {
        if (kind == Surface::Shape && obstacles == Obstacles::Support && !scene_.shapes[index].holdsItems()) return;
        const Instance& instance = objects.instances[index];
        const Model& model = indexedModel(kind, instance.model);
        const Ray local = instance.localRay(ray);
        model.bvh.forEachOn(local, reach, [&](uint32_t triangle) {
            const std::optional<Meeting> met = meet(local, model.triangles[triangle], obstacles == Obstacles::Sight);
            if (!met || met->distance >= reach) return;
            found = {met->distance, met->weights, index, triangle};
            // A negative reach ends both traversals.
            reach = wanted == Wanted::AnyHit ? -1.0f : met->distance;
        });
    });
    return found;
}

std::optional<Hit> RayCaster::find(const Ray& ray, float reach, Obstacles obstacles, Wanted wanted) const {
    std::optional<Hit> hit;
    const auto consider = [&](Surface kind) {
        if (hit && wanted == Wanted::AnyHit) return;
        if (const std::optional<ObjectHit> found =
                castOnObjects(kind, ray, hit ? hit->distance : reach, obstacles, wanted))
            hit = {found->distance, kind};
    };
    const bool isSight = obstacles == Obstacles::Sight;
    if (terrain_ && !(isSight && scene_.loadReport.terrainIsStandIn)) {
        if (const std::optional<float> distance = terrain_->cast(ray, reach, isSight))
            hit = {*distance, Surface::Terrain};
    }
    consider(Surface::Interior);
    if (obstacles == Obstacles::Support || obstacles == Obstacles::Drawn) consider(Surface::Shape);
    return hit;
}

std::optional<Hit> RayCaster::cast(const Ray& ray, float reach, Obstacles obstacles) const {
    return find(ray, reach, obstacles, Wanted::NearestHit);
}

bool RayCaster::hitsAny(const Ray& ray, float reach, Obstacles obstacles) const {
    return find(ray, reach, obstacles, Wanted::AnyHit).has_value();
}

std::optional<InteriorPoint> RayCaster::castOnInteriors(const Ray& ray, float reach) const {
    const std::optional<ObjectHit> hit =
        castOnObjects(Surface::Interior, ray, reach, Obstacles::Footing, Wanted::NearestHit);
    if (!hit) return {};
    const formats::Interior& interior = *scene_.interiorModels[scene_.interiors[hit->instance].model].interior;
    size_t surface = interior.levels.front().firstSurface;
    uint32_t triangle = hit->triangle;
    while (triangle >= triangleCount(interior.surfaces[surface]))
        triangle -= triangleCount(interior.surfaces[surface++]);
    return InteriorPoint{hit->instance, surface, stripTriangle(interior.surfaces[surface], triangle), hit->weights};
}

std::vector<FaceCrossing> RayCaster::interiorFacesAt(glm::vec2 place) const {
    const Objects& objects = indexedObjects(Surface::Interior);
    const auto downFrom = [&](float height) { return Ray{{place, height + 1.0f}, {0.0f, 0.0f, -1.0f}}; };
    constexpr float endless = std::numeric_limits<float>::max();
    std::vector<FaceCrossing> faces;
    objects.bvh.forEachOn(downFrom(highestInterior_), endless, [&](uint32_t index) {
        const Instance& instance = objects.instances[index];
        const Model& model = indexedModel(Surface::Interior, instance.model);
        // Each interior has a ray from its own top, so that one far overhead costs the others no precision.
        const Ray ray = downFrom(instance.top);
        const Ray local = instance.localRay(ray);
        model.bvh.forEachOn(local, endless, [&](uint32_t triangle) {
            const Triangle& corners = model.triangles[triangle];
            const std::optional<Meeting> met = meet(local, corners, /*fromBehindToo=*/true);
            if (!met) return;
            const glm::vec3 localNormal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
            const float normalZ = glm::normalize(glm::transpose(glm::mat3(instance.toLocal)) * localNormal).z;
            // A line in the plane of a wall meets it only by rounding.
            constexpr float upright = 1e-3f;
            if (std::abs(normalZ) > upright) faces.push_back({ray.from.z - met->distance, normalZ});
        });
    });
    return faces;
}

}  // namespace scene

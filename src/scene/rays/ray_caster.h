// Where a ray first meets the scene.
#pragma once

#include <mutex>
#include <utility>

#include "base/limits.h"
#include "scene/rays/terrain_rays.h"
#include "scene/scene.h"

namespace scene {

enum class Surface { Terrain, Interior, Shape };

struct Hit {
    float distance = 0.0f;
    Surface surface = Surface::Terrain;
};

/// What stops a ray. Water never does, nor a hole in the terrain.
enum class Obstacles {
    Sight,    ///< Interiors, and the terrain unless it is a stand-in, from either side.
    Footing,  ///< The terrain and interiors, from the front only.
    Support,  ///< The same, and the shapes on which an item can rest.
    Drawn,    ///< The terrain, interiors and all shapes, from the front only.
};

/// A face that a vertical line passes through.
struct FaceCrossing {
    float height = 0.0f;
    float normalZ = 1.0f;  ///< The cosine of the face's slope, which is negative for one that faces down.
};

/// A point on a triangle of one of the scene's interiors.
struct InteriorPoint {
    size_t instance = 0;                 ///< In Scene::interiors.
    size_t surface = 0;                  ///< In the surfaces of its model.
    std::array<uint32_t, 3> vertices{};  ///< In the vertices of its model.
    glm::vec3 weights{0.0f};             ///< The point's barycentric coordinates.
};

/// All its functions are safe on several threads.
class RayCaster {
public:
    /// `scene` must outlive this, and its objects stay where they are. A model is indexed when a ray first comes near.
    explicit RayCaster(const Scene& scene);

    /// `ray.along` is of unit length.
    [[nodiscard]] std::optional<Hit> cast(const Ray& ray, float reach, Obstacles obstacles) const;
    /// Says whether `cast` would hit anything. It is quicker, since any hit will do.
    [[nodiscard]] bool hitsAny(const Ray& ray, float reach, Obstacles obstacles) const;
    /// Returns where the ray first meets the front of an interior's surface.
    [[nodiscard]] std::optional<InteriorPoint> castOnInteriors(const Ray& ray, float reach) const;
    /// Returns every face of an interior over or under that place, in no order. An edge may count for both its faces.
    [[nodiscard]] std::vector<FaceCrossing> interiorFacesAt(glm::vec2 place) const;

    [[nodiscard]] const Scene& scene() const { return scene_; }

private:
    /// Counter-clockwise from the front.
    using Triangle = std::array<glm::vec3, 3>;

    struct Model {
        std::once_flag indexed;
        std::vector<Triangle> triangles;
        Bvh bvh;
    };

    struct Instance {
        size_t model = 0;
        glm::mat4 toLocal{1.0f};
        float top = 0.0f;  ///< The height of its highest point, in metres.

        [[nodiscard]] Ray localRay(const Ray& ray) const {
            return {toLocal * glm::vec4(ray.from, 1.0f), toLocal * glm::vec4(ray.along, 0.0f)};
        }
    };

    /// The scene's interiors, or its shapes.
    struct Objects {
        std::once_flag indexed;
        std::vector<Instance> instances;
        Bvh bvh;
        std::vector<Model> models;
    };

    enum class Wanted { NearestHit, AnyHit };

    struct ObjectHit {
        float distance = 0.0f;
        glm::vec3 weights{0.0f};  ///< Of the triangle's corners.
        uint32_t instance = 0;
        uint32_t triangle = 0;
    };

    [[nodiscard]] std::optional<Hit> find(const Ray& ray, float reach, Obstacles obstacles, Wanted wanted) const;
    [[nodiscard]] std::optional<ObjectHit> castOnObjects(Surface kind, const Ray& ray, float reach, Obstacles obstacles,
                                                         Wanted wanted) const;
    // These two build the index on their first call.
    [[nodiscard]] Objects& indexedObjects(Surface kind) const;
    [[nodiscard]] const Model& indexedModel(Surface kind, size_t number) const;
    [[nodiscard]] std::vector<Triangle> trianglesOf(Surface kind, size_t number) const;

    const Scene& scene_;
    std::optional<TerrainRays> terrain_;
    float highestInterior_ = -base::limits::coordinate;  ///< No interior reaches above this height.
    mutable Objects interiors_;
    mutable Objects shapes_;
};

}  // namespace scene

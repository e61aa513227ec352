// Where a ray first meets the scene.
#pragma once

#include <mutex>
#include <utility>

#include "base/limits.h"
#include "scene/rays/bvh.h"
#include "scene/scene.h"

namespace scene {

enum class Surface { Terrain, Interior, Shape };

struct Hit {
    float distance = 0.0f;
    Surface surface = Surface::Terrain;
};

/// What stops a ray. Water never does, nor a hole in the terrain.
enum class Obstacles {
    Sight,    ///< The terrain and interiors, from either side.
    Footing,  ///< The terrain and interiors, from the front only.
    Drawn,    ///< The terrain, interiors and shapes, from the front only.
};

class RayCaster {
public:
    /// `scene` must outlive this, and its objects stay where they are. A model is indexed when a ray first comes near.
    explicit RayCaster(const Scene& scene);

    /// `ray.along` is of unit length. Safe on several threads.
    [[nodiscard]] std::optional<Hit> cast(const Ray& ray, float reach, Obstacles obstacles) const;

    /// Metres: no interior reaches above it.
    [[nodiscard]] float highestInterior() const { return highestInterior_; }

private:
    /// Counter-clockwise from the front.
    using Triangle = std::array<glm::vec3, 3>;

    struct Model {
        std::once_flag indexed;
        std::vector<Triangle> triangles;
        Bvh bvh;
    };

    /// The scene's interiors, or its shapes.
    struct Objects {
        std::once_flag indexed;
        std::vector<std::pair<size_t, glm::mat4>> placed;  ///< The model, and the way into its space.
        Bvh bvh;
        std::vector<Model> models;
    };

    [[nodiscard]] std::optional<float> castOnTerrain(const Ray& ray, float reach, bool fromBelowToo) const;
    [[nodiscard]] std::optional<float> castOnObjects(Surface kind, const Ray& ray, float reach,
                                                     bool fromBehindToo) const;
    void index(Surface kind, Objects& objects) const;
    void index(Surface kind, size_t number, Model& model) const;

    const Scene& scene_;
    fog::HeightRange terrainHeights_;
    float highestInterior_ = -base::limits::coordinate;
    mutable Objects interiors_;
    mutable Objects shapes_;
};

}  // namespace scene

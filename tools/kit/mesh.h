// Polygon models: the one form from which both shapes and buildings are written.
#pragma once

#include <string_view>
#include <vector>

#include "base/box.h"
#include "kit/maths.h"

namespace art {

enum class Finish { Solid, Cutout, Glowing };

struct Material {
    std::string_view texture;  ///< Under `textures/`, without an extension.
    float metres = 1.0f;       ///< Covered by one repeat.
    Finish finish = Finish::Solid;

    bool operator==(const Material&) const = default;
};

struct Vertex {
    vec3 position{0.0f};
    vec3 normal = up;
    vec2 uv{0.0f};
};

/// Flat, convex, and counter-clockwise from the front.
struct Face {
    Material material;
    std::vector<Vertex> corners;

    [[nodiscard]] vec3 normal() const;
    [[nodiscard]] vec3 centre() const;
};

struct Mesh {
    std::vector<Face> faces;

    /// A face textured at its material's scale, with level courses. Repeated points are dropped.
    void addFlat(const Material& material, const std::vector<vec3>& points);
    /// `transform` must not mirror.
    void add(const Mesh& part, const glm::mat4& transform = glm::mat4(1.0f));

    [[nodiscard]] base::Box bounds() const;
    /// In order of first use.
    [[nodiscard]] std::vector<Material> materials() const;
};

/// With normals shared between faces that meet at less than `creaseDegrees`.
[[nodiscard]] Mesh smoothed(const Mesh& mesh, float creaseDegrees);

}  // namespace art

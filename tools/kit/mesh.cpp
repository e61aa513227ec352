#include "kit/mesh.h"

#include <algorithm>

namespace art {

vec3 Face::normal() const {
    const vec3 first = corners.front().position;
    vec3 sum(0.0f);
    for (size_t i = 2; i < corners.size(); ++i) {
        sum += glm::cross(corners[i - 1].position - first, corners[i].position - first);
    }
    return glm::normalize(sum);
}

vec3 Face::centre() const {
    vec3 sum(0.0f);
    for (const Vertex& corner : corners) sum += corner.position;
    return sum / static_cast<float>(corners.size());
}

void Mesh::addFlat(const Material& material, const std::vector<vec3>& points) {
    Face face{.material = material};
    for (size_t i = 0; i < points.size(); ++i) {
        if (glm::distance(points[i], points[(i + 1) % points.size()]) > 1e-3f) face.corners.push_back({points[i]});
    }
    if (face.corners.size() < 3) return;
    const vec3 normal = face.normal();
    const vec3 right = std::abs(normal.z) > 0.99f ? vec3(1.0f, 0.0f, 0.0f) : glm::normalize(glm::cross(up, normal));
    const vec3 down = std::abs(normal.z) < 0.5f ? -up : glm::cross(right, normal);
    for (Vertex& corner : face.corners) {
        corner.normal = normal;
        corner.uv = vec2(glm::dot(corner.position, right), glm::dot(corner.position, down)) / material.metres;
    }
    faces.push_back(std::move(face));
}

void Mesh::add(const Mesh& part, const glm::mat4& transform) {
    const glm::mat3 forNormals = glm::transpose(glm::inverse(glm::mat3(transform)));
    for (Face face : part.faces) {
        for (Vertex& corner : face.corners) {
            corner.position = transform * vec4(corner.position, 1.0f);
            corner.normal = glm::normalize(forNormals * corner.normal);
        }
        faces.push_back(std::move(face));
    }
}

base::Box Mesh::bounds() const {
    base::Box box;
    for (const Face& face : faces) {
        for (const Vertex& corner : face.corners) box.add(corner.position);
    }
    return box;
}

std::vector<Material> Mesh::materials() const {
    std::vector<Material> used;
    for (const Face& face : faces) {
        if (std::find(used.begin(), used.end(), face.material) == used.end()) used.push_back(face.material);
    }
    return used;
}

Mesh smoothed(const Mesh& mesh, float creaseDegrees) {
    std::vector<Vertex> flat;
    for (const Face& face : mesh.faces) {
        for (const Vertex& corner : face.corners) flat.push_back({corner.position, face.normal()});
    }
    const float leastAgreement = std::cos(glm::radians(creaseDegrees));
    Mesh result = mesh;
    for (Face& face : result.faces) {
        const vec3 own = face.normal();
        for (Vertex& corner : face.corners) {
            vec3 sum(0.0f);
            for (const Vertex& other : flat) {
                const bool meets = glm::distance(other.position, corner.position) < 1e-3f;
                if (meets && glm::dot(other.normal, own) > leastAgreement) sum += other.normal;
            }
            corner.normal = glm::normalize(sum);
        }
    }
    return result;
}

}  // namespace art

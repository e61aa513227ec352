#include "kit/solids.h"

#include <algorithm>

namespace art {
namespace {

vec3 inWall(vec2 point, float y) { return {point.x, y, point.y}; }

/// The front of an archway, facing -Y in the plane y = 0.
Mesh archFront(const Archway& arch, const std::vector<vec2>& curve) {
    const float half = 0.5f * arch.width;
    const vec2 hub(0.0f, arch.spring);
    const float ringWidth = glm::min(0.16f * arch.opening, 0.8f * (half - 0.5f * arch.opening));
    const auto outer = [&](vec2 point) { return point + ringWidth * glm::normalize(point - hub); };
    Mesh mesh;
    const auto addFace = [&](const Material& material, vec2 a, vec2 b, vec2 c, vec2 d) {
        mesh.addFlat(material, {inWall(a, 0.0f), inWall(b, 0.0f), inWall(c, 0.0f), inWall(d, 0.0f)});
    };
    for (size_t i = 1; i < curve.size(); ++i) {
        const vec2 left = outer(curve[i - 1]);
        const vec2 right = outer(curve[i]);
        addFace(arch.ring, curve[i - 1], curve[i], right, left);
        addFace(arch.wall, left, right, {right.x, arch.height}, {left.x, arch.height});
    }
    const float jamb = 0.5f * arch.opening;
    for (const vec2 pier : {vec2(-half, -jamb), vec2(jamb, half)}) {
        addFace(arch.wall, {pier.x, 0.0f}, {pier.y, 0.0f}, {pier.y, arch.spring}, {pier.x, arch.spring});
    }
    for (const vec2 pier : {vec2(-half, -jamb - ringWidth), vec2(jamb + ringWidth, half)}) {
        addFace(arch.wall, {pier.x, arch.spring}, {pier.y, arch.spring}, {pier.y, arch.height}, {pier.x, arch.height});
    }
    return mesh;
}

}  // namespace

Mesh panel(const Material& material, vec3 corner, vec3 right, vec3 upward, float piece) {
    const ivec2 pieces(glm::ceil(vec2(glm::length(right), glm::length(upward)) / piece - 1e-3f));
    const auto at = [&](int x, int y) { return corner + right * ratio(x, pieces.x) + upward * ratio(y, pieces.y); };
    Mesh mesh;
    for (int y = 0; y < pieces.y; ++y) {
        for (int x = 0; x < pieces.x; ++x) {
            mesh.addFlat(material, {at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)});
        }
    }
    return mesh;
}

Mesh box(const Material& material, vec3 low, vec3 high, float piece) {
    const auto edge = [&](int axis) { return glm::mat3(1.0f)[axis % 3] * (high - low); };
    Mesh mesh;
    for (int axis = 0; axis < 3; ++axis) {
        mesh.add(panel(material, low + edge(axis), edge(axis + 1), edge(axis + 2), piece));
        mesh.add(panel(material, low, edge(axis + 2), edge(axis + 1), piece));
    }
    return mesh;
}

Mesh lathe(const Material& material, int sides, const std::vector<vec2>& profile) {
    const float toCorner = 1.0f / std::cos(pi * ratio(1, sides));
    const auto at = [&](int side, vec2 ring) {
        return vec3(around(ratio(2 * side - 1, 2 * sides)) * ring.x * toCorner, ring.y);
    };
    Mesh mesh;
    for (size_t i = 1; i < profile.size(); ++i) {
        const vec2 low = profile[i - 1];
        const vec2 high = profile[i];
        for (int side = 0; side < sides; ++side) {
            mesh.addFlat(material, {at(side, low), at(side + 1, low), at(side + 1, high), at(side, high)});
        }
    }
    return mesh;
}

Mesh slab(const Material& material, const std::vector<vec2>& outline, float thickness) {
    const float y = 0.5f * thickness;
    Mesh mesh;
    std::vector<vec3> front;
    std::vector<vec3> back;
    for (size_t i = 0; i < outline.size(); ++i) {
        const vec2 from = outline[i];
        const vec2 to = outline[(i + 1) % outline.size()];
        mesh.addFlat(material, {inWall(from, -y), inWall(from, y), inWall(to, y), inWall(to, -y)});
        front.push_back(inWall(from, -y));
        back.insert(back.begin(), inWall(from, y));
    }
    mesh.addFlat(material, front);
    mesh.addFlat(material, back);
    return mesh;
}

Mesh archway(const Archway& arch) {
    constexpr int segments = 6;
    const float jamb = 0.5f * arch.opening;
    std::vector<vec2> curve;
    for (int i = segments; i >= 0; --i)
        curve.push_back(vec2(0.0f, arch.spring) + jamb * around(ratio(i, 2 * segments)));
    const Mesh front = archFront(arch, curve);
    Mesh mesh = front;

    const auto addThrough = [&](const Material& material, const std::vector<vec2>& line) {
        for (size_t i = 1; i < line.size(); ++i) {
            mesh.addFlat(material, {inWall(line[i - 1], 0.0f), inWall(line[i - 1], arch.thickness),
                                    inWall(line[i], arch.thickness), inWall(line[i], 0.0f)});
        }
    };
    addThrough(arch.wall, {{-jamb, 0.0f}, curve.front()});
    addThrough(arch.ring, curve);
    addThrough(arch.wall, {curve.back(), {jamb, 0.0f}});
    if (arch.freeStanding) {
        const float half = 0.5f * arch.width;
        mesh.add(front, placed({0.0f, arch.thickness, 0.0f}, 180.0f));
        addThrough(arch.wall, {{half, 0.0f}, {half, arch.height}, {-half, arch.height}, {-half, 0.0f}});
    }
    return mesh;
}

Mesh skin(const Material& material, ivec2 steps, const std::function<vec3(vec2)>& pointAt) {
    const auto at = [&](int x, int y) { return pointAt(vec2(x, y) / vec2(steps)); };
    Mesh mesh;
    for (int y = 0; y < steps.y; ++y) {
        for (int x = 0; x < steps.x; ++x) {
            mesh.addFlat(material, {at(x, y), at(x + 1, y), at(x + 1, y + 1)});
            mesh.addFlat(material, {at(x, y), at(x + 1, y + 1), at(x, y + 1)});
        }
    }
    for (Face& face : mesh.faces) {
        const vec3 facing = glm::abs(face.normal());
        for (Vertex& corner : face.corners) {
            const vec3 point = corner.position / material.metres;
            corner.uv = facing.z > 0.85f ? vec2(point) : vec2(facing.x > facing.y ? point.y : point.x, -point.z);
        }
    }
    return mesh;
}

Mesh limb(const Material& material, int sides, const std::vector<vec4>& joints) {
    std::vector<std::vector<Vertex>> rings;
    vec3 across(0.8f, 0.6f, 0.01f);
    float length = 0.0f;
    for (size_t i = 0; i < joints.size(); ++i) {
        const vec3 before = joints[i == 0 ? 0 : i - 1];
        const vec3 along = glm::normalize(vec3(joints[std::min(i + 1, joints.size() - 1)]) - before);
        // Carried over from the last ring, so that the tube does not twist.
        across = glm::normalize(across - along * glm::dot(across, along));
        length += glm::distance(before, vec3(joints[i]));
        std::vector<Vertex>& ring = rings.emplace_back();
        for (int side = 0; side <= sides; ++side) {
            const vec2 turn = around(ratio(side, sides));
            const vec3 outward = across * turn.x + glm::cross(along, across) * turn.y;
            ring.push_back(
                {vec3(joints[i]) + outward * joints[i].w, outward, {ratio(side, sides), -length / material.metres}});
        }
    }
    Mesh mesh;
    for (size_t i = 1; i < rings.size(); ++i) {
        for (int side = 0; side < sides; ++side) {
            mesh.faces.push_back(
                {material, {rings[i - 1][side], rings[i - 1][side + 1], rings[i][side + 1], rings[i][side]}});
        }
    }
    return mesh;
}

Mesh card(const Material& material, vec3 root, vec3 halfWidth, vec3 length, vec3 heart) {
    Face face{.material = material};
    for (const vec2 uv : {vec2(0.0f, 1.0f), vec2(1.0f, 1.0f), vec2(1.0f, 0.0f), vec2(0.0f, 0.0f)}) {
        const vec3 position = root + halfWidth * (2.0f * uv.x - 1.0f) + length * (1.0f - uv.y);
        face.corners.push_back({position, glm::normalize(glm::normalize(position - heart) + 0.8f * up), uv});
    }
    Mesh mesh{{face, face}};
    std::reverse(mesh.faces.back().corners.begin(), mesh.faces.back().corners.end());
    return mesh;
}

}  // namespace art

// Answers shadow rays against a mesh, through a tree of boxes.
#pragma once

#include "kit/mesh.h"

namespace art {

class Occluder {
public:
    /// Glowing faces let light through, since lamps stand inside them.
    explicit Occluder(const Mesh& mesh);

    [[nodiscard]] bool blocks(vec3 from, vec3 to) const;

private:
    struct Triangle {
        vec3 corner;
        vec3 edgeA;
        vec3 edgeB;

        [[nodiscard]] bool isHit(vec3 from, vec3 span) const;
    };

    /// Stored depth first, so that a walk needs no stack.
    struct Node {
        base::Box box;
        size_t firstTriangle = 0;
        size_t endTriangle = 0;  ///< The same as the first, except in a leaf.
        size_t afterChildren = 0;
    };

    void addNode(size_t first, size_t end);

    std::vector<Triangle> triangles_;
    std::vector<Node> nodes_;
};

}  // namespace art

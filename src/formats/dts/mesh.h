// Turns stored meshes into posed triangle lists.
#pragma once

#include <string>

#include "formats/bounds.h"
#include "formats/dts/dts.h"
#include "formats/dts/stored.h"

namespace formats::dts {

/// One for all the meshes of a shape, since the limits are for their sum.
class MeshPoser {
public:
    /// `shape` must have its nodes and materials. It and `file` must outlive this.
    MeshPoser(const Shape& shape, const std::string& file);

    /// `node` may be -1. The result can be without triangles. Throws base::InputError.
    [[nodiscard]] ShapeMesh pose(const Mesh& stored, const ObjectState& state, int node);

private:
    void addTriangles(const Mesh& stored, ShapeMesh& mesh);
    [[nodiscard]] std::vector<uint32_t> renumber(std::vector<uint32_t>& indices, size_t available);
    [[nodiscard]] std::vector<ShapeVertex> poseSkin(const Skin& skin);
    void addVertices(const Mesh& stored, const ObjectState& state, ShapeMesh& mesh);
    void addClusters(const Sorting& sorting, size_t frame, ShapeMesh& mesh);

    const Shape& shape_;
    const std::string& file_;
    Budget vertexBudget_;
    Budget indexBudget_;
};

}  // namespace formats::dts

// All the fog that one camera sees in one frame: a model, with the cells in front of it. Immutable.
#pragma once

#include "fog/cells.h"
#include "fog/model.h"

namespace fog {

struct Eye {
    glm::vec3 position{0.0f};
    glm::vec3 forward{0.0f, 1.0f, 0.0f};  ///< Of unit length; only depth fog minds.
    std::optional<float> mirrorHeight{};  ///< See Viewpoint. The other fields stay those of the real camera.
};

class CameraFog {
public:
    /// `cells` must outlive this.
    CameraFog(const Atmosphere& atmosphere, const CellSet& cells, CellBlend blend, const Eye& eye);

    /// The exact fog on a point.
    [[nodiscard]] Sample at(glm::vec3 point) const { return over(cellsAt(point), modelAt(point)); }
    [[nodiscard]] Sample modelAt(glm::vec3 point) const;
    [[nodiscard]] Sample cellsAt(glm::vec3 point) const;

    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const CellSet& cells() const { return *cells_; }
    [[nodiscard]] CellBlend cellBlend() const { return blend_; }
    [[nodiscard]] const Eye& eye() const { return eye_; }
    /// Where rays start: the eye, or its mirror image.
    [[nodiscard]] glm::vec3 origin() const { return origin_; }
    [[nodiscard]] glm::vec3 axis() const { return axis_; }

private:
    std::unique_ptr<Model> model_;
    const CellSet* cells_;
    CellBlend blend_;
    Eye eye_;
    glm::vec3 origin_;
    glm::vec3 axis_;
};

}  // namespace fog

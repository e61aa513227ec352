// Interiors, the engine's name for buildings. Each is drawn at the engine's level of detail (LOD), and only in the
// zones that its portals show.
#pragma once

#include "render/passes/interiors/face_groups.h"
#include "render/passes/pass_context.h"

namespace render {

class InteriorPass {
public:
    /// `scene` must outlive this.
    explicit InteriorPass(const scene::Scene& scene);

    void record(const PassContext& context) const;

private:
    using Level = std::vector<FaceGroup>;

    std::vector<std::vector<Level>> levelsByModel_;
};

}  // namespace render

// Draws a scene with OpenGL 2.1. The window, `render`, `bench` and the tests all draw through this class.
//
// A picture depends only on the arguments of `draw`, and not on earlier frames. The one exception imitates the engine:
// under its quirks, some rows of the fog texture keep what they held before. docs/architecture.md describes a frame.
#pragma once

#include <memory>

#include "render/core/settings.h"
#include "render/shading/backend.h"
#include "render/software/optimizations.h"

namespace render {

class Renderer {
public:
    /// `scene` must outlive this, and a GL context must be current for as long.
    Renderer(const scene::Scene& scene, const RenderTuning& tuning);
    ~Renderer();

    /// Like the next two, it draws into `target` and leaves that bound.
    Counters draw(const Settings& settings, const Frame& frame, const gl::Target& target);

    /// Draws `left` up to the column `split` and `right` from there on, with a line between them.
    Counters drawSplit(const Settings& left, const Settings& right, const Frame& frame, int split,
                       const gl::Target& target);

    /// Draws the absolute difference of the two pictures, times differenceGain.
    Counters drawDifference(const Settings& left, const Settings& right, const Frame& frame, const gl::Target& target);

    /// Returns a message for each feature that the driver has turned out to lack since the last call.
    [[nodiscard]] std::vector<std::string> takeWarnings();

private:
    struct Impl;
    std::unique_ptr<Impl> impl_;
};

}  // namespace render

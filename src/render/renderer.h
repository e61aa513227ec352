// Draws a scene. The window, `render`, `bench`, the water's mirror and the tests all go through Renderer::draw, and
// what it draws depends only on its arguments (but for the rows of the fog texture that the engine's quirks leave
// stale).
#pragma once

#include <memory>

#include "render/draw/backend.h"
#include "render/frame.h"
#include "render/software/optimizations.h"

namespace render {

class Renderer {
public:
    /// `scene` must outlive this, and a context be current for as long.
    Renderer(const scene::Scene& scene, const RenderTuning& tuning);
    ~Renderer();

    /// Into the bound framebuffer, from column `firstColumn` to its right edge.
    Counters draw(const Settings& settings, const Frame& frame, int firstColumn = 0);

    /// `left` left of the column `split`, and `right` from there on, with a line between them.
    Counters drawCompared(const Settings& left, const Settings& right, const Frame& frame, int split);

    /// Each channel of each pixel is `differenceGain` times the gap between the two.
    Counters drawDifference(const Settings& left, const Settings& right, const Frame& frame);

    /// What the driver turned out to lack since the last call. Each thing is told once, and then done without.
    [[nodiscard]] std::vector<std::string> takeNotices();

private:
    struct Passes;
    std::unique_ptr<Passes> passes_;
};

}  // namespace render

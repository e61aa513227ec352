#include "render/ground/tolerance.h"

#include <numbers>

#include "base/bisect.h"

namespace render {

GroundTolerance::GroundTolerance(const View& view, const scene::Terrain& terrain, const GroundBounds& bounds)
    : knee_(std::max(view.drawDistance, 1.0f)) {
    // Ripples blur the mirror.
    const float pixelsOfError = view.mirror ? 4.0f : 2.0f;
    const float widest = view.mirror ? 960.0f : 1920.0f;
    slope_ = pixelsOfError / view.focalLength * std::max(static_cast<float>(view.frame.size.x) / widest, 1.0f);

    // A grid point is a vertex in each repeat of the block that lies within its reach.
    const float block = terrain.squareSize * scene::Terrain::side;
    const auto verticesAllRound = [&](float knee) {
        GroundTolerance trial = *this;
        trial.knee_ = knee;
        float vertices = 0.0f;
        for (const GroundBounds::ErrorClass& each : bounds.errorClasses()) {
            const float reach = std::min(trial.reachOf(each.error), view.drawDistance) / block;
            const float repeats = std::numbers::pi_v<float> * reach * reach;
            vertices += each.count * (terrain.repeats ? repeats : std::min(repeats, 1.0f));
        }
        return vertices;
    };
    // The first kilometre gives way only to a far greater number.
    const auto fits = [&](float knee) { return verticesAllRound(knee) <= (knee > 1000.0f ? 60'000.0f : 1'000'000.0f); };
    if (!fits(knee_)) knee_ = base::bisect(knee_, 1.0f, 16, fits);
}

}  // namespace render

#include "render/passes/terrain/screen_space_error.h"

#include <numbers>

#include "base/bisect.h"

namespace render {

ScreenSpaceError::ScreenSpaceError(const View& view, const MeshErrors& errors)
    : errorPerMetre_(view.lod.terrainErrorPixels / view.focalLength *
                     std::max(static_cast<float>(view.frame.size.x) / view.lod.maxScreenWidth, 1.0f)),
      kneeDistance_(std::max(view.drawDistance, 1.0f)) {
    // A coarse mesh shows most where the mission is played, so we pay far more to keep the knee out of that range.
    constexpr float playedDistance = 1000.0f;
    constexpr float vertexBudget = 60'000.0f;
    constexpr float vertexBudgetWithinPlayedDistance = 1'000'000.0f;
    const auto fitsBudget = [&](float knee) {
        ScreenSpaceError trial = *this;
        trial.kneeDistance_ = knee;
        return trial.countVertices(view, errors) <=
               (knee > playedDistance ? vertexBudget : vertexBudgetWithinPlayedDistance);
    };
    constexpr int halvings = 16;
    if (!fitsBudget(kneeDistance_)) kneeDistance_ = base::bisect(kneeDistance_, 1.0f, halvings, fitsBudget);
}

// A grid point is a vertex wherever it is nearer than the distance that allows its error. The block repeats, so that is
// about as many times as blocks fit in a circle of that radius.
float ScreenSpaceError::countVertices(const View& view, const MeshErrors& errors) const {
    const scene::Terrain& terrain = *view.scene.terrain;
    const float blockWidth = terrain.squareSize * scene::Terrain::side;
    float vertices = 0.0f;
    for (const MeshErrors::HistogramBin& bin : errors.histogram()) {
        const float radius = std::min(distanceAllowing(bin.meanError), view.drawDistance) / blockWidth;
        const float repeats = std::numbers::pi_v<float> * radius * radius;
        vertices += bin.points * (terrain.repeats ? repeats : std::min(repeats, 1.0f));
    }
    return vertices;
}

}  // namespace render

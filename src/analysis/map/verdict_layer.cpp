#include "analysis/map/verdict_layer.h"

#include "base/parallel.h"

namespace analysis {
namespace {

/// The verdicts at the south-west, south-east, north-west and north-east corners of a square of the grid.
using Corners = std::array<Verdict, 4>;

Corners cornersOf(const Coverage& coverage, glm::ivec2 square) {
    Corners corners{};
    for (int i = 0; i < 4; ++i) {
        const glm::ivec2 cell = square + glm::ivec2(i % 2, i / 2);
        const bool isInside = cell.x >= 0 && cell.y >= 0 && cell.x < coverage.side && cell.y < coverage.side;
        corners[i] = isInside ? coverage.cells[cell.y * coverage.side + cell.x] : Verdict::OutOfRange;
    }
    return corners;
}

formats::Pixel pixelOfInk(glm::vec4 ink) { return ink * 255.0f + 0.5f; }

/// The verdict with the greatest bilinear weight wins, so that edges run smoothly and each grid point keeps its own
/// colour. A verdict that is within `1 / sharpness` of that weight is mixed in, which antialiases the edge.
formats::Pixel blendCorners(const Corners& corners, glm::vec2 within, float sharpness) {
    std::array<float, verdictCount> weights{};
    for (int i = 0; i < 4; ++i) {
        weights[static_cast<size_t>(corners[i])] +=
            (i % 2 == 0 ? 1.0f - within.x : within.x) * (i < 2 ? 1.0f - within.y : within.y);
    }
    const float greatest = std::ranges::max(weights);
    glm::vec4 sum(0.0f);
    for (size_t verdict = 0; verdict < verdictCount; ++verdict) {
        const float share = 1.0f - (greatest - weights[verdict]) * sharpness;
        if (share > 0.0f && weights[verdict] > 0.0f) sum += inks::of(static_cast<Verdict>(verdict)) * share;
    }
    return pixelOfInk(sum / sum.a);
}

}  // namespace

formats::Image drawVerdictLayer(const Coverage& coverage, const MapFrame& frame) {
    const float cellsPerPixel = frame.metresPerPixel / coverage.step;
    const float sharpness = std::max(0.5f / cellsPerPixel, 1.0f);
    const auto side = static_cast<float>(coverage.side);
    const glm::vec2 topLeft = (frame.toWorld({0.5f, 0.5f}) - coverage.centre) / coverage.step + (side - 1.0f) / 2.0f;
    formats::Image image(frame.size.x, frame.size.y);
    base::parallelFor(frame.size.y, [&](size_t row) {
        std::optional<glm::ivec2> lastSquare;
        Corners corners{};
        bool isPlain = false;
        formats::Pixel plainColor(0);
        for (int column = 0; column < frame.size.x; ++column) {
            // Places far outside the grid all count as just outside it. The 2 lets a cast round them down.
            const glm::vec2 place =
                glm::clamp(topLeft + glm::vec2(column, row) * glm::vec2(cellsPerPixel, -cellsPerPixel), -2.0f, side);
            const glm::ivec2 square = glm::ivec2(place + 2.0f) - 2;
            if (lastSquare != square) {
                lastSquare = square;
                corners = cornersOf(coverage, square);
                isPlain = std::ranges::count(corners, corners[0]) == 4;
                plainColor = pixelOfInk(inks::of(corners[0]));
            }
            image.pixels[row * frame.size.x + column] =
                isPlain ? plainColor : blendCorners(corners, place - glm::vec2(square), sharpness);
        }
    });
    return image;
}

}  // namespace analysis

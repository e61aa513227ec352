#include "app/window/sight/viewshed_maps.h"

#include <cmath>

#include "analysis/map/land_layer.h"
#include "analysis/map/verdict_layer.h"

namespace app {

namespace {

/// A viewshed is traced farther than the fog needs, and is kept until the view is much shorter, so that a slider can
/// move some way before it is traced again. Both numbers are ratios of the view's range and the traced radius.
constexpr float spareRadius = 1.12f;
constexpr float minUsedShare = 0.55f;

/// Starts with a grid that would suit open terrain, and refines it while there are few enough observers to judge within
/// a frame. So a base that floats in a long view keeps the default step.
std::vector<analysis::Viewshed> traceForWindow(const scene::RayCaster& rays, const std::string& file,
                                               std::span<const analysis::Target> targets, float radius, float air,
                                               const std::atomic<bool>& cancelled) {
    constexpr float stepsOnOpenTerrain = 120.0f;
    constexpr size_t maxObserversOfMap = 250'000;
    const auto isCrowded = [](const analysis::Viewshed& each) { return 4 * each.observerCount() > maxObserversOfMap; };
    for (float step = observerSpacing(radius, stepsOnOpenTerrain);; step /= 2.0f) {
        std::vector<analysis::Viewshed> viewsheds =
            analysis::Viewshed::trace(rays, file, targets, radius, {.step = step, .air = air}, &cancelled);
        if (step <= observerSpacing(radius) || std::ranges::any_of(viewsheds, isCrowded)) return viewsheds;
    }
}

}  // namespace

float observerSpacing(float radius, float maxSteps) {
    constexpr float minSteps = 12.0f;
    float step = analysis::ObserverGrid().step;
    while (radius / step > maxSteps) step *= 2.0f;
    while (radius / step < minSteps) step /= 2.0f;
    return step;
}

bool ViewshedMaps::update(const Request& request, const std::string& file) {
    using analysis::qualitySettings;
    const float fullRange = std::max(request.rule.atQuality(qualitySettings.high).range(), request.minRange);
    const float range = glm::clamp(fullRange, 10.0f, base::limits::viewDistance);
    if (range > radius_ || range < minUsedShare * radius_) radius_ = spareRadius * range;

    const auto trace = [&rays = rays_, file](const TraceRequest& asked, const std::atomic<bool>& cancelled) -> Traced {
        try {
            Traced traced{traceForWindow(rays, file, asked.targets, asked.radius, asked.air, cancelled)};
            for (const analysis::Viewshed& each : traced.viewsheds)
                traced.bounds.push_back(each.boundsWithin(asked.radius / spareRadius));
            return traced;
        } catch (const base::InputError& error) {
            return {{}, {}, error.what()};
        }
    };
    if (tracing_.update({request.targets, radius_, request.air}, trace)) rule_.reset();
    if (!rule_.update(request.rule)) return false;

    coverages_.clear();
    lowest_.clear();
    const analysis::SightRule lowestRule = request.rule.atQuality(qualitySettings.low);
    for (const analysis::Viewshed& viewshed : viewsheds()) {
        coverages_.push_back(viewshed.evaluate(request.rule));
        lowest_.push_back(lowestRule == request.rule ? coverages_.back() : viewshed.evaluate(lowestRule));
    }
    return true;
}

std::string ViewshedMaps::error() const {
    return tracing_.finished() != nullptr ? tracing_.finished()->result.error : "";
}

std::span<const analysis::Viewshed> ViewshedMaps::viewsheds() const {
    if (tracing_.finished() == nullptr) return {};
    return tracing_.finished()->result.viewsheds;
}

analysis::MapFrame ViewshedMaps::wholeFrame(size_t map, glm::ivec2 size) const {
    return analysis::wholeFrameOf(tracing_.finished()->result.bounds, map, size);
}

formats::Image ViewshedMaps::verdictLayer(size_t map, analysis::MapFrame frame, size_t mapsShown) const {
    constexpr float maxPixels = 600'000.0f;
    const glm::vec2 size(frame.size);
    const float shrink = std::max(std::sqrt(size.x * size.y * static_cast<float>(mapsShown) / maxPixels), 1.0f);
    frame.size = glm::max(glm::round(size / shrink), 1.0f);
    frame.metresPerPixel *= shrink;
    return analysis::drawVerdictLayer(coverages_[map], frame);
}

const ViewshedMaps::LandJob& ViewshedMaps::updateLandLayer(size_t map, const LandRequest& request) {
    LandJob& job = landJobs_[map];
    job.update(request, [&rays = rays_](const LandRequest& asked, const std::atomic<bool>& cancelled) {
        return analysis::drawLandLayer(rays, asked.text->mission, asked.target, asked.frame, asked.markSize,
                                       &cancelled);
    });
    return job;
}

}  // namespace app

#include "app/window/session/viewshed_maps.h"

#include "base/parallel.h"

namespace app {
namespace {

/// A viewshed is traced farther than the fog needs, and is kept until the view is much shorter, so that a slider can
/// move some way before it is traced again. Both numbers are ratios of the view's range and the traced radius.
constexpr float spareRadius = 1.12f;
constexpr float minUsedShare = 0.55f;

analysis::SightRule atQuality(analysis::SightRule rule, float quality) {
    rule.atmosphere.options.visibility = quality;
    return rule;
}

/// Returns the metres between observers. That is the default, doubled or halved until there are enough observers for a
/// picture but few enough to evaluate in a frame.
float observerSpacing(float radius) {
    constexpr base::Interval observersAlongRadius{30.0f, 110.0f};
    float step = analysis::ObserverGrid().step;
    while (radius / step > observersAlongRadius.high) step *= 2.0f;
    while (radius / step < observersAlongRadius.low) step /= 2.0f;
    return step;
}

}  // namespace

void ViewshedMaps::startTracing(const std::shared_ptr<const scene::MissionText>& text, Job job) {
    job_ = std::move(job);
    tracing_ = std::async(std::launch::async, [this, text] {
        std::vector<Map> maps;
        maps.reserve(job_.targets.size());
        for (const analysis::Target& target : job_.targets) {
            maps.push_back({{scene_, rays_, target, job_.radius, {observerSpacing(job_.radius)}, &cancelled_},
                            {scene_, rays_, text->mission, target, job_.radius, cancelled_ ? 1 : job_.side}});
        }
        return maps;
    });
}

bool ViewshedMaps::update(const std::shared_ptr<const scene::MissionText>& text,
                          const std::vector<analysis::Target>& targets, const analysis::SightRule& rule, int side) {
    using analysis::qualitySettings;
    if (base::isReady(tracing_)) {
        maps_ = tracing_.get();
        rule_.reset();
    }
    const float range = glm::clamp(atQuality(rule, qualitySettings.high).range(), 10.0f, base::limits::viewDistance);
    const bool isCovered =
        job_.targets == targets && job_.side == side && range <= job_.radius && range > minUsedShare * job_.radius;
    if (!isCovered && !isBusy()) startTracing(text, {targets, spareRadius * range, side});

    if (!rule_.update(rule)) return false;
    const float quality = rule.atmosphere.options.visibility;
    for (Map& map : maps_) {
        map.full = map.viewshed.evaluate(atQuality(rule, qualitySettings.high));
        map.lowest = map.viewshed.evaluate(atQuality(rule, qualitySettings.low));
        map.picture = map.baseMap.with(quality == qualitySettings.high  ? map.full
                                       : quality == qualitySettings.low ? map.lowest
                                                                        : map.viewshed.evaluate(rule));
    }
    return true;
}

}  // namespace app

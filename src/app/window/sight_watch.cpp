#include "app/window/sight_watch.h"

#include <chrono>

namespace app {
namespace {

/// All that a verdict depends on.
std::vector<float> numbersOf(const analysis::SightRule& rule) {
    const fog::Atmosphere& air = rule.atmosphere;
    std::vector<float> numbers{rule.limit,
                               static_cast<float>(rule.blend),
                               static_cast<float>(fog::findModelKind(air.model) - fog::modelKinds().data()),
                               air.sky.visibleDistance,
                               air.sky.fogDistance,
                               air.options.visibility,
                               air.options.specialFog ? 1.0f : 0.0f,
                               air.options.engineQuirks ? 1.0f : 0.0f,
                               air.opacity};
    for (const fog::Volume& volume : air.sky.volumes)
        numbers.insert(numbers.end(), {volume.visibleDistance, volume.minHeight, volume.maxHeight, volume.percentage});
    const std::unique_ptr<fog::Model> model = fog::makeModel(air, {});
    for (const fog::Setting& setting : model->settings()) numbers.push_back(setting.value);
    return numbers;
}

analysis::SightRule atQuality(analysis::SightRule rule, float quality) {
    rule.atmosphere.options.visibility = quality;
    return rule;
}

/// The usual one, unless that gives too few observers for a picture or too many for a frame.
float stepFor(float radius) {
    float step = analysis::ObserverGrid().step;
    while (radius / step > 110.0f) step *= 2.0f;
    while (radius / step < 30.0f) step /= 2.0f;
    return step;
}

}  // namespace

void SightWatch::start(const std::shared_ptr<const scene::MissionText>& text, Order order) {
    order_ = std::move(order);
    tracing_ = std::async(std::launch::async, [this, text] {
        std::vector<Map> maps;
        maps.reserve(order_.targets.size());
        for (const analysis::Target& target : order_.targets) {
            maps.push_back({{scene_, rays_, target, order_.radius, {stepFor(order_.radius)}, &cancelled_},
                            {scene_, rays_, text->mission, target, order_.radius, cancelled_ ? 1 : order_.side}});
        }
        return maps;
    });
}

bool SightWatch::follow(const std::shared_ptr<const scene::MissionText>& text,
                        const std::vector<analysis::Target>& targets, const analysis::SightRule& rule, int side) {
    if (isBusy() && tracing_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        maps_ = tracing_.get();
        fogShown_.clear();
    }
    // With room to spare, so that a slider can move some way before the land is traced again.
    const float range = glm::clamp(atQuality(rule, 1.0f).range(), 10.0f, base::limits::viewDistance);
    const bool serves =
        order_.targets == targets && order_.side == side && range <= order_.radius && range > 0.55f * order_.radius;
    if (!serves && !isBusy()) start(text, {targets, 1.12f * range, side});

    const std::vector<float> fog = numbersOf(rule);
    if (std::exchange(fogShown_, fog) == fog) return false;
    const float quality = rule.atmosphere.options.visibility;
    for (Map& map : maps_) {
        map.full = map.lines.evaluate(atQuality(rule, 1.0f));
        map.lowest = map.lines.evaluate(atQuality(rule, 0.5f));
        map.picture = quality == 1.0f ? map.sheet.with(map.full)
                                      : map.sheet.with(quality == 0.5f ? map.lowest : map.lines.evaluate(rule));
    }
    return true;
}

}  // namespace app

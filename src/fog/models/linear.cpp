#include <algorithm>

#include "fog/models/models.h"

namespace fog::models {
namespace {

class Linear final : public Model {
public:
    Linear(const Atmosphere& atmosphere, const Viewpoint& viewpoint)
        : Model(atmosphere, viewpoint),
          start_(take(atmosphere, fogStartSetting(atmosphere, atmosphere.sky.fogDistance))),
          end_(take(atmosphere, {.name = "fogEnd",
                                 .help = "Metres at which the fog is complete",
                                 .allowed = {-farthest, farthest},
                                 .useful = {0.0f, 2.0f * usableDistance(atmosphere)},
                                 .value = atmosphere.sky.visibleDistance})) {}

    Sample sample(const Ray& ray) const override {
        const float beyond = stretched(ray.distance) - start_;
        if (end_ <= start_) return tinted(beyond > 0.0f ? 1.0f : 0.0f);
        return tinted(std::clamp(beyond / (end_ - start_), 0.0f, 1.0f));
    }

    std::string_view formula() const override {
        return "fog = (d - fogStart) / (fogEnd - fogStart),\nkept within 0 to 1";
    }
    std::string_view shaderName() const override { return "linear"; }

private:
    float start_;
    float end_;
};

}  // namespace

std::unique_ptr<Model> makeLinear(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Linear>(atmosphere, viewpoint);
}

}  // namespace fog::models

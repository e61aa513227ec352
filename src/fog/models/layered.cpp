#include <algorithm>
#include <cmath>

#include "fog/models/models.h"

namespace fog::models {
namespace {

class Layered final : public Model {
public:
    Layered(const Atmosphere& atmosphere, const Viewpoint& viewpoint) : Model(atmosphere, viewpoint) {
        const float low = atmosphere.terrain.low;
        const float relief = std::max(atmosphere.terrain.high - low, 40.0f);
        const float visible = usableDistance(atmosphere);
        top_ = take(atmosphere, {.name = "fogTop",
                                 .help = "The height above which the air is clear",
                                 .allowed = {-farthest, farthest},
                                 .useful = {low, low + 2.0f * relief},
                                 .value = low + 0.6f * relief});
        range_ = std::max(take(atmosphere, {.name = "fogRange",
                                            .help = "Metres of depth over which the fog thickens",
                                            .allowed = {0.0f, farthest},
                                            .useful = {0.0f, 6.0f * relief},
                                            .value = 1.2f * relief}),
                          1e-3f);
        attenuation_ = std::max(take(atmosphere, {.name = "fogAtten",
                                                  .help = "Metres of level travel over which the fog thickens",
                                                  .allowed = {0.0f, farthest},
                                                  .useful = {0.0f, 2.0f * visible},
                                                  .value = 0.6f * visible}),
                                1e-3f);
    }

    Sample sample(const Ray& ray) const override {
        const Viewpoint& eye = viewpoint();
        const float level = stretched(std::sqrt(std::max(ray.distance * ray.distance - ray.rise * ray.rise, 0.0f)));
        const float z = eye.apparentHeight() + ray.rise;
        // Without a mirror, the path turns at the eye itself and its first leg has no length.
        const float turn = eye.mirrorHeight.value_or(eye.height);
        const float share = std::min((eye.height - turn) / std::max(ray.rise, 1e-6f), 1.0f);
        const float path =
            opticalDepth(level * share, eye.height, turn) + opticalDepth(level * (1.0f - share), turn, z);
        return tinted(1.0f - std::exp(-path));
    }

    // Peaks stand clear of this fog, so they are drawn until distance alone has thinned them out.
    float drawDistance() const override { return 3.0f * Model::drawDistance(); }
    std::string_view formula() const override {
        return "a = 2 * max(fogTop - eye's z, 0) / fogRange\nb = 2 * max(fogTop - point's z, 0) / fogRange\nr = 2 * "
               "level part of d / fogAtten\nfog = 1 - exp(-hypot(r, a - b) * (a + b) / 2)";
    }
    std::string_view shaderName() const override { return "layered"; }

private:
    float opticalDepth(float level, float fromZ, float toZ) const {
        const float a = 2.0f * std::max(top_ - fromZ, 0.0f) / range_;
        const float b = 2.0f * std::max(top_ - toZ, 0.0f) / range_;
        return std::hypot(2.0f * level / attenuation_, a - b) * (a + b) / 2.0f;
    }

    float top_ = 0.0f;
    float range_ = 1.0f;
    float attenuation_ = 1.0f;
};

}  // namespace

std::unique_ptr<Model> makeLayered(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Layered>(atmosphere, viewpoint);
}

}  // namespace fog::models

#include <algorithm>
#include <cmath>

#include "fog/models/models.h"

namespace fog::models {
namespace {

class Exponential final : public Model {
public:
    Exponential(const Atmosphere& atmosphere, const Viewpoint& viewpoint, bool squared)
        : Model(atmosphere, viewpoint), squared_(squared) {
        const float visible = usableDistance(atmosphere);
        // A mission without haze would leave the fog no room to grow in.
        const float clear = atmosphere.sky.fogDistance < visible ? atmosphere.sky.fogDistance : visible / 2.0f;
        start_ = take(atmosphere, fogStartSetting(atmosphere, clear));
        const float attenuation = take(atmosphere, {.name = "fogAtten",
                                                    .help = "Stretches the fog out: 4 leaves distances as they are",
                                                    .allowed = {0.0f, farthest},
                                                    .useful = {0.0f, 20.0f},
                                                    .value = 4.0f});
        scale_ = 4.0f / std::max(attenuation, 1e-6f);

        const float opticalDepth = std::log(100.0f);  // leaves 1% at visibleDistance
        const float fitted =
            (squared ? std::sqrt(opticalDepth) : opticalDepth) / (std::max(visible - start_, 1e-3f) * scale_);
        density_ = take(atmosphere, {.name = "fogDensity",
                                     .help = "How much each metre hides",
                                     .allowed = {0.0f, farthest},
                                     .useful = {0.0f, 4.0f * fitted},
                                     .value = fitted});
    }

    Sample sample(const Ray& ray) const override {
        const float path = std::max(stretched(ray.distance) - start_, 0.0f) * scale_ * density_;
        return tinted(1.0f - std::exp(squared_ ? -path * path : -path));
    }

    std::string_view formula() const override {
        return squared_ ? "x = max(d - fogStart, 0) * 4 / fogAtten\nfog = 1 - exp(-(x * fogDensity)^2)"
                        : "x = max(d - fogStart, 0) * 4 / fogAtten\nfog = 1 - exp(-x * fogDensity)";
    }
    std::string_view shaderName() const override { return "exponential"; }
    std::string shaderConstants() const override { return squared_ ? "#define SQUARED 1\n" : "#define SQUARED 0\n"; }

private:
    bool squared_;
    float start_ = 0.0f;
    float scale_ = 1.0f;
    float density_ = 0.0f;
};

}  // namespace

std::unique_ptr<Model> makeExp(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Exponential>(atmosphere, viewpoint, false);
}

std::unique_ptr<Model> makeExp2(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Exponential>(atmosphere, viewpoint, true);
}

}  // namespace fog::models

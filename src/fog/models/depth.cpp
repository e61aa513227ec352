#include <algorithm>
#include <cmath>

#include "fog/models/models.h"

namespace fog::models {
namespace {

class Depth final : public Model {
public:
    Depth(const Atmosphere& atmosphere, const Viewpoint& viewpoint)
        : Model(atmosphere, viewpoint),
          shift_(take(atmosphere, {.name = "fogShift",
                                   .help = "Each step halves the distance at which the fog begins",
                                   .allowed = {0.0f, 31.0f},
                                   .useful = {10.0f, 22.0f},
                                   .whole = true,
                                   .value = 16.0f})),
          fogness_(take(atmosphere, {.name = "fogness",
                                     .help = "256 is clear nearby; lower it to make the fog come up",
                                     .allowed = {0.0f, 256.0f},
                                     .useful = {0.0f, 256.0f},
                                     .whole = true,
                                     .value = 256.0f})) {}

    Sample sample(const Ray& ray) const override {
        if (ray.viewDepth > drawDistance()) return tinted(1.0f);
        const float nearness = std::min(std::floor(std::exp2(31.0f - shift_) / std::max(ray.viewDepth, 1e-6f)), 255.0f);
        const float keep = std::floor(nearness * fogness_ / 256.0f);
        return tinted(1.0f - keep / 255.0f);
    }

    bool isPostPass() const override { return true; }
    std::string_view formula() const override {
        return "n = min(2^31 / view depth >> fogShift, 255)\nfog = 1 - (n * fogness >> 8) / 255";
    }
    std::string_view shaderName() const override { return "depth"; }

private:
    float shift_;
    float fogness_;
};

}  // namespace

std::unique_ptr<Model> makeDepth(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Depth>(atmosphere, viewpoint);
}

}  // namespace fog::models

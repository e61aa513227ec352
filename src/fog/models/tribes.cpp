#include <algorithm>
#include <glm/common.hpp>

#include "fog/bans.h"
#include "fog/models/models.h"

namespace fog::models {
namespace {

class Tribes final : public Model {
public:
    Tribes(const Atmosphere& atmosphere, const Viewpoint& viewpoint)
        : Model(atmosphere, viewpoint), fog_(atmosphere.sky, atmosphere.options, viewpoint) {}

    Sample sample(const Ray& ray) const override { return fog_.sample(ray.distance, ray.rise); }
    const TribesFog* tribes() const override { return &fog_; }
    std::string_view formula() const override {
        return "t = (d - fogDistance) / (visibleDistance - fogDistance), kept within 0 to 1\nhaze = 1 - (1 - t)^2\nfog "
               "= haze + volumes, at most 1";
    }
    std::string_view shaderName() const override { return "tribes"; }

    std::vector<SkyRing> skyRings() const override {
        const Bans bans = computeBans(fog_);
        const float radius = skyBoxHalfWidth(fog_.visibleDistance());
        // The upper ring is never below 60 m, which a tiny sky box does not reach.
        constexpr float highest = 0.99f;
        return {{std::min(bans.lower / radius, highest), 1.0f},
                {std::min(bans.upper / radius, highest), bans.ring},
                {1.0f, bans.zenith}};
    }

    std::string shaderConstants() const override {
        // By the Sky alone, so that flying through its volumes calls for no new program.
        const std::span<const Volume> volumes = fog_.sky().volumesInUse();
        bool inverted = false;
        for (size_t i = 0; i < volumes.size(); ++i) {
            const Volume& before = volumes[i > 0 ? i - 1 : 0];
            inverted = inverted || volumes[i].visibleDistance < 0.0f ||
                       volumes[i].maxHeight < std::max(volumes[i].minHeight, before.maxHeight) ||
                       volumes[i].minHeight < before.minHeight;
        }
        std::string text;
        const auto define = [&](const char* name, size_t value) {
            text.append("#define ").append(name).append(" ").append(std::to_string(value)).append("\n");
        };
        define("BANDS", bandsEachWay());
        define("INVERTED", inverted ? 1 : 0);
        define("SPECIAL_FOG", fog_.blendsColors() ? 1 : 0);
        return text;
    }

    std::vector<Uniform> uniforms() const override {
        Uniform shapes{"bandShape", 4, {}};
        Uniform colors{"bandColor", 3, {}};
        for (const float direction : {1.0f, -1.0f}) {
            for (size_t i = 0; i < bandsEachWay(); ++i) {
                const Band band = i < fog_.bands(direction).size() ? fog_.bands(direction)[i] : Band{};
                const glm::vec3 color = fog_.sky().volumes[band.volume].unitColor();
                shapes.values.insert(shapes.values.end(), {band.start, band.gate, band.cap, band.density});
                colors.values.insert(colors.values.end(), {color.x, color.y, color.z});
            }
        }
        std::vector<Uniform> all = Model::uniforms();
        if (!fog_.blendsColors()) {
            const glm::vec3 color = glm::floor(fog_.groundColor() * 255.0f + 0.5f) / 255.0f;
            std::ranges::find(all, "fogColor", &Uniform::name)->values = {color.x, color.y, color.z};
        }
        const float hazePerMetre = 1.0f / std::max(fog_.visibleDistance() - fog_.fogDistance(), 1e-6f);
        all.insert(all.end(),
                   {shapes, colors, {"fogDistance", 1, {fog_.fogDistance()}}, {"hazePerMetre", 1, {hazePerMetre}}});
        return all;
    }

private:
    /// The most that there can be.
    size_t bandsEachWay() const { return fog_.sky().volumesInUse().size() * (viewpoint().mirrorHeight ? 2 : 1); }

    TribesFog fog_;
};

}  // namespace

std::unique_ptr<Model> makeTribes(const Atmosphere& atmosphere, const Viewpoint& viewpoint) {
    return std::make_unique<Tribes>(atmosphere, viewpoint);
}

}  // namespace fog::models

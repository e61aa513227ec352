#include <stb_rect_pack.h>

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/parallel.h"
#include "scene/light/baking.h"

namespace scene {
namespace {

/// Texels. Past this, further copies of an interior share the light of its first.
constexpr size_t lightmapBudget = size_t{64} << 20U;

/// Lights one instance's surfaces, straight into the atlases.
class InstanceLighter {
public:
    InstanceLighter(Scene& scene, const InteriorInstance& instance, std::span<const SunRays> suns)
        : scene_(scene),
          instance_(instance),
          interior_(*scene.interiorModels[instance.model].interior),
          suns_(suns),
          pointLights_(LightFinder(scene.lights).reaching(instance.bounds, base::limits::lightsOnSurface)),
          toWorldNormal_(glm::transpose(glm::inverse(glm::mat3(instance.toWorld)))) {}

    void run() {
        for (size_t i = 0; i < interior_.lightmaps.size(); ++i) {
            const formats::Image& stored = interior_.lightmaps[i];
            for (int y = 0; y < stored.height; ++y) std::copy_n(&stored.at(0, y), stored.width, &atlasTexel(i, {0, y}));
        }
        for (level_ = 0; level_ < interior_.levels.size(); ++level_) {
            for (const formats::InteriorSurface& surface : interior_.surfacesOf(level_)) {
                const bool reached =
                    surface.outsideVisible || (!pointLights_.empty() && surface.normal != glm::vec3(0.0f));
                if (reached && surface.lightmap >= 0) light(surface);
            }
        }
    }

private:
    formats::Pixel& atlasTexel(size_t lightmap, glm::ivec2 texel) {
        const LightmapPlace& place = instance_.lightmaps[lightmap];
        formats::Image& atlas = scene_.textures[place.atlas].image;
        texel += glm::ivec2(glm::round(place.offset * glm::vec2(atlas.width, atlas.height)));
        return atlas.at(texel.x, texel.y);
    }

    [[nodiscard]] float sunAt(const SunRays& rays, glm::vec3 point) const {
        if (!glm::all(glm::lessThan(glm::abs(point), glm::vec3(1e7f)))) return 1.0f;
        const float lit = rays.hills ? rays.hills->clearanceAt(point) : 1.0f;
        return lit > 0.0f && rays.interiors.shades(point, {&instance_, level_}) ? 0.0f : lit;
    }

    void light(const formats::InteriorSurface& surface) {
        const formats::Image& stored = interior_.lightmaps[surface.lightmap];
        const glm::ivec2 imageSize(stored.width, stored.height);
        const glm::ivec2 corner(surface.lightmapRect);
        const glm::ivec2 first = glm::max(corner - interior_.lightmapBorder, 0);
        const glm::ivec2 extent(surface.lightmapRect.z, surface.lightmapRect.w);
        const glm::ivec2 size = glm::min(corner + extent + interior_.lightmapBorder, imageSize) - first;
        const glm::vec3 normal = glm::normalize(toWorldNormal_ * surface.normal);
        const auto pointAt = [&](glm::vec2 texel) {
            const glm::vec3 local =
                surface.fromLightmap * glm::vec3((glm::vec2(first) + texel) / glm::vec2(imageSize), 1);
            // Lifted off the surface, which would otherwise shade itself.
            return glm::vec3(instance_.toWorld * glm::vec4(local, 1.0f)) + normal * 0.05f;
        };

        added_.assign(static_cast<size_t>(size.x) * size.y, glm::vec3(0.0f));
        for (const SunRays& rays : surface.outsideVisible ? suns_ : std::span<const SunRays>()) {
            const float facing = -glm::dot(normal, rays.sun.direction);
            // Texels share the samples at their corners, so four for each cost little more than one.
            const int stride = size.x + 1;
            corners_.assign(static_cast<size_t>(stride) * (size.y + 1), 0.0f);
            for (int i = 0; facing >= minSunCosine && i < stride * (size.y + 1); ++i) {
                corners_[i] = sunAt(rays, pointAt(glm::ivec2(i % stride, i / stride))) * facing / 4.0f;
            }
            for (int i = 0; i < size.x * size.y; ++i) {
                const float* lit = &corners_[i + i / size.x];
                added_[i] += rays.sun.ambient + rays.sun.color * (lit[0] + lit[1] + lit[stride] + lit[stride + 1]);
            }
        }
        for (int i = 0; i < size.x * size.y; ++i) {
            const glm::ivec2 texel(i % size.x, i / size.x);
            for (const PointLight& pointLight : pointLights_)
                added_[i] += pointLight.on(pointAt(glm::vec2(texel) + 0.5f), normal);
            const glm::vec3 sum =
                glm::vec3(stored.at(first.x + texel.x, first.y + texel.y)) + added_[i] * 255.0f + 0.5f;
            atlasTexel(surface.lightmap, first + texel) = formats::Pixel(glm::min(glm::vec3(255.0f), sum), 255);
        }
    }

    Scene& scene_;
    const InteriorInstance& instance_;
    const formats::Interior& interior_;
    std::span<const SunRays> suns_;
    std::vector<PointLight> pointLights_;
    glm::mat3 toWorldNormal_;
    size_t level_ = 0;
    std::vector<glm::vec3> added_;
    std::vector<float> corners_;
};

/// One texture for many interiors lets them be drawn together.
void packAtlases(Scene& scene, std::span<InteriorInstance* const> instances) {
    std::vector<stbrp_rect> waiting;
    std::vector<LightmapPlace*> places;
    int side = 1024;
    for (InteriorInstance* instance : instances) {
        const std::vector<formats::Image>& images = scene.interiorModels[instance->model].interior->lightmaps;
        instance->lightmaps.resize(images.size());
        for (size_t i = 0; i < images.size(); ++i) {
            waiting.push_back({.id = static_cast<int>(places.size()), .w = images[i].width, .h = images[i].height});
            places.push_back(&instance->lightmaps[i]);
            side = std::max({side, images[i].width, images[i].height});
        }
    }
    std::vector<stbrp_node> nodes(side);
    while (!waiting.empty()) {
        const TextureId atlas = scene.add({.name = "lightmaps",
                                           .use = TextureUse::Lightmap,
                                           .sampling = clampedSampling,
                                           .image = formats::Image(side, side)});
        stbrp_context packer;
        stbrp_init_target(&packer, side, side, nodes.data(), side);
        stbrp_pack_rects(&packer, waiting.data(), static_cast<int>(waiting.size()));
        for (const stbrp_rect& rect : waiting) {
            const glm::vec2 whole(static_cast<float>(side));
            *places[rect.id] = {atlas, glm::vec2(rect.x, rect.y) / whole, glm::vec2(rect.w, rect.h) / whole};
        }
        std::erase_if(waiting, [](const stbrp_rect& rect) { return rect.was_packed != 0; });
    }
}

}  // namespace

void lightInteriors(Scene& scene, std::span<const SunRays> suns) {
    std::vector<InteriorInstance*> own;
    std::vector<InteriorInstance*> sharing;
    std::map<size_t, const InteriorInstance*> firstOfModel;
    size_t texels = 0;
    for (InteriorInstance& instance : scene.interiors) {
        for (const formats::Image& image : scene.interiorModels[instance.model].interior->lightmaps) {
            texels += image.pixels.size();
        }
        const bool first = firstOfModel.try_emplace(instance.model, &instance).second;
        (first || texels <= lightmapBudget ? own : sharing).push_back(&instance);
    }
    packAtlases(scene, own);
    base::parallelFor(own.size(), [&](size_t i) { InstanceLighter(scene, *own[i], suns).run(); });
    for (InteriorInstance* instance : sharing) instance->lightmaps = firstOfModel[instance->model]->lightmaps;
}

}  // namespace scene

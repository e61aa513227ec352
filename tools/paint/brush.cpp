#include "paint/brush.h"

namespace art {

Picture paintRelief(int side, const std::function<Relief(vec2)>& reliefAt) {
    const Grid<Relief> relief = Grid<Relief>::ofUv(ivec2(side), reliefAt);
    const Field heights = Field::ofPoints(ivec2(side), [&](ivec2 point) { return relief[point].height; });
    const vec3 light = glm::normalize(vec3(-0.45f, -0.7f, 0.8f));
    return Picture::ofPoints(ivec2(side), [&](ivec2 point) {
        const vec3 normal = glm::normalize(vec3(-gradient(heights, point), 1.0f));
        const float lit = mix(0.45f, 1.0f, glm::max(0.0f, glm::dot(normal, light)) / light.z);
        const float open = glm::clamp(1.0f + 0.1f * prominence(heights, point, 3), 0.6f, 1.1f);
        return vec4(relief[point].color * lit * open, 1.0f);
    });
}

void paint(Picture& picture, const Stroke& stroke) {
    const float margin = glm::max(stroke.fromRadius, stroke.toRadius) + 1.0f;
    const ivec2 low(glm::floor(glm::min(stroke.from, stroke.to) - margin));
    const ivec2 high(glm::ceil(glm::max(stroke.from, stroke.to) + margin));
    for (ivec2 point = low; point.y <= high.y; ++point.y) {
        for (point.x = low.x; point.x <= high.x; ++point.x) {
            const float along = nearestAlong(stroke.from, stroke.to, vec2(point));
            const float distance = glm::distance(mix(stroke.from, stroke.to, along), vec2(point));
            const float cover = saturate(mix(stroke.fromRadius, stroke.toRadius, along) + 0.5f - distance);
            if (cover == 0.0f) continue;
            vec4& texel = picture[point];
            const float alpha = mix(texel.a, 1.0f, cover);
            texel = vec4(mix(vec3(texel), stroke.color, cover / alpha), alpha);
        }
    }
}

}  // namespace art

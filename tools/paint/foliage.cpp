#include "paint/foliage.h"

#include <algorithm>

#include "kit/random.h"
#include "paint/brush.h"

namespace art {
namespace {

constexpr vec3 wood = rgb(0x403022);
constexpr float upward = 0.75f;  ///< In turns; a picture's rows run down.

/// Clear texels hold the plant's own colour, which filtering mixes into its edge.
Picture clearPicture(ivec2 size, const Greens& greens) {
    return Picture(size, vec4(mix(greens.shade, greens.lit, 0.4f), 0.0f));
}

/// In a few steps only, which keeps the files small.
vec3 greenAt(const Greens& greens, float light) {
    return mix(greens.shade, greens.lit, std::round(saturate(light) * 8.0f) / 8.0f);
}

/// A ball of leaves, lit from above.
void paintClump(Picture& picture, Random& random, const Greens& greens, vec3 ball, float light, float leaf) {
    const auto leaves = static_cast<int>(1.3f * ball.z * ball.z / (leaf * leaf));
    for (int i = 0; i < leaves; ++i) {
        const vec2 offset = random.inBall();
        const vec2 root = vec2(ball) + offset * ball.z * vec2(1.15f, 0.85f);
        const vec2 tip = root + 2.2f * leaf * around(random.unit());
        paint(picture,
              {root, tip, leaf, 0.3f * leaf, greenAt(greens, light - 0.45f * offset.y + random.between(-0.2f, 0.2f))});
    }
}

}  // namespace

Picture paintFir(const Greens& greens, uint32_t seed) {
    Picture picture = clearPicture({256, 512}, greens);
    Random random(seed);
    paint(picture, {{128.0f, 503.0f}, {128.0f, 6.0f}, 5.0f, 0.8f, wood});
    constexpr int boughs = 260;
    for (int i = 0; i < boughs; ++i) {
        const float climbed = ratio(i / 13, boughs / 13) + random.between(0.0f, 0.03f);
        const vec2 root(128.0f, mix(410.0f, 4.0f, climbed));
        const float length = mix(116.0f, 5.0f, climbed) * random.between(0.65f, 1.0f);
        const vec2 heading = around(random.unit());
        for (int step = 0; step < static_cast<int>(length * 1.3f); ++step) {
            const float out = static_cast<float>(step) / (length * 1.3f);
            const float droop = (0.75f - 0.4f * out) * out + 0.12f * heading.y * out;
            const vec2 twig = root + length * vec2(heading.x * out, droop);
            const vec2 hang = around(0.25f - 0.12f * heading.x + random.between(-0.2f, 0.2f));
            const float size = mix(15.0f, 7.0f, glm::max(out * out, climbed)) * random.between(0.5f, 1.0f);
            const float light = 0.75f * out * out + 0.25f * climbed + random.between(-0.15f, 0.15f);
            paint(picture, {twig, twig + hang * size, 1.5f, 0.4f, greenAt(greens, light)});
        }
    }
    return picture;
}

Picture paintFirBough(const Greens& greens, uint32_t seed) {
    Picture picture = clearPicture({128, 256}, greens);
    Random random(seed);
    paint(picture, {{64.0f, 250.0f}, {64.0f, 14.0f}, 2.0f, 0.8f, wood});
    constexpr int twigs = 44;
    for (int i = 0; i < twigs; ++i) {
        const float out = ratio(i, twigs);
        const vec2 root(64.0f, mix(236.0f, 20.0f, out));
        const float heading = upward + (i % 2 == 0 ? 1.0f : -1.0f) * random.between(0.1f, 0.15f);
        const float length = 68.0f * glm::min(0.35f + 2.0f * out, 1.6f * (1.05f - out)) * random.between(0.65f, 0.9f);
        for (int needle = 0; needle < 70; ++needle) {
            const float along = ratio(needle, 70);
            const vec2 from = root + around(heading) * length * along;
            const vec2 to = from + 8.0f * around(heading + random.between(-0.2f, 0.2f));
            const float light = 0.5f * out + 0.4f * along + random.between(-0.2f, 0.15f);
            paint(picture, {from, to, 0.9f, 0.3f, greenAt(greens, light)});
        }
    }
    return picture;
}

Picture paintBroadleaf(const Greens& greens, uint32_t seed) {
    Picture picture = clearPicture({256, 256}, greens);
    Random random(seed);
    const vec2 fork(128.0f, 190.0f);
    paint(picture, {{128.0f, 248.0f}, fork, 5.0f, 4.0f, wood});
    std::vector<vec3> clumps;
    for (int i = 0; i < 70; ++i) {
        const vec3 place = glm::normalize(random.inBall());
        clumps.push_back(place * random.between(0.65f, 1.0f));
    }
    std::stable_sort(clumps.begin(), clumps.end(), [](vec3 a, vec3 b) { return a.z < b.z; });
    const auto middleOf = [](vec3 clump) {
        return vec2(128.0f, 108.0f) + vec2(clump) * vec2(96.0f + 14.0f * clump.y, 82.0f);
    };
    for (size_t i = 0; i < clumps.size(); i += 5) paint(picture, {fork, middleOf(clumps[i]), 2.6f, 0.8f, wood});
    for (const vec3 clump : clumps) {
        const vec3 ball(middleOf(clump), random.between(14.0f, 23.0f));
        paintClump(picture, random, greens, ball, 0.42f - 0.3f * clump.y + 0.15f * clump.z, 1.4f);
    }
    return picture;
}

Picture paintLeafSpray(const Greens& greens, uint32_t seed) {
    Picture picture = clearPicture({256, 256}, greens);
    Random random(seed);
    constexpr int twigs = 22;
    for (int i = 0; i < twigs; ++i) {
        const vec2 turn = around(static_cast<float>(i) * std::numbers::phi_v<float>);
        const vec2 tip = vec2(128.0f, 132.0f) + turn * 86.0f * std::sqrt(1.0f - ratio(i, twigs));
        if (i < 6) paint(picture, {{128.0f, 250.0f}, tip, 1.6f, 0.7f, wood});
        paintClump(picture, random, greens, {tip, 30.0f}, 0.85f - tip.y / 350.0f, 3.2f);
    }
    return picture;
}

Picture paintTuft(const Greens& greens, uint32_t seed) {
    Picture picture = clearPicture({128, 128}, greens);
    Random random(seed);
    constexpr int blades = 80;
    constexpr int joints = 6;
    for (int i = 0; i < blades; ++i) {
        const float side = random.between(-1.0f, 1.0f);
        const float bend = 0.026f * side + random.between(-0.008f, 0.008f);
        const float step = random.between(9.0f, 20.0f) * (1.0f - 0.4f * std::abs(side));
        vec2 from(64.0f + 7.0f * side, 124.0f);
        float heading = upward + 0.03f * side;
        for (int joint = 0; joint < joints; ++joint, heading += bend) {
            const vec2 to = from + step * around(heading);
            const float light = 0.7f * ratio(joint, joints) + 0.45f * ratio(i, blades);
            paint(picture, {from, to, mix(1.2f, 0.2f, ratio(joint, joints)), mix(1.2f, 0.2f, ratio(joint + 1, joints)),
                            greenAt(greens, light)});
            from = to;
        }
    }
    return picture;
}

}  // namespace art

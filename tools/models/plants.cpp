#include "models/plants.h"

#include "kit/random.h"
#include "kit/solids.h"
#include "models/materials.h"

namespace art {
namespace {

/// Upright cards through one axis, each showing the whole plant.
Mesh crossedCards(const Material& material, int count, vec2 size, vec3 root) {
    Mesh mesh;
    for (int i = 0; i < count; ++i) {
        const vec3 halfWidth(0.5f * size.x * around(ratio(i, 2 * count)), 0.0f);
        mesh.add(card(material, root, halfWidth, up * size.y, root - up * 0.15f * size.y));
    }
    return mesh;
}

struct Branch {
    vec3 root{0.0f};
    vec3 heading = up;
    float length = 1.0f;
    float radius = 0.1f;
    int generation = 0;
};

/// Draws the same random numbers whatever `generations` is, so that each detail level is the same tree.
void growBranch(Mesh& mesh, Branch branch, int generations, uint32_t seed) {
    constexpr int joints = 4;
    Random random(seed);
    std::vector<vec4> path{{branch.root, branch.radius * (branch.generation == 0 ? 1.7f : 1.0f)}};
    for (int joint = 1; joint <= joints; ++joint) {
        const float crook = branch.generation == 0 && joint == 1 ? 0.1f : 0.55f;
        branch.heading = glm::normalize(branch.heading + crook * random.inBall() + 0.12f * up);
        branch.root += branch.heading * branch.length * ratio(1, joints);
        const float radius = branch.radius * mix(1.15f, 0.06f, ratio(joint, joints));
        path.emplace_back(branch.root, radius);
        const int forks = joint == joints ? 0 : (branch.generation == 0 && joint > 1 ? 2 : 1);
        const float turn = random.unit();
        for (int fork = 0; fork < forks; ++fork) {
            const vec3 heading = glm::normalize(0.6f * branch.heading + vec3(around(turn + ratio(fork, 2)), 0.1f));
            const Branch child{branch.root, heading, branch.length * random.between(0.4f, 0.62f), 0.72f * radius,
                               branch.generation + 1};
            const uint32_t childSeed = random.bits();
            if (child.generation < generations) growBranch(mesh, child, generations, childSeed);
        }
    }
    if (branch.generation == generations - 1) path = {path[0], path[2], path[4]};
    mesh.add(limb(materials::deadWood, branch.generation == 0 ? 2 + generations : 3, path));
}

}  // namespace

std::vector<DetailLevel> firTree(const Material& whole, const Material& bough, uint32_t seed) {
    constexpr vec2 size(9.5f, 19.0f);
    constexpr vec3 root(0.0f, 0.0f, -0.8f);
    Random random(seed);
    Mesh near = limb(materials::bark, 5, {{0, 0, -1.0f, 0.5f}, {0, 0, 1.0f, 0.3f}, {0, 0, 7.0f, 0.12f}});
    near.add(crossedCards(whole, 2, size, root));
    constexpr int boughs = 26;
    for (int i = 0; i < boughs; ++i) {
        const float climbed = ratio(i, boughs);
        const vec3 out(around(static_cast<float>(i) * std::numbers::phi_v<float>), 0.0f);
        const float length = mix(4.6f, 1.4f, climbed) * random.between(0.85f, 1.1f);
        const vec3 start = up * mix(4.2f, 15.0f, climbed);
        const vec3 across = glm::cross(out, up) + up * random.between(-0.4f, 0.4f);
        near.add(card(bough, start, across * length * 0.36f, (out - 0.55f * up) * length, start - 2.5f * up));
    }
    return {{near, 55.0f}, {crossedCards(whole, 3, size, root), 130.0f}, {crossedCards(whole, 2, size, root), 1200.0f}};
}

std::vector<DetailLevel> broadleafTree(uint32_t seed) {
    constexpr vec2 size(14.0f, 14.0f);
    constexpr vec3 root(0.0f, 0.0f, -0.8f);
    constexpr vec3 crown(0.0f, 0.0f, 7.2f);
    Random random(seed);
    Mesh near = limb(materials::bark, 6,
                     {{0, 0, -1.0f, 0.75f}, {0, 0, 0.7f, 0.42f}, {0, 0, 3.0f, 0.34f}, {0.3f, 0, 7.0f, 0.1f}});
    near.add(crossedCards(materials::broadleaf, 2, size, root));
    constexpr int sprays = 18;
    for (int i = 0; i < sprays; ++i) {
        const vec3 out = bearing(137.5f * static_cast<float>(i), mix(-25.0f, 65.0f, ratio(i, sprays)));
        const vec3 middle = crown + out * vec3(4.0f, 4.0f, 3.2f);
        const vec3 across = glm::normalize(glm::cross(up, out + 0.5f * random.inBall()));
        const vec3 length = 5.0f * glm::normalize(glm::cross(out, across) + 0.5f * out);
        near.add(card(materials::leafSpray, middle - 0.5f * length, 2.5f * across, length, crown));
        if (i < 4)
            near.add(limb(materials::bark, 3,
                          {{0, 0, 2.4f, 0.26f}, {mix(up * 3.5f, middle, 0.5f), 0.16f}, {middle, 0.05f}}));
    }
    return {{near, 55.0f},
            {crossedCards(materials::broadleaf, 3, size, root), 130.0f},
            {crossedCards(materials::broadleaf, 2, size, root), 1200.0f}};
}

std::vector<DetailLevel> deadTree(uint32_t seed) {
    const auto grown = [&](int generations) {
        Mesh mesh;
        growBranch(mesh, {.root = -0.6f * up, .length = 9.0f, .radius = 0.42f}, generations, seed);
        return mesh;
    };
    return {{grown(4), 30.0f}, {grown(3), 90.0f}, {grown(2), 600.0f}};
}

std::vector<DetailLevel> bush() {
    const auto cards = [](int count) { return crossedCards(materials::leafSpray, count, {3.4f, 2.6f}, -0.5f * up); };
    return {{cards(3), 60.0f}, {cards(2), 260.0f}};
}

std::vector<DetailLevel> tufts(const Material& material, uint32_t seed) {
    const auto patch = [&](int count) {
        Random random(seed);
        Mesh mesh;
        for (int i = 0; i < count; ++i) {
            const vec2 place = vec2(random.inBall()) * 1.6f;
            const float size = mix(1.3f, 0.6f, ratio(i, 4));
            mesh.add(crossedCards(material, 2, {1.3f * size, size}, -0.12f * up),
                     placed({place, 0.0f}, random.between(0.0f, 90.0f)));
        }
        return mesh;
    };
    return {{patch(4), 45.0f}, {patch(2), 140.0f}};
}

}  // namespace art

#include "models/props.h"

#include "kit/noise.h"
#include "kit/solids.h"
#include "models/materials.h"

namespace art {

std::vector<DetailLevel> column(float height, bool whole, uint32_t seed) {
    const Noise noise(seed);
    const auto level = [&](int sides) {
        Mesh mesh = lathe(materials::paleBlocks, 4, {{1.15f, -1.5f}, {1.15f, 0.6f}, {0.0f, 0.6f}});
        if (sides > 5) mesh.add(lathe(materials::paleCarving, sides, {{1.05f, 0.6f}, {0.95f, 1.0f}, {0.75f, 1.2f}}));
        Mesh shaft = lathe(materials::paleBlocks, sides, {{0.8f, 0.6f}, {0.68f, height}, {0.0f, height}});
        if (whole) {
            mesh.add(
                lathe(materials::paleCarving, 4,
                      {{0.55f, height - 0.3f}, {1.05f, height + 0.6f}, {1.05f, height + 1.1f}, {0.0f, height + 1.1f}}));
        } else {
            for (Face& face : shaft.faces) {
                for (Vertex& corner : face.corners) {
                    if (corner.position.z < height) continue;
                    const float lift = 1.6f * noise.solid(corner.position * 1.3f, 1) + 0.6f * corner.position.x;
                    corner.position.z += lift;
                    corner.uv.y -= lift / face.material.metres;
                }
            }
        }
        mesh.add(shaft);
        return smoothed(mesh, 40.0f);
    };
    return {{level(10), 70.0f}, {level(5), 600.0f}};
}

std::vector<DetailLevel> obelisk() {
    Mesh far = lathe(materials::paleCarving, 4, {{1.25f, -2.0f}, {0.75f, 15.0f}, {0.0f, 16.8f}});
    Mesh near = far;
    near.add(
        lathe(materials::paleBlocks, 4,
              {{2.4f, -2.0f}, {2.3f, 0.7f}, {1.7f, 0.7f}, {1.55f, 2.4f}, {1.75f, 2.6f}, {1.75f, 2.9f}, {1.0f, 3.1f}}));
    return {{near, 220.0f}, {far, 700.0f}};
}

std::vector<DetailLevel> lampPost() {
    const auto level = [](int sides) {
        Mesh mesh = lathe(materials::iron, sides, {{0.1f, 0.0f}, {0.06f, 4.6f}, {0.0f, 4.9f}});
        mesh.add(
            limb(materials::iron, 3,
                 {{0, 0, 3.9f, 0.04f}, {0, 0.35f, 4.55f, 0.04f}, {0, 0.8f, 4.6f, 0.035f}, {0, 0.9f, 4.2f, 0.025f}}));
        mesh.add(lathe(materials::greyBlocks, sides, {{0.3f, -0.22f}, {0.24f, 0.7f}, {0.0f, 0.9f}}));
        mesh.add(lathe(materials::iron, sides, {{0.0f, 0.25f}, {0.32f, 0.22f}, {0.0f, 0.52f}}), placed(lampPostFlame));
        mesh.add(lathe(materials::flame, sides, {{0.0f, -0.27f}, {0.12f, -0.22f}, {0.19f, 0.24f}}),
                 placed(lampPostFlame));
        return mesh;
    };
    return {{level(6), 50.0f}, {level(3), 700.0f}};
}

std::vector<DetailLevel> flag() {
    Mesh mesh = lathe(materials::iron, 5, {{0.3f, -0.3f}, {0.25f, 0.12f}, {0.04f, 0.2f}, {0.035f, 3.0f}, {0.0f, 3.2f}});
    const auto cloth = [](vec2 uv) {
        return vec3(1.3f * uv.x, 0.12f * uv.x * std::sin(7.0f * uv.x), 2.5f + (uv.y - 0.5f) * mix(0.9f, 0.5f, uv.x));
    };
    mesh.add(skin(materials::litGlass, {5, 1}, cloth));
    mesh.add(skin(materials::litGlass, {5, 1}, [&](vec2 uv) { return cloth({1.0f - uv.x, uv.y}); }));
    return {{mesh, 900.0f}};
}

std::vector<DetailLevel> rowingBoat() {
    const auto level = [](ivec2 steps) {
        // The floor stays above the water, which would otherwise show inside the hull.
        const auto hull = [](vec2 uv, float keel) {
            const float along = 2.0f * uv.y - 1.0f;
            const float beam = 1.0f - along * along;
            const vec2 rib = around(0.5f * uv.x);
            return vec3(0.9f * beam * rib.x, 2.6f * along, mix(0.85f, 0.5f, beam) - keel * rib.y * std::sqrt(beam));
        };
        Mesh mesh = skin(materials::planks, steps, [&](vec2 uv) { return hull(uv, 0.85f); });
        mesh.add(skin(materials::planks, steps, [&](vec2 uv) { return hull({1.0f - uv.x, uv.y}, 0.38f); }));
        for (const float y : {-0.9f, 0.7f})
            mesh.add(box(materials::planks, {-0.74f, y, 0.42f}, {0.74f, y + 0.3f, 0.48f}));
        return smoothed(mesh, 50.0f);
    };
    return {{level({4, 8}), 50.0f}, {level({2, 4}), 400.0f}};
}

Mesh brazier() {
    Mesh mesh = lathe(materials::iron, 5, {{0.32f, 0.0f}, {0.08f, 0.3f}, {0.08f, 0.9f}, {0.42f, 1.2f}});
    mesh.add(lathe(materials::litGlass, 5, {{0.42f, 1.2f}, {0.16f, 1.3f}}));
    mesh.add(lathe(materials::flame, 5, {{0.16f, 1.3f}, {0.2f, 1.48f}, {0.0f, 2.0f}}));
    return mesh;
}

}  // namespace art

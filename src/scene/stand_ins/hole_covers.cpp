#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

using Squares = std::vector<glm::ivec2>;

std::vector<Squares> separateHoles(std::vector<bool> open) {
    std::vector<Squares> holes;
    for (int start = 0; start < std::ssize(open); ++start) {
        if (!open[start]) continue;
        open[start] = false;
        Squares& hole = holes.emplace_back(Squares{{start % Terrain::side, start / Terrain::side}});
        for (size_t next = 0; next < hole.size(); ++next) {
            for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(-1, 0), glm::ivec2(0, 1), glm::ivec2(0, -1)}) {
                const glm::ivec2 square = glm::clamp(hole[next] + step, 0, Terrain::side - 1);
                if (!open[Terrain::indexOf(square.x, square.y)]) continue;
                open[Terrain::indexOf(square.x, square.y)] = false;
                hole.push_back(square);
            }
        }
    }
    return holes;
}

/// Whether the nearest interior is a missing one, and near enough to have reached the hole.
bool lacksInterior(const Scene& scene, const base::Box& hole) {
    const auto gap = [&](glm::vec2 place) { return hole.distanceTo({place, hole.centre().z}); };
    float nearest = 150.0f;
    for (const InteriorInstance& interior : scene.interiors) {
        const base::Box bounds = scene.interiorModels[interior.model].bounds.transformed(interior.toWorld);
        const auto within = [&](glm::vec2 place) { return bounds.distanceTo({place, bounds.centre().z}) < 1.0f; };
        if (within(hole.min) && within(hole.max)) nearest = std::min(nearest, gap(interior.toWorld[3]));
    }
    return std::ranges::any_of(scene.loadReport.missingInteriors,
                               [&](const Placement& missing) { return gap(missing.position) < nearest; });
}

/// It follows the terrain that was cut away, so it meets the rim all round.
formats::Shape slabOver(const Terrain& terrain, const Squares& hole, glm::vec3 origin) {
    formats::ShapeMesh mesh;
    for (const glm::ivec2 square : hole) {
        const auto first = static_cast<uint32_t>(mesh.vertices.size());
        for (const glm::ivec2 corner : {glm::ivec2(0, 0), glm::ivec2(1, 0), glm::ivec2(1, 1), glm::ivec2(0, 1)}) {
            const glm::ivec2 point = square + corner;
            const glm::vec3 place(terrain.toWorld(point), terrain.height(point.x, point.y));
            mesh.vertices.push_back(
                {place - origin, terrain.normal(point.x, point.y), glm::vec2(place - origin) / 4.0f});
        }
        const uint32_t turn = (square.x + square.y) % 2;
        for (const uint32_t corner : {0, 1, 2, 0, 2, 3}) mesh.indices.push_back(first + (corner + turn) % 4);
    }
    mesh.primitives = {{0, 0, static_cast<uint32_t>(mesh.indices.size())}};
    return {.radius = 1.0f, .materials = {{.name = "concrete"}}, .details = {{.meshes = {mesh}}}};
}

}  // namespace

void coverHoles(Scene& scene) {
    if (!scene.terrain || scene.loadReport.missingInteriors.empty()) return;
    const Terrain& terrain = *scene.terrain;
    TextureId concrete = noTexture;
    for (const Squares& hole : separateHoles(terrain.holes)) {
        base::Box bounds;
        for (const glm::ivec2 square : hole) {
            for (const int far : {0, 1})
                bounds.add({terrain.toWorld(square + far), terrain.height(square.x + far, square.y + far)});
        }
        if (!lacksInterior(scene, bounds)) continue;
        if (concrete == noTexture) concrete = scene.add({"concrete"});
        const auto slab = std::make_shared<const formats::Shape>(slabOver(terrain, hole, bounds.centre()));
        scene.shapes.push_back(
            {scene.shapeModels.size(), glm::translate(glm::mat4(1.0f), bounds.centre()), bounds.centre()});
        scene.shapeModels.push_back({slab, {concrete}, formats::boundsOf(slab->details.front()), true});
    }
}

}  // namespace scene

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.h"
#include "scene/stand_ins/stand_ins.h"

namespace scene {
namespace {

/// Metres between an object and the terrain that passes under it.
constexpr float clearance = 0.1f;

std::vector<glm::vec3> objectPositions(const Scene& scene) {
    std::vector<glm::vec3> positions;
    positions.reserve(scene.shapes.size() + scene.interiors.size());
    for (const ShapeInstance& shape : scene.shapes) positions.push_back(shape.origin);
    for (const InteriorInstance& interior : scene.interiors) positions.emplace_back(interior.toWorld[3]);
    // Real terrain is never below 0. An object this far down has fallen out of the world, and would drag the hills
    // along.
    const auto hasFallen = [](glm::vec3 position) { return position.z < -500.0f; };
    if (!std::ranges::all_of(positions, hasFallen)) std::erase_if(positions, hasFallen);
    return positions;
}

/// The objects that stand on the terrain: the lowest of each square, unless it is so far above another that it must be
/// on a roof or in the air.
std::vector<glm::vec3> groundedOf(const Terrain& terrain, const std::vector<glm::vec3>& objects) {
    std::map<size_t, glm::vec3> lowest;
    for (const glm::vec3 object : objects) {
        const glm::ivec2 square(glm::floor(terrain.toGrid(object)));
        glm::vec3& kept = lowest.try_emplace(Terrain::indexOf(square.x, square.y), object).first->second;
        if (object.z < kept.z) kept = object;
    }
    std::vector<glm::vec3> candidates;
    constexpr size_t maxCandidates = 4000;
    size_t seen = 0;
    for (const auto& entry : lowest) {
        if (seen++ % (lowest.size() / maxCandidates + 1) == 0) candidates.push_back(entry.second);
    }
    std::vector<glm::vec3> grounded;
    for (const glm::vec3 object : candidates) {
        const bool aloft = std::ranges::any_of(candidates, [&](glm::vec3 other) {
            return object.z - other.z > 2.0f + 0.9f * glm::length(glm::vec2(object - other));
        });
        if (!aloft) grounded.push_back(object);
    }
    return grounded;
}

/// Calls `visit(index, weight)` for the grid points within `radius` squares; the weight falls smoothly from 1 to 0.
template <typename Visit>
void around(const Terrain& terrain, glm::vec2 place, int radius, const Visit& visit) {
    const glm::vec2 grid = terrain.toGrid(place);
    const glm::ivec2 middle(glm::round(grid));
    for (int j = middle.y - radius; j <= middle.y + radius; ++j) {
        for (int i = middle.x - radius; i <= middle.x + radius; ++i) {
            const glm::vec2 offset = (glm::vec2(i, j) - grid) / static_cast<float>(radius);
            const float nearness = 1.0f - glm::dot(offset, offset);
            if (nearness > 0.0f) visit(Terrain::indexOf(i, j), nearness * nearness * nearness);
        }
    }
}

/// Bends the terrain toward the anchors: broadly first, then ever more closely.
void fit(Terrain& terrain, const std::vector<glm::vec3>& anchors) {
    for (const int radius : {48, 32, 24, 16, 12, 8, 6, 4, 3, 2, 2}) {
        std::vector<glm::vec2> pull(formats::terrainPoints, glm::vec2(0.0f));
        for (const glm::vec3 anchor : anchors) {
            const float gap = anchor.z - clearance - terrain.heightAt(anchor);
            around(terrain, anchor, radius, [&](size_t i, float weight) { pull[i] += glm::vec2(gap, 1.0f) * weight; });
        }
        for (size_t i = 0; i < pull.size(); ++i) terrain.heights[i] += pull[i].x / std::hypot(pull[i].y, 0.5f);
    }
}

/// Lowers the terrain in a smooth hollow until it is below `point`.
void keepBelow(Terrain& terrain, glm::vec3 point, int radius) {
    for (int attempt = 0; attempt < 8; ++attempt) {
        const float excess = terrain.heightAt(point) - point.z;
        if (excess <= 0.0f) return;
        around(terrain, point, radius,
               [&](size_t i, float weight) { terrain.heights[i] -= (excess + 0.02f) * weight; });
    }
}

/// Sinks the terrain under a camera, and between it and the object that it seems to look at.
void openView(Terrain& terrain, const Pose& camera, const std::vector<glm::vec3>& objects) {
    glm::vec3 subject = camera.position + Pose{.yaw = camera.yaw}.forward() * 60.0f;
    float best = 0.8f;
    for (const glm::vec3 object : objects) {
        const float distance = glm::distance(object, camera.position);
        const float aim = glm::dot(object - camera.position, camera.forward()) / (distance + 1.0f) - distance / 3000.0f;
        if (aim > best) subject = object;
        best = std::max(best, aim);
    }
    for (int step = 0; step < 10; ++step) {
        const float share = static_cast<float>(step) / 10.0f;
        const int radius = std::clamp(
            static_cast<int>(glm::distance(subject, camera.position) * (1.0f - share) / terrain.squareSize), 2, 8);
        keepBelow(terrain, glm::mix(camera.position - glm::vec3(0.0f, 0.0f, 6.0f), subject, share), radius);
    }
}

/// Names for level terrain, patches and slopes, from whatever in the mission hints at its world.
std::array<const char*, 3> materialsFor(const formats::Mission& mission) {
    const formats::Object* sky = mission.sky();
    const std::array hints{mission.objects.front().text("musicTrack"),
                           mission.first("TerrainBlock")->text("detailTexture"),
                           sky != nullptr ? sky->text("materialList") : ""};
    for (const std::string_view hint : hints) {
        const auto says = [lower = base::lowerCase(hint)](const char* word) {
            return lower.find(word) != std::string::npos;
        };
        if (says("desert")) return {"sand", "burnt sand", "desertworld.rock"};
        if (says("snow") || says("ice")) return {"snow", "ice", "rockblue"};
        if (says("lava") || says("volcanic")) return {"ash", "crust", "rockblack"};
        if (says("bad")) return {"dirt", "mud", "rock"};
        if (says("lush")) break;
    }
    return {"grass", "grassdark", "rock"};
}

void paint(Scene& scene, const formats::Mission& mission) {
    Terrain& terrain = *scene.terrain;
    terrain.materials.clear();
    for (const char* name : materialsFor(mission)) {
        terrain.materials.push_back(
            {scene.add({name, TextureUse::Terrain}), std::vector<uint8_t>(formats::terrainPoints)});
    }
    for (int i = 0; i < formats::terrainPoints; ++i) {
        const float patchy =
            tilingNoise(glm::vec2(i % Terrain::side, i / Terrain::side) / float{Terrain::side}, 16, 3, 5);
        const float rock = glm::smoothstep(
            0.1f, 0.25f, 1.0f - terrain.normal(i % Terrain::side, i / Terrain::side).z + 0.06f * patchy);
        const float patch = (1.0f - rock) * glm::smoothstep(-0.2f, 0.5f, patchy);
        const glm::u8vec3 weights(glm::max(glm::vec3(1.0f - rock - patch, patch, rock), 0.0f) * 255.0f);
        for (int k = 0; k < 3; ++k) terrain.materials[k].weights[i] = weights[k];
    }
}

}  // namespace

void shapeStandInTerrain(Scene& scene, const formats::Mission& mission) {
    Terrain& terrain = *scene.terrain;
    const std::vector<glm::vec3> objects = objectPositions(scene);
    std::vector<glm::vec3> anchors = groundedOf(terrain, objects);

    float level = anchors.empty() ? 100.0f : 0.0f;
    for (const glm::vec3 anchor : anchors) level += anchor.z / static_cast<float>(anchors.size());
    for (int i = 0; i < formats::terrainPoints; ++i) {
        const glm::vec2 at = glm::vec2(i % Terrain::side, i / Terrain::side) / float{Terrain::side};
        const float ridges = 0.25f - std::abs(tilingNoise(at, 8, 2, 7));
        terrain.heights[i] = level + terrain.squareSize * (4.0f * tilingNoise(at, 4, 5, 6) + 3.0f * ridges);
    }
    for (const Water& water : scene.waters) {
        const bool pond = water.size().x < Water::period / 4.0f && water.size().y < Water::period / 4.0f;
        const glm::vec3 bed(water.corner + water.size() / 2.0f, water.surface - 6.0f);
        if (pond && bed.z < level + 20.0f) anchors.push_back(bed);
    }
    fit(terrain, anchors);

    for (size_t i = 0; i < std::min<size_t>(scene.cameras.size(), 64); ++i)
        openView(terrain, scene.cameras[i], objects);
    for (const glm::vec3 object : objects) keepBelow(terrain, object - glm::vec3(0.0f, 0.0f, clearance), 3);
    paint(scene, mission);
}

}  // namespace scene

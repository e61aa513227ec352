#include "scene/load/starting_pose.h"

#include <cmath>

#include "base/limits.h"
#include "fog/tribes_fog.h"
#include "scene/mission_area.h"
#include "scene/rays/ray_caster.h"
#include "scene/sky.h"

namespace scene {
namespace {

/// What a view shows through the fog, as shares of its picture.
struct Coverage {
    float near = 0.0f;  ///< So close that it only blocks the view.
    float terrain = 0.0f;
    float objects = 0.0f;
    float open = 0.0f;      ///< Sky, or whatever lies far off.
    float outlines = 0.0f;  ///< Where an object begins or ends.
};

class Critic {
public:
    // It goes by the file's own fog, so that a changed one is seen from the same place.
    Critic(const Scene& scene, const formats::Mission& mission)
        : scene_(scene), rays_(scene), sky_(readAtmosphere(skyObject(mission)).sky) {}

    /// A mapper chose it, so it gets the benefit of the doubt.
    [[nodiscard]] bool accepts(const Pose& camera) const {
        const Coverage seen = coverageOf(camera, 32, 4.0f);
        if (seen.near > 0.5f || (scene_.terrain && seen.objects + seen.terrain < 0.15f)) return false;
        // Terrain of our own making is not the map.
        if (scene_.loadReport.terrainIsStandIn) return seen.open > 0.15f && seen.objects > 0.003f;
        return seen.objects > (scene_.terrain ? 0.02f : 0.003f) || (seen.terrain > 0.1f && seen.open > 0.02f);
    }

    [[nodiscard]] float score(const Pose& camera, float bonus) const {
        const Coverage seen = coverageOf(camera, 24, std::min(20.0f, 0.05f * reach()));
        return bonus * std::min(20.0f * seen.objects, 1.0f) + 4.0f * std::sqrt(seen.outlines) +
               std::min(seen.objects + seen.terrain, 0.6f) - std::max(seen.objects - 0.7f, 0.0f) +
               2.0f * std::min(seen.open, 0.3f) - 4.0f * seen.near;
    }

    [[nodiscard]] float reach() const { return std::clamp(sky_.visibleDistance, 1.0f, 2000.0f); }

private:
    [[nodiscard]] Coverage coverageOf(const Pose& camera, int columns, float tooNear) const {
        const fog::TribesFog fog(sky_, {}, {camera.position.z});
        const int rows = columns * 9 / 16;
        const float share = 1.0f / static_cast<float>(columns * rows);
        // From below, the terrain is not drawn at all.
        const bool buried = scene_.terrain && camera.position.z < scene_.terrain->heightAt(camera.position);
        Coverage seen;
        Hit before;
        for (int i = 0; i < columns * rows; ++i) {
            const glm::vec2 slope = (2.0f * glm::vec2(i % columns, i / columns) + 1.0f - glm::vec2(columns, rows)) /
                                    static_cast<float>(columns);
            const glm::vec3 along = glm::normalize(camera.forward() + camera.right() * slope.x + camera.up() * slope.y);
            const std::optional<Hit> hit = rays_.cast({camera.position, along}, reach(), Obstacles::Drawn);
            if (!hit || hit->distance > 100.0f) (buried ? seen.near : seen.open) += share;
            const Hit now = hit.value_or(Hit{reach()});
            const Hit left = std::exchange(before, now);
            const bool object = now.surface != Surface::Terrain || left.surface != Surface::Terrain;
            const bool step =
                now.surface != left.surface || std::abs(now.distance - left.distance) > 0.25f * now.distance;
            if (i % columns > 0 && object && step &&
                fog.getHazeAndFog(std::min(now.distance, left.distance), 0.0f) < 0.8f)
                seen.outlines += share;
            if (!hit) continue;
            const float clear =
                std::min(2.0f * (1.0f - fog.getHazeAndFog(hit->distance, hit->distance * along.z)), 1.0f);
            (hit->distance < tooNear            ? seen.near
             : hit->surface == Surface::Terrain ? seen.terrain
                                                : seen.objects) += share * clear;
        }
        return seen;
    }

    const Scene& scene_;
    RayCaster rays_;
    fog::Sky sky_;
};

struct Landmark {
    glm::vec3 place;
    float bonus = 0.0f;  ///< For a view of it that shows anything built.
};

/// Where play is likely to be: the spawns, the largest objects, and the middle of the mission area.
std::vector<Landmark> landmarksOf(const Scene& scene, const formats::Mission& mission) {
    std::vector<Landmark> landmarks;
    for (const formats::Object& object : mission.objects) {
        const bool start = object.isA("SpawnSphere") || object.text("dataBlock") == "StartPad";
        if (start && landmarks.size() < 2 && Placement::of(object).isSane())
            landmarks.push_back({Placement::of(object).position, 0.8f});
    }
    std::vector<base::Box> boxes;
    boxes.reserve(scene.interiors.size() + scene.shapes.size());
    for (const InteriorInstance& interior : scene.interiors) boxes.push_back(interior.bounds);
    for (const ShapeInstance& shape : scene.shapes) boxes.push_back(shape.bounds);
    std::ranges::stable_sort(boxes, std::greater(), [](const base::Box& box) { return glm::length(box.size()); });
    for (size_t i = 0; i < std::min<size_t>(boxes.size(), 3); ++i) landmarks.push_back({boxes[i].centre()});
    if (!landmarks.empty()) return landmarks;

    const std::optional<base::Box> area = missionAreaOf(mission);
    const glm::vec2 middle(area ? area->centre() : glm::vec3(0.0f));
    return {Landmark{{middle, scene.terrain ? scene.terrain->heightAt(middle) : 0.0f}}};
}

}  // namespace

Pose startingPose(const Scene& scene, const formats::Mission& mission) {
    const bool empty = !scene.terrain && scene.interiors.empty() && scene.shapes.empty();
    if (empty && !scene.cameras.empty()) return scene.cameras.front();
    const Critic critic(scene, mission);
    for (size_t i = 0; i < std::min<size_t>(scene.cameras.size(), 8); ++i) {
        if (critic.accepts(scene.cameras[i])) return scene.cameras[i];
    }

    Pose best;
    float bestScore = std::numeric_limits<float>::lowest();
    for (const Landmark& landmark : landmarksOf(scene, mission)) {
        for (const float distance : {std::min(90.0f, 0.4f * critic.reach()), std::min(40.0f, 0.15f * critic.reach())}) {
            for (int turn = 0; turn < 5; ++turn) {
                Pose camera{landmark.place, 72.0f * static_cast<float>(turn), -14.0f};
                camera.position -= Pose{.yaw = camera.yaw, .pitch = -22.0f}.forward() * distance;
                camera.position = glm::clamp(camera.position, -base::limits::coordinate, base::limits::coordinate);
                if (scene.terrain)
                    camera.position.z =
                        std::max(camera.position.z, scene.terrain->heightAt(camera.position) + 0.2f * distance);
                const float score = critic.score(camera, landmark.bonus);
                if (score > bestScore) best = camera;
                bestScore = std::max(bestScore, score);
            }
        }
    }
    return best;
}

}  // namespace scene

// The bundled buildings, read as the engine reads them.
#define GLM_ENABLE_EXPERIMENTAL
#include <algorithm>
#include <glm/gtx/intersect.hpp>
#include <set>

#include "fog/skies.h"
#include "formats/dif/stored.h"
#include "support/catch.h"
#include "support/files.h"

namespace {

using formats::dif::StoredInterior;

struct Ray {
    glm::vec3 from;
    glm::vec3 direction;
};

class ZonedInterior {
public:
    explicit ZonedInterior(const std::filesystem::path& file)
        : bytes_(test::contentsOf(test::sourceFolder() / "assets/interiors" / file)),
          stored(formats::dif::readStored(bytes_, "a.dif").at(0)) {}

    [[nodiscard]] size_t zoneAt(glm::vec3 point) const {
        size_t child = 0;
        while (child < 0x8000) {
            REQUIRE(child < stored.bspNodes.size());
            const formats::dif::BspNode node = stored.bspNodes[child];
            child = glm::dot(planeOf(node.plane), glm::vec4(point, 1)) >= 0 ? node.front : node.back;
        }
        return child - 0x8000;
    }

    /// Metres to the first surface among those of the zones that portals lead the ray to, or of all zones.
    [[nodiscard]] float reachOf(const Ray& ray, bool byPortals) const {
        std::set<size_t> zones{zoneAt(ray.from)};
        for (size_t round = 0; round < stored.zones.size(); ++round) {
            if (!byPortals) zones.insert(round);
            for (size_t i = 0; i < stored.portals.size(); ++i) {
                const formats::dif::Portal portal = stored.portals[i];
                const bool adjoins = zones.contains(portal.frontZone) || zones.contains(portal.backZone);
                if (adjoins && meet(ray, stored.portalOutlines[portal.firstOutline], true) < INFINITY)
                    zones.insert({portal.frontZone, portal.backZone});
            }
        }
        float nearest = INFINITY;
        for (const size_t zone : zones) {
            for (size_t i = 0; i < stored.zones.at(zone).count; ++i) {
                const formats::dif::Surface& surface =
                    stored.surfaces.at(stored.zoneSurfaces[stored.zones[zone].first + i]);
                if (glm::dot(glm::vec3(planeOf(surface.plane)), ray.direction) < 0)
                    nearest = std::min(nearest, meet(ray, surface.windings, false));
            }
        }
        return nearest;
    }

private:
    [[nodiscard]] glm::vec4 planeOf(uint16_t number) const {
        return {stored.normals[stored.planes.at(number).normal], stored.planes[number].offset};
    }

    [[nodiscard]] float meet(const Ray& ray, formats::dif::Range windings, bool fan) const {
        const auto point = [&](size_t k) { return stored.points[stored.windings[windings.first + k]]; };
        for (size_t k = 2; k < windings.count; ++k) {
            glm::vec2 within;
            float distance = 0;
            if (glm::intersectRayTriangle(ray.from, ray.direction, point(fan ? 0 : k - 2), point(k - 1), point(k),
                                          within, distance) &&
                distance > 0)
                return distance;
        }
        return INFINITY;
    }

    std::string bytes_;

public:
    const StoredInterior stored;
};

}  // namespace

TEST_CASE("Every bundled building has a BSP tree, and fan masks that name each corner") {
    int buildings = 0;
    for (const auto& entry : std::filesystem::directory_iterator(test::sourceFolder() / "assets/interiors")) {
        const ZonedInterior building(entry.path());
        CHECK(building.zoneAt({900, 0, 0}) == 0);
        CHECK(std::ranges::all_of(building.stored.surfaces, [](const formats::dif::Surface& surface) {
            return surface.fanMask == (1U << surface.windings.count) - 1;
        }));
        ++buildings;
    }
    CHECK(buildings == 10);
}

TEST_CASE("From inside a room, portals lead to all that can be seen") {
    const auto [file, eye, zones, portals] = GENERATE(table<std::string, glm::vec3, size_t, size_t>({
        {"fd_temple.dif", {1, -8, 4}, 2, 2},
        {"fd_lake_hall.dif", {0.5f, -7, 3}, 2, 1},
        {"fd_crypt.dif", {2, -4, 2}, 7, 11},
    }));
    const ZonedInterior building(file);
    CHECK(building.stored.zones.size() == zones);
    CHECK(building.stored.portals.size() == portals);
    CHECK(building.zoneAt(eye) == 1);
    test::Dice dice(1);
    for (int trial = 0; trial < 60; ++trial) {
        const Ray ray{eye,
                      glm::normalize(glm::vec3(dice.between(-1, 1), dice.between(-2, 2), dice.between(-0.4f, 0.8f)))};
        CAPTURE(file, trial);
        CHECK(building.reachOf(ray, true) == building.reachOf(ray, false));
    }
}

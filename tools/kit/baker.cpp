#include "kit/baker.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "kit/occluder.h"

namespace art {
namespace {

/// Texels lie on a lattice of the whole building, so that neighbouring faces agree along their seam.
Chart chartOf(const Face& face, const Building& building) {
    const vec3 facing = glm::abs(face.normal());
    Chart chart;
    if (facing.z < glm::max(facing.x, facing.y)) chart.axes = {facing.x > facing.y ? 1 : 0, 2};
    const base::Box box = Mesh{{face}}.bounds();
    const auto inTexels = [&](vec3 p) { return vec2(p[chart.axes.x], p[chart.axes.y]) / building.texelMetres; };
    chart.firstTexel = glm::floor(inTexels(box.min) + 1e-3f);
    chart.size = ivec2(glm::ceil(inTexels(box.max) - 1e-3f)) - chart.firstTexel + 1;
    if (glm::max(chart.size.x, chart.size.y) >= lightmapSide) throw std::length_error("a face outgrows its lightmap");
    const vec3 before = face.centre() + 0.05f * face.normal();
    chart.outdoors = std::none_of(building.rooms.begin(), building.rooms.end(),
                                  [&](const Room& room) { return room.holds(before); });
    return chart;
}

/// Lays the charts on shelves, tallest first, and returns the number of pages.
int pack(std::vector<Chart>& charts) {
    std::vector<size_t> order(charts.size());
    std::iota(order.begin(), order.end(), size_t{0});
    std::stable_sort(order.begin(), order.end(),
                     [&](size_t a, size_t b) { return charts[a].size.y > charts[b].size.y; });
    int page = 0;
    int shelfTop = 0;
    ivec2 cursor(0);
    for (const size_t index : order) {
        Chart& chart = charts[index];
        if (cursor.x + chart.size.x > lightmapSide) cursor = {0, shelfTop};
        if (cursor.y + chart.size.y > lightmapSide) {
            ++page;
            shelfTop = 0;
            cursor = ivec2(0);
        }
        chart.page = page;
        chart.corner = cursor;
        cursor.x += chart.size.x;
        shelfTop = glm::max(shelfTop, cursor.y + chart.size.y);
    }
    return page + 1;
}

/// The point that a texel is lit at: just inside the face and just off it, so that no light leaks round an edge.
vec3 samplePoint(const Face& face, const Chart& chart, vec2 coordinates) {
    const vec3 normal = face.normal();
    const vec3 centre = face.centre();
    vec3 point = centre;
    point[chart.axes.x] = coordinates.x;
    point[chart.axes.y] = coordinates.y;
    const int depthAxis = 3 - chart.axes.x - chart.axes.y;
    point[depthAxis] -= glm::dot(point - centre, normal) / normal[depthAxis];
    for (size_t i = 0; i < face.corners.size(); ++i) {
        const vec3 from = face.corners[i].position;
        const vec3 to = face.corners[(i + 1) % face.corners.size()].position;
        if (glm::dot(glm::cross(to - from, point - from), normal) < 0.0f) {
            point = mix(from, to, nearestAlong(from, to, point));
        }
    }
    return point + 0.04f * (normal + (centre - point) / glm::max(glm::distance(centre, point), 0.04f));
}

/// The share of a cosine-weighted spiral of rays that go `reach` metres unhindered.
float openness(const Occluder& occluder, vec3 point, vec3 normal, float reach) {
    constexpr int rays = 20;
    const vec3 right = glm::normalize(glm::cross(normal, std::abs(normal.z) > 0.9f ? vec3(1.0f, 0.0f, 0.0f) : up));
    const glm::mat3 frame(right, glm::cross(normal, right), normal);
    int open = 0;
    for (int i = 0; i < rays; ++i) {
        const float spread = ratio(2 * i + 1, 2 * rays);
        const vec3 ray(around(static_cast<float>(i) * std::numbers::phi_v<float>) * std::sqrt(spread),
                       std::sqrt(1.0f - spread));
        if (!occluder.blocks(point, point + frame * ray * reach)) ++open;
    }
    return ratio(open, rays);
}

vec3 lampLight(const Occluder& occluder, const Lamp& lamp, vec3 point, vec3 normal) {
    const float distance = glm::distance(lamp.position, point);
    const float facing = glm::dot(normal, lamp.position - point) / distance;
    if (distance >= lamp.reach || facing <= 0.0f) return vec3(0.0f);
    // The corners of a small tetrahedron give shadows a soft edge.
    float seen = 0.0f;
    for (const vec3 corner : {vec3(1, 1, 1), vec3(1, -1, -1), vec3(-1, 1, -1), vec3(-1, -1, 1)}) {
        if (!occluder.blocks(point, lamp.position + 0.12f * corner)) seen += 0.25f;
    }
    const float nearness = 1.0f - distance / lamp.reach;
    return lamp.color * seen * nearness * nearness * mix(0.35f, 1.0f, facing);
}

}  // namespace

std::vector<vec4> Room::planes() const {
    std::vector<vec4> all = slopes;
    for (int axis = 0; axis < 3; ++axis) {
        const vec3 along = glm::mat3(1.0f)[axis];
        all.insert(all.end(), {{along, -box.min[axis]}, {-along, box.max[axis]}});
    }
    return all;
}

bool Room::holds(vec3 point) const {
    return std::ranges::all_of(planes(), [&](vec4 plane) { return glm::dot(plane, vec4(point, 1.0f)) >= 0.0f; });
}

Lightmaps bakeLight(const Building& building) {
    Lightmaps maps;
    for (const Face& face : building.mesh.faces) maps.charts.push_back(chartOf(face, building));
    maps.pages.assign(pack(maps.charts), Picture(ivec2(lightmapSide)));

    const Occluder occluder(building.mesh);
    base::parallelFor(maps.charts.size(), [&](size_t index) {
        const Face& face = building.mesh.faces[index];
        const Chart& chart = maps.charts[index];
        const vec3 normal = face.normal();
        const vec3 fill = chart.outdoors ? building.outdoorFill : building.indoorFill;
        for (int i = 0; i < chart.size.x * chart.size.y; ++i) {
            const ivec2 texel(i % chart.size.x, i / chart.size.x);
            vec3 light(1.0f);
            if (face.material.finish != Finish::Glowing) {
                const vec3 point = samplePoint(face, chart, vec2(chart.firstTexel + texel) * building.texelMetres);
                const float open = openness(occluder, point, normal, 4.0f * building.texelMetres);
                light = fill * mix(0.25f, 1.0f, open * open);
                for (const Lamp& lamp : building.lamps) light += lampLight(occluder, lamp, point, normal);
            }
            maps.pages[chart.page][chart.corner + texel] = vec4(light, 1.0f);
        }
    });
    return maps;
}

}  // namespace art

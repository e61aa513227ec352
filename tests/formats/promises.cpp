#include "promises.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "formats/script/values.h"

namespace test {
namespace {

using namespace formats;

/// Keeps the first promise that fails.
struct Verdict {
    std::string broken;

    bool check(bool kept, const char* promise) {
        if (!kept && broken.empty()) broken = promise;
        return kept;
    }
};

bool finite(float value) { return std::isfinite(value); }

/// A vector or a matrix.
template <typename Values>
bool finite(const Values& values) {
    for (int i = 0; i < Values::length(); ++i) {
        if (!finite(values[i])) return false;
    }
    return true;
}

bool isUnit(glm::vec3 normal) { return std::abs(glm::length(normal) - 1.0f) < 1e-3f; }
bool isIndexOrNone(int index, size_t count) { return index >= -1 && std::cmp_less(index, count); }

void checkMesh(const ShapeMesh& mesh, const Shape& shape, Verdict& verdict) {
    verdict.check(finite(mesh.toShape), "a mesh's transform is finite");
    verdict.check(mesh.visibility > 0.01f && mesh.visibility <= 1.0f, "a mesh is visible");
    verdict.check(!mesh.indices.empty(), "a mesh has triangles");
    for (const ShapeVertex& vertex : mesh.vertices) {
        verdict.check(finite(vertex.position) && finite(vertex.uv) && isUnit(vertex.normal), "vertices are sound");
    }
    for (const uint32_t index : mesh.indices) verdict.check(index < mesh.vertices.size(), "indices are in range");
    for (const ShapePrimitive& run : mesh.primitives) {
        verdict.check(isIndexOrNone(run.material, shape.materials.size()), "materials are in range");
        const size_t end = size_t{run.firstIndex} + run.indexCount;
        if (!verdict.check(run.indexCount % 3 == 0 && end <= mesh.indices.size(), "primitives are in range")) continue;
        for (size_t i = run.firstIndex; i < end; i += 3) {
            const uint32_t* corner = &mesh.indices[i];
            verdict.check(corner[0] != corner[1] && corner[1] != corner[2] && corner[2] != corner[0], "corners differ");
        }
    }
    const size_t clusters = mesh.clusters.size();
    verdict.check(isIndexOrNone(mesh.startCluster, clusters), "the first cluster is in range");
    for (const ShapeCluster& cluster : mesh.clusters) {
        verdict.check(cluster.firstPrimitive <= cluster.endPrimitive && cluster.endPrimitive <= mesh.primitives.size(),
                      "clusters are in range");
        verdict.check(isIndexOrNone(cluster.front, clusters) && isIndexOrNone(cluster.back, clusters),
                      "walks are in range");
        verdict.check(finite(cluster.normal) && finite(cluster.offset), "cluster planes are finite");
    }
}

void checkSurface(const InteriorSurface& surface, const Interior& interior, Verdict& verdict) {
    verdict.check(
        surface.vertexCount >= 3 && size_t{surface.firstVertex} + surface.vertexCount <= interior.vertices.size(),
        "strips are in range");
    verdict.check(surface.material >= 0 && isIndexOrNone(surface.material, interior.materials.size()),
                  "materials are in range");
    verdict.check(isUnit(surface.normal) || surface.normal == glm::vec3(0.0f), "normals are unit or zero");
    verdict.check(finite(surface.fromLightmap), "fromLightmap is finite");
    verdict.check(!surface.outsideVisible ||
                      (surface.lightmap >= 0 && isUnit(surface.normal) && surface.fromLightmap != glm::mat3(0.0f)),
                  "a sunlit surface has a plane and a lightmap");
    const bool inRange =
        verdict.check(isIndexOrNone(surface.lightmap, interior.lightmaps.size()), "lightmaps are in range");
    if (!inRange || surface.lightmap < 0) return;
    const Image& lightmap = interior.lightmaps[surface.lightmap];
    const glm::ivec4 rect = surface.lightmapRect;
    verdict.check(all(greaterThanEqual(rect, glm::ivec4(0))) && rect.x + rect.z <= lightmap.width &&
                      rect.y + rect.w <= lightmap.height,
                  "lightmap rectangles are inside their images");
}

void checkZones(const InteriorLevel& level, const Interior& interior, Verdict& verdict) {
    const InteriorZones& zones = level.zones;
    if (zones.count == 0) return;
    const auto isZone = [&](int zone) { return zone >= 0 && zone < zones.count; };
    verdict.check(!zones.tree.empty(), "zones have a tree");
    for (const InteriorZones::Node& node : zones.tree) {
        verdict.check(finite(node.plane), "the tree is finite");
        for (const int child : {node.front, node.back}) {
            verdict.check(child == InteriorZones::solid ||
                              (child < 0 ? isZone(-1 - child) : isIndexOrNone(child, zones.tree.size())),
                          "the tree's children are in range");
        }
    }
    for (const InteriorZones::Portal& portal : zones.portals) {
        verdict.check(isZone(portal.zones[0]) && isZone(portal.zones[1]) && finite(portal.bounds.size()),
                      "portals are sound");
    }
    for (size_t i = level.firstSurface;
         i < std::min<size_t>(level.firstSurface + level.surfaceCount, interior.surfaces.size()); ++i) {
        verdict.check(interior.surfaces[i].zone == -1 || isZone(interior.surfaces[i].zone),
                      "surfaces' zones are in range");
    }
}

}  // namespace

std::string brokenPromise(const Shape& shape) {
    Verdict verdict;
    verdict.check(finite(shape.radius), "the radius is finite");
    for (size_t i = 0; i < shape.nodes.size(); ++i) {
        const ShapeNode& node = shape.nodes[i];
        verdict.check(isIndexOrNone(node.parent, i), "parents come first");
        verdict.check(finite(node.local) && finite(node.toShape), "nodes are finite");
    }
    float larger = INFINITY;
    for (const ShapeDetail& detail : shape.details) {
        verdict.check(detail.size >= 0.0f && detail.size <= larger, "details are visible, largest first");
        verdict.check(finite(detail.size) && finite(detail.averageError), "details are finite");
        larger = detail.size;
        for (const ShapeMesh& mesh : detail.meshes) checkMesh(mesh, shape, verdict);
        if (verdict.broken.empty() && countTriangles(detail) > 0) {
            verdict.check(finite(glm::length(boundsOf(detail).size())), "bounds are finite");
        }
    }
    return verdict.broken;
}

std::string brokenPromise(const Interior& interior) {
    Verdict verdict;
    verdict.check(!interior.levels.empty(), "there is a level");
    for (const InteriorLevel& level : interior.levels) {
        verdict.check(size_t{level.firstSurface} + level.surfaceCount <= interior.surfaces.size(),
                      "levels are in range");
        verdict.check(finite(level.box.min) && finite(level.box.max) && finite(level.sphere), "levels are finite");
        checkZones(level, interior, verdict);
    }
    verdict.check(interior.lightmapBorder >= 0, "the border is not negative");
    verdict.check(finite(interior.figures.bounds.min) && finite(interior.figures.bounds.max), "bounds are finite");
    for (const InteriorVertex& vertex : interior.vertices) {
        verdict.check(finite(vertex.position) && finite(vertex.uv) && finite(vertex.lightmapUv), "vertices are finite");
    }
    for (const InteriorSurface& surface : interior.surfaces) checkSurface(surface, interior, verdict);
    for (const Image& lightmap : interior.lightmaps)
        verdict.check(brokenPromise(lightmap).empty(), "lightmaps are sound");
    return verdict.broken;
}

std::string brokenPromise(const Image& image) {
    Verdict verdict;
    for (const int side : {image.width, image.height}) {
        verdict.check(side >= 1 && side <= base::limits::imageSide, "sides are within the limit");
    }
    verdict.check(image.pixels.size() == static_cast<size_t>(image.width) * image.height, "pixels fill the picture");
    return verdict.broken;
}

std::string brokenPromise(const Mission& mission, std::string_view bytes) {
    Verdict verdict;
    verdict.check(!mission.objects.empty(), "a mission has an object");
    verdict.check(base::isUtf8(mission.displayName), "the title is UTF-8");
    for (size_t i = 0; i < mission.objects.size(); ++i) {
        const Object& object = mission.objects[i];
        verdict.check(isIndexOrNone(object.parent, i), "parents come first");
        verdict.check(base::isUtf8(object.name), "names are UTF-8");
        for (const Field& field : object.fields) {
            verdict.check(object.line >= 1 && field.line >= 1, "lines count up from 1");
            verdict.check(base::isUtf8(field.name) && base::isUtf8(field.value), "fields are UTF-8");
            verdict.check(field.valueBytes.begin < field.valueBytes.end && field.valueBytes.end <= bytes.size(),
                          "values lie in the file");
            verdict.check(finite(toColor(field.value)) && finite(toRotation(field.value)), "numbers are finite");
            const std::vector<int> integers = toIntList(field.value);
            verdict.check(toInt(field.value) == (integers.empty() ? 0 : integers[0]),
                          "a list starts with its first integer");
        }
    }
    for (const base::Diagnostic& diagnostic : mission.diagnostics) {
        verdict.check(diagnostic.line >= 1 && base::isUtf8(diagnostic.message),
                      "diagnostics have a line and are UTF-8");
    }
    return verdict.broken;
}

}  // namespace test

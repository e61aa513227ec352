#include "formats/dif/dif.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/dif/pictures.h"
#include "formats/dif/stored.h"
#include "formats/dif/zones.h"

namespace formats {
namespace {

/// A lightmap coordinate is two of a point's three, scaled and moved.
struct LightmapProjection {
    glm::ivec2 axes{0, 1};
    glm::vec2 metresPerUnit{1.0f};
    glm::vec2 offset{0.0f};

    [[nodiscard]] glm::vec2 apply(glm::vec3 point) const {
        return glm::vec2(point[axes.x], point[axes.y]) / metresPerUnit + offset;
    }

    /// The way back onto `plane`, unless the projection sees that edge-on.
    [[nodiscard]] std::optional<glm::mat3> inverseOnto(glm::vec4 plane) const {
        const int dropped = 3 - axes.x - axes.y;
        constexpr float edgeOn = 1e-4f;
        if (!(std::abs(plane[dropped]) > edgeOn)) return std::nullopt;
        glm::mat3 inverse(0.0f);
        for (int i = 0; i < 2; ++i) {
            inverse[i][axes[i]] = metresPerUnit[i];
            inverse[2][axes[i]] = -offset[i] * metresPerUnit[i];
        }
        for (int i = 0; i < 3; ++i) {
            inverse[i][dropped] =
                -(glm::dot(glm::vec3(plane), inverse[i]) + (i == 2 ? plane.w : 0.0f)) / plane[dropped];
            if (!inRange(inverse[i])) return std::nullopt;
        }
        return inverse;
    }
};

/// The limits are for all levels together.
struct Budgets {
    const std::string& file;
    Budget vertices{file, base::limits::modelVertices, "vertices"};
    Budget zoneSurfaces{file, base::limits::modelIndices, "surfaces in its zones"};
    Budget texels{file, base::limits::modelTexels, "texels in its pictures"};
    Budget litTexels{file, base::limits::litTexels, "lightmap texels on its surfaces"};
    Budget animatedTexels{file, base::limits::modelTexels, "texels under animated lights"};
};

/// Adds one level to an interior.
class LevelBuilder {
public:
    LevelBuilder(const dif::StoredInterior& stored, Budgets& budgets, Interior& interior)
        : stored_(stored),
          file_(budgets.file),
          budgets_(budgets),
          pictures_(stored, file_, budgets.texels, interior.lightmaps),
          interior_(interior) {}

    void build() {
        const InteriorFigures figures = measure();
        if (interior_.levels.empty()) {
            interior_.figures = figures;
            interior_.lightmapBorder = static_cast<int>(stored_.lightmapBorder);
        }
        const size_t first = interior_.surfaces.size();
        const std::vector<std::optional<int>> zones = zonesOfSurfaces();
        std::map<uint32_t, int> materials;
        for (size_t i = 0; i < zones.size(); ++i) {
            if (zones[i] && stored_.surfaces[i].windings.count >= 3)
                addSurface(stored_.surfaces[i], *zones[i], materials);
        }
        for (const dif::StaticMesh& mesh : stored_.staticMeshes) addStaticMesh(mesh);
        pictures_.addLights(budgets_.animatedTexels);
        addLevel(first);
    }

private:
    void require(bool found, const char* thing) const {
        if (!found) throw base::InputError(file_, std::string("is damaged: it refers to a missing ") + thing);
    }

    /// Also checks and pays for the points of every surface.
    InteriorFigures measure() {
        InteriorFigures figures{.interiorVersion = stored_.version,
                                .surfaces = stored_.surfaces.size(),
                                .lightmaps = stored_.lightmaps.size(),
                                .zones = stored_.zones.size(),
                                .portals = stored_.portals.size(),
                                .materials = stored_.materials};
        for (const dif::Surface& surface : stored_.surfaces) {
            const dif::Range windings = surface.windings;
            require(stored_.windings.holds(windings.first, windings.count), "winding");
            budgets_.vertices.spend(windings.count);
            figures.triangles += std::max(windings.count, 2U) - 2;
            for (size_t i = 0; i < windings.count; ++i) {
                const uint32_t point = stored_.windings[windings.first + i];
                require(point < stored_.points.size(), "point");
                figures.bounds.add(checkedPoint(file_, stored_.points[point]));
            }
        }
        return figures;
    }

    void addLevel(size_t firstSurface) {
        InteriorLevel level{static_cast<uint32_t>(firstSurface),
                            static_cast<uint32_t>(interior_.surfaces.size() - firstSurface),
                            static_cast<float>(stored_.minPixels)};
        for (size_t i = firstSurface; i < interior_.surfaces.size(); ++i)
            level.box.add(interior_.boundsOf(interior_.surfaces[i]));
        if (inRange(stored_.box.min) && inRange(stored_.box.max)) level.box.add(stored_.box);
        if (inRange(stored_.sphere) && inRange(glm::vec3(stored_.sphere.w))) level.sphere = stored_.sphere;
        level.zones = dif::zonesOf(stored_);
        interior_.levels.push_back(std::move(level));
    }

    /// Unset for those that the game does not draw; else as in InteriorSurface.
    [[nodiscard]] std::vector<std::optional<int>> zonesOfSurfaces() const {
        std::vector<std::optional<int>> zones(stored_.surfaces.size());
        const auto mark = [&](uint64_t surface, int zone) {
            budgets_.zoneSurfaces.spend(1);
            require(surface < zones.size(), "surface");
            zones[surface] = zones[surface].value_or(zone) == zone ? zone : -1;
        };
        for (size_t zone = 0; zone < stored_.zones.size(); ++zone) {
            const dif::Range range = stored_.zones[zone];
            require(range.count == 0 || stored_.zoneSurfaces.holds(range.first, range.count), "surface");
            for (size_t i = 0; i < range.count; ++i)
                mark(stored_.zoneSurfaces[range.first + i], static_cast<int>(zone));
        }
        for (const dif::Range mirror : stored_.mirrors) {
            for (uint64_t i = 0; i < mirror.count; ++i) mark(mirror.first + i, -1);
        }
        return zones;
    }

    [[nodiscard]] glm::vec4 planeOf(const dif::Surface& surface) const {
        const std::optional<glm::vec4> plane = dif::planeOf(stored_, surface.plane);
        require(plane.has_value(), "plane");
        return *plane;
    }

    [[nodiscard]] LightmapProjection projectionOf(const dif::Surface& surface) const {
        constexpr std::array<std::array<int, 2>, 6> axisPairs{{{0, 1}, {0, 2}, {1, 0}, {1, 2}, {2, 0}, {2, 1}}};
        const int word = surface.lightmapWord;
        const size_t pair = word >> 13;
        require(pair < axisPairs.size(), "lightmap axis");
        return {.axes = {axisPairs[pair][0], axisPairs[pair][1]},
                .metresPerUnit = {std::ldexp(1.0f, word >> 6 & 63), std::ldexp(1.0f, word & 63)},
                .offset = surface.lightmapOffset};
    }

    /// The place in Interior::materials of entry `number` of a stored list, whose `places` so far are given.
    int useMaterial(std::map<uint32_t, int>& places, uint32_t number, const std::vector<std::string>& names,
                    const std::vector<std::string_view>& textures = {}) {
        const auto [place, isNew] = places.emplace(number, static_cast<int>(interior_.materials.size()));
        if (isNew) {
            InteriorMaterial& material = interior_.materials.emplace_back();
            if (number < names.size()) material.name = names[number];
            if (number < textures.size() && !textures[number].empty()) {
                material.embedded = pictures_.decode(textures[number]);
            }
        }
        return place->second;
    }

    void addSurface(const dif::Surface& source, int zone, std::map<uint32_t, int>& materials) {
        require(source.material < stored_.materials.size(), "material");
        require(source.textureAxes < stored_.textureAxes.size(), "texture mapping");
        const glm::vec4 plane = planeOf(source);
        const LightmapProjection projection = projectionOf(source);
        InteriorSurface surface{.firstVertex = static_cast<uint32_t>(interior_.vertices.size()),
                                .vertexCount = source.windings.count,
                                .normal = usableNormal(plane),
                                .material = useMaterial(materials, source.material, stored_.materials),
                                .lightmap = pictures_.useLightmap(source.lightmap),
                                .zone = zone};
        if (surface.lightmap >= 0) {
            surface.lightmapRect = dif::clipped(source.lightmapRect, interior_.lightmaps[surface.lightmap]);
            // Whoever adds the sun visits each of these texels.
            const size_t borders = size_t{2} * interior_.lightmapBorder;
            budgets_.litTexels.spend((surface.lightmapRect.z + borders) * (surface.lightmapRect.w + borders));
            const std::optional<glm::mat3> inverse = projection.inverseOnto(plane);
            surface.fromLightmap = inverse.value_or(glm::mat3(0.0f));
            surface.outsideVisible = source.outsideVisible && inverse;
        }
        interior_.surfaces.push_back(surface);

        const dif::TextureAxes axes = stored_.textureAxes[source.textureAxes];
        for (size_t i = 0; i < source.windings.count; ++i) {
            const glm::vec4 point(stored_.points[stored_.windings[source.windings.first + i]], 1.0f);
            interior_.vertices.push_back({.position = point,
                                          .uv = usableUv({glm::dot(axes.u, point), glm::dot(axes.v, point)}),
                                          .lightmapUv = usableUv(projection.apply(point))});
        }
    }

    void addStaticMesh(const dif::StaticMesh& mesh) {
        std::map<uint32_t, int> materials;
        for (const dif::Strip& strip : mesh.strips) {
            if (strip.indices.count < 3) continue;
            require(mesh.indices.holds(strip.indices.first, strip.indices.count), "mesh index");
            budgets_.vertices.spend(strip.indices.count);
            // All that lack a material share one without a name.
            const uint32_t material = std::min(strip.material, static_cast<uint32_t>(mesh.materials.size()));
            interior_.surfaces.push_back({.firstVertex = static_cast<uint32_t>(interior_.vertices.size()),
                                          .vertexCount = strip.indices.count,
                                          .material = useMaterial(materials, material, mesh.materials, mesh.textures),
                                          .lightmap = pictures_.useLightmap(strip.lightmap),
                                          .translucent = strip.translucent});
            for (size_t i = 0; i < strip.indices.count; ++i) {
                const uint16_t index = mesh.indices[strip.indices.first + i];
                require(index < mesh.positions.size(), "mesh point");
                const glm::vec3 position = mesh.transform * glm::vec4(mesh.scale * mesh.positions[index], 1.0f);
                interior_.vertices.push_back(
                    {.position = checkedPoint(file_, position),
                     .uv = usableUv(mesh.uvs.valueOr(index, glm::vec2(0.0f))),
                     .lightmapUv = usableUv(mesh.lightmapUvs.valueOr(index, glm::vec2(0.0f)))});
            }
        }
    }

    const dif::StoredInterior& stored_;
    const std::string& file_;
    Budgets& budgets_;
    dif::Pictures pictures_;
    Interior& interior_;
};

}  // namespace

Interior readInterior(std::string_view bytes, const std::string& file) {
    Budgets budgets{file};
    Interior interior;
    for (const dif::StoredInterior& level : dif::readStored(bytes, file))
        LevelBuilder(level, budgets, interior).build();
    interior.figures.details = static_cast<int>(interior.levels.size());
    return interior;
}

Interior readMovingPart(std::string_view bytes, const std::string& file, size_t index) {
    const std::vector<dif::StoredInterior> parts = dif::readStored(bytes, file, dif::Part::MovingParts);
    if (index >= parts.size()) {
        throw base::InputError(file, fmt::format("has {}, so there is no interiorIndex {}",
                                                 base::counted(parts.size(), "moving part"), index));
    }
    Budgets budgets{file};
    Interior interior;
    LevelBuilder(parts[index], budgets, interior).build();
    return interior;
}

}  // namespace formats

// What a viewer needs of a .dif file, as it is stored. Indices are not yet checked, and the
// arrays are views of the file's bytes. dif.h is the public face.
#pragma once

#include <glm/glm.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "base/box.h"
#include "formats/byte_reader.h"

namespace formats::dif {

struct Range {
    uint32_t first = 0;
    uint32_t count = 0;
};

struct Plane {
    uint16_t normal = 0;
    float offset = 0.0f;
};

struct TextureAxes {
    glm::vec4 u{0.0f};
    glm::vec4 v{0.0f};
};

struct Surface {
    Range windings;
    uint16_t plane = 0;  ///< The top bit turns the plane round.
    uint16_t material = 0;
    uint32_t textureAxes = 0;
    bool outsideVisible = false;
    uint32_t fanMask = 0;       ///< A bit for each point that is a corner of its outline.
    uint16_t lightmapWord = 0;  ///< Two axes and two exponents.
    glm::vec2 lightmapOffset{0.0f};
    glm::uvec4 lightmapRect{0};
    uint32_t lightmap = UINT32_MAX;
};

/// The first state of an animated light that shines while there is no alarm.
struct Light {
    glm::uvec3 color{0};
    Range patches;
};

struct LightPatch {
    uint32_t surface = 0;
    uint32_t firstIntensity = 0;
};

struct Strip {
    bool translucent = false;
    uint32_t material = 0;
    uint32_t lightmap = 0;
    Range indices;
};

struct StaticMesh {
    std::vector<Strip> strips;
    PackedArray<uint16_t> indices;
    PackedArray<glm::vec3> positions;
    PackedArray<glm::vec2> uvs;
    PackedArray<glm::vec2> lightmapUvs;
    std::vector<std::string> materials;
    std::vector<std::string_view> textures;  ///< By material: a PNG file, or nothing.
    glm::mat4 transform{1.0f};
    glm::vec3 scale{1.0f};
};

/// A child with the top bit set is a leaf: solid if the next bit is set too, else a zone.
struct BspNode {
    uint16_t plane = 0;
    uint16_t front = 0;
    uint16_t back = 0;
};

struct Portal {
    uint16_t plane = 0;
    uint16_t outlineCount = 0;
    uint32_t firstOutline = 0;
    uint16_t frontZone = 0;
    uint16_t backZone = 0;
};

/// One detail level.
struct StoredInterior {
    int version = 0;
    uint32_t minPixels = 0;
    base::Box box;
    glm::vec4 sphere{0.0f};  ///< Centre and radius.
    PackedArray<glm::vec3> normals;
    std::vector<Plane> planes;
    PackedArray<glm::vec3> points;
    PackedArray<TextureAxes> textureAxes;
    std::vector<std::string> materials;
    PackedArray<uint32_t> windings;
    std::vector<Range> zones;  ///< Of `zoneSurfaces`.
    PackedArray<uint16_t> zoneSurfaces;
    PackedArray<BspNode> bspNodes;
    PackedArray<Portal> portals;
    PackedArray<Range> portalOutlines;  ///< Of `windings`.
    std::vector<Surface> surfaces;
    std::vector<std::string_view> lightmaps;  ///< PNG files.
    std::vector<Light> lights;
    std::vector<LightPatch> lightPatches;
    PackedArray<uint8_t> intensities;
    std::vector<Range> mirrors;  ///< Of `surfaces`.
    std::vector<StaticMesh> staticMeshes;
    uint32_t lightmapBorder = 0;
};

enum class Part { Levels, MovingParts };

/// There is at least one level, and the closest comes first. Throws base::InputError.
[[nodiscard]] std::vector<StoredInterior> readStored(std::string_view bytes, const std::string& file,
                                                     Part part = Part::Levels);

}  // namespace formats::dif

#include "interior_file.h"

#include "bytes.h"

namespace test {
namespace {

void putNames(Bytes& out, const std::vector<std::string>& names) {
    out.u8(1).count(names.size());
    for (const std::string& name : names) out.shortString(name);
}

void putZones(Bytes& out, const InteriorSpec& spec, bool wide) {
    std::vector<uint16_t> zoneSurfaces;
    out.count(spec.zones.size());
    for (const std::vector<uint16_t>& zone : spec.zones) {
        out.filler(4).count(zoneSurfaces.size()).u16(zone.size()).filler(wide ? 10 : 2);
        zoneSurfaces.insert(zoneSurfaces.end(), zone.begin(), zone.end());
    }
    out.list(zoneSurfaces);
    if (wide) out.fillerList(4);
    out.fillerList(2).fillerList(12);
}

void putSurfaces(Bytes& out, const InteriorSpec& spec, bool wide) {
    const auto byteOrWord = [&](uint32_t value) { wide ? out.put(value) : out.u8(value); };
    out.count(spec.surfaces.size());
    for (const InteriorSpec::Surface& surface : spec.surfaces) {
        out.put(surface.firstWinding);
        byteOrWord(surface.windingCount);
        out.put(surface.plane, surface.material, surface.textureAxes, surface.flags).filler(4);
        out.put(surface.lightmapWord, surface.lightmapOffset).filler(6);
        for (int i = 0; i < 4; ++i) byteOrWord(surface.rect[i]);
        out.filler(wide || spec.longSurfaces ? 1 : 0);
    }
    out.count(spec.surfaces.size());
    for (const InteriorSpec::Surface& surface : spec.surfaces) byteOrWord(surface.lightmap);
    out.fillerList(wide ? 4 : 1).fillerList(wide ? 11 : 8);
}

void putLights(Bytes& out, const InteriorSpec& spec) {
    out.count(spec.lights.size());
    for (size_t i = 0; i < spec.lights.size(); ++i) out.put(0).count(i).u16(1).put(spec.lights[i].flags, 1000);
    out.count(spec.lights.size());
    for (size_t i = 0; i < spec.lights.size(); ++i) {
        const glm::uvec3 color = spec.lights[i].color;
        out.u8(color.r).u8(color.g).u8(color.b).put(0).count(i).u16(1);
    }
    out.count(spec.lights.size());
    for (const InteriorSpec::Light& light : spec.lights) out.put(0, light.firstIntensity).u16(0);
    out.count(spec.intensities.size()).filler(4).all(spec.intensities).fillerList(1);
}

void putStaticMesh(Bytes& out, const InteriorSpec::StaticMesh& mesh) {
    const std::vector<glm::vec3> positions{{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}};
    const std::vector<glm::vec2> uvs{{0, 0}, {0, 3}, {3, 0}, {3, 3}};
    const std::vector<glm::vec2> lightmapUvs{{0, 0}, {0, 1}, {1, 0}, {1, 1}};
    out.count(mesh.strips);
    for (size_t i = 0; i < mesh.strips; ++i) {
        out.put(mesh.translucent).filler(8).put(0, 0, 0).count(mesh.indices.size()).filler(48);
    }
    out.list(mesh.indices).list(positions).list(positions).list(uvs).list(lightmapUvs).u8(1);
    putNames(out, {"banner"});
    out.filler(28).put(1, !mesh.texture.empty()).raw(mesh.texture).filler(26);
    out.put(glm::vec4(1, 0, 0, 10), glm::vec4(0, 1, 0, 0), glm::vec4(0, 0, 1, 0), glm::vec4(0, 0, 0, 1), glm::vec3(2));
}

void putLevel(Bytes& out, const InteriorSpec& spec, int minPixels) {
    const bool wide = spec.version == 13;
    const std::string unusedPng = plainPng(1, 1, {});
    out.put(spec.version, 0, minPixels, glm::vec3(-1), glm::vec3(5), glm::vec4(2, 2, 2, 3)).filler(5);
    out.put(1, glm::vec3(spec.plane), 1).u16(0).put(spec.plane.w).list(spec.points).fillerList(1);
    out.put(1, glm::vec4(0.5f, 0, 0, 1), glm::vec4(0, 0.25f, 1, 0)).fillerList(6).fillerList(6);
    putNames(out, spec.materials);
    out.list(spec.windings).fillerList(8);
    if (wide) out.fillerList(16);
    putZones(out, spec, wide);
    putSurfaces(out, spec, wide);
    out.count(spec.lightmaps.size());
    for (const std::string& lightmap : spec.lightmaps)
        out.raw(lightmap).raw(wide || spec.lightDirections ? unusedPng : "").u8(0);
    out.fillerList(4);
    putLights(out, spec);
    out.count(spec.mirroredSurfaces.size());
    for (const uint32_t surface : spec.mirroredSurfaces) out.put(1, 0, 0, 0.5f, 1, surface).filler(12);
    out.fillerList(wide ? 53 : 52);
    for (const size_t itemBytes : {1, 4, 2, 4, 4, 2, 4, 1}) out.fillerList(itemBytes);
    out.filler(2048).fillerList(2).filler(4 + 8);
    if (wide) {
        out.count(spec.staticMeshes.size());
        for (const InteriorSpec::StaticMesh& mesh : spec.staticMeshes) putStaticMesh(out, mesh);
        out.fillerList(12).fillerList(12).fillerList(4);
    } else {
        out.put(0, 0, 0);
    }
    spec.border < 0 ? out.put(0) : out.put(1, spec.border, 0);
}

}  // namespace

std::string interiorFile(const InteriorSpec& spec) {
    Bytes out;
    out.put(44, spec.preview).raw(spec.preview ? plainPng(1, 1, {}) : "").put(spec.levels);
    for (int level = 0; level < spec.levels; ++level) putLevel(out, spec, 256 >> level);
    if (spec.movingParts > 0) out.put(spec.movingParts);
    for (int part = 0; part < spec.movingParts; ++part) putLevel(out, spec, part);
    return out.data;
}

InteriorSpec fullInterior(int version) {
    InteriorSpec spec{.version = version,
                      .preview = true,
                      .border = 2,
                      .surfaces = {{}, {.plane = 0x8000, .flags = 0}, {.windingCount = 3, .lightmap = 255}},
                      .zones = {{0}, {0, 1}},
                      .lights = {{}, {.flags = 8}},
                      .mirroredSurfaces = {2}};
    if (version == 13) spec.staticMeshes = {{}, {.translucent = true, .texture = plainPng(2, 2, {1, 2, 3, 4})}};
    return spec;
}

}  // namespace test

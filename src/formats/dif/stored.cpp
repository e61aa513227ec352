// No part of the file has a length or an offset, so all of it is walked, needed or not.
#include "formats/dif/stored.h"

#include <fmt/core.h>

#include <exception>

#include "base/error.h"
#include "base/limits.h"
#include "formats/bounds.h"
#include "formats/image/png.h"

namespace formats::dif {
namespace {

constexpr uint32_t resourceVersion = 44;
constexpr uint32_t constructorVersion = 13;
constexpr uint8_t outsideVisibleFlag = 0x10;
constexpr uint16_t alarmOnlyFlag = 0x8;

/// Torque's successor, TGEA, went on calling its files version 0 while it changed them.
struct Layout {
    bool lightDirections = false;  ///< A second picture follows each lightmap.
    bool longSurfaces = false;     ///< Each has one more byte.
};

class InteriorReader {
public:
    InteriorReader(ByteReader& reader, const std::string& file, Layout layout, Budget& materialBudget)
        : reader_(reader), file_(file), layout_(layout), materialBudget_(materialBudget) {}

    StoredInterior read() && {
        readHeader();
        readGeometry();
        readZones();
        readSurfaces();
        readLightmaps();
        readAnimatedLights();
        readMirrors();
        skipCollisionData();
        readExtensions();
        return std::move(interior_);
    }

private:
    /// Version 13, by the Constructor editor, widens several numbers and adds static meshes.
    [[nodiscard]] bool wide() const { return interior_.version == int{constructorVersion}; }
    uint32_t byteOrWord() { return wide() ? reader_.u32() : reader_.u8(); }

    /// Calls `readOne` with a reader of each record of a list.
    template <typename ReadOne>
    void forEachRecord(size_t recordBytes, const ReadOne& readOne) {
        ByteReader records(reader_.take(reader_.u32(), recordBytes), file_);
        while (!records.rest().empty()) readOne(ByteReader(records.take(recordBytes), file_));
    }

    void readHeader() {
        const uint32_t version = reader_.u32();
        if (version != 0 && version != constructorVersion)
            reader_.failOnVersion(version, "interiors of version 0 and 13");
        interior_.version = static_cast<int>(version);
        reader_.u32();  // The level's number.
        interior_.minPixels = reader_.u32();
        interior_.box = reader_.read<base::Box>();
        interior_.sphere = reader_.read<glm::vec4>();
        reader_.take(5);  // Its alarm flag and its count of light slots.
    }

    std::vector<std::string> readMaterials() {
        if (reader_.u8() != 1) reader_.fail("is damaged: a material list is not where it should be");
        std::vector<std::string> names(reader_.partCount("materials", 1));
        materialBudget_.spend(names.size());
        for (std::string& name : names) name = reader_.shortString();
        return names;
    }

    void readGeometry() {
        interior_.normals = reader_.list<glm::vec3>();
        forEachRecord(6, [&](ByteReader plane) { interior_.planes.push_back({plane.u16(), plane.f32()}); });
        interior_.points = reader_.list<glm::vec3>();
        reader_.skipList(1);  // Which points can be seen.
        interior_.textureAxes = reader_.list<TextureAxes>();
        interior_.bspNodes = reader_.list<BspNode>();
        reader_.skipList(6);  // The BSP's solid leaves.
        interior_.materials = readMaterials();
        interior_.windings = reader_.list<uint32_t>();
        interior_.portalOutlines = reader_.list<Range>();
        if (wide()) reader_.skipList(16);  // Edges.
    }

    void readZones() {
        forEachRecord(wide() ? 20 : 12, [&](ByteReader zone) {
            zone.take(4);  // Its portals.
            interior_.zones.push_back({zone.u32(), zone.u16()});
        });
        interior_.zoneSurfaces = reader_.list<uint16_t>();
        if (wide()) reader_.skipList(4);  // The zones' meshes.
        reader_.skipList(2);              // Their portals.
        interior_.portals = reader_.list<Portal>();
    }

    Surface readSurface() {
        Surface surface{.windings = {reader_.u32(), byteOrWord()},
                        .plane = reader_.u16(),
                        .material = reader_.u16(),
                        .textureAxes = reader_.u32(),
                        .outsideVisible = (reader_.u8() & outsideVisibleFlag) != 0};
        surface.fanMask = reader_.u32();
        surface.lightmapWord = reader_.u16();
        surface.lightmapOffset = {reader_.f32(), reader_.f32()};
        reader_.take(6);  // Its light slots.
        for (int i = 0; i < 4; ++i) surface.lightmapRect[i] = byteOrWord();
        if (wide() || layout_.longSurfaces) reader_.u8();
        return surface;
    }

    void readSurfaces() {
        interior_.surfaces.resize(reader_.partCount("surfaces", wide() ? 54 : 38));
        for (Surface& surface : interior_.surfaces) surface = readSurface();
        const size_t lit = reader_.u32();
        for (size_t i = 0; i < lit; ++i) {
            const uint32_t lightmap = byteOrWord();
            if (i < interior_.surfaces.size()) interior_.surfaces[i].lightmap = lightmap;
        }
        reader_.skipList(wide() ? 4 : 1);   // The lightmaps for an alarm.
        reader_.skipList(wide() ? 11 : 8);  // Surfaces for collisions only.
    }

    void readLightmaps() {
        interior_.lightmaps.resize(reader_.partCount("lightmaps", pngSignature.size()));
        for (std::string_view& lightmap : interior_.lightmaps) {
            lightmap = takePng(reader_);
            if (wide() || layout_.lightDirections) takePng(reader_);
            reader_.u8();
        }
        reader_.skipList(4);  // The surfaces of solid leaves.
    }

    void readAnimatedLights() {
        std::vector<uint32_t> firstStates;
        forEachRecord(16, [&](ByteReader light) {
            light.u32();  // Its name.
            const Range states{light.u32(), light.u16()};
            if (states.count > 0 && (light.u16() & alarmOnlyFlag) == 0) firstStates.push_back(states.first);
        });
        std::vector<Light> states;
        forEachRecord(13, [&](ByteReader state) {
            const glm::uvec3 color{state.u8(), state.u8(), state.u8()};
            state.u32();  // When it starts.
            states.push_back({color, {state.u32(), state.u16()}});
        });
        for (const uint32_t first : firstStates) {
            if (first < states.size()) interior_.lights.push_back(states[first]);
        }
        forEachRecord(10, [&](ByteReader patch) { interior_.lightPatches.push_back({patch.u32(), patch.u32()}); });
        const size_t intensities = reader_.u32();
        reader_.u32();
        interior_.intensities = reader_.array<uint8_t>(intensities);
        reader_.skipList(1);  // The lights' names.
    }

    void readMirrors() {
        forEachRecord(36, [&](ByteReader mirror) {
            mirror.take(4, 4);  // Its kind, level, zone and alpha.
            const uint32_t count = mirror.u32();
            interior_.mirrors.push_back({mirror.u32(), count});
        });
    }

    void skipCollisionData() {
        reader_.skipList(wide() ? 53 : 52);  // Convex hulls, then their tables.
        for (const size_t itemBytes : {1, 4, 2, 4, 4, 2, 4, 1}) reader_.skipList(itemBytes);
        reader_.take(2048);  // A grid over the hulls, its indices and its mode.
        reader_.skipList(2);
        reader_.u32();
    }

    StaticMesh readStaticMesh() {
        StaticMesh mesh;
        forEachRecord(73, [&](ByteReader strip) {
            const bool translucent = strip.u8() != 0;
            strip.take(2, 4);  // How its texture wraps.
            mesh.strips.push_back({translucent, strip.u32(), strip.u32(), {strip.u32(), strip.u32()}});
        });
        mesh.indices = reader_.list<uint16_t>();
        mesh.positions = reader_.list<glm::vec3>();
        reader_.list<glm::vec3>();  // Normals.
        mesh.uvs = reader_.list<glm::vec2>();
        mesh.lightmapUvs = reader_.list<glm::vec2>();
        if (reader_.u8() != 0) {
            mesh.materials = readMaterials();
            reader_.take(mesh.materials.size(), 28);
        }
        const size_t textures = reader_.u32();
        for (size_t i = 0; i < textures; ++i) {
            const std::string_view png = reader_.u8() != 0 ? takePng(reader_) : std::string_view();
            if (i < mesh.materials.size()) mesh.textures.push_back(png);
        }
        reader_.take(26);  // Two flags and its bounds.
        mesh.transform = glm::transpose(reader_.read<glm::mat4>());
        mesh.scale = reader_.read<glm::vec3>();
        return mesh;
    }

    void readExtensions() {
        reader_.take(8);  // Two ambient colours that nothing draws with.
        if (wide()) {
            interior_.staticMeshes.resize(reader_.partCount("static meshes", 100));
            for (StaticMesh& mesh : interior_.staticMeshes) mesh = readStaticMesh();
            for (const size_t itemBytes : {12, 12, 4}) reader_.skipList(itemBytes);
        } else {
            reader_.take(3, 4);
        }
        if (reader_.u32() == 1) {
            interior_.lightmapBorder = reader_.u32();
            reader_.u32();
            checkLimit(file_, interior_.lightmapBorder, base::limits::imageSide, "texels of lightmap border");
        }
    }

    ByteReader& reader_;
    const std::string& file_;
    Layout layout_;
    Budget& materialBudget_;
    StoredInterior interior_;
};

std::vector<StoredInterior> readList(ByteReader& reader, const std::string& file, Layout layout) {
    Budget materialBudget(file, base::limits::modelParts, "materials");
    std::vector<StoredInterior> list;
    for (size_t left = reader.partCount("detail levels or moving parts", 1); left > 0; --left) {
        list.push_back(InteriorReader(reader, file, layout, materialBudget).read());
    }
    return list;
}

}  // namespace

std::vector<StoredInterior> readStored(std::string_view bytes, const std::string& file, Part part) {
    ByteReader reader(bytes, file);
    if (const uint32_t version = reader.u32(); version != resourceVersion) {
        if (version > UINT8_MAX) reader.fail("is not an interior");
        reader.failOnVersion(version, "interiors of resource version 44");
    }
    if (reader.u8() != 0) takePng(reader);  // A preview.
    // Nothing tells the layouts apart but that the wrong ones go astray. If all do, the usual one's error says most.
    std::exception_ptr firstError;
    for (const Layout layout : {Layout{}, Layout{true, false}, Layout{true, true}, Layout{false, true}}) {
        try {
            ByteReader attempt = reader;
            std::vector<StoredInterior> levels = readList(attempt, file, layout);
            if (levels.empty()) attempt.fail("has no detail level");
            return part == Part::Levels ? levels : readList(attempt, file, layout);
        } catch (const base::InputError&) {
            if (!firstError) firstError = std::current_exception();
        }
    }
    std::rethrow_exception(firstError);
}

}  // namespace formats::dif

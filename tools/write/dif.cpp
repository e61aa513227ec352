#include "write/dif.h"

#include <algorithm>

#include "write/bytes.h"
#include "write/pictures.h"
#include "write/zones.h"

namespace art {
namespace {

/// Records that are stored once each, and referred to by number.
class Table {
public:
    template <typename... Real>
    size_t numberOf(Real... values) {
        Bytes record;
        // Rounding lets records that differ only by arithmetic noise be shared; adding 0 turns -0 into 0.
        record.f32((glm::round(values * 65536.0f) / 65536.0f + 0.0f)...);
        return numberOfRecord(record);
    }

    size_t numberOfRecord(const Bytes& record) {
        const auto entry = numbers_.try_emplace(record.data, numbers_.size());
        if (entry.second) records_ += record.data;
        return entry.first->second;
    }

    [[nodiscard]] size_t size() const { return numbers_.size(); }

    void writeTo(Bytes& file) const {
        file.u32(size());
        file.data += records_;
    }

private:
    std::map<std::string, size_t> numbers_;
    std::string records_;
};

struct Geometry {
    Table normals;
    Table planes;
    Table points;
    Table texgens;
    std::vector<size_t> windings;
    Bytes surfaces;

    size_t numberOfPlane(vec4 plane) {
        Bytes record;
        record.u16(normals.numberOf(vec3(plane)));
        record.f32(plane.w);
        return planes.numberOfRecord(record);
    }
};

/// The plane equation that gives texture coordinate `axis` all over a face.
vec4 texgenOf(const Face& face, int axis) {
    const Vertex& a = face.corners[0];
    const Vertex& b = face.corners[1];
    const Vertex& c = face.corners[2];
    const glm::mat3 edges(b.position - a.position, c.position - a.position, face.normal());
    const vec3 slope = vec3(b.uv[axis] - a.uv[axis], c.uv[axis] - a.uv[axis], 0.0f) * glm::inverse(edges);
    return {slope, a.uv[axis] - glm::dot(slope, a.position)};
}

void addSurface(Geometry& out, const Face& face, size_t material, const Chart& chart, float texelMetres) {
    constexpr int outsideVisible = 0x10;
    const size_t corners = face.corners.size();
    out.surfaces.u32(out.windings.size());
    out.surfaces.u8(corners);
    // A clockwise strip zigzags between the two ends of the outline.
    for (size_t i = 0; i < corners; ++i) {
        const size_t corner = i % 2 == 0 ? i / 2 : corners - 1 - i / 2;
        out.windings.push_back(out.points.numberOf(face.corners[corner].position));
    }

    out.surfaces.u16(out.numberOfPlane({face.normal(), -glm::dot(face.normal(), face.corners.front().position)}),
                     material);
    out.surfaces.u32(out.texgens.numberOf(texgenOf(face, 0), texgenOf(face, 1)));
    out.surfaces.u8(chart.outdoors ? outsideVisible : 0);
    out.surfaces.u32((uint64_t{1} << corners) - 1);  // The fan mask: every point is a corner.

    const int axisPair = 2 * chart.axes.x + chart.axes.y - 1;  // Holds for xy, xz and yz, the only ones in use.
    const int exponent = std::ilogb(texelMetres * lightmapSide);
    out.surfaces.u16(axisPair << 13 | exponent << 6 | exponent);
    out.surfaces.f32((vec2(chart.corner - chart.firstTexel) + 0.5f) / vec2(lightmapSide));
    out.surfaces.zeros(6);  // No animated lights.
    out.surfaces.u8(chart.corner.x, chart.corner.y, chart.size.x, chart.size.y);
}

/// The lists that refer to the geometry's tables, which must be complete before any of the file is written.
struct ZoneLists {
    Bytes nodes;
    Bytes outlines;
    Bytes portals;

    ZoneLists(const Zoning& zoning, Geometry& geometry) {
        nodes.u32(zoning.tree.size());
        for (const Zoning::Node& node : zoning.tree)
            nodes.u16(geometry.numberOfPlane(node.plane), node.front, node.back);
        outlines.u32(zoning.portals.size());
        portals.u32(zoning.portals.size());
        for (size_t i = 0; i < zoning.portals.size(); ++i) {
            const Zoning::Portal& portal = zoning.portals[i];
            outlines.u32(geometry.windings.size(), portal.outline.size());
            for (const vec3 corner : portal.outline) geometry.windings.push_back(geometry.points.numberOf(corner));
            portals.u16(geometry.numberOfPlane(portal.plane), 1);
            portals.u32(i);
            portals.u16(portal.frontZone, portal.backZone);
        }
    }
};

void writeZones(Bytes& file, const Zoning& zoning) {
    std::vector<size_t> faces;
    std::vector<size_t> portals;
    file.u32(zoning.faces.size());
    for (size_t zone = 0; zone < zoning.faces.size(); ++zone) {
        const size_t firstPortal = portals.size();
        for (size_t i = 0; i < zoning.portals.size(); ++i) {
            if (zoning.portals[i].frontZone == zone || zoning.portals[i].backZone == zone) portals.push_back(i);
        }
        file.u16(firstPortal, portals.size() - firstPortal);
        file.u32(faces.size());
        const bool indoors = zone > 0;
        file.u16(zoning.faces[zone].size(), indoors);
        faces.insert(faces.end(), zoning.faces[zone].begin(), zoning.faces[zone].end());
    }
    for (const std::vector<size_t>* list : {&faces, &portals}) {
        file.u32(list->size());
        for (const size_t number : *list) file.u16(number);
    }
}

void writeLightmaps(Bytes& file, const Lightmaps& maps) {
    file.u32(maps.charts.size());
    for (const Chart& chart : maps.charts) file.u8(chart.page);
    file.u32(maps.charts.size());
    file.data.append(maps.charts.size(), '\xFF');  // No alarm lightmaps.
    file.u32(0);                                   // Null surfaces.
    file.u32(maps.pages.size());
    for (const Picture& page : maps.pages) {
        file.data += writePng(page, Layout::Rgb);
        file.u8(1);
    }
}

}  // namespace

std::string writeInterior(const Building& building) {
    const std::vector<Face>& faces = building.mesh.faces;
    const std::vector<Material> materials = building.mesh.materials();
    const Lightmaps maps = bakeLight(building);
    Geometry geometry;
    for (size_t i = 0; i < faces.size(); ++i) {
        const auto material = std::find(materials.begin(), materials.end(), faces[i].material) - materials.begin();
        addSurface(geometry, faces[i], material, maps.charts[i], building.texelMetres);
    }

    const Zoning zoning = zoningOf(building);
    const ZoneLists lists(zoning, geometry);

    Bytes file;
    file.u32(44);
    file.u8(0);            // No preview.
    file.u32(1, 0, 0, 0);  // One detail level: its version, number and least size in pixels.
    const base::Box box = building.mesh.bounds();
    file.f32(box.min, box.max, box.centre(), 0.5f * glm::length(box.size()));
    file.zeros(5);  // No alarm state or light slots.
    geometry.normals.writeTo(file);
    geometry.planes.writeTo(file);
    geometry.points.writeTo(file);
    file.u32(geometry.points.size());
    file.data.append(geometry.points.size(), '\xFF');  // Point visibility.
    geometry.texgens.writeTo(file);
    file.data += lists.nodes.data;
    file.u32(0);  // Solid leaves.
    file.u8(1);
    file.u32(materials.size());
    for (const Material& material : materials) file.text(material.texture);
    file.u32(geometry.windings.size());
    for (const size_t point : geometry.windings) file.u32(point);

    file.data += lists.outlines.data;
    writeZones(file, zoning);
    file.data += lists.portals.data;
    file.u32(faces.size());
    file.data += geometry.surfaces.data;
    writeLightmaps(file, maps);

    constexpr size_t emptyListBytes = 4;
    file.zeros(17 * emptyListBytes);  // Solid leaves, animated lights, mirrors and collision hulls.
    file.zeros(2048 + 8);             // The collision grid.
    file.zeros(8 + 16);               // Ambient colours, reserved words, no lightmap border.
    file.zeros(8 * emptyListBytes);   // Moving parts, triggers, paths and the like.
    return file.data;
}

}  // namespace art

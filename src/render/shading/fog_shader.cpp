#include "render/shading/fog_shader.h"

#include <fmt/core.h>

#include <algorithm>

namespace render {
namespace {

/// Their indices, in the order in which rays meet them.
std::vector<size_t> cellsInView(const View& view) {
    const auto cells = view.scene.cells.cells();
    const glm::vec3 eye = view.fog.eye().position;
    std::vector<size_t> chosen;
    for (size_t i = 0; i < cells.size(); ++i) {
        // A mirrored view's frustum does not hold the part of each ray that leads down to the water.
        if (view.mirror || view.inFrustum({cells[i].min, cells[i].max})) chosen.push_back(i);
    }
    std::ranges::sort(chosen, {}, [&](size_t i) { return base::Box{cells[i].min, cells[i].max}.distanceTo(eye); });
    chosen.resize(std::min(chosen.size(), FogShader::maxCells));
    return view.scene.cells.inRayOrder(chosen, eye);
}

/// Adds the arrays of shaders/fog/cells.glsl, and returns how many cells they hold.
size_t addCellUniforms(const View& view, std::vector<fog::Uniform>& uniforms) {
    constexpr size_t matrixFloats = 12;  // The three upper rows of each cell's matrix.
    fog::Uniform rows{"cellRows", 4, {}};
    fog::Uniform fogs{"cellFog", 4, {}};
    fog::Uniform rooms{"cellRoom", 1, {}};
    for (const size_t index : cellsInView(view)) {
        const fog::CellSet::Placed& cell = view.scene.cells.cells()[index];
        for (int row = 0; row < 3; ++row) {
            for (int column = 0; column < 4; ++column) rows.values.push_back(cell.toUnit[column][row]);
        }
        const glm::vec3 color = view.fogPlan.shownColor(cell.color);
        fogs.values.insert(fogs.values.end(), {color.r, color.g, color.b, cell.density});
        rooms.values.push_back(static_cast<float>(view.fog.cellBlend() == fog::CellBlend::Rooms ? cell.room : index));
    }

    // The count is a constant of the program. It is rounded up, so that turning the camera needs few new programs. The
    // cells that pad it out map every point to x = 2, outside their unit cube, so that no ray meets them.
    constexpr size_t countStep = 8;
    const size_t inView = rooms.values.size();
    const size_t count = std::min(
        {(inView + countStep - 1) / countStep * countStep, view.scene.cells.cells().size(), FogShader::maxCells});
    rows.values.resize(matrixFloats * count, 0.0f);
    for (size_t i = inView; i < count; ++i) rows.values[matrixFloats * i + 3] = 2.0f;
    fogs.values.resize(4 * count);
    rooms.values.resize(count);
    uniforms.insert(uniforms.end(), {rows, fogs, rooms});
    return count;
}

}  // namespace

FogShader::FogShader(const View& view)
    : modelFile(fmt::format("fog/{}.glsl", view.fog.model().shaderName())), uniforms(view.fog.model().uniforms()) {
    const fog::Eye& eye = view.fog.eye();
    for (const auto& [name, value] :
         {std::pair{"rayOrigin", view.origin}, {"viewAxis", view.fog.axis()}, {"eye", eye.position}}) {
        uniforms.push_back({name, 3, {value.x, value.y, value.z}});
    }
    uniforms.push_back({"turnHeight", 1, {eye.mirrorHeight.value_or(eye.position.z)}});
    const size_t cells = addCellUniforms(view, uniforms);
    defines = view.fog.model().shaderConstants() +
              fmt::format("#define CELLS {}\n#define MIRRORED {:d}\n", cells, view.mirror.has_value());
}

}  // namespace render

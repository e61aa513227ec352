#include "render/gl/programs.h"

#include <fmt/core.h>

#include <algorithm>

namespace render {
namespace {

struct ShaderFile {
    std::string_view name;
    std::string_view text;
};

constexpr std::array shaderFiles{
#include "shader_files.inc"
};

std::string_view textOf(std::string_view name) {
    const auto found = std::ranges::find(shaderFiles, name, &ShaderFile::name);
    if (found == shaderFiles.end()) throw GlError(fmt::format("shaders/{} was not built in", name));
    return found->text;
}

std::vector<size_t> cellsInView(const View& view) {
    const auto cells = view.scene.cells.cells();
    const glm::vec3 eye = view.fog.eye().position;
    std::vector<size_t> chosen;
    for (size_t i = 0; i < cells.size(); ++i) {
        if (view.mirror || view.inFrustum({cells[i].min, cells[i].max})) chosen.push_back(i);
    }
    std::ranges::sort(chosen, {}, [&](size_t i) { return base::Box{cells[i].min, cells[i].max}.distanceTo(eye); });
    chosen.resize(std::min(chosen.size(), FogShader::mostCells));
    return view.scene.cells.inRayOrder(chosen, eye);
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

    fog::Uniform rows{"cellRows", 4, {}};
    fog::Uniform fogs{"cellFog", 4, {}};
    fog::Uniform rooms{"cellRoom", 1, {}};
    for (const size_t index : cellsInView(view)) {
        const fog::CellSet::Placed& cell = view.scene.cells.cells()[index];
        for (int element = 0; element < 12; ++element) rows.values.push_back(cell.toUnit[element % 4][element / 4]);
        const glm::vec3 color = view.settings.switches.fogView ? glm::vec3(1.0f) : cell.color;
        fogs.values.insert(fogs.values.end(), {color.r, color.g, color.b, cell.density});
        rooms.values.push_back(static_cast<float>(view.fog.cellBlend() == fog::CellBlend::Rooms ? cell.room : index));
    }
    // Padded with cells that no ray meets, so that turning the camera does not call for ever new programs.
    constexpr size_t step = 8;
    const size_t most = std::min(view.scene.cells.cells().size(), mostCells);
    const size_t count = std::min((rooms.values.size() + step - 1) / step * step, most);
    rows.values.resize(12 * count, 0.0f);
    for (size_t i = rooms.values.size(); i < count; ++i) rows.values[12 * i + 3] = 2.0f;
    fogs.values.resize(4 * count);
    rooms.values.resize(count);
    uniforms.insert(uniforms.end(), {rows, fogs, rooms});
    constants = view.fog.model().shaderConstants() +
                fmt::format("#define CELLS {}\n#define MIRRORED {:d}\n", count, view.mirror.has_value());
}

void setUniform(GLuint program, const fog::Uniform& uniform) {
    const GLint place = glGetUniformLocation(program, std::string(uniform.name).c_str());
    if (place < 0 || uniform.values.empty()) return;
    const std::array setters{glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
    setters[uniform.width - 1](place, static_cast<GLsizei>(uniform.values.size()) / uniform.width,
                               uniform.values.data());
}

void Programs::useSurface(const Material& material, const FogShader& fog) {
    const bool cellsOnly = material.role == FogRole::CellsOnly;
    use(fmt::format("#define GROUND {:d}\n#define TEXTURED {:d}\n#define TEXTURE_ALPHA {:d}\n#define SECOND {:d}\n"
                    "#define DETAIL_LAST {:d}\n#define SOLID {:d}\n#define FADES {:d}\n#define COVERS {:d}\n#define "
                    "CELLS_ONLY {:d}\n",
                    material.ground, material.base != 0, material.usesTextureAlpha(), material.second != 0,
                    material.detailLast, material.blend == Blend::Solid, material.role == FogRole::Fade,
                    material.role == FogRole::Cover || cellsOnly, cellsOnly),
        "surface.vert", "surface.frag", &fog);
}

GLuint Programs::useScreenPass(std::string_view fragmentFile, const FogShader* fog) {
    return use("", "screen.vert", fragmentFile, fog);
}

GLuint Programs::use(const std::string& constants, std::string_view vertexFile, std::string_view fragmentFile,
                     const FogShader* fog) {
    const std::string header = "#version 120\n" + constants + (fog != nullptr ? fog->constants : "");
    const std::string key = header + std::string(fragmentFile) + (fog != nullptr ? fog->modelFile : "");
    auto found = programs_.find(key);
    if (found == programs_.end()) {
        std::string fragment = header;
        if (vertexFile != "picture.vert") fragment += textOf("noise.glsl");
        if (vertexFile == "screen.vert") fragment += textOf("screen.glsl");
        if (fog != nullptr) {
            fragment.append(textOf("fog/common.glsl")).append(textOf(fog->modelFile)).append(textOf("fog/cells.glsl"));
        }
        fragment += textOf(fragmentFile);
        found = programs_.emplace(key, Entry{gl::link(header + std::string(textOf(vertexFile)), fragment)}).first;
        glUseProgram(found->second.program.name());
        for (const auto& [sampler, unit] : {std::pair{"second", 1}, {"depthBuffer", 1}, {"occlusion", 2}}) {
            glUniform1i(glGetUniformLocation(found->second.program.name(), sampler), unit);
        }
    }
    const GLuint program = found->second.program.name();
    glUseProgram(program);
    if (fog != nullptr && std::exchange(found->second.fogSerial, fogSerial_) != fogSerial_) {
        for (const fog::Uniform& uniform : fog->uniforms) setUniform(program, uniform);
    }
    return program;
}

}  // namespace render

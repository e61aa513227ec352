#include "render/shading/programs.h"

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

std::string_view shaderText(std::string_view name) {
    const auto found = std::ranges::find(shaderFiles, name, &ShaderFile::name);
    if (found == shaderFiles.end()) throw GlError(fmt::format("shaders/{} was not built in", name));
    return found->text;
}

std::string definesOf(const Material& material) {
    const bool cellsOnly = material.role == FogRole::CellsOnly;
    std::string lines;
    for (const auto& [name, value] : {std::pair{"TERRAIN", material.isTerrain},
                                      {"TEXTURED", material.base != 0},
                                      {"TEXTURE_ALPHA", material.usesTextureAlpha()},
                                      {"SECOND", material.second != 0},
                                      {"DETAIL_AFTER_FOG", material.detailAfterFog},
                                      {"OPAQUE", material.blend == Blend::Opaque},
                                      {"FADES", material.role == FogRole::Fade},
                                      {"COVERS", material.role == FogRole::Cover || cellsOnly},
                                      {"CELLS_ONLY", cellsOnly}}) {
        lines.append("#define ").append(name).append(value ? " 1\n" : " 0\n");
    }
    return lines;
}

}  // namespace

void Programs::setUniform(const fog::Uniform& uniform) {
    auto found = current_->uniformLocations.find(uniform.name);
    if (found == current_->uniformLocations.end()) {
        const std::string name(uniform.name);
        found = current_->uniformLocations.emplace(name, glGetUniformLocation(current_->program.name(), name.c_str()))
                    .first;
    }
    const GLint location = found->second;
    if (location < 0 || uniform.values.empty()) return;
    const std::array setters{glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
    setters[uniform.width - 1](location, static_cast<GLsizei>(uniform.values.size()) / uniform.width,
                               uniform.values.data());
}

void Programs::useSurface(const Material& material, const FogShader& fog) {
    use({definesOf(material), "surface.vert", {"noise.glsl"}, "surface.frag"}, &fog);
}

void Programs::usePostProcess(std::string_view fragmentFile, const FogShader* fog) {
    use({"", "screen.vert", {"noise.glsl", "screen.glsl"}, fragmentFile}, fog);
}

void Programs::useBlit() { use({"", "blit.vert", {}, "blit.frag"}, nullptr); }

void Programs::use(const Sources& sources, const FogShader* fog) {
    const std::string header = "#version 120\n" + sources.defines + (fog != nullptr ? fog->defines : "");
    const std::string key = header + std::string(sources.fragmentFile) + (fog != nullptr ? fog->modelFile : "");
    auto found = programs_.find(key);
    if (found == programs_.end()) {
        std::vector<std::string_view> files = sources.libraryFiles;
        if (fog != nullptr) files.insert(files.end(), {"fog/common.glsl", fog->modelFile, "fog/cells.glsl"});
        files.push_back(sources.fragmentFile);
        std::string fragment = header;
        for (const std::string_view file : files) fragment += shaderText(file);
        found = programs_.emplace(key, Entry{gl::link(header + std::string(shaderText(sources.vertexFile)), fragment)})
                    .first;
        glUseProgram(found->second.program.name());
        // Any other sampler reads unit 0.
        for (const auto& [sampler, unit] : {std::pair{"second", 1}, {"depthBuffer", 1}, {"occlusion", 2}}) {
            glUniform1i(glGetUniformLocation(found->second.program.name(), sampler), unit);
        }
    }
    current_ = &found->second;
    glUseProgram(current_->program.name());
    if (fog != nullptr && current_->fogVersion != fogVersion_) {
        for (const fog::Uniform& uniform : fog->uniforms) setUniform(uniform);
        current_->fogVersion = fogVersion_;
    }
}

}  // namespace render

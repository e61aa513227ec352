find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(glm REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(SDL2 REQUIRED)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui)
# libzip's own CMake package asks for command-line tools that distributions leave out.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

find_program(GLAD_PROGRAM glad REQUIRED)
set(glad_dir ${PROJECT_BINARY_DIR}/glad)
add_custom_command(
    OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
    COMMAND ${GLAD_PROGRAM} --quiet --reproducible --api gl:compatibility=2.1
            --extensions GL_EXT_framebuffer_object,GL_EXT_texture_filter_anisotropic --out-path ${glad_dir} c
    COMMENT "Generating the OpenGL loader")
add_library(glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(glad SYSTEM PUBLIC ${glad_dir}/include)

# Dear ImGui ships its back ends as sources, which Debian keeps with the documentation.
find_path(IMGUI_BACKENDS_DIR imgui_impl_opengl2.cpp REQUIRED
    HINTS ${imgui_PREFIX}/share/doc/libimgui-dev/examples/backends ${imgui_INCLUDEDIR}/backends)
find_path(IMGUI_BACKENDS_INCLUDE_DIR imgui_impl_opengl2.h REQUIRED
    HINTS ${imgui_INCLUDEDIR}/backends ${IMGUI_BACKENDS_DIR})
find_package(OpenGL REQUIRED)
add_library(imgui_backends STATIC
    ${IMGUI_BACKENDS_DIR}/imgui_impl_opengl2.cpp ${IMGUI_BACKENDS_DIR}/imgui_impl_sdl.cpp)
target_include_directories(imgui_backends SYSTEM PUBLIC ${IMGUI_BACKENDS_INCLUDE_DIR})
target_link_libraries(imgui_backends PUBLIC PkgConfig::imgui SDL2::SDL2 OpenGL::GL)

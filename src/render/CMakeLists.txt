file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set(shader_table ${CMAKE_CURRENT_BINARY_DIR}/generated/shader_files.inc)
add_custom_command(OUTPUT ${shader_table}
    COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${PROJECT_SOURCE_DIR}/shaders -DOUTPUT=${shader_table}
            -P ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake
    DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake)

fogdemo_layer(render ${shader_table}
    canvas.cpp frame.cpp renderer.cpp view.cpp
    cull/blanks.cpp cull/culler.cpp cull/cutout.cpp cull/extent.cpp cull/horizon.cpp cull/zone_sight.cpp
    draw/backend.cpp draw/depth_plane.cpp draw/draw_list.cpp draw/fogger.cpp draw/vertex_store.cpp
    gl/context.cpp gl/fixed_function.cpp gl/gl.cpp gl/programs.cpp gl/target.cpp gl/textures.cpp
    ground/baker.cpp ground/bounds.cpp ground/fog_extremes.cpp ground/mesh.cpp ground/patches.cpp ground/tiles.cpp
    ground/tolerance.cpp
    passes/building_parts.cpp passes/effects.cpp passes/interiors.cpp passes/patch_writer.cpp passes/screen.cpp
    passes/shape_parts.cpp passes/shapes.cpp passes/sky.cpp passes/sky_fog.cpp passes/terrain.cpp passes/water.cpp
    passes/water_sheet.cpp passes/wire.cpp)
target_include_directories(fogdemo_render PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(fogdemo_render PUBLIC fogdemo::scene glad sdl)

add_custom_target(generated DEPENDS ${shader_table})
add_dependencies(generated glad)
add_dependencies(fogdemo_render generated)

if(FOGDEMO_SANITIZE)
    add_library(driver_leaks OBJECT ${PROJECT_SOURCE_DIR}/cmake/driver_leaks.c)
    target_link_libraries(fogdemo_render INTERFACE $<TARGET_OBJECTS:driver_leaks>)
    add_dependencies(fogdemo_render driver_leaks)
endif()

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set(shader_table ${CMAKE_CURRENT_BINARY_DIR}/generated/shader_files.inc)
add_custom_command(OUTPUT ${shader_table}
    COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${PROJECT_SOURCE_DIR}/shaders -DOUTPUT=${shader_table}
            -P ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake
    DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake)

fogdemo_layer(render ${shader_table}
    backend.cpp canvas.cpp context.cpp culler.cpp draw_list.cpp effects_pass.cpp extent.cpp fixed_function.cpp
    fogger.cpp frame.cpp gl.cpp ground_baker.cpp ground_bounds.cpp ground_tiles.cpp horizon.cpp interior_pass.cpp
    programs.cpp renderer.cpp screen_passes.cpp shape_pass.cpp sky_fog_pass.cpp sky_pass.cpp terrain_mesh.cpp
    terrain_pass.cpp textures.cpp view.cpp water_pass.cpp water_sheet.cpp)
target_include_directories(fogdemo_render PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(fogdemo_render PUBLIC fogdemo::scene glad SDL2::SDL2)

add_custom_target(generated DEPENDS ${shader_table})
add_dependencies(generated glad)
add_dependencies(fogdemo_render generated)

if(FOGDEMO_SANITIZE)
    add_library(driver_leaks OBJECT ${PROJECT_SOURCE_DIR}/cmake/driver_leaks.c)
    target_link_libraries(fogdemo_render INTERFACE $<TARGET_OBJECTS:driver_leaks>)
    add_dependencies(fogdemo_render driver_leaks)
endif()

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
set(shader_table ${CMAKE_CURRENT_BINARY_DIR}/generated/shader_files.inc)
add_custom_command(OUTPUT ${shader_table}
    COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${PROJECT_SOURCE_DIR}/shaders -DOUTPUT=${shader_table}
            -P ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake
    DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake)

fogdemo_layer(render ${shader_table}
    gl/context.cpp gl/framebuffer.cpp gl/gpu_timer.cpp gl/objects.cpp gl/offscreen_context.cpp gl/state.cpp
    gl/target.cpp gl/texture_upload.cpp
    core/draw_list.cpp core/fog_plan.cpp core/scene_extent.cpp core/settings.cpp core/vertex_cache.cpp core/view.cpp
    shading/backend.cpp shading/combiners.cpp shading/depth_plane.cpp shading/fog_shader.cpp shading/programs.cpp
    shading/state_cache.cpp shading/textures.cpp shading/vertex_fog.cpp
    culling/culler.cpp culling/horizon.cpp culling/portals.cpp
    software/alpha_trimming.cpp software/fog_texture_ranges.cpp software/fogged_triangles.cpp
    software/optimizations.cpp software/terrain_triangles.cpp
    passes/effects/force_fields.cpp passes/effects/glows.cpp passes/effects/submerged.cpp passes/effects/weather.cpp
    passes/interiors/face_groups.cpp passes/interiors/interior_pass.cpp
    passes/shapes/mesh_parts.cpp passes/shapes/mesh_recorder.cpp passes/shapes/shape_pass.cpp
    passes/sky/sky_box.cpp passes/sky/sky_fog.cpp
    passes/terrain/mesh_errors.cpp passes/terrain/patch.cpp passes/terrain/patch_recorder.cpp
    passes/terrain/quadtree.cpp passes/terrain/screen_space_error.cpp passes/terrain/terrain_pass.cpp
    passes/terrain/tessellator.cpp passes/terrain/tile_baker.cpp passes/terrain/tile_cache.cpp
    passes/water/mirror_plane.cpp passes/water/torque_layers.cpp passes/water/water_mesh.cpp passes/water/water_pass.cpp
    post/depth_effects.cpp post/difference.cpp post/framebuffer_copy.cpp post/wireframe.cpp
    renderer.cpp view_renderer.cpp)
target_include_directories(fogdemo_render PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(fogdemo_render PUBLIC fogdemo::scene glad sdl)

add_custom_target(generated DEPENDS ${shader_table})
add_dependencies(generated glad)
add_dependencies(fogdemo_render generated)

if(FOGDEMO_SANITIZE OR FOGDEMO_SANITIZE_THREADS)
    add_library(driver_suppressions OBJECT
        ${PROJECT_SOURCE_DIR}/cmake/$<IF:$<BOOL:${FOGDEMO_SANITIZE}>,driver_leaks.c,driver_races.c>)
    target_link_libraries(fogdemo_render INTERFACE $<TARGET_OBJECTS:driver_suppressions>)
    add_dependencies(fogdemo_render driver_suppressions)
endif()

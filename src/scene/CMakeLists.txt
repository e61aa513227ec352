fogdemo_layer(scene
    depth_masks.cpp game_types.cpp lights.cpp mission_area.cpp pose.cpp precipitation.cpp sky.cpp sky_fields.cpp
    sky_images.cpp terrain.cpp textures.cpp water.cpp
    light/hill_shading.cpp light/interiors.cpp light/shadow_grid.cpp light/shapes.cpp light/sun_rays.cpp
    light/terrain.cpp
    load/asset_cache.cpp load/asset_finder.cpp load/classes.cpp load/folders.cpp load/gather.cpp
    load/gather_effects.cpp load/gather_objects.cpp load/gather_sky.cpp load/gather_water.cpp
    load/library.cpp load/load.cpp load/mission_copies.cpp load/mounts.cpp load/retail.cpp
    load/settling.cpp load/starting_pose.cpp
    rays/bvh.cpp rays/ray_caster.cpp rays/terrain_rays.cpp
    stand_ins/datablocks.cpp stand_ins/terrain.cpp stand_ins/hole_covers.cpp stand_ins/shapes.cpp stand_ins/textures.cpp)
target_link_libraries(fogdemo_scene PUBLIC fogdemo::fog fogdemo::formats fogdemo::vfs PRIVATE stb::stb)

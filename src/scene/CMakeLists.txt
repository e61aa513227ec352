fogdemo_layer(scene
    asset_cache.cpp asset_finder.cpp check.cpp gather.cpp gather_objects.cpp interior_light.cpp library.cpp light.cpp
    load.cpp mounts.cpp pose.cpp ray_cast.cpp shadow_grid.cpp sky.cpp sky_check.cpp stand_in_ground.cpp
    stand_in_shapes.cpp stand_in_textures.cpp starting_pose.cpp sun_rays.cpp terrain.cpp terrain_light.cpp textures.cpp
    water.cpp)
target_link_libraries(fogdemo_scene PUBLIC fogdemo::fog fogdemo::formats fogdemo::vfs PRIVATE PkgConfig::stb)

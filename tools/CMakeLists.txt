add_library(fogdemo_art STATIC
    kit/baker.cpp kit/erosion.cpp kit/land.cpp kit/mesh.cpp kit/noise.cpp kit/occluder.cpp kit/solids.cpp
    write/dif.cpp write/dts.cpp write/mis.cpp write/pictures.cpp write/ter.cpp write/zones.cpp
    paint/brush.cpp paint/foliage.cpp paint/ground.cpp paint/sky.cpp paint/surfaces.cpp
    models/buildings.cpp models/crypt.cpp models/materials.cpp models/plants.cpp models/props.cpp
    models/rocks.cpp models/shapes.cpp
    missions/beggars_run.cpp missions/desert.cpp missions/first_snow.cpp missions/fog_cells.cpp
    missions/lakeland.cpp missions/night_lake.cpp missions/stage.cpp missions/three_mists.cpp)
target_include_directories(fogdemo_art PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fogdemo_art PUBLIC fogdemo::base fmt::fmt PRIVATE stb::stb)
fogdemo_strict(fogdemo_art)
fogdemo_unity(fogdemo_art 16)
# Each mission has constants of its own under the same names.
set_source_files_properties(missions/first_snow.cpp missions/night_lake.cpp missions/three_mists.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
fogdemo_precompiled(fogdemo_art fogdemo_headers)

add_executable(fogdemo_make_assets main.cpp)
target_link_libraries(fogdemo_make_assets PRIVATE fogdemo_art)
fogdemo_strict(fogdemo_make_assets)

find_package(glm QUIET)
fogdemo_headers_only(glm::glm glm .)

fogdemo_layer(fog
    bans.cpp camera_fog.cpp cells.cpp fog_texture.cpp fog_texture_quirks.cpp model.cpp storm.cpp tribes_fog.cpp
    models/depth.cpp models/exponential.cpp models/layered.cpp models/linear.cpp models/tribes.cpp)
target_link_libraries(fogdemo_fog PUBLIC glm::glm)
target_include_directories(fogdemo_fog PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/fogdemo>)
set_target_properties(fogdemo_fog PROPERTIES EXPORT_NAME fog POSITION_INDEPENDENT_CODE ON)

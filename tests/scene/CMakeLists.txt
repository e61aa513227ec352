fogdemo_test(scene REAL corpus
    SOURCES assets_test.cpp library_test.cpp light_test.cpp sky_test.cpp stand_ins_test.cpp terrain_test.cpp
    LIBRARIES fogdemo::scene)
if(UNIX)
    target_sources(scene_tests PRIVATE limits_test.cpp)
    target_link_libraries(scene_tests PRIVATE format_samples)
endif()

fogdemo_test(scene CORPUS
    SOURCES assets_test.cpp library_test.cpp light_test.cpp sky_test.cpp stand_ins_test.cpp terrain_test.cpp
    LIBRARIES fogdemo::scene)

fogdemo_test(scene REAL corpus
    SOURCES assets_test.cpp effects_test.cpp library_test.cpp light_test.cpp limits_test.cpp manual_test.cpp settling_test.cpp
            sky_test.cpp stand_ins_test.cpp terrain_rays_test.cpp terrain_test.cpp
    LIBRARIES fogdemo::scene format_samples)

fogdemo_test(fog REAL corpus
    SOURCES cells_test.cpp engine_test.cpp fog_texture_test.cpp models_test.cpp storm_test.cpp tribes_fog_test.cpp
    LIBRARIES fogdemo::fog stb::stb)

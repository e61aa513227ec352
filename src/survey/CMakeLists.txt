fogdemo_layer(survey check.cpp sky_check.cpp)
target_link_libraries(fogdemo_survey PUBLIC fogdemo::scene)

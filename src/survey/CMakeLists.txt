fogdemo_layer(survey check.cpp sky_check.cpp sky_faults.cpp sky_fields.cpp)
target_link_libraries(fogdemo_survey PUBLIC fogdemo::scene)

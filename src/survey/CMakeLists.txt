fogdemo_layer(survey
    check.cpp fit.cpp places.cpp sight.cpp simplex.cpp sky_check.cpp sky_faults.cpp sky_fields.cpp
    map/brush.cpp map/marks.cpp map/poster.cpp map/sheet.cpp)
target_link_libraries(fogdemo_survey PUBLIC fogdemo::scene PRIVATE stb::stb)

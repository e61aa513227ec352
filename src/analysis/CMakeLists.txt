fogdemo_layer(analysis
    places.cpp
    check/check.cpp check/field_values.cpp check/finding.cpp check/sky_check.cpp check/sky_faults.cpp
    fit/fit.cpp fit/nelder_mead.cpp
    map/base_map.cpp map/marks.cpp map/poster.cpp
    viewshed/viewshed.cpp)
target_link_libraries(fogdemo_analysis PUBLIC fogdemo::scene)

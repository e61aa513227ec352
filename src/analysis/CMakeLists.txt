fogdemo_layer(analysis
    places.cpp
    check/check.cpp check/field_values.cpp check/finding.cpp check/picture_check.cpp check/sky_check.cpp check/sky_faults.cpp
    design/borrow.cpp design/borrowed_sky.cpp design/ground_heights.cpp design/soft_mist.cpp
    fit/fit.cpp fit/nelder_mead.cpp
    map/land_layer.cpp map/marks.cpp map/poster.cpp map/verdict_layer.cpp
    solve/constraints.cpp solve/fog_change.cpp solve/search.cpp solve/sky_editor.cpp solve/solve.cpp
    solve/summaries.cpp
    viewshed/observers.cpp viewshed/sight_rule.cpp viewshed/sight_text.cpp viewshed/viewshed.cpp)
target_link_libraries(fogdemo_analysis PUBLIC fogdemo::scene)

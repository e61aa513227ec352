fogdemo_test(analysis SOURCES check_test.cpp design_test.cpp fit_test.cpp places_test.cpp solve_test.cpp
    viewshed_test.cpp LIBRARIES fogdemo::analysis)

fogdemo_test(survey SOURCES check_test.cpp fit_test.cpp places_test.cpp sight_test.cpp LIBRARIES fogdemo::survey)

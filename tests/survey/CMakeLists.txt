fogdemo_test(survey SOURCES check_test.cpp LIBRARIES fogdemo::survey)

fogdemo_test(base SOURCES text_test.cpp LIBRARIES fogdemo::base)

fogdemo_test(base SOURCES change_detector_test.cpp layering_test.cpp text_test.cpp LIBRARIES fogdemo::base)

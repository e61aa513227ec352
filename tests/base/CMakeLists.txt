fogdemo_test(base SOURCES background_job_test.cpp change_detector_test.cpp layering_test.cpp text_test.cpp
    LIBRARIES fogdemo::base)

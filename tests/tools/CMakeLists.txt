fogdemo_test(tools SOURCES kit_test.cpp writers_test.cpp zones_test.cpp LIBRARIES fogdemo_art fogdemo::fog fogdemo::formats)

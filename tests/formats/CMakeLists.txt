add_library(format_samples STATIC promises.cpp)
target_link_libraries(format_samples PUBLIC fogdemo::formats)
fogdemo_strict(format_samples)

fogdemo_test(formats CORPUS SOURCES corpus_test.cpp LIBRARIES format_samples fogdemo::vfs)

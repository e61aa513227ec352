# Shared with the fuzzers.
add_library(format_samples STATIC interior_file.cpp promises.cpp sample_files.cpp shape_file.cpp)
target_include_directories(format_samples PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(format_samples PUBLIC fogdemo::formats PRIVATE stb::stb)
target_compile_options(format_samples PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
fogdemo_strict(format_samples)

fogdemo_test(formats REAL corpus
    SOURCES corpus_test.cpp datablocks_test.cpp dif_test.cpp dml_test.cpp dts_test.cpp grammar_test.cpp image_test.cpp
            limits_test.cpp mis_edit_test.cpp mis_test.cpp ter_test.cpp values_test.cpp
    LIBRARIES format_samples fogdemo::vfs)

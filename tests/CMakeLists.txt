find_package(Catch2 REQUIRED)

add_library(test_support STATIC support/main.cpp support/files.cpp)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC Catch2::Catch2 fogdemo::base nlohmann_json::nlohmann_json)
target_compile_definitions(test_support PUBLIC FOGDEMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
fogdemo_strict(test_support)
if(NOT MSVC)
    # Assertions take far longer to optimise than to run.
    target_compile_options(test_support PUBLIC -O0)
endif()

# The program NAME_tests. With CORPUS, its [.corpus] cases are a second test, skipped without FOGDEMO_CORPUS.
function(fogdemo_test name)
    cmake_parse_arguments(arg "CORPUS" "" "SOURCES;LIBRARIES" ${ARGN})
    add_executable(${name}_tests ${arg_SOURCES})
    target_link_libraries(${name}_tests PRIVATE test_support ${arg_LIBRARIES})
    fogdemo_strict(${name}_tests)
    add_test(NAME ${name} COMMAND ${name}_tests --warn NoAssertions)
    if(arg_CORPUS)
        add_test(NAME ${name}.corpus COMMAND ${name}_tests [corpus])
        set_tests_properties(${name}.corpus PROPERTIES SKIP_RETURN_CODE 77)
    endif()
endfunction()

foreach(folder base fog vfs formats scene render app tools fuzz package)
    add_subdirectory(${folder})
endforeach()

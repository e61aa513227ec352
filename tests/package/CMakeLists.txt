# Built here too, so that the compiler's warnings and clang-tidy see it.
add_executable(fog_example example/example.cpp)
target_link_libraries(fog_example PRIVATE fogdemo::fog)
fogdemo_strict(fog_example)

# A sanitized library is of no use to a project that is not.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT FOGDEMO_SANITIZE AND NOT FOGDEMO_SANITIZE_THREADS)
    fogdemo_add_test(package COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
endif()

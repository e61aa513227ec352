fogdemo_test(vfs SOURCES file_tree_test.cpp zip_file.cpp LIBRARIES fogdemo::vfs format_samples)

# Resource limits, pipes and users are POSIX's.
if(UNIX)
    add_library(child_process STATIC child.cpp)
    target_include_directories(child_process PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(child_process PRIVATE fogdemo::base)
    fogdemo_strict(child_process)

    target_sources(vfs_tests PRIVATE disk_test.cpp hostile_test.cpp)
    target_link_libraries(vfs_tests PRIVATE child_process)
endif()

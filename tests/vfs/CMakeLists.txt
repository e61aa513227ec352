fogdemo_test(vfs SOURCES file_tree_test.cpp zip_file.cpp LIBRARIES fogdemo::vfs format_samples)

# Resource limits, pipes and users are POSIX's.
if(UNIX)
    target_sources(vfs_tests PRIVATE disk_test.cpp hostile_test.cpp)
endif()

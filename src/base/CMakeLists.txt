fogdemo_layer(base error.cpp font.cpp text.cpp)
target_link_libraries(fogdemo_base PUBLIC fmt::fmt glm::glm Threads::Threads PRIVATE font)
if(WIN32)
    target_sources(fogdemo_base PRIVATE
        system/windows_api.cpp system/windows_file_dialog.cpp system/windows_file_system.cpp system/windows_files.cpp
        system/windows_paths.cpp system/windows_process.cpp)
    target_link_libraries(fogdemo_base PRIVATE ole32 psapi shell32 uuid)
else()
    target_sources(fogdemo_base PRIVATE
        system/posix_file_dialog.cpp system/posix_file_system.cpp system/posix_files.cpp system/posix_paths.cpp
        system/posix_process.cpp)
endif()

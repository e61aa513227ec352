fogdemo_layer(base
    error.cpp text.cpp
    system/paths.cpp)
target_link_libraries(fogdemo_base PUBLIC fmt::fmt glm::glm Threads::Threads)
target_sources(fogdemo_base PRIVATE system/posix_files.cpp system/posix_process.cpp)

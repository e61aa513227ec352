fogdemo_layer(base error.cpp text.cpp)
target_link_libraries(fogdemo_base PUBLIC fmt::fmt glm::glm Threads::Threads)

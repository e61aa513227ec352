# A project that uses the fog library: installed, or fetched if FOGDEMO_URL names its source.
cmake_minimum_required(VERSION 3.22)
project(example LANGUAGES CXX)

if(FOGDEMO_URL)
    include(FetchContent)
    FetchContent_Declare(fogdemo URL ${FOGDEMO_URL})
    FetchContent_MakeAvailable(fogdemo)
else()
    find_package(fogdemo REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE fogdemo::fog)

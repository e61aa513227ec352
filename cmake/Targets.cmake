if(FOGDEMO_SANITIZE OR FOGDEMO_FUZZ)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(${sanitizers})
endif()
if(FOGDEMO_SANITIZE_THREADS)
    add_compile_options(-fsanitize=thread)
    add_link_options(-fsanitize=thread)
endif()
if(FOGDEMO_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# The language level and the warnings that all of our own code is held to.
function(fogdemo_strict target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${FOGDEMO_WERROR}>:/WX>)
    else()
        # The two math flags let loops with sqrt, min and max vectorise; they change no result.
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wformat=2
            -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers
            -fno-math-errno -fno-trapping-math $<$<BOOL:${FOGDEMO_WERROR}>:-Werror>)
    endif()
endfunction()

# Compiles a target's sources a few at a time as one, since each file would otherwise instantiate and optimise the same
# templates again. The names in unnamed namespaces must therefore be unique within a target.
function(fogdemo_unity target files_per_unit)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${FOGDEMO_UNITY} UNITY_BUILD_BATCH_SIZE ${files_per_unit})
endfunction()

# One folder of src/ as the static library fogdemo::NAME.
function(fogdemo_layer name)
    add_library(fogdemo_${name} STATIC ${ARGN})
    add_library(fogdemo::${name} ALIAS fogdemo_${name})
    target_include_directories(fogdemo_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
    fogdemo_strict(fogdemo_${name})
    fogdemo_unity(fogdemo_${name} 20)
    if(TARGET fogdemo_headers)
        fogdemo_precompiled(fogdemo_${name} fogdemo_headers)
    endif()
endfunction()

# Parsing the libraries' headers is half of a build, so it is done once, in the target `headers`.
function(fogdemo_precompiled target headers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(${target} REUSE_FROM ${headers})
    endif()
endfunction()

function(fogdemo_header_set name)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE fmt::fmt glm::glm)
    target_precompile_headers(${name} PRIVATE <algorithm> <array> <filesystem> <functional> <future> <map> <memory>
        <optional> <set> <span> <string> <vector> <fmt/format.h> <glm/glm.hpp> ${ARGN})
    fogdemo_strict(${name})
endfunction()

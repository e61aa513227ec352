if(FOGDEMO_SANITIZE OR FOGDEMO_FUZZ)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(${sanitizers})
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

# One folder of src/ as the static library fogdemo::NAME.
function(fogdemo_layer name)
    add_library(fogdemo_${name} STATIC ${ARGN})
    add_library(fogdemo::${name} ALIAS fogdemo_${name})
    target_include_directories(fogdemo_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
    fogdemo_strict(fogdemo_${name})
endfunction()

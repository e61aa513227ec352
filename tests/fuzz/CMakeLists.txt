# Without FOGDEMO_FUZZ the targets are still compiled, so that they cannot rot unseen.
foreach(name bm8 datablocks dif dml dts image mis mis_edit ter)
    if(FOGDEMO_FUZZ)
        add_executable(fuzz_${name} ${name}_fuzz.cpp)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${name} OBJECT ${name}_fuzz.cpp)
    endif()
    target_link_libraries(fuzz_${name} PRIVATE format_samples)
    fogdemo_strict(fuzz_${name})
endforeach()

if(FOGDEMO_FUZZ)
    # The installed stb_image has neither coverage nor address checks, so this target gets a copy that has.
    file(CONFIGURE OUTPUT stb_image.c CONTENT "#define STB_IMAGE_IMPLEMENTATION\n#include <stb_image.h>\n")
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/stb_image.c PROPERTIES COMPILE_OPTIONS
        "-O1;-fno-sanitize=undefined,float-cast-overflow;-DNDEBUG")
    target_sources(fuzz_image PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/stb_image.c)
    target_link_libraries(fuzz_image PRIVATE stb::stb)
endif()

add_executable(fuzz_seeds seeds.cpp)
target_link_libraries(fuzz_seeds PRIVATE format_samples fogdemo::vfs)
fogdemo_strict(fuzz_seeds)

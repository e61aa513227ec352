# Makes the HTML manual in manual/ beside the program, if the converter is installed.
find_program(FOGDEMO_CMARK_GFM cmark-gfm)
find_package(Python3 3.9 QUIET)
if(NOT FOGDEMO_CMARK_GFM OR NOT Python3_FOUND)
    message(WARNING "The HTML manual is left out, since it needs cmark-gfm and Python 3.9. docs/ has the same text.")
    return()
endif()

file(GLOB manual_sources CONFIGURE_DEPENDS README.md docs/*.md docs/images/* packaging/manual/*)
add_custom_command(OUTPUT manual/index.html
    COMMAND ${Python3_EXECUTABLE} ${PROJECT_SOURCE_DIR}/packaging/manual/make_manual.py ${FOGDEMO_CMARK_GFM}
            ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/manual
    DEPENDS ${manual_sources}
    COMMENT "Making the HTML manual")
add_custom_target(manual DEPENDS manual/index.html)
add_dependencies(fogdemo manual)

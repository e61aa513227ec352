fogdemo_test(app
    SOURCES controls_test.cpp document_test.cpp during_load_test.cpp file_dialog_test.cpp gallery_test.cpp
            model_settings_test.cpp no_edit_lost_test.cpp open_flow_test.cpp pacing_test.cpp preferences_test.cpp
            rescue_test.cpp save_flow_test.cpp session_test.cpp sight_session_test.cpp workbench_test.cpp
    LIBRARIES fogdemo::app zip_samples)

# These start the real program through a POSIX shell.
if(UNIX)
    add_library(test_program STATIC program.cpp)
    target_link_libraries(test_program PUBLIC test_support fogdemo::formats PRIVATE libzip::zip)
    target_compile_definitions(test_program PRIVATE FOGDEMO_PROGRAM="$<TARGET_FILE:fogdemo>")
    add_dependencies(test_program fogdemo)
    fogdemo_strict(test_program)
    fogdemo_test(commands REAL corpus maps pictures wild
        SOURCES borrow_test.cpp commands_test.cpp consistency_test.cpp corpus_test.cpp dialects_test.cpp
                failures_test.cpp pictures_test.cpp saving_test.cpp sight_test.cpp solve_test.cpp verdicts_test.cpp
        LIBRARIES test_program format_samples fogdemo::vfs libzip::zip)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    fogdemo_test(window SOURCES window_test.cpp LIBRARIES test_program)
    # apitrace must be loaded first, and so must the sanitizers.
    if(NOT FOGDEMO_SANITIZE AND NOT FOGDEMO_SANITIZE_THREADS)
        fogdemo_add_test(gl_calls COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/gl_calls_test.sh $<TARGET_FILE:fogdemo>)
    endif()
endif()

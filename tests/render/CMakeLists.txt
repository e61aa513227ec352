fogdemo_test(render REAL corpus
    SOURCES studio.cpp classic_test.cpp culling_test.cpp driver_test.cpp economy_test.cpp engine_rules_test.cpp
            models_test.cpp objects_test.cpp passes_test.cpp sky_test.cpp terrain_test.cpp views_test.cpp
    LIBRARIES fogdemo::render)
# The same code on a stricter driver, which has nothing new to tell the sanitizers.
if(FOGDEMO_SANITIZE)
    return()
endif()
add_test(NAME render.gl21 COMMAND render_tests --warn NoAssertions)
set_tests_properties(render.gl21 PROPERTIES ENVIRONMENT "MESA_GL_VERSION_OVERRIDE=2.1;MESA_GLSL_VERSION_OVERRIDE=120")
add_test(NAME render.gpu COMMAND render_tests --warn NoAssertions)
set_tests_properties(render.gpu PROPERTIES ENVIRONMENT FOGDEMO_TEST_RASTERIZER=gpu)

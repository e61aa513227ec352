# The tests run on both code paths, and each path meets both a modern driver and one that offers nothing past OpenGL 2.1:
#
#               modern driver   OpenGL 2.1
#   software    render.corpus   render
#   GPU         render.gpu      render.gpu.corpus
set(gl21 MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120)

fogdemo_test(render REAL corpus ENVIRONMENT ${gl21}
    SOURCES studio.cpp classic_test.cpp culling_test.cpp driver_test.cpp engine_rules_test.cpp
            filtering_test.cpp models_test.cpp objects_test.cpp optimizations_test.cpp passes_test.cpp
            reference_test.cpp sky_test.cpp terrain_test.cpp views_test.cpp water_test.cpp weather_test.cpp
    LIBRARIES fogdemo::render)

fogdemo_add_test(render.gpu COMMAND render_tests --warn NoAssertions ENVIRONMENT FOGDEMO_TEST_RASTERIZER=gpu)

# The sanitizers have seen these missions in render.corpus, and this path in render.gpu.
if(NOT FOGDEMO_SANITIZE)
    fogdemo_add_test(render.gpu.corpus COMMAND render_tests [corpus] --warn NoAssertions
        ENVIRONMENT FOGDEMO_TEST_RASTERIZER=gpu ${gl21})
endif()

fogdemo_test(render REAL corpus
    SOURCES studio.cpp classic_test.cpp culling_test.cpp driver_test.cpp engine_rules_test.cpp
            filtering_test.cpp models_test.cpp objects_test.cpp optimizations_test.cpp passes_test.cpp
            reference_test.cpp sky_test.cpp terrain_test.cpp views_test.cpp
    LIBRARIES fogdemo::render)

# The tests above take the software rasteriser's code path. These run them again on a driver that offers nothing past
# OpenGL 2.1, once on each path.
set(gl21 MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120)
set(gpu_path FOGDEMO_TEST_RASTERIZER=gpu ${gl21})
fogdemo_add_test(render.gl21 COMMAND render_tests --warn NoAssertions ENVIRONMENT ${gl21})
fogdemo_add_test(render.gpu COMMAND render_tests --warn NoAssertions ENVIRONMENT ${gpu_path})
fogdemo_add_test(render.gpu.corpus COMMAND render_tests [corpus] --warn NoAssertions ENVIRONMENT ${gpu_path})

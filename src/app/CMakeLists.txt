fogdemo_layer(app
    command_line.cpp command_text.cpp document.cpp fit_text.cpp look.cpp offscreen.cpp opening.cpp output.cpp
    picture.cpp rescue.cpp saving.cpp sighting.cpp
    commands/bench.cpp commands/bench_yardsticks.cpp commands/check.cpp commands/edit.cpp commands/fit.cpp
    commands/fly.cpp commands/fog_texture.cpp commands/info.cpp commands/list.cpp commands/places.cpp
    commands/probe.cpp commands/render.cpp commands/sight.cpp
    window/browser.cpp window/controls.cpp window/departures.cpp window/file_dialogs.cpp window/fly_camera.cpp
    window/gui.cpp window/markers.cpp window/overlay.cpp window/pacing.cpp window/preferences.cpp window/roaming.cpp
    window/scene_view.cpp window/sight_watch.cpp window/startup.cpp window/viewer.cpp window/widgets.cpp window/widget_map.cpp
    window/workbench.cpp window/workbench_actions.cpp
    window/panel/check_tab.cpp window/panel/diagrams.cpp window/panel/fog_editor.cpp window/panel/fog_picture.cpp
    window/panel/missions_tab.cpp window/panel/model_tab.cpp window/panel/panel.cpp window/panel/places_tab.cpp
    window/panel/side_view.cpp window/panel/sight_strip.cpp window/panel/view_tab.cpp)
target_link_libraries(fogdemo_app
    PUBLIC fogdemo::render fogdemo::analysis
    PRIVATE CLI11::CLI11 imgui_backends nlohmann_json::nlohmann_json)
file(RELATIVE_PATH installed_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/fogdemo)
set_property(SOURCE opening.cpp PROPERTY COMPILE_DEFINITIONS FOGDEMO_INSTALLED_DATA="${installed_data}")
set_property(SOURCE command_line.cpp PROPERTY COMPILE_DEFINITIONS FOGDEMO_VERSION="${PROJECT_VERSION}")

add_executable(fogdemo main.cpp)
target_link_libraries(fogdemo PRIVATE fogdemo::app)
set_target_properties(fogdemo PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)
fogdemo_strict(fogdemo)
if(WIN32)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/fogdemo.rc.in fogdemo.rc)
    target_sources(fogdemo PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/fogdemo.rc)
    if(MSVC)
        target_link_options(fogdemo PRIVATE /MANIFEST:NO)  # The resources have ours.
    endif()
endif()

# The built program finds its missions beside itself, so no path of the checkout is compiled in.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/data)
foreach(folder assets missions)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/data/${folder} SYMBOLIC RESULT linked)
    if(NOT linked EQUAL 0)
        file(COPY ${PROJECT_SOURCE_DIR}/${folder} DESTINATION ${PROJECT_BINARY_DIR}/data)
    endif()
endforeach()

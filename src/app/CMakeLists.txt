fogdemo_layer(app
    console/fit_text.cpp console/output.cpp
    installation/installation.cpp
    options/command_text.cpp options/comparison.cpp options/edits.cpp options/look.cpp
    picture/drawing.cpp picture/labels.cpp picture/picture_file.cpp
    mission/autosave.cpp mission/document.cpp mission/edit_state.cpp
    mission/mission_watcher.cpp mission/new_mission.cpp mission/opening.cpp mission/rescue_file.cpp
    mission/save_notes.cpp mission/saving.cpp mission/sight_queries.cpp
    window/sight/viewshed_maps.cpp window/sight/wish_solver.cpp
    window/session/differences.cpp window/session/fly_camera.cpp window/session/fog_editing.cpp
    window/session/mission_session.cpp window/session/navigation.cpp window/session/notifications.cpp
    window/session/pictures.cpp window/session/sight_questions.cpp
    window/workbench/game_folders.cpp window/workbench/mission_actions.cpp window/workbench/open_flow.cpp
    window/workbench/preferences.cpp window/workbench/rescue_flow.cpp window/workbench/save_flow.cpp
    window/workbench/workbench.cpp
    window/gallery/gallery.cpp window/gallery/lenders.cpp window/gallery/thumbnails.cpp
    window/input/controls.cpp
    window/gui/field_widgets.cpp window/gui/fog_texture_view.cpp window/gui/gui.cpp window/gui/typed_number.cpp
    window/gui/widget_map.cpp window/gui/widget_renderer.cpp window/gui/widgets.cpp
    window/hud/eyedropper.cpp window/hud/help.cpp window/hud/hud.cpp window/hud/markers.cpp window/hud/toolbar.cpp
    window/dialogs/file_dialog.cpp window/dialogs/file_requests.cpp window/dialogs/mission_menu.cpp
    window/dialogs/point_menu.cpp window/dialogs/question_dialog.cpp window/dialogs/wish_menu.cpp
    window/strip/diagrams.cpp window/strip/map_view.cpp window/strip/side_view.cpp window/strip/sight_strip.cpp
    window/panel/borrow_tab.cpp window/panel/check_tab.cpp window/panel/fog_tab.cpp window/panel/model_tab.cpp
    window/panel/panel.cpp window/panel/places_tab.cpp window/panel/solve_tab.cpp window/panel/view_tab.cpp
    window/panel/volume_groups.cpp
    window/pacing.cpp window/preference_keeper.cpp window/scene_viewport.cpp window/user_interface.cpp
    window/viewer.cpp
    bench/baselines.cpp bench/sight_times.cpp
    commands/bench.cpp commands/check.cpp commands/edit.cpp commands/fit.cpp
    commands/fly.cpp commands/fog_texture.cpp commands/info.cpp commands/list.cpp commands/places.cpp
    commands/probe.cpp commands/render.cpp commands/sight.cpp commands/sight_scene.cpp commands/solve.cpp
    commands/standalone_view.cpp
    cli/command_builder.cpp cli/command_line.cpp cli/values.cpp)
target_link_libraries(fogdemo_app
    PUBLIC fogdemo::render fogdemo::analysis
    PRIVATE CLI11::CLI11 imgui_backends nlohmann_json::nlohmann_json)
file(RELATIVE_PATH installed_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/fogdemo)
file(RELATIVE_PATH installed_manual ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DOCDIR}/manual)
target_compile_definitions(fogdemo_app PRIVATE FOGDEMO_INSTALLED_DATA="${installed_data}"
    FOGDEMO_INSTALLED_MANUAL="${installed_manual}" FOGDEMO_VERSION="${PROJECT_VERSION}")

add_executable(fogdemo main.cpp)
target_link_libraries(fogdemo PRIVATE fogdemo::app)
set_target_properties(fogdemo PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)
fogdemo_strict(fogdemo)
if(WIN32)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/fogdemo.rc.in fogdemo.rc)
    target_sources(fogdemo PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/fogdemo.rc
        ${PROJECT_SOURCE_DIR}/packaging/windows/prefer_discrete_gpu.cpp)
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

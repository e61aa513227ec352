#include "app/window/user_interface.h"

#include <SDL.h>
#include <fmt/core.h>

#include "app/console/output.h"
#include "app/installation/installation.h"
#include "app/window/dialogs/file_requests.h"
#include "app/window/dialogs/question_dialog.h"
#include "app/window/gui/widgets.h"
#include "app/window/hud/eyedropper.h"
#include "app/window/hud/help.h"
#include "app/window/hud/markers.h"
#include "app/window/session/fog_editing.h"
#include "app/window/session/navigation.h"
#include "app/window/workbench/open_flow.h"
#include "base/system/paths.h"
#include "base/text.h"

namespace app {
namespace {

void updateTitle(SDL_Window* window, const MissionSession& session) {
    const std::string title = base::printable(fmt::format(
        "{}{} - fogdemo - specialFog {}", session.document.text()->source.name(),
        session.document.hasUnsavedEdits() ? "*" : "", session.view.look.options.specialFog ? "on" : "off"));
    if (title != SDL_GetWindowTitle(window)) SDL_SetWindowTitle(window, title.c_str());
}

void toggleFullScreen(SDL_Window* window) {
    const bool isFullScreen = (SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN) != 0;
    SDL_SetWindowFullscreen(window, isFullScreen ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

void openManual(Notifications& notifications) {
    const std::optional<std::filesystem::path> manual = manualPath();
    if (!manual) return notifications.notify("This copy of fogdemo has no manual beside it", base::Severity::Warning);
    // Both Windows and xdg-open take a plain path, which spares us their different ways of escaping a URL.
    const std::u8string path = manual->u8string();
    const bool isOpened = SDL_OpenURL(std::string(path.begin(), path.end()).c_str()) == 0;
    notifications.notify((isOpened ? "Opening " : "No browser could be started for ") + base::labelOf(*manual),
                         isOpened ? base::Severity::Note : base::Severity::Warning);
}

}  // namespace

UserInterface::UserInterface(const render::Context& context, Workbench& workbench)
    : window_(context.window()), workbench_(workbench), gui_(context) {
    if (const std::optional<LastView>& last = workbench.resumedView()) panel_.restoreFrom(*last);
}

void UserInterface::rememberView() {
    const MissionSession* session = workbench_.session();
    if (session == nullptr) return;
    LastView view{session->document.text()->source.fullName(), session->camera.pose(), session->camera.walking};
    panel_.storeIn(view);
    workbench_.preferences.lastView = std::move(view);
}

bool UserInterface::handleEvents() {
    const Preferences& preferences = workbench_.preferences;
    controls_.mouseSpeed = preferences.mouseSpeed * glm::vec2(1.0f, preferences.invertMouse ? -1.0f : 1.0f);
    if (MissionSession* session = workbench_.session(); session != nullptr && workbench_.question() == nullptr) {
        for (const Action action : postponed_) performWithMission(*session, action);
        postponed_.clear();
    }
    bool hadEvents = false;
    for (SDL_Event event; SDL_PollEvent(&event) != 0; hadEvents = true) handle(event);
    if (const std::optional<Action> action = std::exchange(fileAction_, {});
        action && workbench_.question() == nullptr) {
        openFileDialog(*action);
        hadEvents = true;
    }

    if (workbench_.question() != nullptr) fileDialog_.close();
    if (workbench_.question() != nullptr || fileDialog_.isOpen()) controls_.release();
    workbench_.isUserInDialog = workbench_.isUserInDialog || fileDialog_.isOpen();
    showsKeys_ = showsKeys_ && !panel_.isOpen && steering().move == glm::vec3(0.0f);
    const SDL_bool captured = controls_.capturesMouse() ? SDL_TRUE : SDL_FALSE;
    // Where the system cannot hold the pointer, dragging still looks around.
    if (SDL_GetRelativeMouseMode() != captured && SDL_SetRelativeMouseMode(captured) != 0) controls_.release();
    return hadEvents;
}

void UserInterface::handle(const SDL_Event& event) {
    gui_.handle(event);
    if (event.type == SDL_DROPFILE) {
        const std::unique_ptr<char, void (*)(void*)> path(event.drop.file, SDL_free);
        dropped_.emplace_back(path.get());
    } else if (event.type == SDL_DROPCOMPLETE) {
        openPaths(workbench_, std::exchange(dropped_, {}));
    } else if (workbench_.question() != nullptr && event.type != SDL_QUIT) {
        if (event.type != SDL_KEYDOWN || event.key.repeat != 0) return;
        if (event.key.keysym.sym == SDLK_F12) perform(Action::Screenshot);
        answerByKey(workbench_, event.key.keysym.sym);
    } else if (fileDialog_.isOpen() && event.type != SDL_QUIT) {
        const SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
        if (key == SDLK_ESCAPE) fileDialog_.close();
        if (key == SDLK_F12) perform(Action::Screenshot);
    } else if (helpOpen_ && event.type == SDL_MOUSEBUTTONDOWN && !gui_.claims().mouse) {
        helpOpen_ = false;
    } else {
        FlyCamera beforeFirstLoad;
        FlyCamera& camera = workbench_.session() != nullptr ? workbench_.session()->camera : beforeFirstLoad;
        if (const std::optional<Action> action = controls_.handle(event, gui_.claims(), camera)) perform(*action);
    }
}

void UserInterface::perform(Action action) {
    switch (action) {
        case Action::Panel:
            panel_.isOpen = !panel_.isOpen;
            workbench_.preferences.showsWelcome = false;
            return controls_.release();
        case Action::SightMap:
            if (!panel_.showsSightMap()) return perform(Action::ShowSightMap);
            panel_.strip = Panel::Strip::None;
            return;
        case Action::ShowWishes: panel_.tab = Panel::Tab::Solve; [[fallthrough]];
        case Action::ShowSightMap:
            panel_.strip = Panel::Strip::Sight;
            if (!panel_.isOpen) perform(Action::Panel);
            return;
        case Action::PickFogColor: isPickingColor_ = true; [[fallthrough]];
        case Action::ShowView: return panel_.shrinkMap();
        case Action::Help: helpOpen_ = !helpOpen_; return;
        case Action::Manual: return openManual(workbench_.notifications);
        case Action::Readout: showsHud_ = !showsHud_; return;
        case Action::MissionMenu: return missionMenu_.open();
        case Action::Escape:
            isPickingColor_ = false;
            if (!std::exchange(helpOpen_, false) && !workbench_.isUserInDialog) panel_.shrinkMap();
            return controls_.release();
        case Action::FullScreen: return toggleFullScreen(window_);
        case Action::Quit: return workbench_.quit();
        default:
            if (MissionSession* session = workbench_.session()) return performWithMission(*session, action);
            if (action != Action::PointMenu) postponed_.push_back(action);
    }
}

void UserInterface::performWithMission(MissionSession& session, Action action) {
    switch (action) {
        case Action::PointMenu: return openPointMenu(session);
        case Action::Open:
        case Action::AddLender:
        case Action::ChooseGame:
        case Action::SaveBeforeAndAfter:
        case Action::SaveCopy:
        case Action::SaveMap: fileAction_ = action; return;
        case Action::CopyCommand: {
            const std::string command = workbench_.command();
            logLine(command);
            const bool isCopied = SDL_SetClipboardText(command.c_str()) == 0;
            return session.notify(isCopied ? "Copied the command for this view"
                                           : "There is no clipboard; the command is in the terminal");
        }
        default: return workbench_.perform(action);
    }
}

void UserInterface::openFileDialog(Action action) {
    // The system's dialog holds up the main loop, so the mouse is freed and the rescue file written now.
    controls_.release();
    SDL_SetRelativeMouseMode(SDL_FALSE);
    MissionSession& session = *workbench_.session();
    session.autosave.update(session.document);
    // Otherwise SDL would reset the input method once the dialog has the focus, which can erase the suggested name.
    SDL_StopTextInput();
    fileDialog_.open(fileRequestFor(action, workbench_));
    SDL_StartTextInput();
}

void UserInterface::openPointMenu(MissionSession& session) {
    glm::ivec2 pointer;
    SDL_GetMouseState(&pointer.x, &pointer.y);
    const glm::vec2 ndc = (2.0f * glm::vec2(pointer) / viewSize_ - 1.0f) * glm::vec2(1.0f, -1.0f);
    const std::optional<glm::vec3> point = pickPoint(session, controls_.capturesMouse() ? glm::vec2(0.0f) : ndc);
    if (!point) return session.notify("There is nothing there, within sight");
    controls_.release();
    pointMenu_.open(*point);
}

bool UserInterface::isBusy() const {
    return steering().move != glm::vec3(0.0f) || steering().turn != glm::vec2(0.0f) || panel_.isWaiting() ||
           fileAction_ || !workbench_.pictureRequests.empty();
}

void UserInterface::beginFrame() {
    gui_.beginFrame(controls_.capturesMouse(), workbench_.preferences.uiScale);
    viewSize_ = workbench_.session() != nullptr ? panel_.viewSize() : glm::max(gui::screenSize(), 1.0f);
    coversView_ = panel_.coversView() && workbench_.session() != nullptr;
}

hud::ToolbarState UserInterface::toolbarState(const MissionSession& session) const {
    const scene::LoadReport& loadReport = session.scene().loadReport;
    const bool lacksFiles = !loadReport.files.empty() || !loadReport.datablocks.empty();
    return {.width = viewSize_.x,
            .isPanelOpen = panel_.isOpen,
            .showsSightMap = panel_.showsSightMap(),
            .hasBeforeAndAfter = hasChangedSinceOpening(session),
            .asksForGame = lacksFiles && workbench_.library.games().empty() && !coversView_};
}

void UserInterface::pickFogColor(MissionSession& session) {
    const auto [isOver, color] = hud::showEyedropper(viewSize_);
    if (color) session.document.apply({colorEdit(session.document.sky(), "fogColor", *color)});
    isPickingColor_ = !isOver;
}

std::optional<Action> UserInterface::showOverView(MissionSession& session, const FrameFog& frameFog,
                                                  hud::FrameStatistics statistics) {
    Preferences& preferences = workbench_.preferences;
    auto [action, toolbar] =
        showsHud_ || panel_.isOpen || coversView_ ? hud::showToolbar(toolbarState(session)) : hud::Toolbar();
    std::vector covered{toolbar};
    glm::vec2 messageArea(viewSize_.x, coversView_ ? gui::screenSize().y : viewSize_.y);
    const bool showsWelcome = preferences.showsWelcome && showsHud_ && !coversView_;
    if (showsWelcome) {
        const hud::WelcomeCard card = hud::showWelcomeCard({viewSize_.x / 2.0f, viewSize_.y - gui::em()});
        preferences.showsWelcome = !card.isDismissed;
        if (card.pressed) action = card.pressed;
        covered.push_back(card.covered);
        messageArea.y = card.covered.low.y;
    }
    // The only details are the notes on a save, which the open panel shows itself.
    const hud::MessageParts parts{.showsDetails = !panel_.isOpen,
                                  .showsKeys = showsKeys_ && showsHud_ && !showsWelcome};
    covered.push_back(hud::showMessages(workbench_.notifications, session.fileError(), messageArea, parts));
    if (coversView_) return action;

    std::ranges::copy(hud::showLabels(session.view, viewSize_), std::back_inserter(covered));
    if (panel_.isOpen || (showsHud_ && !showsKeys_)) hud::showCrosshair(viewSize_);
    if (!showsHud_) return action;
    const gui::Rect belowToolbar{{ImGui::GetStyle().WindowPadding.x, toolbar.high.y}, viewSize_};
    covered.push_back(hud::showReadout(session, frameFog, belowToolbar, statistics));
    if (!panel_.isOpen) covered.push_back(hud::showInset(session, fogTextureView_));
    const hud::Markers markers = !preferences.markers   ? hud::Markers::NoPlaces
                                 : panel_.showsPlaces() ? hud::Markers::AllPlaces
                                                        : hud::Markers::MainPlaces;
    hud::showMarkers(session, viewSize_, markers, std::move(covered));
    return action;
}

void UserInterface::showMissionWidgets(MissionSession& session, hud::FrameStatistics statistics) {
    const FrameFog frameFog(session);
    const bool isViewBare = isPickingColor_;
    if (isPickingColor_) pickFogColor(session);
    // The scene of this frame has been drawn already, so what the widgets ask for is done after all are shown.
    const std::array actions{isViewBare ? std::nullopt : showOverView(session, frameFog, statistics),
                             panel_.show(workbench_, frameFog, fogTextureView_), pointMenu_.show(session, viewSize_),
                             missionMenu_.show(workbench_)};
    for (const std::optional<Action> action : actions) {
        if (action) perform(*action);
    }
    session.preview = std::exchange(session.nextPreview, {});
    if (!ImGui::IsAnyItemActive()) session.document.endStep();
}

void UserInterface::endFrame(hud::FrameStatistics statistics) {
    MissionSession* session = workbench_.session();
    if (session != nullptr) showMissionWidgets(*session, statistics);
    if (const scene::Progress* progress = workbench_.progress()) hud::showProgress(*progress);
    if (const std::optional<Action> action = helpOpen_ ? hud::showHelp() : std::nullopt) perform(*action);
    fileDialog_.show();
    showQuestionDialog(workbench_);
    workbench_.isUserInDialog = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    gui_.endFrame();
    if (session != nullptr) updateTitle(window_, *session);
}

}  // namespace app

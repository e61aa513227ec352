// Everything between the user and the workbench. It turns SDL's events into actions, and shows the HUD, the panel and
// the dialogs.
#pragma once

#include "app/window/dialogs/file_dialog.h"
#include "app/window/dialogs/mission_menu.h"
#include "app/window/dialogs/point_menu.h"
#include "app/window/gui/gui.h"
#include "app/window/hud/hud.h"
#include "app/window/hud/toolbar.h"
#include "app/window/panel/panel.h"

namespace app {

class UserInterface {
public:
    /// `context` and `workbench` must outlive this.
    UserInterface(const render::Context& context, Workbench& workbench);

    /// Handles all the events that are waiting, and returns whether there were any.
    bool handleEvents();

    /// The scene is drawn between these two, so that the widgets lie over it.
    void beginFrame();
    void endFrame(hud::FrameStatistics statistics);

    /// The part of the window that the panel leaves to the scene in this frame, in the window's units.
    [[nodiscard]] glm::vec2 viewSize() const { return viewSize_; }
    [[nodiscard]] Steering steering() const { return controls_.steering(); }
    /// Whether something will change without any further event: a key is held, or a map or a solution is on its way.
    [[nodiscard]] bool isBusy() const;
    /// Says whether a large sight map hides the whole scene in this frame.
    [[nodiscard]] bool coversView() const { return coversView_; }
    /// Puts the camera and the state of the panel into the preferences, for the next start.
    void rememberView();

private:
    void handle(const SDL_Event& event);
    void perform(Action action);
    void performWithMission(MissionSession& session, Action action);
    void openFileDialog(Action action);
    void openPointMenu(MissionSession& session);
    /// Shows all that lies over the view, and returns what one of its buttons asks for.
    std::optional<Action> showOverView(MissionSession& session, const FrameFog& frameFog,
                                       hud::FrameStatistics statistics);
    [[nodiscard]] hud::ToolbarState toolbarState(const MissionSession& session) const;
    void pickFogColor(MissionSession& session);
    void showMissionWidgets(MissionSession& session, hud::FrameStatistics statistics);

    SDL_Window* window_;
    Workbench& workbench_;
    Gui gui_;
    Controls controls_;
    Panel panel_;
    FogTextureView fogTextureView_;
    FileDialog fileDialog_{base::system::showFileDialog};
    PointMenu pointMenu_;
    MissionMenu missionMenu_;
    /// The actions that came while the first mission was loading. They are performed once it is open.
    std::vector<Action> postponed_;
    std::optional<Action> fileAction_;  ///< Its dialog opens between two frames.
    std::vector<std::string> dropped_;  ///< The paths of a drop that is still arriving.
    glm::vec2 viewSize_{1.0f};
    bool coversView_ = false;
    bool helpOpen_ = false;
    bool showsHud_ = true;
    bool showsKeys_ = true;  ///< The line on how to fly goes once the user has flown, or has opened the panel.
    bool isPickingColor_ = false;
};

}  // namespace app

// What a key or a button can ask for.
#pragma once

namespace app {

enum class Action {
    SpecialFog,
    EngineQuirks,
    NextModel,
    PerPixel,
    MergeCells,
    Ssao,
    Reflections,
    Storm,
    Bans,
    FogView,
    WireView,
    DifferenceView,
    LessVisibility,
    MoreVisibility,
    NextComparison,
    NextCamera,
    Walk,
    Figure,
    Markers,
    SightMap,
    ShowSightMap,
    ShowWishes,
    ShowView,  ///< The camera has gone somewhere, so a large map must make way.
    PointMenu,
    Open,
    MissionMenu,
    AddLender,  ///< Choose a file whose missions the gallery is to offer.
    PickFogColor,
    ChooseGame,
    SaveCopy,
    SaveMap,
    SaveBeforeAndAfter,
    Panel,
    Readout,
    Help,
    Manual,
    Reload,
    Save,
    Undo,
    Redo,
    CopyCommand,
    FullScreen,
    Screenshot,
    Escape,
    Quit,
};

}  // namespace app

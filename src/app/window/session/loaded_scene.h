#pragma once

#include "app/window/sight/viewshed_maps.h"
#include "app/window/sight/wish_solver.h"
#include "render/renderer.h"
#include "scene/rays/ray_caster.h"

namespace app {

/// A scene and all that refers to it. A reload replaces them together. It needs a current GL context.
struct LoadedScene {
    LoadedScene(scene::Scene loaded, const render::RenderTuning& tuning, size_t serialNumber)
        : id(serialNumber), scene(std::move(loaded)), renderer(scene, tuning) {}

    /// No two scenes of one window have the same id, so it stands for the scene when values are compared.
    const size_t id;
    const scene::Scene scene;
    render::Renderer renderer;
    const scene::RayCaster rays{scene};
    ViewshedMaps viewshedMaps{rays};
    WishSolver wishSolver{rays};
};

}  // namespace app

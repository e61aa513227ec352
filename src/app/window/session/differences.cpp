#include "app/window/session/differences.h"

#include <algorithm>

namespace app {

std::vector<std::string> differencesFromGame(const Look& look, const formats::Object& sky, const scene::Scene& scene,
                                             double time) {
    const render::Settings settings = look.settings(sky);
    const fog::Atmosphere& atmosphere = settings.atmosphere;
    const render::Switches& switches = look.switches;
    const bool tribes = atmosphere.model == "tribes";
    const bool stormy =
        fog::stormPercentages(atmosphere.sky, look.storm, time) != fog::stormPercentages(atmosphere.sky, {}, time);
    const auto reflects = [&](const scene::Water& water) { return switches.reflectsIn(water); };

    std::vector<std::string> found;
    const auto note = [&](bool differs, const std::string& words) {
        if (differs) found.push_back(words);
    };
    note(look.isSplit(), "split view");
    note(!tribes, atmosphere.model + " fog");
    note(tribes && look.options.specialFog, look.options.engineQuirks ? "specialFog with quirks" : "specialFog");
    note(tribes && stormy && !atmosphere.sky.volumesInUse().empty(), "a storm");
    note(!switches.fog, "no fog");
    note(look.switches.view != render::ViewMode::Color,
         std::string(viewNames[static_cast<size_t>(look.switches.view)]) + " view");
    note(switches.perPixel, "per pixel");
    note(!switches.bans, "no bans");
    note(!switches.weather && !scene.precipitation.empty(), "no weather");
    note(!switches.skyTextures, "no sky textures");
    note(settings.skyImages && !settings.skyImages->foundWith.empty(), "a sky whose files this mission lacks");
    note(switches.ssao, "SSAO");
    note(!switches.dropsObjects, "no culling");
    note(std::ranges::any_of(scene.waters, reflects), "reflections");
    note(!scene.cells.cells().empty(), "fog cells");
    note(!scene.lights.empty(), "point lights");
    return found;
}

}  // namespace app

#include "app/options/look.h"

#include <array>

namespace app {
namespace {

using render::Reflections;
using render::Switches;

/// Makes a flag that sets `look.*Part.*Field` to `Value`.
template <auto Part, auto Field, auto Value>
constexpr LookFlag makeFlag(const char* name, const char* help) {
    return {name, help, [](Look& look) { look.*Part.*Field = Value; },
            [](const Look& look) { return look.*Part.*Field == Value; }};
}

constexpr std::array allLookFlags{
    makeFlag<&Look::options, &fog::Options::specialFog, true>(
        "special-fog", "Give each fog volume its own colour, which the game does not"),
    makeFlag<&Look::options, &fog::Options::engineQuirks, true>(
        "engine-quirks", "With --special-fog, keep the faults of the engine's unfinished code"),
    makeFlag<&Look::switches, &Switches::perPixel, true>(
        "per-pixel", "Work out the fog for each pixel. The game works it out at each vertex"),
    makeFlag<&Look::switches, &Switches::mergeCells, true>("merge-cells",
                                                           "Treat equal fog cells that touch as one room"),
    makeFlag<&Look::switches, &Switches::ssao, true>("ssao", "Darken creases with screen-space ambient occlusion"),
    makeFlag<&Look::switches, &Switches::reflections, Reflections::All>("reflections",
                                                                        "Let all water reflect the scene"),
    makeFlag<&Look::switches, &Switches::reflections, Reflections::None>(
        "no-reflections", "Let no water reflect, even if its fullReflect field is set"),
    makeFlag<&Look::switches, &Switches::fog, false>("no-fog", "Draw no fog"),
    makeFlag<&Look::switches, &Switches::bans, false>("no-bans",
                                                      "Draw no bans, which are the rings of fog over the sky"),
    makeFlag<&Look::switches, &Switches::weather, false>("no-weather", "Draw no rain or snow"),
    makeFlag<&Look::switches, &Switches::skyTextures, false>(
        "no-sky-textures", "Show the game's lowest Sky Detail: a box of SkySolidColor, and no clouds"),
    LookFlag{"no-cull", "Also draw what fog hides, and the objects that the game leaves out",
             [](Look& look) { look.switches.fogCulling = look.switches.dropsObjects = false; },
             [](const Look& look) { return !look.switches.dropsObjects; }},
    makeFlag<&Look::switches, &Switches::horizonCulling, false>(
        "no-hill-cull", "Also draw what the terrain hides. It takes longer, and looks the same"),
};

}  // namespace

std::span<const LookFlag> lookFlags() { return allLookFlags; }

std::optional<Comparison> Look::sides() const {
    if (switches.view == render::ViewMode::Difference && !comparison) return Comparison::parse("classic,per-pixel");
    return comparison;
}

Edits Look::settingsInPlaceOf(const formats::Object& sky) const {
    if (modelSettings.empty()) return {};
    const auto found = modelSettings.find(model ? *model : scene::readAtmosphere(sky).model);
    return found != modelSettings.end() ? found->second : Edits();
}

render::Settings Look::settings(const formats::Object& sky) const {
    const Edits own = settingsInPlaceOf(sky);
    render::Settings result{own.empty() ? scene::readAtmosphere(sky, distances)
                                        : scene::readAtmosphere(scene::withEdits(sky, own), distances),
                            scene::readSkyBox(sky), storm, switches};
    result.atmosphere.options = options;
    if (model) result.atmosphere.model = *model;
    if (const auto found = skyImages.find(result.skyBox.materialList); found != skyImages.end())
        result.skyImages = found->second;
    return result;
}

render::Settings Look::settings(const formats::Mission& mission, const formats::Object& sky,
                                const ComparisonSide& side) const {
    Look look = side.applyTo(*this);
    formats::Object sideSky =
        side.showsSavedSky() ? scene::skyObject(mission) : scene::withEdits(sky, look.settingsInPlaceOf(sky));
    // The side's own edits come last, so that they win.
    look.modelSettings.clear();
    return look.settings(scene::withEdits(std::move(sideSky), side.edits()));
}

std::vector<scene::SkyBox> Look::skiesToLoad(const formats::Mission& mission, const formats::Object& sky) const {
    const auto boxToLoad = [](const render::Settings& shown) {
        return shown.skyImages ? scene::SkyBox() : shown.skyBox;
    };
    std::vector<scene::SkyBox> boxes{boxToLoad(settings(sky))};
    if (!comparison) return boxes;
    for (const ComparisonSide& side : {comparison->left, comparison->right})
        boxes.push_back(boxToLoad(settings(mission, sky, side)));
    return boxes;
}

}  // namespace app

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
    makeFlag<&Look::options, &fog::Options::engineQuirks, true>("engine-quirks",
                                                                "Keep the faults of the engine's specialFog"),
    makeFlag<&Look::switches, &Switches::perPixel, true>("per-pixel",
                                                         "Work out the fog for each pixel, instead of the classic way"),
    makeFlag<&Look::switches, &Switches::mergeCells, true>("merge-cells", "Join touching, equal fog cells into rooms"),
    makeFlag<&Look::switches, &Switches::ssao, true>("ssao", "Darken creases"),
    makeFlag<&Look::switches, &Switches::reflections, Reflections::All>("reflections",
                                                                        "Let all water reflect the scene"),
    makeFlag<&Look::switches, &Switches::reflections, Reflections::None>("no-reflections",
                                                                         "Let no water reflect, even with fullReflect"),
    makeFlag<&Look::switches, &Switches::fog, false>("no-fog", "Draw no fog"),
    makeFlag<&Look::switches, &Switches::bans, false>("no-bans", "Draw no bans: the rings of fog over the sky"),
    makeFlag<&Look::switches, &Switches::weather, false>("no-weather", "Draw no rain or snow"),
    LookFlag{"no-cull", "Draw what fog hides, and what the engine drops",
             [](Look& look) { look.switches.fogCulling = look.switches.dropsObjects = false; },
             [](const Look& look) { return !look.switches.dropsObjects; }},
    makeFlag<&Look::switches, &Switches::horizonCulling, false>("no-hill-cull", "Draw what the terrain hides"),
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

std::vector<scene::SkyBox> Look::comparedSkies(const formats::Mission& mission, const formats::Object& sky) const {
    if (!comparison) return {};
    return {settings(mission, sky, comparison->left).skyBox, settings(mission, sky, comparison->right).skyBox};
}

}  // namespace app

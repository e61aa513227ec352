#include "analysis/solve/sky_editor.h"

#include <fmt/format.h>

#include "analysis/check/field_values.h"
#include "analysis/check/sky_faults.h"

namespace analysis {

SkyEditor::SkyEditor(const FogSetup& setup, formats::Engine engine)
    : setup_(setup),
      engine_(engine),
      present_(scene::readAtmosphere(setup.sky, setup.distances).sky),
      faults_(faultsOf(setup.sky, engine)) {}

SightRule SkyEditor::ruleWith(const fog::Sky& sky) const {
    SightRule rule = setup_.rule;
    rule.atmosphere.sky = fog::withStorm(sky, setup_.storm, setup_.time);
    return rule;
}

// Numbers are written with all the digits that they need, so the edited Sky has the very fog that was tested.
Fix SkyEditor::settingsFor(const fog::Sky& sky) const {
    Fix settings;
    if (sky.visibleDistance != present_.visibleDistance)
        settings.push_back({distanceField("visibleDistance"), fmt::format("{}", sky.visibleDistance)});
    if (sky.fogDistance != present_.fogDistance)
        settings.push_back({distanceField("fogDistance"), fmt::format("{}", sky.fogDistance)});
    const auto textOf = [](const fog::Volume& volume) {
        return fmt::format("{} {} {}", volume.visibleDistance, volume.minHeight, volume.maxHeight);
    };
    for (size_t i = 0; i < fog::maxVolumes; ++i) {
        const fog::Volume& before = present_.volumes[i];
        const fog::Volume& after = sky.volumes[i];
        if (textOf(after) != textOf(before)) settings.push_back({scene::numbered("fogVolume", i), textOf(after)});
        if (after.color != before.color) {
            settings.push_back({scene::numbered("fogVolumeColor", i),
                                fmt::format("{} {} {} 1", after.color.r, after.color.g, after.color.b)});
        }
        if (after.storm != before.storm) settings.push_back({scene::numbered("fogStorm", i), after.storm ? "1" : "0"});
    }
    return settings;
}

bool SkyEditor::allows(const fog::Sky& sky) const {
    // `check` does not judge the `high_` distances, so this fault is looked for here too.
    if (sky.fogDistance > sky.visibleDistance && present_.fogDistance <= present_.visibleDistance) return false;
    const Fix settings = settingsFor(sky);
    const auto isRefused = [&](const formats::FieldEdit& edit) {
        return setup_.sky.findComputed(edit.name) != nullptr || checkField({edit.name, edit.value});
    };
    if (std::ranges::any_of(settings, isRefused)) return false;
    const formats::Object edited = scene::withEdits(setup_.sky, settings);
    // A `high_` distance of 0 would give way to the plain one.
    return scene::readAtmosphere(edited, setup_.distances).sky == sky &&
           !hasNewWarning(faults_, faultsOf(edited, engine_));
}

}  // namespace analysis

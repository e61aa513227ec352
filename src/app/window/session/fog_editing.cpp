#include "app/window/session/fog_editing.h"

#include <fmt/format.h>

#include <algorithm>

namespace app {
namespace {

/// A model other than the game's may take the default of a setting from fogDistance. Trying two values finds that out
/// without knowing the models.
bool settingsFollowFogDistance(fog::Atmosphere atmosphere) {
    const auto modelWith = [&](float share) {
        atmosphere.sky.fogDistance = share * atmosphere.sky.visibleDistance;
        return fog::makeModel(atmosphere, {});
    };
    return !std::ranges::equal(modelWith(0.2f)->settings(), modelWith(0.6f)->settings(), {}, &fog::Setting::value,
                               &fog::Setting::value);
}

}  // namespace

std::string colorText(glm::vec3 color, float alpha) {
    return fmt::format("{:.6f} {:.6f} {:.6f} {:.6f}", color.r, color.g, color.b, alpha);
}

void setVolume(Document& document, size_t index, const fog::Volume& volume) {
    document.set(scene::numbered("fogVolume", index),
                 fmt::format("{:g} {:g} {:g}", volume.visibleDistance, volume.minHeight, volume.maxHeight));
}

void startStorm(MissionSession& session, float target) {
    const fog::Sky sky = session.settings().atmosphere.sky;
    const double now = session.frame().time;
    std::optional<fog::Storm>& storm = session.view.look.storm;
    storm = fog::Storm{target, session.view.stormSeconds, now, fog::stormPercentages(sky, storm, now)};
    session.notify(sky.volumesInUse().empty() ? "A storm moves fog volumes, and this mission has none"
                                              : fmt::format("Storm fog to {:.0f}%", target * 100.0f));
}

std::optional<analysis::Fit> fitModel(MissionSession& session, const std::string& model) {
    Document& document = session.document;
    Look ownLook = session.look();
    ownLook.model.reset();
    const fog::Atmosphere own =
        render::atmosphereOf(session.scene(), ownLook.settings(document.sky()), session.frame().time);
    try {
        analysis::Fit fit = analysis::fitToMission(session.scene(), own, session.camera.pose().position, model,
                                                   document.text()->mission.file);
        document.endStep();
        for (const formats::FieldEdit& edit : fit.edits()) document.tune(model, edit);
        document.endStep();
        session.view.look.model = model;
        session.view.plottedModels.insert(fit.goalModel);
        return fit;
    } catch (const base::InputError& error) {
        session.notify(error.what(), base::Severity::Error);
        return {};
    }
}

bool hasReflections(const MissionSession& session) {
    const render::Switches& switches = session.view.look.switches;
    const auto reflects = [&](const scene::Water& water) { return switches.reflectsIn(water); };
    return switches.reflections == render::Reflections::All || std::ranges::any_of(session.scene().waters, reflects);
}

void setReflections(MissionSession& session, bool on) {
    // The mission's own choice is overridden only if it differs, which keeps the copied command short.
    render::Reflections& reflections = session.view.look.switches.reflections;
    reflections = render::Reflections::WhereAsked;
    if (hasReflections(session) != on) reflections = on ? render::Reflections::All : render::Reflections::None;
}

ActiveFields activeFields(const MissionSession& session) {
    const Look look = session.look();
    const Comparison sides = look.comparison.value_or(Comparison());
    ActiveFields active;
    for (const ComparisonSide& side : {sides.left, sides.right}) {
        const fog::Atmosphere atmosphere =
            look.settings(session.document.text()->mission, session.document.sky(), side).atmosphere;
        active.volumes = active.volumes || atmosphere.model == "tribes";
        active.fogDistance = active.fogDistance || active.volumes || settingsFollowFogDistance(atmosphere);
    }
    return active;
}

}  // namespace app

#include "app/window/session/fog_editing.h"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/design/borrowed_sky.h"
#include "app/console/output.h"
#include "formats/script/values.h"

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
    const formats::FieldEdit edit = scene::volumeEdit(index, volume);
    document.set(edit.name, edit.value);
}

formats::FieldEdit colorEdit(const formats::Object& sky, const std::string& field, glm::vec3 color) {
    const float alpha = formats::toColor(sky.text(field)).a;
    return {field, colorText(glm::clamp(color, 0.0f, 1.0f), alpha >= 0.0f && alpha <= 1.0f ? alpha : 1.0f)};
}

std::optional<glm::vec3> horizonColorOf(const MissionSession& session) {
    const render::Settings settings = session.view.look.settings(session.document.sky());
    if (!settings.skyBox.useTextures) return settings.skyBox.solidColor;
    if (settings.skyImages) return settings.skyImages->ids.horizon;
    return session.scene().skyFor(settings.skyBox.materialList).horizon;
}

void takeLoan(MissionSession& session, const analysis::Loan& loan, const std::string& lenderName) {
    session.document.apply(loan.editsTo(session.document.sky()));
    session.view.look.addSky(loan.skyImages);
    if (loan.skyImages) {
        std::vector<base::Diagnostic>& notes = session.skyFileNotes[loan.skyImages->ids.materialList] = loan.notes;
        std::erase_if(notes, [](const base::Diagnostic& note) { return note.code != analysis::skyFilesCode; });
    }
    report(loan.notes);
    session.notify(fmt::format("Took the {} of {}. Undo takes it back.", loan.skyImages ? "sky" : "fog", lenderName));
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

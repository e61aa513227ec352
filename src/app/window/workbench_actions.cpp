// What the keys and buttons do to the look and the camera.
#include <fmt/format.h>

#include <cmath>

#include "app/window/roaming.h"
#include "app/window/workbench.h"

namespace app {

void Workbench::startStorm(float target) {
    const fog::Sky sky = settings().atmosphere.sky;
    look.storm = fog::Storm{target, stormSeconds, time_, fog::stormPercentages(sky, look.storm, time_)};
    say(sky.volumesInUse().empty() ? "A storm moves fog volumes, and this mission has none"
                                   : fmt::format("Storm fog to {:.0f}%", target * 100.0f));
}

std::optional<analysis::Fit> Workbench::fit(const std::string& model) {
    fog::Atmosphere own = render::atmosphereOf(*scene_, settings(), time_);
    own.model = scene::readAtmosphere(document.sky()).model;
    // A mission that has been given this model still has the game's fog.
    if (own.model == model) own.model = "tribes";
    try {
        analysis::Fit found =
            analysis::fitFog(*scene_, own, camera.pose().position, model, document.text()->mission.file);
        document.endStep();
        for (const formats::FieldEdit& edit : found.edits()) document.set(edit.name, edit.value);
        document.endStep();
        look.model = model;
        plotted.insert(own.model);
        return found;
    } catch (const base::InputError& error) {
        say(error.what(), base::Severity::Error);
        return {};
    }
}

bool Workbench::hasMirrors() const {
    const auto mirrors = [&](const scene::Water& water) { return look.switches.reflectsIn(water); };
    return look.switches.reflections == render::Reflections::All ||
           (scene_ && std::ranges::any_of(scene_->waters, mirrors));
}

void Workbench::setMirrors(bool on) {
    // A switch only where the mission would have it otherwise.
    look.switches.reflections = render::Reflections::WhereAsked;
    if (hasMirrors() != on) look.switches.reflections = on ? render::Reflections::All : render::Reflections::None;
}

void Workbench::nextComparison() {
    const std::string model = settings().atmosphere.model;
    const std::array<Comparison, 5> presets{{{"saved", "edited"},
                                             {"visibility=0.5", "visibility=1"},
                                             {"plain", "special-fog"},
                                             {"classic", "per-pixel"},
                                             {"tribes", model == "tribes" ? "exp2" : model}}};
    const auto present = std::ranges::find(presets, look.comparison);
    if (!look.comparison) {
        look.comparison = presets.front();
    } else if (present < presets.end() - 1) {
        look.comparison = *(present + 1);
    } else {
        look.comparison.reset();
    }
}

void Workbench::perform(Action action) {
    const auto toggle = [&](bool& value, const char* name) {
        value = !value;
        say(fmt::format("{} {}", name, value ? "on" : "off"));
    };
    const auto toggleView = [&](render::ViewMode kind, const char* name) {
        bool on = look.switches.view == kind;
        toggle(on, name);
        look.switches.view = on ? kind : render::ViewMode::Color;
    };
    switch (action) {
        case Action::SpecialFog: return toggle(look.options.specialFog, "specialFog");
        case Action::EngineQuirks: return toggle(look.options.engineQuirks, "Engine quirks");
        case Action::PerPixel: return toggle(look.switches.perPixel, "Per-pixel fog");
        case Action::MergeCells: return toggle(look.switches.mergeCells, "Merged fog cells");
        case Action::Ssao: return toggle(look.switches.ssao, "SSAO");
        case Action::Reflections:
            setMirrors(!hasMirrors());
            return say(hasMirrors() ? "Reflections on" : "Reflections off");
        case Action::Bans: return toggle(look.switches.bans, "Sky bans");
        case Action::FogView: return toggleView(render::ViewMode::Fog, "Fog view");
        case Action::WireView: return toggleView(render::ViewMode::Wire, "Wire view");
        case Action::DifferenceView: return toggleView(render::ViewMode::Difference, "Difference view");
        case Action::NextComparison: return nextComparison();
        case Action::NextModel: {
            const std::span<const fog::ModelKind> kinds = fog::modelKinds();
            const fog::ModelKind& next =
                kinds[(fog::findModelKind(settings().atmosphere.model) - kinds.data() + 1) % kinds.size()];
            look.model = next.name;
            return say(fmt::format("{}: {}", next.name, next.summary));
        }
        case Action::Storm: {
            const fog::Sky sky = settings().atmosphere.sky;
            const float heading =
                look.storm ? look.storm->target : fog::stormLevel(sky, fog::stormPercentages(sky, {}, 0.0));
            return startStorm(heading > 0.5f ? 0.0f : 1.0f);
        }
        case Action::LessVisibility:
        case Action::MoreVisibility: {
            const float twentieths =
                std::round(look.options.visibility * 20.0f) + (action == Action::MoreVisibility ? 1.0f : -1.0f);
            look.options.visibility = std::clamp(twentieths / 20.0f, 0.5f, 1.0f);
            return say(fmt::format("Visibility {:.2f}", look.options.visibility));
        }
        case Action::NextObserver:
            if (!scene_) return;
            if (scene_->cameras.empty()) return say("This mission has no observer cameras");
            observer_ = observer_ + 1 < scene_->cameras.size() ? observer_ + 1 : 0;
            camera.jumpTo(scene_->cameras[observer_]);
            camera.walking = false;
            return say(fmt::format("Observer {} of {}", observer_ + 1, scene_->cameras.size()));
        case Action::Walk:
            if (scene_) setWalking(*this, !camera.walking);
            return;
        case Action::Figure: {
            const std::optional<glm::vec3> before = figure;
            if (const std::optional<glm::vec3> point = scene_ ? pointAt(*this) : std::nullopt)
                placeFigure(*this, *point);
            if (figure != before) return;
            figure.reset();
            return say(before ? "Figure taken away" : "There is nothing under the crosshair to stand on");
        }
        case Action::Markers: return toggle(preferences.markers, "Markers");
        case Action::Reload:
            if (!load_) watchFile(true);
            return;
        case Action::Save: save(); return;
        case Action::Undo: return document.undo();
        case Action::Redo: return document.redo();
        case Action::Quit: return quit();
        default: return;
    }
}

}  // namespace app

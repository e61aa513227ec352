#include "app/window/workbench/mission_actions.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "app/window/session/fog_editing.h"
#include "app/window/session/navigation.h"

namespace app {
namespace {

/// Steps through the ready-made comparisons, and after the last one turns the split view off.
void nextComparison(MissionSession& session) {
    const std::string model = session.settings().atmosphere.model;
    const std::array presets{Comparison::parse("saved,edited"), Comparison::parse("visibility=0.5,visibility=1"),
                             Comparison::parse("plain,special-fog"), Comparison::parse("classic,per-pixel"),
                             Comparison::parse("tribes," + (model == "tribes" ? "exp2" : model))};
    std::optional<Comparison>& comparison = session.view.look.comparison;
    const auto present = std::ranges::find(presets, comparison);
    if (!comparison) {
        comparison = presets.front();
    } else if (present < presets.end() - 1) {
        comparison = *(present + 1);
    } else {
        comparison.reset();
    }
}

void nextModel(MissionSession& session) {
    const std::span<const fog::ModelKind> kinds = fog::modelKinds();
    const size_t present = fog::findModelKind(session.settings().atmosphere.model) - kinds.data();
    const fog::ModelKind& next = kinds[(present + 1) % kinds.size()];
    session.view.look.model = next.name;
    session.notify(fmt::format("{}: {}", next.name, next.summary));
}

/// Sends the storm the other way from where it is, or from where it is going.
void reverseStorm(MissionSession& session) {
    const fog::Sky sky = session.settings().atmosphere.sky;
    const std::optional<fog::Storm>& storm = session.view.look.storm;
    const float level = storm ? storm->target : fog::stormLevel(sky, fog::stormPercentages(sky, {}, 0.0));
    startStorm(session, level > 0.5f ? 0.0f : 1.0f);
}

void stepQuality(MissionSession& session, float steps) {
    constexpr float stepsPerUnit = 20.0f;
    float& quality = session.view.look.options.visibility;
    quality = qualitySettings.clamp((std::round(quality * stepsPerUnit) + steps) / stepsPerUnit);
    session.notify(fmt::format("Quality setting {:.2f}", quality));
}

/// Puts the figure under the crosshair; or takes it away, if it is there already or there is nothing to stand on.
void toggleFigure(MissionSession& session) {
    const std::optional<glm::vec3> before = session.figure;
    if (const std::optional<glm::vec3> point = pickPoint(session)) session.figure = floorUnder(session, *point);
    if (session.figure != before) return;
    session.figure.reset();
    session.notify(before ? "Figure taken away" : "There is nothing under the crosshair to stand on");
}

}  // namespace

void performOnMission(MissionSession& session, Action action) {
    Look& look = session.view.look;
    const auto toggle = [&](bool& value, const char* name) {
        value = !value;
        session.notify(fmt::format("{} {}", name, value ? "on" : "off"));
    };
    const auto toggleView = [&](render::ViewMode mode, const char* name) {
        bool on = look.switches.view == mode;
        toggle(on, name);
        look.switches.view = on ? mode : render::ViewMode::Color;
    };
    switch (action) {
        case Action::SpecialFog: return toggle(look.options.specialFog, "specialFog");
        case Action::EngineQuirks: return toggle(look.options.engineQuirks, "Engine quirks");
        case Action::PerPixel: return toggle(look.switches.perPixel, "Per-pixel fog");
        case Action::MergeCells: return toggle(look.switches.mergeCells, "Merged fog cells");
        case Action::Ssao: return toggle(look.switches.ssao, "SSAO");
        case Action::Bans: return toggle(look.switches.bans, "Sky bans");
        case Action::Reflections:
            setReflections(session, !hasReflections(session));
            return session.notify(hasReflections(session) ? "Reflections on" : "Reflections off");
        case Action::FogView: return toggleView(render::ViewMode::Fog, "Fog view");
        case Action::WireView: return toggleView(render::ViewMode::Wire, "Wire view");
        case Action::DifferenceView: return toggleView(render::ViewMode::Difference, "Difference view");
        case Action::NextComparison: return nextComparison(session);
        case Action::NextModel: return nextModel(session);
        case Action::Storm: return reverseStorm(session);
        case Action::LessVisibility: return stepQuality(session, -1.0f);
        case Action::MoreVisibility: return stepQuality(session, 1.0f);
        case Action::NextCamera: return session.goToNextCamera();
        case Action::Walk: return setWalking(session, !session.camera.walking);
        case Action::Figure: return toggleFigure(session);
        case Action::Undo: return session.document.undo();
        case Action::Redo: return session.document.redo();
        default: return;
    }
}

}  // namespace app

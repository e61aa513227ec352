#include "app/window/strip/sight_strip.h"

#include <fmt/format.h>

#include <cmath>

#include "analysis/viewshed/sight_text.h"
#include "app/window/gui/widgets.h"
#include "app/window/session/sight_questions.h"

namespace app {
namespace {

void showSightLegend(bool hasAir) {
    for (const analysis::Verdict verdict : analysis::legendOrder) {
        if (verdict == analysis::Verdict::SeenFromAir && !hasAir) continue;
        if (verdict != analysis::legendOrder.front()) gui::sameLineIfRoom(analysis::legendText(verdict), 1.5f);
        const glm::vec2 corner = gui::toGlm(ImGui::GetCursorScreenPos());
        const glm::vec2 low = corner + gui::em(0.1f);
        const glm::vec2 high = corner + gui::em(0.9f);
        ImDrawList& list = *ImGui::GetWindowDrawList();
        list.AddRectFilled(gui::toImGui(low), gui::toImGui(high), gui::packed(analysis::inks::of(verdict)));
        list.AddRect(gui::toImGui(low), gui::toImGui(high), IM_COL32(255, 255, 255, 50));
        ImGui::Dummy({gui::em(0.7f), gui::em()});
        ImGui::SameLine();
        gui::text(analysis::legendText(verdict), gui::dim);
    }
    gui::sameLineIfRoom("farthest", 1.5f);
    drawFarthestRing(gui::toGlm(ImGui::GetCursorScreenPos()) + gui::em(0.5f));
    ImGui::Dummy({gui::em(0.7f), gui::em()});
    ImGui::SameLine();
    gui::text("farthest", gui::dim);
    gui::tooltip("The farthest observer who sees the target.");
}

void showBalanceAndCaveats(MissionSession& session) {
    const ViewshedMaps& maps = session.viewshedMaps();
    const scene::LoadReport& loadReport = session.scene().loadReport;
    const size_t defaults = analysis::defaultTargets(session.places()).size();
    if (defaults > maxMappedTargets) {
        gui::wrapped(
            fmt::format("These are {} of {} targets. The Places tab has the others.", maxMappedTargets, defaults));
    } else {
        // The user's own target comes last, and has no part in the balance.
        const auto ofTeams = maps.viewsheds().first(std::min(defaults, maps.viewsheds().size()));
        const std::string balance = analysis::balanceText(ofTeams, maps.coverages(), loadReport);
        if (!balance.empty()) gui::wrapped(balance, glm::vec4(1.0f));
    }
    const std::string caveats = analysis::viewshedCaveats(session.scene(), maps.viewsheds(), maps.coverages());
    if (!caveats.empty()) gui::wrapped(caveats, gui::accent);
}

/// How the maps share the strip. Lengths are in the window's units.
struct MapGrid {
    size_t columns = 1;
    glm::vec2 cell{0.0f};
    glm::vec2 map{0.0f};
    bool hasFiguresBeside = false;
};

/// Chooses the number of columns, and the place of the figures, that leave the largest maps.
MapGrid layOutMaps(size_t count, glm::vec2 room) {
    const float gap = gui::em(0.5f);
    const auto shorterSide = [](const MapGrid& grid) { return std::min(grid.map.x, grid.map.y); };
    std::vector<MapGrid> grids;
    for (size_t columns = 1; columns <= count; ++columns) {
        const glm::vec2 cell = glm::floor((room + gap) / glm::vec2(columns, (count + columns - 1) / columns));
        grids.push_back({columns, cell, cell - gap - glm::vec2(gui::em(12.0f), 0.0f), true});
        grids.push_back({columns, cell, cell - gap - glm::vec2(0.0f, 3.0f * ImGui::GetTextLineHeightWithSpacing())});
    }
    MapGrid best = std::ranges::max(grids, {}, shorterSide);
    best.map = glm::floor(glm::max(best.map, gui::em(2.0f)));
    return best;
}

void showMapTitle(MissionSession& session, const analysis::Target& target, bool hasOthers) {
    SightState& sight = session.sight;
    gui::text(target.title(), analysis::teamColor(target.team));
    const auto smallButton = [](const char* label, const char* help) {
        ImGui::SameLine();
        const bool isPressed = ImGui::SmallButton(label);
        gui::nameItem(label);
        gui::tooltip(help);
        return isPressed;
    };
    if (sight.ownTarget && sight.ownTarget->title() == target.title() && smallButton("x", "Takes this map away."))
        sight.ownTarget.reset();
    if (!hasOthers) return;
    if (sight.onlyMap == target.title()) {
        if (smallButton("All", "Shows all the maps.")) sight.onlyMap.clear();
    } else if (smallButton("Alone", "Shows only this map.")) {
        sight.onlyMap = target.title();
    }
}

void showMapFigures(const ViewshedMaps& maps, size_t map, bool isOnLowest, const MapGrid& grid) {
    const bool hasAir = maps.viewsheds()[map].grid().air > 0.0f;
    const auto figures = [](const analysis::Exposure& exposure) {
        return fmt::format("{:.0f} m, {}", exposure.reach, analysis::areaText(exposure.area));
    };
    const auto showRows = [&](const analysis::Coverage& coverage, const analysis::Coverage* lowest) {
        for (const auto& [name, part] :
             {std::pair{"On foot", &analysis::Coverage::onFoot}, {"In the air", &analysis::Coverage::inAir}}) {
            if (part == &analysis::Coverage::inAir && !hasAir) continue;
            std::string words = fmt::format("{}: {}", name, figures(coverage.*part));
            const std::string longer =
                lowest != nullptr ? fmt::format("{} (lowest quality: {})", words, figures(lowest->*part)) : words;
            gui::text(ImGui::CalcTextSize(longer.c_str()).x <= grid.map.x ? longer : words);
            gui::tooltip(fmt::format(
                "The distance of the farthest observer who sees it, and the area from which it is seen. Without fog, "
                "that area is {}. Observers are {:g} m apart, and the figures for the air include those on foot.",
                analysis::areaText((coverage.*part).areaWithoutFog), coverage.step));
        }
    };
    const analysis::Coverage& lowest = maps.coveragesOnLowestQuality()[map];
    showRows(maps.coverages()[map], isOnLowest || grid.hasFiguresBeside ? nullptr : &lowest);
    if (isOnLowest || !grid.hasFiguresBeside) return;
    ImGui::Spacing();
    gui::text("On the lowest quality", gui::dim);
    showRows(lowest, nullptr);
}

}  // namespace

std::optional<Action> SightStrip::showControls(MissionSession& session, bool canSave) {
    const auto button = [](const char* label, const char* help, bool enabled = true) {
        gui::sameLineIfRoom(label, 1.2f);
        return gui::button(label, help, enabled);
    };
    if (isLarge ? button("Shrink", "Brings the view back (Esc).")
                : button("Enlarge", "The maps take the view's place. With the panel hidden too, they fill the window."))
        isLarge = !isLarge;
    SightState& sight = session.sight;
    if (button("+", "Zooms in, as the wheel does. Drag a map to move it."))
        sight.mapZoom = mapZooms.clamp(sight.mapZoom * mapZoomStep * mapZoomStep);
    if (button("-", "Zooms out.")) sight.mapZoom = mapZooms.clamp(sight.mapZoom / mapZoomStep / mapZoomStep);
    if (button("Fit", "Shows the whole of each map.")) {
        sight.mapZoom = 1.0f;
        sight.mapPans.clear();
    }

    gui::sameLineIfRoom("Fly up to", 10.5f);
    constexpr const char* airHelp =
        "How far observers fly above each floor. A light armour climbs about 50 m on one charge. At 0, all stay on "
        "foot.";
    constexpr base::Interval airHeights{0.0f, 200.0f};
    float& air = session.view.airHeight;
    ImGui::AlignTextToFramePadding();
    gui::text("Fly up to");
    ImGui::SameLine();
    ImGui::SetNextItemWidth(gui::em(5.0f));
    ImGui::SliderFloat("##air slider", &air, airHeights.low, airHeights.high, "##%.0f", ImGuiSliderFlags_NoInput);
    gui::nameItem("air slider");
    gui::tooltip(airHelp);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(gui::em(3.6f));
    if (gui::numberField("##air field", air, " m")) air = airHeights.clamp(air);
    gui::nameItem("air field");
    gui::tooltip(airHelp);

    gui::sameLineIfRoom("Lowest", 2.2f);
    float& quality = session.view.look.options.visibility;
    bool isLowest = quality == qualitySettings.low;
    if (gui::checkbox("Lowest", isLowest, "Shows what a player sees on the lowest quality setting."))
        quality = isLowest ? qualitySettings.low : qualitySettings.high;
    return button("Save map", "Saves the maps as a picture to post.", canSave) ? std::optional(Action::SaveMap)
                                                                               : std::nullopt;
}

std::optional<Action> SightStrip::showMaps(MissionSession& session) {
    const ViewshedMaps& maps = session.viewshedMaps();
    const std::span<const analysis::Viewshed> viewsheds = maps.viewsheds();
    const auto isAlone = [&](const analysis::Viewshed& each) { return each.target().title() == session.sight.onlyMap; };
    const auto alone = std::ranges::find_if(viewsheds, isAlone);
    const size_t first = alone != viewsheds.end() ? alone - viewsheds.begin() : 0;
    const size_t count = alone != viewsheds.end() ? 1 : viewsheds.size();

    const MapGrid grid = layOutMaps(count, gui::toGlm(ImGui::GetContentRegionAvail()));
    const glm::vec2 start = gui::toGlm(ImGui::GetCursorPos());
    std::optional<Action> action;
    for (size_t i = 0; i < count; ++i) {
        const size_t map = first + i;
        ImGui::PushID(static_cast<int>(map));
        const glm::vec2 corner = start + grid.cell * glm::vec2(i % grid.columns, i / grid.columns);
        ImGui::SetCursorPos(gui::toImGui(corner));
        if (const std::optional<Action> asked = views_[map].show(session, {map, count, grid.map})) action = asked;
        isWaiting_ = isWaiting_ || views_[map].isWaiting();

        const glm::vec2 toFigures = grid.hasFiguresBeside ? glm::vec2(grid.map.x + gui::em(0.5f), 0.0f)
                                                          : glm::vec2(0.0f, grid.map.y + gui::em(0.3f));
        ImGui::SetCursorPos(gui::toImGui(corner + toFigures));
        // Where there is little room, one map's figures must not run into the next map.
        const glm::vec2 figuresCorner = gui::toGlm(ImGui::GetCursorScreenPos());
        ImGui::PushClipRect(gui::toImGui(figuresCorner), gui::toImGui(figuresCorner + grid.cell - toFigures), true);
        ImGui::BeginGroup();
        showMapTitle(session, viewsheds[map].target(), viewsheds.size() > 1);
        showMapFigures(maps, map, session.view.look.options.visibility == qualitySettings.low, grid);
        ImGui::EndGroup();
        ImGui::PopClipRect();
        ImGui::PopID();
    }
    return action;
}

std::optional<Action> SightStrip::show(MissionSession& session) {
    ViewshedMaps& maps = session.viewshedMaps();
    const ViewshedMaps::Request request = mapRequest(session);
    if (maps.update(request, session.document.text()->mission.file)) {
        for (auto& entry : views_) entry.second.outdate();
    }
    isWaiting_ = maps.isBusy();
    const std::optional<Action> action = showControls(session, !maps.isBusy() && !maps.viewsheds().empty());
    if (request.targets.empty()) {
        gui::wrapped(
            "This mission has no flags, objectives or generators, so choose a target: right click in the view, "
            "or press Sight in the Places tab.",
            gui::accent);
        return action;
    }
    showSightLegend(request.air > 0.0f);
    if (maps.isBusy()) {
        // This must not add a line, or the maps would change their size.
        ImGui::SameLine();
        gui::text("Updating...", gui::accent);
    }
    showBalanceAndCaveats(session);
    if (!maps.error().empty()) gui::wrapped(maps.error(), gui::colorOf(base::Severity::Error));
    const std::optional<Action> ofMaps = maps.viewsheds().empty() ? std::nullopt : showMaps(session);
    return action ? action : ofMaps;
}

}  // namespace app

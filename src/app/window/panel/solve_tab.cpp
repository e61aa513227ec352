#include "app/window/panel/solve_tab.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/viewshed/sight_text.h"
#include "app/window/dialogs/wish_menu.h"
#include "app/window/gui/widgets.h"
#include "app/window/gui/wish_pin.h"
#include "app/window/session/navigation.h"
#include "app/window/session/sight_questions.h"

namespace app {
namespace {

void editReach(MissionSession& session) {
    const std::vector<analysis::Target> targets = mappedTargets(session);
    const gui::Enabled enabled(!targets.empty());
    SightState& sight = session.sight;
    const std::string label =
        fmt::format("No {} is seen beyond###reach", targets.empty() ? "flag" : targets.front().noun());
    ImGui::Checkbox(label.c_str(), &sight.limitsReach);
    gui::nameItem("reach check box");
    constexpr const char* help = "The farthest distance from which a player may see it, on foot or in the air.";
    gui::tooltip(help);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(gui::em(5.0f));
    if (gui::numberField("##reach field", sight.reach, " m")) {
        sight.reach = glm::clamp(sight.reach, 0.0f, base::limits::viewDistance);
        sight.limitsReach = true;
    }
    gui::nameItem("reach field");
    gui::tooltip(help);
}

void offerWishAtCamera(MissionSession& session) {
    if (gui::button("Wish from the camera", "Fly or walk to a place, and hide a flag from there or keep it visible."))
        ImGui::OpenPopup("wish menu");
    if (!ImGui::BeginPopup("wish menu")) return;
    showWishItems(session, targetsSeenFrom(session, session.camera.pose().position));
    ImGui::EndPopup();
}

/// `wish` has the targets as they are now.
std::string stateOf(const MissionSession& session, const analysis::SightRule& rule, const analysis::Wish& wish) {
    if (wish.targets.empty()) return "the target is gone";
    const bool isSeen = std::ranges::any_of(wish.eyes, [&](glm::vec3 eye) {
        return analysis::judgeSight(session.rays(), rule, eye, wish.targets.front()).verdict == analysis::Verdict::Seen;
    });
    return isSeen ? "it is seen" : "it is hidden";
}

void listPinnedWishes(MissionSession& session, const std::vector<analysis::Wish>& current) {
    std::vector<analysis::Wish>& pinned = session.sight.pinnedWishes;
    const analysis::SightRule rule = shownSightRule(session);
    std::optional<size_t> removed;
    for (size_t i = 0; i < pinned.size(); ++i) {
        const analysis::Wish& wish = pinned[i];
        ImGui::PushID(static_cast<int>(i));
        if (ImGui::SmallButton("x")) removed = i;
        gui::nameItem(fmt::format("remove wish {}", i + 1));
        gui::tooltip("Removes this wish.");
        ImGui::SameLine();
        const glm::vec3 eye = wish.eyes.front();
        if (gui::row(0, gui::titleOf(wish, i), false, gui::colorOf(wish.kind), stateOf(session, rule, current[i])))
            goToObserver(session, {eye, /*isOnFoot=*/false}, wish.targets.front());
        gui::tooltip(fmt::format("From {:.0f}, {:.0f}, {:.0f}. Click to go there.", eye.x, eye.y, eye.z));
        ImGui::PopID();
    }
    if (removed) pinned.erase(pinned.begin() + static_cast<ptrdiff_t>(*removed));
}

void showConflict(const std::vector<analysis::Wish>& wishes, const std::vector<size_t>& conflict) {
    std::vector<std::string> names;
    names.reserve(conflict.size());
    for (const size_t i : conflict)
        names.push_back(wishes[i].kind == analysis::Wish::Kind::Reach ? "the distance" : fmt::format("wish {}", i + 1));
    gui::wrapped(fmt::format("No fog was found that meets {}{}", fmt::join(names, " and "),
                             names.size() > 1 ? " together. Remove one of them." : "."),
                 gui::colorOf(base::Severity::Error));
    gui::nameItem("conflict");
}

/// Returns the edits that the pointer is on.
Edits offerSolutions(MissionSession& session, const std::vector<analysis::Solution>& solutions) {
    if (solutions.front().settings.empty()) {
        gui::wrapped(solutions.front().summary, glm::vec4(1.0f));
        gui::nameItem("wishes are met");
        return {};
    }
    gui::wrapped("Point at a solution to see its result. Click to keep that; Undo takes it back.");
    Edits pointedAt;
    for (size_t i = 0; i < solutions.size(); ++i) {
        const analysis::Solution& solution = solutions[i];
        ImGui::PushID(static_cast<int>(i));
        if (gui::wideButton(
                fmt::format("{} This changes the map's fog by {:.1f}%.", solution.summary, 100.0f * solution.change))) {
            session.document.apply(solution.settings);
            session.notify("Set " + analysis::describe(solution.settings));
        } else if (ImGui::IsItemHovered()) {
            pointedAt = solution.settings;
        }
        gui::nameItem(fmt::format("solution {}", i + 1));
        ImGui::PopID();
    }
    return pointedAt;
}

void showSolveCaveats(const MissionSession& session, const WishSolver::Request& request,
                      const std::vector<size_t>& idle) {
    for (const size_t i : idle)
        gui::wrapped(fmt::format("Wish {} asks for nothing now, since its target is already hidden.", i + 1),
                     gui::accent);
    std::vector<analysis::Target> targets;
    for (const analysis::Wish& wish : request.wishes)
        targets.insert(targets.end(), wish.targets.begin(), wish.targets.end());
    for (const std::string& caveat :
         {analysis::sightCaveats(session.scene(), targets), analysis::solutionCaveats(request.setup.rule)}) {
        if (!caveat.empty()) gui::wrapped(caveat, gui::accent);
    }
}

}  // namespace

bool showSolveTab(MissionSession& session) {
    gui::wrapped(
        "Say what you want, and fogdemo finds the fog. Right click a place in the view or on a sight map to "
        "hide a flag from there, or to keep it visible.");
    gui::heading("Wishes");
    editReach(session);
    offerWishAtCamera(session);
    const WishSolver::Request request = solveRequest(session);
    listPinnedWishes(session, request.wishes);
    if (request.wishes.empty()) return false;

    gui::heading("Solutions");
    const WishSolver::Answer* answer = session.wishSolver().update(request);
    if (answer == nullptr) {
        gui::text("Searching...", gui::dim);
        return true;
    }
    if (!answer->error.empty()) {
        gui::wrapped(answer->error, gui::colorOf(base::Severity::Error));
    } else if (answer->result.solutions.empty()) {
        showConflict(request.wishes, answer->result.conflict);
    } else {
        session.nextPreview = offerSolutions(session, answer->result.solutions);
    }
    showSolveCaveats(session, request, answer->result.idle);
    return false;
}

}  // namespace app

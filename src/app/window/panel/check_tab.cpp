#include "app/window/panel/check_tab.h"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/check/check.h"
#include "app/window/gui/widgets.h"
#include "app/window/workbench/save_flow.h"
#include "base/text.h"

namespace app {
namespace {

void offerRemedies(Workbench& workbench, const analysis::Finding& finding) {
    MissionSession& session = *workbench.session();
    for (const analysis::Remedy& remedy : finding.remedies) {
        ImGui::PushID(&remedy);
        if (gui::wideButton(remedy.words)) {
            session.document.apply(remedy.fix);
            session.notify("Set " + analysis::describe(remedy.fix));
        } else if (ImGui::IsItemHovered()) {
            session.nextPreview = remedy.fix;
        }
        ImGui::PopID();
    }
    if (finding.isByteOrderMark && gui::wideButton("Remove the mark, and save the mission"))
        saveOpenMission(workbench, {.removesByteOrderMark = true});
}

}  // namespace

size_t CheckTab::countWarnings(const MissionSession& session) {
    const Document& document = session.document;
    // During a drag, the findings wait until it ends.
    if (!document.isInStep() && inputs_.update({document.text(), session.sceneId(), document.edits()})) {
        findings_ = analysis::checkMission(document.text()->mission, document.sky(), session.scene(),
                                           session.view.look.settings(document.sky()).skyImages.get());
        if (packagingInputs_.update({document.text(), session.sceneId(), {}}))
            packagingFindings_ = analysis::PackagingCheck().checkMission(*document.text(), session.scene().loadReport);
        findings_.insert(findings_.end(), packagingFindings_.begin(), packagingFindings_.end());
    }
    return std::ranges::count_if(
        findings_, [](const analysis::Finding& finding) { return finding.severity != base::Severity::Note; });
}

void CheckTab::show(Workbench& workbench) const {
    const MissionSession& session = *workbench.session();
    if (std::ranges::any_of(findings_, [](const analysis::Finding& finding) { return !finding.remedies.empty(); })) {
        gui::wrapped("Point at a button to see its result. Click to keep that; Undo takes it back.");
        ImGui::Separator();
    }
    for (const analysis::Finding& finding : findings_) {
        gui::text(finding.line > 0 ? fmt::format("{} (line {})", finding.code, finding.line) : finding.code,
                  gui::colorOf(finding.severity));
        const bool isOfMission = finding.file == session.document.text()->mission.file;
        gui::wrapped(isOfMission ? finding.message : finding.file + ": " + finding.message, glm::vec4(1.0f));
        offerRemedies(workbench, finding);
        ImGui::Separator();
    }
    if (findings_.empty()) gui::wrapped("Nothing is wrong with this mission's fog.");
    const scene::LoadReport& loadReport = session.scene().loadReport;
    for (const auto& [list, what] : {std::pair{&loadReport.files, "files"}, {&loadReport.datablocks, "datablocks"}}) {
        if (list->empty() ||
            !gui::group(fmt::format("{} missing {}", list->size(), what).c_str(), /*startsOpen=*/false))
            continue;
        for (const scene::Missing& missing : *list) gui::text(missing.name, gui::dim);
    }
}

}  // namespace app

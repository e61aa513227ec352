#include "app/window/panel/check_tab.h"

#include <fmt/format.h>

#include "analysis/check/check.h"
#include "analysis/check/sky_check.h"
#include "app/window/gui/widgets.h"

namespace app {
namespace {

void offerFix(MissionSession& session, const analysis::Fix& fix) {
    ImGui::PushID(&fix);
    if (ImGui::Button("Fix")) {
        session.document.endStep();
        for (const formats::FieldEdit& edit : fix) session.document.set(edit.name, edit.value);
        session.notify("Set " + analysis::describe(fix));
    } else if (ImGui::IsItemHovered()) {
        session.preview = fix;
    }
    gui::nameItem("Fix");
    gui::tooltip("The view shows it now. Click to keep it; Undo takes it back");
    ImGui::PopID();
    ImGui::SameLine();
    gui::wrapped(analysis::describe(fix));
}

}  // namespace

size_t CheckTab::countWarnings(const MissionSession& session) {
    const Document& document = session.document;
    // During a drag, the findings wait until it ends.
    if (!document.isInStep() && inputs_.update({document.text(), session.sceneId(), document.edits()})) {
        findings_ = analysis::checkMission(document.text()->mission, document.sky(), session.scene().loadReport);
        std::erase_if(findings_, [](const analysis::Finding& finding) { return finding.code == "missing-asset"; });
    }
    return std::ranges::count_if(
        findings_, [](const analysis::Finding& finding) { return finding.severity != base::Severity::Note; });
}

void CheckTab::show(MissionSession& session) const {
    for (const analysis::Finding& finding : findings_) {
        gui::text(finding.line > 0 ? fmt::format("{} (line {})", finding.code, finding.line) : finding.code,
                  gui::colorOf(finding.severity));
        gui::wrapped(finding.code == "bad-asset" ? finding.file + ": " + finding.message : finding.message,
                     glm::vec4(1.0f));
        if (!finding.fix.empty()) offerFix(session, finding.fix);
        ImGui::Separator();
    }
    if (findings_.empty()) gui::wrapped("Nothing is wrong with this mission's fog.");
    const scene::LoadReport& loadReport = session.scene().loadReport;
    for (const auto& [list, what] : {std::pair{&loadReport.files, "files"}, {&loadReport.datablocks, "datablocks"}}) {
        if (list->empty() || !ImGui::CollapsingHeader(fmt::format("{} missing {}", list->size(), what).c_str()))
            continue;
        for (const scene::Missing& missing : *list) gui::text(missing.name, gui::dim);
    }
}

}  // namespace app

#include "app/window/panel/check_tab.h"

#include <fmt/format.h>

#include "analysis/check/check.h"
#include "analysis/check/sky_check.h"
#include "app/window/widgets.h"

namespace app {
namespace {

void offerFix(Workbench& bench, const analysis::Fix& fix) {
    ImGui::PushID(&fix);
    if (ImGui::Button("Fix")) {
        bench.document.endStep();
        for (const formats::FieldEdit& edit : fix) bench.document.set(edit.name, edit.value);
        bench.say("Set " + analysis::describe(fix));
    } else if (ImGui::IsItemHovered()) {
        bench.preview = fix;
    }
    gui::nameItem("Fix");
    gui::explain("The view shows it now. Click to keep it; Undo takes it back");
    ImGui::PopID();
    ImGui::SameLine();
    gui::wrapped(analysis::describe(fix));
}

}  // namespace

size_t CheckTab::countWarnings(const Workbench& bench) {
    const Document& document = bench.document;
    const bool stale =
        text_ != document.text() || scene_ != bench.scene() || (edits_ != document.edits() && !document.isInStep());
    if (stale) {
        text_ = document.text();
        scene_ = bench.scene();
        edits_ = document.edits();
        findings_ = analysis::checkMission(text_->mission, document.sky(), scene_->loadReport);
        std::erase_if(findings_, [](const analysis::Finding& finding) { return finding.code == "missing-asset"; });
    }
    return std::ranges::count_if(
        findings_, [](const analysis::Finding& finding) { return finding.severity != base::Severity::Note; });
}

void CheckTab::show(Workbench& bench) const {
    for (const analysis::Finding& finding : findings_) {
        gui::text(finding.line > 0 ? fmt::format("{} (line {})", finding.code, finding.line) : finding.code,
                  gui::colorOf(finding.severity));
        gui::wrapped(finding.code == "bad-asset" ? finding.file + ": " + finding.message : finding.message,
                     glm::vec4(1.0f));
        if (!finding.fix.empty()) offerFix(bench, finding.fix);
        ImGui::Separator();
    }
    if (findings_.empty()) gui::wrapped("Nothing is wrong with this mission's fog.");
    const scene::LoadReport& loadReport = bench.scene()->loadReport;
    for (const auto& [list, what] : {std::pair{&loadReport.files, "files"}, {&loadReport.datablocks, "datablocks"}}) {
        if (list->empty() || !ImGui::CollapsingHeader(fmt::format("{} missing {}", list->size(), what).c_str()))
            continue;
        for (const scene::Missing& missing : *list) gui::text(missing.name, gui::dim);
    }
}

}  // namespace app

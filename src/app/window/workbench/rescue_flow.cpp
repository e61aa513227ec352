#include "app/window/workbench/rescue_flow.h"

#include <fmt/format.h>

#include <chrono>

#include "base/text.h"

namespace app {
namespace {

std::string ageOf(std::chrono::system_clock::time_point time) {
    const auto minutes =
        std::chrono::duration_cast<std::chrono::minutes>(std::chrono::system_clock::now() - time).count();
    constexpr int minutesPerDay = 24 * 60;
    if (minutes < 1) return "a moment ago";
    if (minutes < 120) return base::counted(minutes, "minute") + " ago";
    return (minutes < 2L * minutesPerDay ? base::counted(minutes / 60, "hour")
                                         : base::counted(minutes / minutesPerDay, "day")) +
           " ago";
}

std::vector<std::string> describeRescue(const Document& document, const RescuedEdits& rescued, size_t older) {
    std::vector<std::string> lines{fmt::format(
        "These edits to {} were made {}, and never saved:", document.text()->source.name(), ageOf(rescued.time))};
    constexpr size_t maxListed = 8;
    const Edits& edits = rescued.state.edits;
    for (size_t i = 0; i < std::min(edits.size(), maxListed); ++i) {
        const formats::Field* now = document.sky().find(edits[i].foldedName());
        lines.push_back(fmt::format("    {}: {} (now {})", edits[i].name, edits[i].removes ? "not set" : edits[i].value,
                                    now != nullptr ? now->value : "not set"));
    }
    if (edits.size() > maxListed) lines.push_back(fmt::format("    and {} more", edits.size() - maxListed));
    if (rescued.isInferred)
        lines.emplace_back("If the mission's file has changed since then, some of these may be its older values.");
    lines.emplace_back("Restore brings them back as unsaved edits, and Undo takes them away again.");
    if (older > 0)
        lines.push_back(fmt::format("There {} too, which will be offered in turn.",
                                    older == 1 ? "is an older set of edits" : "are older sets of edits"));
    return lines;
}

void askAboutNewest(Workbench& workbench, std::vector<RescuedEdits> all) {
    if (all.empty()) return;
    const RescuedEdits newest = all.front();
    all.erase(all.begin());
    workbench.ask(
        {.title = "Restore unsaved edits?",
         .paragraphs = describeRescue(workbench.session()->document, newest, all.size()),
         .choices = {{Answer::Restore, "Restore"}, {Answer::Discard, "Discard"}, {Answer::Cancel, "Ask next time"}},
         .onAnswer = [&workbench, newest, all](Answer answer, const Question&) {
             MissionSession& session = *workbench.session();
             if (answer == Answer::Discard) {
                 removeRescueFile(newest.path);
                 askAboutNewest(workbench, all);
             } else if (answer == Answer::Restore) {
                 session.document.restore(newest.state);
                 if (session.autosave.update(session.document)) removeRescueFile(newest.path);
                 session.notify("Restored the edits. They are not saved yet");
             }
         }});
}

}  // namespace

void offerRescuedEdits(Workbench& workbench) {
    MissionSession& session = *workbench.session();
    Autosave::Findings findings = session.autosave.findEarlierEdits(*session.document.text());
    for (const base::Diagnostic& problem : findings.unusable) {
        session.notify(fmt::format("Edits that were never saved are in {}, but are not offered. That file {}",
                                   problem.file, problem.message),
                       base::Severity::Warning);
    }
    askAboutNewest(workbench, std::move(findings.rescued));
}

}  // namespace app

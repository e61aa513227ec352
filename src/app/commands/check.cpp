#include "survey/check.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "app/commands/commands.h"
#include "app/opening.h"
#include "app/output.h"
#include "base/text.h"

namespace app {
namespace {

using base::counted;
using base::Diagnostic;
using base::Severity;

class Checker {
public:
    explicit Checker(const Request& request) : library_(openLibrary(request)) {}

    void checkPath(const std::string& path) {
        try {
            std::error_code error;
            if (std::filesystem::is_directory(path, error)) {
                checkAll(path, vfs::listFolder(path, vfs::Depth::All, findings));
            } else if (vfs::isArchiveName(path)) {
                checkAll(path, vfs::listArchive(path));
            } else {
                scene::MissionSource source = library_.find(path);
                check([&] { return std::move(source); });
            }
        } catch (const base::InputError& error) {
            findings.push_back(error.diagnostic());
        }
    }

    /// An archive that a listing merely passed over is an error here. Other trouble in mounting is only told.
    void finish() {
        for (Diagnostic& finding : findings) {
            if (finding.code == "unreadable") finding.severity = Severity::Error;
        }
        std::set<std::string> told;
        for (const Diagnostic& finding : findings) told.insert(std::filesystem::path(finding.file).filename().string());
        for (const Diagnostic& problem : library_.takeProblems()) {
            if (told.insert(std::filesystem::path(problem.file).filename().string()).second) tell(problem);
        }
    }

    size_t missions = 0;
    std::vector<Diagnostic> findings;

private:
    void checkAll(const std::string& path, std::vector<vfs::File> files) {
        std::erase_if(files, [](const vfs::File& file) { return !scene::isMissionName(file.name); });
        if (files.empty()) tell({path, 0, Severity::Note, "", "holds no mission"});
        std::ranges::sort(files, {}, &vfs::File::label);
        for (const vfs::File& file : files) check([&] { return library_.sourceOf(file); });
    }

    template <typename Source>
    void check(const Source& source) {
        ++missions;
        try {
            const scene::MissionText text(source());
            const formats::Object sky = scene::skyObject(text.mission);
            const scene::Scene gathered = scene::gatherScene(text, scene::readSky(sky), cache_);
            for (Diagnostic& finding : survey::checkMission(text.mission, sky, gathered.shortfall)) {
                findings.push_back(std::move(finding));
            }
        } catch (const base::InputError& error) {
            findings.push_back(error.diagnostic());
        }
    }

    scene::Library library_;
    scene::AssetCache cache_;
};

void printReport(const Checker& checker, bool allNotes) {
    const auto count = [&](Severity severity) {
        return static_cast<size_t>(std::ranges::count(checker.findings, severity, &Diagnostic::severity));
    };
    constexpr size_t fewNotes = 5;
    allNotes = allNotes || count(Severity::Note) <= fewNotes;
    std::map<std::string, std::vector<const Diagnostic*>> notes;
    for (const Diagnostic& finding : checker.findings) {
        if (finding.severity == Severity::Note && !allNotes) {
            notes[finding.code].push_back(&finding);
        } else {
            printLine(base::toText(finding) + " [" + finding.code + "]");
        }
    }
    for (const auto& [code, all] : notes) {
        std::set<std::string> files;
        for (const Diagnostic* note : all) files.insert(note->file);
        printLine(fmt::format("{} [{}] in {}, such as:", counted(all.size(), "note"), code,
                              counted(files.size(), "mission")));
        printLine("  " + base::toText(*all.front()));
    }
    printLine(fmt::format("{}: {}, {}, {}{}", counted(checker.missions, "mission"),
                          counted(count(Severity::Error), "error"), counted(count(Severity::Warning), "warning"),
                          counted(count(Severity::Note), "note"), notes.empty() ? "" : " (--notes lists them)"));
}

}  // namespace

int commands::check(const Request& request) {
    Checker checker(request);
    for (const std::string& path : request.paths) checker.checkPath(path);
    checker.finish();

    if (request.json) {
        Json findings = Json::array();
        for (const Diagnostic& finding : checker.findings) {
            findings.push_back({{"file", finding.file},
                                {"line", finding.line},
                                {"severity", base::severityName(finding.severity)},
                                {"code", finding.code},
                                {"message", finding.message}});
        }
        printJson({{"missions", checker.missions}, {"findings", findings}});
    } else {
        printReport(checker, request.allNotes);
    }
    return std::ranges::all_of(checker.findings,
                               [](const Diagnostic& finding) { return finding.severity == Severity::Note; })
               ? 0
               : 1;
}

}  // namespace app

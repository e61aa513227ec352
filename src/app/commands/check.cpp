#include "analysis/check/check.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "analysis/check/sky_check.h"
#include "app/commands/commands.h"
#include "app/console/output.h"
#include "app/mission/opening.h"
#include "app/mission/save_notes.h"
#include "base/system/file_system.h"
#include "base/system/paths.h"
#include "base/system/process.h"
#include "base/text.h"

namespace app {
namespace {

using base::counted;
using base::Diagnostic;
using base::Severity;

Json fixToJson(const analysis::Fix& fix) {
    Json json = Json::object();
    for (const formats::FieldEdit& edit : fix) json[edit.name] = edit.value;
    return json;
}

Json findingToJson(const analysis::Finding& finding) {
    Json json{{"file", finding.file},
              {"line", finding.line},
              {"severity", base::severityName(finding.severity)},
              {"code", finding.code},
              {"message", finding.withRemediesInMessage().message}};
    for (const analysis::Remedy& remedy : finding.remedies) {
        if (json.contains("fix")) {
            json["alternatives"].push_back(fixToJson(remedy.fix));
        } else {
            json["fix"] = fixToJson(remedy.fix);
        }
    }
    return json;
}

class Checker {
public:
    explicit Checker(const commands::CheckOptions& options)
        : options_(options), library_(openLibrary(options.games, options.engine)) {}

    void checkPath(const std::string& name) {
        try {
            const std::filesystem::path path = base::pathOf(name);
            if (base::isFolder(path)) {
                std::vector<Diagnostic> problems;
                const std::vector<vfs::File> files = vfs::listFolder(path, vfs::Depth::All, problems);
                for (const Diagnostic& problem : problems) findings.push_back({problem});
                checkAll(name, files, /*isFolder=*/true);
            } else if (vfs::isArchiveName(path)) {
                checkAll(name, vfs::listArchive(path), /*isFolder=*/false);
            } else {
                const scene::MissionSource source = library_.find(name);
                check([&] { return fresh(source); }, /*mayChangeRetail=*/name.find('!') != std::string::npos);
            }
        } catch (const base::InputError& error) {
            findings.push_back({error.diagnostic()});
        }
    }

    /// An unreadable archive, which a listing merely passes over, is an error here. Other problems in mounting are
    /// reported but are no findings.
    void finish() {
        const auto fileName = [](const Diagnostic& each) { return each.file.substr(each.file.rfind('/') + 1); };
        std::set<std::string> reported;
        for (Diagnostic& finding : findings) {
            if (finding.code == "unreadable") finding.severity = Severity::Error;
            reported.insert(fileName(finding));
        }
        for (const Diagnostic& problem : library_.takeProblems()) {
            if (reported.insert(fileName(problem)).second) report(problem);
        }
    }

    size_t missions = 0;
    std::vector<analysis::Finding> findings;
    Json fixed = Json::array();

private:
    void add(std::vector<analysis::Finding> more) { std::ranges::move(more, std::back_inserter(findings)); }

    void checkAll(const std::string& path, std::vector<vfs::File> files, bool isFolder) {
        std::set<std::filesystem::path> archives;
        for (const vfs::File& file : files) {
            if (file.archive) archives.insert(file.diskPath);
        }
        for (const std::filesystem::path& archive : archives) {
            if (std::optional<analysis::Finding> fault = packaging_.checkArchive(archive))
                findings.push_back(std::move(*fault));
        }
        std::erase_if(files, [](const vfs::File& file) { return !scene::isMissionName(file.name); });
        if (files.empty()) report({path, 0, Severity::Note, "", "holds no mission"});
        std::ranges::sort(files, {}, &vfs::File::label);
        const auto same = [](const vfs::File& a, const vfs::File& b) { return a.label() == b.label(); };
        files.erase(std::unique(files.begin(), files.end(), same), files.end());
        for (const vfs::File& file : files)
            check([&] { return library_.sourceOf(fixed.empty() ? file : vfs::listedAgain(file)); },
                  /*mayChangeRetail=*/!isFolder);
    }

    /// Looks the mission up again if need be, since a fix moves the entries of its archive.
    scene::MissionSource fresh(const scene::MissionSource& source) {
        return fixed.empty() || !source.file.archive ? source : library_.sourceOf(vfs::listedAgain(source.file));
    }

    /// A command cannot ask, so one of the retail game's archives is changed only if the user has named it.
    void fix(scene::MissionText& text, bool mayChangeRetail) {
        const analysis::Fix fix = analysis::fixSky(text.mission);
        const bool hasMark = text.mission.hasUtf8Mark;
        const std::filesystem::path path = text.source.file.diskPath;
        if ((fix.empty() && !hasMark) || text.source.bundled) return;
        if (replacesRetailArchive(path) && !mayChangeRetail) {
            return report({text.mission.file, 0, Severity::Warning, "",
                           "is not fixed, since its archive comes with the game. To change it all the same, name the "
                           "archive itself."});
        }
        try {
            const Saved saved = saveMission(text, fix, path, {.removesByteOrderMark = hasMark});
            fixed.push_back({{"file", text.mission.file}, {"fix", fixToJson(fix)}, {"message", saved.message}});
            if (hasMark) fixed.back()["removedByteOrderMark"] = true;
            std::vector<std::string> changes;
            if (hasMark) changes.emplace_back("removed the byte-order mark");
            if (!fix.empty()) changes.push_back("set " + analysis::describe(fix));
            if (!options_.json)
                printLine(fmt::format("{}: {}. {}", text.mission.file, fmt::join(changes, ", and "), saved.message));
            if (saved.file.archive) library_.mountAgain();
            packaging_.forgetMissions();
            text = scene::MissionText(fresh(text.source));
            // Those of the notes that have a code are findings as well.
            for (const Diagnostic& note : notesOnSave(saved, text, {})) {
                if (note.code.empty()) report(note);
            }
        } catch (const base::InputError& error) {
            findings.push_back({error.diagnostic()});
            findings.back().code = "not-fixed";
        }
    }

    template <typename Source>
    void check(const Source& source, bool mayChangeRetail) {
        ++missions;
        try {
            scene::MissionText text(source());
            if (options_.fix) fix(text, mayChangeRetail);
            const formats::Object sky = scene::skyObject(text.mission);
            const scene::Scene gathered = scene::gatherScene(text, scene::readSkyBox(sky), cache_);
            add(analysis::checkMission(text.mission, sky, gathered));
            add(packaging_.checkMission(text, gathered.loadReport));
            add(analysis::checkMissingFiles(text, gathered.loadReport, options_.games));
        } catch (const base::InputError& error) {
            findings.push_back({error.diagnostic()});
        }
    }

    const commands::CheckOptions& options_;
    scene::Library library_;
    scene::AssetCache cache_;
    analysis::PackagingCheck packaging_;
};

void printReport(const Checker& checker, bool allNotes) {
    const auto count = [&](Severity severity) {
        return static_cast<size_t>(std::ranges::count(checker.findings, severity, &Diagnostic::severity));
    };
    constexpr size_t fewNotes = 5;
    allNotes = allNotes || count(Severity::Note) <= fewNotes;
    std::map<std::string, std::vector<const Diagnostic*>> notes;
    for (const analysis::Finding& finding : checker.findings) {
        if (finding.severity == Severity::Note && !allNotes) {
            notes[finding.code].push_back(&finding);
        } else {
            printLine(base::toText(finding.withRemediesInMessage()) + " [" + finding.code + "]");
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
    const size_t fixable = std::ranges::count_if(checker.findings, &analysis::Finding::canBeFixed);
    if (fixable > 0) printLine(fmt::format("--fix mends {}", counted(fixable, "finding")));
}

}  // namespace

int commands::check(const CheckOptions& options) {
    Checker checker(options);
    for (const std::string& pattern : options.paths) {
        for (const std::string& path : base::system::expandWildcards(pattern)) checker.checkPath(path);
    }
    checker.finish();

    if (options.json) {
        Json findings = Json::array();
        for (const analysis::Finding& finding : checker.findings) findings.push_back(findingToJson(finding));
        Json json{{"missions", checker.missions}, {"findings", findings}};
        if (options.fix) json["fixed"] = checker.fixed;
        printJson(json);
    } else {
        printReport(checker, options.allNotes);
    }
    return std::ranges::all_of(checker.findings,
                               [](const Diagnostic& finding) { return finding.severity == Severity::Note; })
               ? 0
               : 1;
}

}  // namespace app

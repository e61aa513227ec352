#include "app/mission/opening.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/check/check.h"
#include "analysis/check/field_values.h"
#include "analysis/check/sky_check.h"
#include "analysis/design/borrow.h"
#include "app/console/output.h"
#include "app/installation/installation.h"
#include "app/mission/sight_queries.h"
#include "base/text.h"

namespace app {
namespace {

/// Such a type may be misspelt.
void reportUnlistedGameType(const formats::Mission& mission, const std::string& gameType) {
    if (scene::existsInGameType(mission.gameTypes, gameType)) return;
    report({mission.file, 0, base::Severity::Warning, "",
            fmt::format("does not list the game type {}; its header has {}", gameType,
                        fmt::join(mission.gameTypes, ", "))});
}

}  // namespace

scene::Library openLibrary(const GameFolders& games, std::optional<formats::Engine> engine) {
    return {bundledRoot(), games, engine};
}

scene::MissionSource findMission(scene::Library& library, const std::string& name) {
    try {
        return library.find(name);
    } catch (const base::InputError&) {
        // Explorer runs a program that is still inside a zip by copying it out alone.
        if (name == MissionOptions().name) requireBundledMissions();
        throw;
    }
}

GivenEdits resolveEdits(scene::Library& library, const scene::MissionText& text, const MissionOptions& options) {
    const LenderOptions& lenders = options.lenders;
    if (!lenders.any()) return {options.edits, {}};
    const analysis::Borrower borrower(text);
    analysis::Loan all;
    const auto borrow = [&](const std::string& lender, analysis::Borrowed part, bool keepsHeights) {
        const analysis::Loan loan = borrower.borrowFrom(scene::MissionText(library.find(lender)), {part, keepsHeights});
        for (const formats::FieldEdit& value : loan.values) putEdit(all.values, value);
        if (loan.skyImages) all.skyImages = loan.skyImages;
        all.notes.insert(all.notes.end(), loan.notes.begin(), loan.notes.end());
    };
    // If another mission's fog replaces that of the sky, there is no need to move the sky's volumes.
    if (lenders.skyFrom) borrow(*lenders.skyFrom, analysis::Borrowed::Sky, lenders.keepsHeights || lenders.fogFrom);
    if (lenders.fogFrom) borrow(*lenders.fogFrom, analysis::Borrowed::Fog, lenders.keepsHeights);
    report(all.notes);

    GivenEdits given{all.editsTo(scene::skyObject(text.mission)), all.skyImages};
    for (const formats::FieldEdit& edit : options.edits) putEdit(given.edits, edit);
    return given;
}

OpenMission::OpenMission(scene::Library& library, const MissionOptions& options, Look chosenLook)
    : text(findMission(library, options.name)),
      given(resolveEdits(library, text, options)),
      sky(scene::skyObject(text.mission, given.edits)),
      look(std::move(chosenLook)) {
    look.addSky(given.borrowedSky);
    settings = look.settings(sky);
    loadOptions = {look.skiesToLoad(text.mission, sky), options.gameType};
    report(library.takeProblems());
    // A syntax error might stop the game, but it does not stop us, so it is only a warning.
    for (base::Diagnostic diagnostic : text.mission.diagnostics) {
        diagnostic.severity = std::min(diagnostic.severity, base::Severity::Warning);
        report(diagnostic);
    }
    for (const analysis::Finding& finding : analysis::checkSky(text.mission, sky)) {
        // These findings mean that the fog shown may not be the one that was written.
        const std::set<std::string> misread{"bad-number", "bad-setting", "computed-value", "no-sky"};
        if (misread.contains(finding.code)) report(finding.withRemediesInMessage());
    }
    if (options.gameType) reportUnlistedGameType(text.mission, *options.gameType);
    reportUnknownFields(text.mission, options.edits);
    if (!look.comparison) return;
    reportUnknownFields(text.mission, look.comparison->left.edits());
    reportUnknownFields(text.mission, look.comparison->right.edits());
}

scene::Scene OpenMission::loadGeometry() const {
    scene::Scene scene = scene::loadGeometry(text, loadOptions.otherSkies.front(), {.gameType = loadOptions.gameType});
    report(scene.loadReport.problems);
    return scene;
}

std::future<scene::Scene> OpenMission::load() const {
    analysis::requireDrawable(sky, look.distances, text.mission.file);
    return std::async(std::launch::async, [this] {
        scene::Progress progress;
        scene::Scene scene = scene::loadScene(text, loadOptions.otherSkies.front(), progress, loadOptions);
        reportMissingAssets(text.mission.file, scene.loadReport);
        return scene;
    });
}

void reportUnknownFields(const formats::Mission& mission, const Edits& edits) {
    std::vector<std::string> known;
    for (const scene::SkyField& field : scene::skyFields()) known.push_back(field.name);
    const formats::Object sky = scene::skyObject(mission);
    for (const formats::FieldEdit& edit : edits) {
        if (sky.find(edit.foldedName()) != nullptr || scene::findSkyField(edit.name) != nullptr) continue;
        report(base::Severity::Warning, fmt::format("{} is not a Sky field that fogdemo reads. Those are: {}",
                                                    edit.name, fmt::join(known, ", ")));
    }
}

void reportMissingAssets(const std::string& file, const scene::LoadReport& loadReport) {
    report(loadReport.problems);
    const std::string summary = analysis::summarise(loadReport);
    if (summary.empty()) return;
    report({file, 0, base::Severity::Warning, "missing-asset",
            summary + ". Name the game's folder with --game; fogdemo info lists them all."});
}

scene::Pose startingCamera(const CameraOptions& options, const scene::Scene& scene, const formats::Mission& mission) {
    if (options.pose) return *options.pose;
    if (options.place) return analysis::viewOf(namedPlace(*options.place, mission, scene), scene::RayCaster(scene));
    if (!options.number) return scene.start;
    if (*options.number > scene.cameras.size()) {
        throw base::InputError(mission.file, fmt::format("has {} Camera objects, so there is no --observer {}",
                                                         scene.cameras.size(), *options.number));
    }
    return scene.cameras[*options.number - 1];
}

}  // namespace app

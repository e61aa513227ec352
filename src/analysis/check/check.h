// What `fogdemo check` and the panel tell a mapper about one mission.
#pragma once

#include "analysis/check/finding.h"
#include "scene/load/mission_copies.h"

namespace analysis {

/// The file's own errors, the findings on `sky` and the Suns, and whatever is wrong with the assets that were found.
/// `skyImages` are those of `sky`, if the scene was not loaded with them.
[[nodiscard]] std::vector<Finding> checkMission(const formats::Mission& mission, const formats::Object& sky,
                                                const scene::Scene& scene, const scene::SkyImages* skyImages = nullptr);

/// Returns a note for each file that `loadReport` lacks. `games` are the folders that the user has named.
[[nodiscard]] std::vector<Finding> checkMissingFiles(const scene::MissionText& text,
                                                     const scene::LoadReport& loadReport,
                                                     std::span<const std::filesystem::path> games);

/// Checks how missions are packed: that the game can mount their archives, and has no other copy to choose from. It
/// remembers what it has read, and tells of each archive once.
class PackagingCheck {
public:
    [[nodiscard]] std::vector<Finding> checkMission(const scene::MissionText& text,
                                                    const scene::LoadReport& loadReport);
    [[nodiscard]] std::optional<Finding> checkArchive(const std::filesystem::path& archive);
    /// Call this after a file has changed.
    void forgetMissions() { copies_ = {}; }

private:
    scene::MissionCopies copies_;
    std::set<std::filesystem::path> checkedArchives_;
};

/// "2 Lightning, 1 ParticleEmissionDummy", or "".
[[nodiscard]] std::string listNotDrawn(const scene::LoadReport& loadReport);

/// One short line on what is standing in, or "" if no file or datablock is missing.
[[nodiscard]] std::string summarise(const scene::LoadReport& loadReport);

}  // namespace analysis

// A mission's geometry, ready for the commands that ask who sees what.
#pragma once

#include "app/mission/opening.h"

namespace app {

class SightScene {
public:
    /// Throws base::InputError.
    SightScene(const MissionOptions& options, const Look& look);

    [[nodiscard]] const OpenMission& mission() const { return mission_; }
    [[nodiscard]] const std::string& file() const { return mission_.text.mission.file; }
    [[nodiscard]] const scene::Scene& scene() const { return scene_; }
    [[nodiscard]] const scene::RayCaster& rays() const { return rays_; }

    // These throw base::InputError if there is no such place, or no default target.
    [[nodiscard]] analysis::Target targetAt(const Location& location) const;
    /// The eye for a place is 1 m above it.
    [[nodiscard]] glm::vec3 eyeAt(const Location& location) const { return targetAt(location).aim(); }
    /// With no locations, it returns the default targets.
    [[nodiscard]] std::vector<analysis::Target> targetsAt(std::span<const Location> locations) const;

    /// Warns of those reasons why the verdicts may not hold, unless there are none.
    void reportCaveats(const std::string& caveats) const;

private:
    scene::Library library_;
    OpenMission mission_;
    scene::Scene scene_;
    scene::RayCaster rays_;
};

}  // namespace app

// The missions that the gallery offers to borrow from.
#pragma once

#include "scene/load/load.h"

namespace app {

struct Lender {
    std::string name;
    std::string fullName;
    /// It is set if the mission's files are mounted already, which saves finding them again.
    std::optional<scene::MissionSource> source{};
};

/// Where to look for lenders, apart from the library and the surroundings of the open mission.
struct LenderPlaces {
    std::vector<std::string> added;  ///< Missions and archives that the user has chosen. They are listed first.
    std::vector<std::string> recent;
};

/// Lists each mission once, by name, and leaves out the open one. An archive that cannot be read is listed itself, so
/// that borrowing from it tells why. This may open hundreds of archives. Never throws.
[[nodiscard]] std::vector<Lender> findLenders(const scene::Library& library, const scene::MissionSource& open,
                                              const LenderPlaces& places);

/// Throws base::InputError.
[[nodiscard]] scene::MissionText readLender(scene::Library& library, const Lender& lender);

}  // namespace app

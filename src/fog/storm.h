// Storm fog [stormFog]: the volumes thicken or thin, one after another. The result depends on time alone.
#pragma once

#include "fog/sky.h"

namespace fog {

using Percentages = std::array<float, maxVolumes>;

struct Storm {
    float target = 1.0f;     ///< The percentage to reach, 0 to 1.
    float seconds = 0.0f;    ///< For all volumes together.
    double startTime = 0.0;  ///< Seconds.
    /// Where the volumes stand at `startTime`, for a storm that follows another. Unset: as the mission starts.
    std::optional<Percentages> from{};

    bool operator==(const Storm&) const = default;
};

/// The volumes' percentages at `time`. Volumes marked as storm fog start at 0, and then are the only ones to move.
[[nodiscard]] Percentages stormPercentages(const Sky& sky, const std::optional<Storm>& storm, double time);

/// `sky` with those percentages.
[[nodiscard]] Sky withStorm(Sky sky, const std::optional<Storm>& storm, double time);

/// The mean percentage of the volumes that a storm moves; 1 if there is none.
[[nodiscard]] float stormLevel(const Sky& sky, const Percentages& percentages);

}  // namespace fog

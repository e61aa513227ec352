#include "analysis/solve/summaries.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace analysis {
namespace {

/// Gathers the numbers that differ, as in "ceiling from 70 to 90 m".
class ChangeList {
public:
    void add(const std::string& name, float before, float after) {
        if (before != after) changes_.push_back(fmt::format("{} from {:g} to {:g} m", name, before, after));
    }
    [[nodiscard]] bool empty() const { return changes_.empty(); }
    [[nodiscard]] std::string text() const { return fmt::format("{}", fmt::join(changes_, ", ")); }

private:
    std::vector<std::string> changes_;
};

/// The least change for the map as a whole may be a thin volume that is very thick inside.
const char* warningIfBlinding(const fog::Volume& volume) {
    constexpr float blindingVisibility = 30.0f;
    return volume.visibleDistance > 0.0f && volume.visibleDistance < blindingVisibility
               ? " A player inside it can hardly see."
               : "";
}

}  // namespace

std::string summariseHaze(const SkyEditor& editor, const fog::Sky& before, const fog::Sky& after) {
    ChangeList changes;
    changes.add(editor.distanceField("visibleDistance"), before.visibleDistance, after.visibleDistance);
    changes.add(editor.distanceField("fogDistance"), before.fogDistance, after.fogDistance);
    return fmt::format("Bring the haze nearer: {}.", changes.text());
}

std::string summariseVolumes(const fog::Sky& before, const fog::Sky& after) {
    std::vector<std::string> sentences;
    for (size_t i = 0; i < before.volumesInUse().size(); ++i) {
        const fog::Volume& old = before.volumes[i];
        const fog::Volume& now = after.volumes[i];
        ChangeList changes;
        changes.add("visibility", old.visibleDistance, now.visibleDistance);
        changes.add("floor", old.minHeight, now.minHeight);
        changes.add("ceiling", old.maxHeight, now.maxHeight);
        if (changes.empty()) continue;
        const bool hasSameHeights = now.minHeight == old.minHeight && now.maxHeight == old.maxHeight;
        const bool isDeeper = now.minHeight <= old.minHeight && now.maxHeight >= old.maxHeight;
        const char* verb = hasSameHeights && now.visibleDistance < old.visibleDistance ? "Thicken"
                           : !hasSameHeights && isDeeper                               ? "Deepen"
                                                                                       : "Change";
        sentences.push_back(
            fmt::format("{} {}: {}.{}", verb, scene::numbered("fogVolume", i), changes.text(), warningIfBlinding(now)));
    }
    return fmt::format("{}", fmt::join(sentences, " "));
}

std::string summariseNewVolume(const fog::Sky& before, const fog::Sky& after, size_t index) {
    const fog::Volume& volume = after.volumes[index];
    const size_t volumesBefore = before.volumesInUse().size();
    std::string text =
        fmt::format("Add a volume, {}, from {:g} up to {:g} m, with a visibility of {:g} m.",
                    scene::numbered("fogVolume", index), volume.minHeight, volume.maxHeight, volume.visibleDistance);
    if (index < volumesBefore) text += " The volumes above it are renumbered.";
    const size_t next = volumesBefore + 1;
    if (next < fog::maxVolumes && !before.volumes[next].endsList()) {
        text += fmt::format(" {}, which the game ignored, {}.", scene::numbered("fogVolume", next),
                            after.volumes[next].endsList() ? "is turned off" : "then shows too");
    }
    return text + warningIfBlinding(volume);
}

}  // namespace analysis

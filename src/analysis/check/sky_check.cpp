#include "analysis/check/sky_check.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "analysis/check/sky_faults.h"
#include "base/text.h"
#include "fog/tribes_fog.h"
#include "scene/pose.h"
#include "scene/sky.h"

namespace analysis {
namespace {

using base::Severity;

/// The heights at which the mission is played: those of its objects, less the strays, and some air above.
fog::HeightRange heightsInPlay(const formats::Mission& mission) {
    std::vector<float> heights;
    for (const formats::Object& object : mission.objects) {
        const bool placed =
            object.find("dataBlock") != nullptr || object.isA("InteriorInstance") || object.isA("TSStatic");
        if (placed && scene::Placement::of(object).isSane()) heights.push_back(scene::Placement::of(object).position.z);
    }
    if (heights.empty()) return {};
    std::ranges::sort(heights);
    return {heights[heights.size() / 20] - 20.0f, heights[heights.size() - 1 - heights.size() / 20] + 40.0f};
}

/// The mean change of the fog's amount, over rays between those heights, plus the share by which the view grows.
float changeBetween(const fog::Sky& before, const fog::Sky& after, fog::HeightRange heights) {
    constexpr int steps = 8;
    const auto share = [](int step) { return (static_cast<float>(step) + 0.5f) / steps; };
    const float reach = std::clamp(before.visibleDistance, 1.0f, 1e5f);
    float sum = 0.0f;
    for (int eye = 0; eye < steps; ++eye) {
        const fog::Viewpoint viewpoint{std::lerp(heights.low, heights.high, share(eye))};
        const std::array<fog::TribesFog, 2> fogs{{{before, {}, viewpoint}, {after, {}, viewpoint}}};
        for (int ray = 0; ray < steps * steps; ++ray) {
            const float rise = std::lerp(heights.low, heights.high, share(ray % steps)) - viewpoint.height;
            const float distance = std::max(reach * share(ray / steps), std::abs(rise));
            const auto amount = [&](const fog::TribesFog& fog) {
                return distance >= fog.visibleDistance() ? 1.0f : fog.getHazeAndFog(distance, rise);
            };
            sum += std::abs(amount(fogs[0]) - amount(fogs[1]));
        }
    }
    return sum / (steps * steps * steps) + std::abs(after.visibleDistance - before.visibleDistance) / reach;
}

class Adviser {
public:
    Adviser(const formats::Mission& mission, const formats::Object& sky)
        : mission_(mission), sky_(sky), faults_(faultsOf(sky, mission.engine)) {}

    [[nodiscard]] std::vector<Finding> findings() const {
        constexpr size_t maxFixes = 32;
        std::vector<Finding> all = faults_;
        for (size_t i = 0; i < all.size(); ++i)
            all[i].remedies = i < maxFixes ? workingRemedies(all[i]) : std::vector<Remedy>();
        return all;
    }

private:
    [[nodiscard]] bool works(const Finding& finding, const Fix& fix) const {
        const auto computed = [&](const formats::FieldEdit& edit) { return sky_.findComputed(edit.name) != nullptr; };
        if (fix.empty() || std::ranges::any_of(fix, computed)) return false;
        // With the finding added back, a fix that leaves it counts as one that raises a new warning.
        std::vector<Finding> after = faultsOf(scene::withEdits(sky_, fix), mission_.engine);
        after.push_back(finding);
        return !hasNewWarning(faults_, after);
    }

    /// Sorted by how much they change the picture.
    [[nodiscard]] std::vector<Remedy> workingRemedies(const Finding& fault) const {
        if (fault.remedies.empty()) return {};
        const fog::HeightRange heights = heightsInPlay(mission_);
        const fog::Sky before = scene::readAtmosphere(sky_).sky;
        std::multimap<float, Remedy> byChange;
        for (const Remedy& remedy : fault.remedies) {
            const auto isSame = [&](const auto& entry) { return entry.second.fix == remedy.fix; };
            if (!works(fault, remedy.fix) || std::ranges::any_of(byChange, isSame)) continue;
            const float change =
                changeBetween(before, scene::readAtmosphere(scene::withEdits(sky_, remedy.fix)).sky, heights);
            byChange.emplace(change, remedy);
        }
        std::vector<Remedy> working;
        working.reserve(byChange.size());
        for (auto& entry : byChange) working.push_back(std::move(entry.second));
        return working;
    }

    const formats::Mission& mission_;
    const formats::Object& sky_;
    std::vector<Finding> faults_;
};

}  // namespace

std::vector<Finding> checkSky(const formats::Mission& mission, const formats::Object& sky) {
    std::vector<Finding> findings = Adviser(mission, sky).findings();
    const auto skies =
        std::ranges::count_if(mission.objects, [](const formats::Object& object) { return object.isA("Sky"); });
    if (skies == 0) {
        findings.push_back({{"", 0, Severity::Warning, "no-sky",
                             "there is no Sky object, so the fog shown is a default, and edits cannot be saved."}});
    } else if (skies > 1) {
        findings.push_back({{"", sky.line, Severity::Warning, "several-skies",
                             fmt::format("there are {} Skies, and the game uses this one, the last. Delete the others; "
                                         "the first is on line {}.",
                                         skies, mission.first("Sky")->line)}});
    }
    for (Finding& finding : findings) finding.file = mission.file;
    std::ranges::stable_sort(findings, {}, &Finding::line);
    return findings;
}

Fix fixSky(const formats::Mission& mission) {
    Fix all;
    // It ends, since each round leaves fewer warnings.
    while (true) {
        const formats::Object sky = scene::skyObject(mission, all);
        const std::vector<Finding> findings = Adviser(mission, sky).findings();
        const auto next =
            std::ranges::find_if(findings, [](const Finding& finding) { return !finding.remedies.empty(); });
        if (next == findings.end()) return all;
        for (const formats::FieldEdit& edit : next->remedies.front().fix) {
            std::erase_if(all, [&](const formats::FieldEdit& old) { return base::equalsNoCase(old.name, edit.name); });
            all.push_back(edit);
        }
    }
}

}  // namespace analysis

// Keeps the window's sight maps up to date. Tracing a viewshed and drawing the land are slow, and run on other threads.
// Applying the fog to a traced viewshed is quick and is done at once, so the maps follow a slider as it moves.
#pragma once

#include "analysis/map/map_frame.h"
#include "analysis/viewshed/viewshed.h"
#include "base/background_job.h"
#include "base/change_detector.h"
#include "scene/load/load.h"

namespace app {

/// Returns the metres between observers. That is the default, halved until there are enough of them for a picture, or
/// doubled until the radius is at most `maxSteps` steps. The default keeps nine maps within the limit of grid points.
[[nodiscard]] float observerSpacing(float radius, float maxSteps = 260.0f);

class ViewshedMaps {
public:
    struct Request {
        std::vector<analysis::Target> targets;
        analysis::SightRule rule;
        float air = analysis::ObserverGrid().air;
        /// The maps reach at least this many metres, so that they keep their scale while a shorter view is on trial.
        float minRange = 0.0f;
    };

    struct LandRequest {
        std::shared_ptr<const scene::MissionText> text;
        analysis::Target target;
        analysis::MapFrame frame;
        float markSize = 0.0f;  ///< Pixels.

        bool operator==(const LandRequest&) const = default;
    };
    using LandJob = base::BackgroundJob<LandRequest, formats::Image>;

    /// `rays` must outlive this.
    explicit ViewshedMaps(const scene::RayCaster& rays) : rays_(rays) {}

    /// Call this once a frame. It returns whether the coverages have changed.
    bool update(const Request& request, const std::string& file);

    /// While this holds, the maps may be those of an earlier request.
    [[nodiscard]] bool isBusy() const { return !tracing_.isCurrent(); }
    /// Says why there are no maps, or is empty.
    [[nodiscard]] std::string error() const;

    // These three are in the order of the targets.
    [[nodiscard]] std::span<const analysis::Viewshed> viewsheds() const;
    [[nodiscard]] const std::vector<analysis::Coverage>& coverages() const { return coverages_; }
    [[nodiscard]] const std::vector<analysis::Coverage>& coveragesOnLowestQuality() const { return lowest_; }

    /// Returns a frame of that size that shows the whole of one map. It holds until the maps are traced again.
    [[nodiscard]] analysis::MapFrame wholeFrame(size_t map, glm::ivec2 size) const;
    /// Paints one map's verdicts for that frame. If `mapsShown` such frames together are too many pixels to paint at
    /// every move of a slider, the picture is a smaller one of the same rectangle.
    [[nodiscard]] formats::Image verdictLayer(size_t map, analysis::MapFrame frame, size_t mapsShown) const;
    /// Call this once a frame for each map that is shown.
    const LandJob& updateLandLayer(size_t map, const LandRequest& request);

private:
    struct TraceRequest {
        std::vector<analysis::Target> targets;
        float radius = 0.0f;  ///< Metres.
        float air = 0.0f;

        bool operator==(const TraceRequest&) const = default;
    };
    struct Traced {
        std::vector<analysis::Viewshed> viewsheds;
        std::vector<base::Box> bounds{};
        std::string error{};
    };

    const scene::RayCaster& rays_;
    float radius_ = 0.0f;
    base::BackgroundJob<TraceRequest, Traced> tracing_;
    base::ChangeDetector<analysis::SightRule> rule_;
    std::vector<analysis::Coverage> coverages_;
    std::vector<analysis::Coverage> lowest_;
    std::map<size_t, LandJob> landJobs_;
};

}  // namespace app

// Keeps the window's sight maps up to date. Tracing a viewshed is slow and runs on another thread. Applying the fog to
// a traced viewshed is quick and is done at once, so the maps follow a slider as it moves.
#pragma once

#include <future>

#include "analysis/map/base_map.h"
#include "base/change_detector.h"
#include "scene/load/load.h"

namespace app {

class ViewshedMaps {
public:
    struct Map {
        analysis::Viewshed viewshed;
        analysis::BaseMap baseMap;
        analysis::Coverage full{};    ///< On the full quality setting.
        analysis::Coverage lowest{};  ///< On the lowest quality setting.
        formats::Image picture{};     ///< On the rule's own quality setting.
    };

    /// `scene` and `rays` must outlive this.
    ViewshedMaps(const scene::Scene& scene, const scene::RayCaster& rays) : scene_(scene), rays_(rays) {}
    ~ViewshedMaps() { cancelled_ = true; }
    ViewshedMaps(const ViewshedMaps&) = delete;
    ViewshedMaps& operator=(const ViewshedMaps&) = delete;

    /// Call this once a frame, for maps that are `side` pixels across. It returns whether the maps have changed.
    bool update(const std::shared_ptr<const scene::MissionText>& text, const std::vector<analysis::Target>& targets,
                const analysis::SightRule& rule, int side);

    /// While `isBusy` holds, these may be the maps of earlier targets.
    [[nodiscard]] const std::vector<Map>& maps() const { return maps_; }
    [[nodiscard]] bool isBusy() const { return tracing_.valid(); }

private:
    struct Job {
        std::vector<analysis::Target> targets;
        float radius = 0.0f;  ///< Metres.
        int side = 0;         ///< Pixels.
    };

    void startTracing(const std::shared_ptr<const scene::MissionText>& text, Job job);

    const scene::Scene& scene_;
    const scene::RayCaster& rays_;
    std::vector<Map> maps_;
    Job job_;
    base::ChangeDetector<analysis::SightRule> rule_;
    std::atomic<bool> cancelled_ = false;
    /// This comes last, so that its thread has ended before the other members are destroyed.
    std::future<std::vector<Map>> tracing_;
};

}  // namespace app

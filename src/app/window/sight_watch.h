// Keeps the window's maps up to date. The land's part is traced on another thread, and the fog's part at once.
#pragma once

#include <future>

#include "analysis/map/base_map.h"
#include "scene/load/load.h"

namespace app {

class SightWatch {
public:
    struct Map {
        analysis::Viewshed lines;
        analysis::BaseMap sheet;
        analysis::Coverage full{};  ///< On the full quality setting.
        analysis::Coverage lowest{};
        formats::Image picture{};  ///< On the rule's own.
    };

    /// Both must outlive this.
    SightWatch(const scene::Scene& scene, const scene::RayCaster& rays) : scene_(scene), rays_(rays) {}
    ~SightWatch() { cancelled_ = true; }
    SightWatch(const SightWatch&) = delete;
    SightWatch& operator=(const SightWatch&) = delete;

    /// Once a frame, for maps `side` pixels across. Returns whether they changed.
    bool follow(const std::shared_ptr<const scene::MissionText>& text, const std::vector<analysis::Target>& targets,
                const analysis::SightRule& rule, int side);

    /// Perhaps of earlier targets, while `isBusy`.
    [[nodiscard]] const std::vector<Map>& maps() const { return maps_; }
    [[nodiscard]] bool isBusy() const { return tracing_.valid(); }

private:
    struct Order {
        std::vector<analysis::Target> targets;
        float radius = 0.0f;
        int side = 0;
    };

    void start(const std::shared_ptr<const scene::MissionText>& text, Order order);

    const scene::Scene& scene_;
    const scene::RayCaster& rays_;
    std::vector<Map> maps_;
    Order order_;
    std::vector<float> fogShown_;
    std::atomic<bool> cancelled_ = false;
    std::future<std::vector<Map>> tracing_;  ///< Last, so that it ends first.
};

}  // namespace app

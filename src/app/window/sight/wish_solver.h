// Solves the window's wishes on another thread.
#pragma once

#include "analysis/solve/solve.h"
#include "app/options/edits.h"
#include "base/background_job.h"
#include "scene/load/load.h"

namespace app {

class WishSolver {
public:
    struct Request {
        std::shared_ptr<const scene::MissionText> text;
        Edits edits;
        std::vector<analysis::Wish> wishes;
        analysis::FogSetup setup;  ///< Its Sky is the text's, with the edits.
        float air = 0.0f;          ///< See analysis::ObserverGrid.

        bool operator==(const Request& other) const {
            return text == other.text && edits == other.edits && wishes == other.wishes &&
                   setup.rule == other.setup.rule && setup.distances == other.setup.distances && air == other.air;
        }
    };

    struct Answer {
        analysis::SolveResult result;
        std::string error{};  ///< If this is set, the wishes were too much work.
    };

    /// `rays` must outlive this.
    explicit WishSolver(const scene::RayCaster& rays) : rays_(rays) {}

    /// Call this once a frame. It returns null until the answer to that very request has come.
    [[nodiscard]] const Answer* update(const Request& request);

private:
    const scene::RayCaster& rays_;
    base::BackgroundJob<Request, Answer> job_;
};

}  // namespace app

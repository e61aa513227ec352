#include "app/window/sight/wish_solver.h"

#include "app/window/sight/viewshed_maps.h"

namespace app {

const WishSolver::Answer* WishSolver::update(const Request& request) {
    job_.update(request, [&rays = rays_](const Request& asked, const std::atomic<bool>& cancelled) -> Answer {
        // This grid is at least as fine as the maps', so they bear a solution out.
        const float range = glm::clamp(asked.setup.rule.range(), 10.0f, base::limits::viewDistance);
        const analysis::ObserverGrid grid{.step = observerSpacing(range), .air = asked.air};
        try {
            return {analysis::solve(rays, asked.text->mission, asked.setup, grid, asked.wishes, &cancelled)};
        } catch (const base::InputError& error) {
            return {{}, error.what()};
        }
    });
    return job_.isCurrent() ? &job_.finished()->result : nullptr;
}

}  // namespace app

// The gallery: the present view under each other mission's fog, to try and to take.
#pragma once

#include "app/window/gallery/thumbnails.h"

namespace app {

class BorrowTab {
public:
    /// Pointing at a thumbnail sets the session's preview. Returns what one of its buttons asks the window for.
    std::optional<Action> show(Workbench& workbench);
    /// Says whether the last frame left something to be loaded or drawn.
    [[nodiscard]] bool isWaiting() const { return gallery_.isBusy() || thumbnails_.isBusy(); }
    /// Call this in each frame in which the tab is not shown.
    void hide() { clicked_ = pointedAt_ = std::nullopt; }

private:
    std::optional<Action> showChoices();
    void showGrid(MissionSession& session);
    void showTile(MissionSession& session, const Lender& lender, glm::vec2 size);
    /// Takes the offer of the lender that was clicked, as soon as it is ready.
    void takeClicked(MissionSession& session);
    void showNotes();
    [[nodiscard]] const Offer* smallOfferOf(const Lender& lender);

    Gallery gallery_;
    Thumbnails thumbnails_;
    analysis::BorrowOptions options_;
    std::string search_;
    std::optional<Lender> pointedAt_;
    std::optional<Lender> clicked_;
    std::optional<Lender> taken_;  ///< Its notes stay when the pointer leaves the thumbnails.
    base::ChangeDetector<size_t> sceneId_;
    base::ChangeDetector<std::vector<std::string>> addedLenders_;
    bool scrollsToTop_ = false;
};

}  // namespace app

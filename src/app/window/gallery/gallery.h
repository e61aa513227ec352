// Finds the missions that can be borrowed from, and works out what each would lend. All of that runs on another
// thread, one mission at a time and only for those that are asked about, so that the number of missions does not
// slow the window down.
#pragma once

#include <functional>

#include "analysis/design/borrow.h"
#include "app/window/gallery/lenders.h"
#include "app/window/workbench/workbench.h"
#include "base/recent_cache.h"

namespace app {

/// What a lender gives, or else why it can give nothing.
struct Offer {
    std::optional<analysis::Loan> loan{};
    std::string error{};
};

class Gallery {
public:
    /// The most lenders whose offers are kept. No window shows as many at once.
    static constexpr size_t capacity = 96;

    /// Call this once a frame, before the others. It takes in finished work, and starts the next. The workbench must
    /// have a session.
    void update(const Workbench& workbench);

    [[nodiscard]] const std::vector<Lender>& lenders() const { return lenders_; }
    /// Returns null while the offer is not ready. Of those that are not, the first that is asked for in a frame is
    /// worked out next. The pointer holds until the next `update`.
    [[nodiscard]] const Offer* offerOf(const Lender& lender, const analysis::BorrowOptions& options);
    [[nodiscard]] bool isListing() const { return worker_ == nullptr; }
    /// Says whether something is still to come.
    [[nodiscard]] bool isBusy() const { return job_.valid() || wanted_.has_value(); }

private:
    /// What the list and the offers depend on.
    struct Inputs {
        std::shared_ptr<const scene::MissionText> borrower;
        size_t sceneId = 0;
        std::vector<std::string> addedLenders;

        bool operator==(const Inputs&) const = default;
    };
    /// Only the running job touches this.
    struct Worker {
        scene::Library library;
        analysis::Borrower borrower;
    };
    using Offers = base::RecentCache<std::pair<std::string, analysis::BorrowOptions>, Offer>;

    void startListing(const Workbench& workbench);
    void startOffer(const Lender& lender, const analysis::BorrowOptions& options);
    [[nodiscard]] Offers& offersFor(const analysis::BorrowOptions& options);

    base::ChangeDetector<Inputs> inputs_;
    bool needsListing_ = false;
    std::vector<Lender> lenders_;
    std::shared_ptr<Worker> worker_;
    Offers smallOffers_{capacity};
    Offers offersWithWholeSkies_{2};  ///< Each may take tens of megabytes.
    std::optional<std::pair<Lender, analysis::BorrowOptions>> wanted_;
    /// Its result is the part of the work that must be done on the window's thread.
    std::future<std::function<void(Gallery&)>> job_;
};

}  // namespace app

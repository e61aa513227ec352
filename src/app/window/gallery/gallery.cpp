#include "app/window/gallery/gallery.h"

namespace app {

void Gallery::update(const Workbench& workbench) {
    const MissionSession& session = *workbench.session();
    if (inputs_.update({session.document.text(), session.sceneId(), workbench.addedLenders})) {
        needsListing_ = true;
        worker_.reset();
        smallOffers_.clear();
        offersWithWholeSkies_.clear();
    }
    if (base::isReady(job_)) {
        const std::function<void(Gallery&)> finish = job_.get();
        if (!needsListing_) finish(*this);
    }
    const auto wanted = std::exchange(wanted_, {});
    if (job_.valid()) return;
    if (std::exchange(needsListing_, false)) return startListing(workbench);
    if (wanted && offersFor(wanted->second).find({wanted->first.fullName, wanted->second}) == nullptr)
        startOffer(wanted->first, wanted->second);
}

void Gallery::startListing(const Workbench& workbench) {
    const auto list = [library = workbench.library, text = workbench.session()->document.text(),
                       places = LenderPlaces{workbench.addedLenders, workbench.preferences.recent}] {
        return std::function(
            [lenders = findLenders(library, text->source, places),
             worker = std::make_shared<Worker>(Worker{library, analysis::Borrower(*text)})](Gallery& gallery) {
                gallery.lenders_ = lenders;
                gallery.worker_ = worker;
            });
    };
    job_ = std::async(std::launch::async, list);
}

void Gallery::startOffer(const Lender& lender, const analysis::BorrowOptions& options) {
    job_ = std::async(std::launch::async, [worker = worker_, lender, options] {
        Offer offer;
        try {
            offer.loan = worker->borrower.borrowFrom(readLender(worker->library, lender), options);
        } catch (const base::InputError& error) {
            offer.error = error.what();
        }
        return std::function([offer, key = std::pair(lender.fullName, options)](Gallery& gallery) {
            gallery.offersFor(key.second).add(key, offer);
        });
    });
}

Gallery::Offers& Gallery::offersFor(const analysis::BorrowOptions& options) {
    return options.part == analysis::Borrowed::Sky && !options.maxImageSide ? offersWithWholeSkies_ : smallOffers_;
}

const Offer* Gallery::offerOf(const Lender& lender, const analysis::BorrowOptions& options) {
    const Offer* offer = offersFor(options).find({lender.fullName, options});
    if (offer == nullptr && !wanted_ && !isListing()) wanted_ = {lender, options};
    return offer;
}

}  // namespace app

#include "base/background_job.h"

#include "support/catch.h"

TEST_CASE("A background job gives up work whose input has changed, and never gives its result") {
    base::BackgroundJob<int, int> job;
    // The work for an odd input ends only when it is cancelled.
    const auto work = [](int input, const std::atomic<bool>& cancelled) {
        while (input % 2 == 1 && !cancelled) std::this_thread::yield();
        return cancelled ? -1 : 10 * input;
    };
    const auto resultFor = [&](int input) {
        while (!job.update(input, work)) std::this_thread::yield();
        return job.finished()->result;
    };
    CHECK_FALSE(job.update(1, work));
    CHECK(job.finished() == nullptr);
    CHECK(resultFor(2) == 20);
    CHECK((!job.update(2, work) && job.isCurrent()));
    CHECK((!job.update(3, work) && !job.isCurrent() && job.finished()->input == 2));
    CHECK((!job.update(2, work) && job.isCurrent()));
    CHECK(resultFor(4) == 40);
    // The destructor must cancel this one, or the test hangs.
    job.update(5, work);
}

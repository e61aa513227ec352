#include "base/change_detector.h"

#include "support/catch.h"

TEST_CASE("A change detector reports the first value, each different value, and the first after a reset") {
    base::ChangeDetector<int> detector;
    CHECK(detector.update(0));
    CHECK_FALSE(detector.update(0));
    CHECK(detector.update(1));
    CHECK(detector.update(0));
    detector.reset();
    CHECK(detector.update(0));
}

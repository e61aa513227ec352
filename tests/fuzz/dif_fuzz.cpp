#include "formats/dif/dif.h"
#include "fuzz.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        fuzz::require(test::brokenPromise(formats::readInterior(bytes, "input")));
        fuzz::require(test::brokenPromise(formats::readMovingPart(bytes, "input", 0)));
    });
}

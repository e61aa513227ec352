#include "formats/image/bm8.h"
#include "fuzz.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        fuzz::require(test::brokenPromise(formats::readBm8(bytes, "input")));
    });
}

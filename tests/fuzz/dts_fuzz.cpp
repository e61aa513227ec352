#include "formats/dts/dts.h"
#include "fuzz.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        for (const formats::ShapePose pose : {formats::ShapePose::Default, formats::ShapePose::Intact}) {
            fuzz::require(test::brokenPromise(formats::readShape(bytes, "input", pose)));
        }
    });
}

#include "formats/script/mis.h"
#include "fuzz.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        for (const formats::Engine engine : {formats::Engine::Tribes2, formats::Engine::Torque})
            fuzz::require(test::brokenPromise(formats::readMission(bytes, "input", engine), bytes));
    });
}

#include "base/text.h"
#include "formats/dml.h"
#include "fuzz.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        fuzz::require(base::isUtf8(formats::readFirstFrame(bytes)), "the frame's name is UTF-8");
        for (const std::string& name : formats::readMaterialList(bytes, "input"))
            fuzz::require(base::isUtf8(name), "names are UTF-8");
    });
}

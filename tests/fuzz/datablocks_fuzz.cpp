#include "base/text.h"
#include "formats/script/datablocks.h"
#include "fuzz.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        formats::DatablockSet set;
        set.scan(bytes, "input");
        // The names in the seeds.
        for (const char* name : {"Kit", "Gun", "Base"}) {
            for (const auto& [key, value] : set.find(name).fields) {
                fuzz::require(key == base::lowerCase(key) && base::isUtf8(value.text),
                              "keys are lower case, and values UTF-8");
            }
        }
    });
}

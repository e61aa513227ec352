#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "base/error.h"

namespace fuzz {

/// Stops the fuzzer, which keeps the input, unless `broken` is empty.
inline void require(const std::string& broken) {
    if (broken.empty()) return;
    std::fprintf(stderr, "Broken promise: %s\n", broken.c_str());
    std::abort();
}

inline void require(bool kept, const char* promise) { require(kept ? "" : promise); }

/// Refusing the input is a reader's right. Any other exception is a fault.
template <typename Read>
int run(const uint8_t* data, size_t size, const Read& read) {
    try {
        read(std::string_view(reinterpret_cast<const char*>(data), size));
    } catch (const base::InputError& refusal) {
        require(refusal.diagnostic().file == "input", "a refusal names the file");
    }
    return 0;
}

}  // namespace fuzz

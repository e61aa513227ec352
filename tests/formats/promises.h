// What the readers' headers promise of anything that they return, for the tests and the fuzzers alike.
#pragma once

#include <string>
#include <string_view>

#include "formats/dif/dif.h"
#include "formats/dts/dts.h"
#include "formats/script/mis.h"

namespace test {

/// Each gives the first promise that is broken, or "".
[[nodiscard]] std::string brokenPromise(const formats::Shape& shape);
[[nodiscard]] std::string brokenPromise(const formats::Interior& interior);
[[nodiscard]] std::string brokenPromise(const formats::Image& image);
[[nodiscard]] std::string brokenPromise(const formats::Mission& mission, std::string_view bytes);

}  // namespace test

// Reads a number as people type one, whatever their country.
#pragma once

#include <optional>
#include <string_view>

namespace app {

/// Takes a point or a comma for the decimals, and `unit` after the number. Returns nothing for any other text, and for
/// a number such as `1,200`, which is 1200 to some and 1.2 to others.
[[nodiscard]] std::optional<float> parseTypedNumber(std::string_view text, std::string_view unit);

}  // namespace app

#include "app/window/gui/typed_number.h"

#include <algorithm>
#include <string>

#include "base/text.h"
#include "formats/script/values.h"

namespace app {
namespace {

bool mayGroupThousands(std::string_view number) {
    if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
    const size_t comma = number.find(',');
    return comma >= 1 && comma <= 3 && number.size() == comma + 4 && number.front() != '0';
}

}  // namespace

std::optional<float> parseTypedNumber(std::string_view text, std::string_view unit) {
    text = base::trimmed(text);
    unit = base::trimmed(unit);
    if (base::endsWithNoCase(text, unit)) text = base::trimmed(text.substr(0, text.size() - unit.size()));
    if (mayGroupThousands(text)) return {};
    std::string withPoint(text);
    std::ranges::replace(withPoint, ',', '.');
    float value = 0.0f;
    const formats::NumberScan scan = formats::scanNumbers(withPoint, {&value, 1});
    return scan.count == 1 && scan.rest.empty() ? std::optional(value) : std::nullopt;
}

}  // namespace app

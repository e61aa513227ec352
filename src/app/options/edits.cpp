#include "app/options/edits.h"

#include <fmt/core.h>

#include "analysis/check/field_values.h"
#include "app/console/usage_error.h"
#include "base/text.h"

namespace app {

formats::FieldEdit parseEdit(const std::string& text) {
    const size_t equals = text.find('=');
    if (equals == std::string::npos) throw UsageError(fmt::format("--set needs FIELD=VALUE, not \"{}\"", text));
    formats::FieldEdit edit{std::string(base::trimmed(text.substr(0, equals))), base::toUtf8(text.substr(equals + 1))};
    if (!formats::isFieldName(edit.name))
        throw UsageError(fmt::format("\"{}\" cannot be the name of a field", edit.name));
    if (const auto finding = analysis::checkField({edit.name, edit.value})) throw UsageError(finding->message);
    return edit;
}

}  // namespace app

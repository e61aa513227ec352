#include "app/options/edits.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/check/field_values.h"
#include "app/console/usage_error.h"
#include "base/text.h"

namespace app {

formats::FieldEdit* findEdit(Edits& edits, const std::string& field) {
    const std::string name = formats::FieldEdit{field, ""}.foldedName();
    const auto found = std::ranges::find_if(
        edits, [&](const formats::FieldEdit& edit) { return base::equalsNoCase(edit.foldedName(), name); });
    return found != edits.end() ? &*found : nullptr;
}

void putEdit(Edits& edits, const formats::FieldEdit& edit) {
    formats::FieldEdit* found = findEdit(edits, edit.name);
    (found != nullptr ? *found : edits.emplace_back()) = edit;
}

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

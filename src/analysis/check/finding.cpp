#include "analysis/check/finding.h"

#include <fmt/format.h>

#include "base/text.h"

namespace analysis {

base::Diagnostic Finding::withRemediesInMessage() const {
    base::Diagnostic told{file, line, severity, code, message};
    for (const Remedy& remedy : remedies) {
        told.message +=
            fmt::format(" {} {} ({}{}).", &remedy == remedies.data() ? "The fix is" : "You may have meant",
                        describe(remedy.fix), base::lowerCase(remedy.words.substr(0, 1)), remedy.words.substr(1));
    }
    return told;
}

std::string describe(const Fix& fix) {
    std::string text;
    for (const formats::FieldEdit& edit : fix) {
        if (!text.empty()) text += " and ";
        text += edit.removes ? "no " + edit.name : fmt::format("{} = \"{}\"", edit.name, edit.value);
    }
    return text;
}

}  // namespace analysis

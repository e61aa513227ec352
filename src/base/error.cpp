#include "base/error.h"

#include "base/text.h"

namespace base {
namespace {

std::string place(const std::string& file, int line) { return line > 0 ? file + ':' + std::to_string(line) : file; }

}  // namespace

const char* severityName(Severity severity) {
    switch (severity) {
        case Severity::Note: return "note";
        case Severity::Warning: return "warning";
        case Severity::Error: break;
    }
    return "error";
}

std::string toText(const Diagnostic& diagnostic) {
    return printable(place(diagnostic.file, diagnostic.line) + ": " + severityName(diagnostic.severity) + ": " +
                     diagnostic.message);
}

InputError::InputError(const std::string& file, const std::string& problem, int line)
    : std::runtime_error(printable(place(file, line) + ": " + problem)),
      diagnostic_{file, line, Severity::Error, "unreadable", problem} {}

}  // namespace base
